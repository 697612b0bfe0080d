package dev.batchline.model.jobshop;

import dev.batchline.Problem;
import dev.batchline.Step;
import dev.batchline.model.Instance;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;

/** Which steps must be done before which: an order's own, and those of the orders that it needs. */
public final class Precedence {
  private static final int MOST_NAMED = 8;
  private static final int[] NONE = {};

  /** By step, those directly before it and directly after it. */
  public final int[][] before;

  public final int[][] after;

  /** By job, its steps that none of its own follows. */
  public final int[][] last;

  /** All steps, each behind those before it, with those of an order together. */
  public final int[] sorted;

  private record NameInLot(String step, int lot) {}

  public Precedence(Instance orders, Steps steps) {
    before = new int[steps.count][];
    for (int job = 0; job < orders.jobs; job++) {
      link(steps, job);
    }
    int[] byRoute = sort(before, cycle -> routeCycle(steps, cycle));
    int[][] own = reversed(before);
    last = new int[orders.jobs][];
    Arrays.setAll(last, job -> stepsOf(steps, job).filter(at -> own[at].length == 0).toArray());
    int[][] needs = needs(orders, steps);
    int[][] needed = new int[orders.jobs][];
    Arrays.setAll(
        needed, job -> stepsOf(steps, job).flatMap(at -> Arrays.stream(needs[at])).toArray());
    int[] jobs = sort(needed, cycle -> needsCycle(orders, steps, cycle));
    // The search for routes finishes one order before it begins the next.
    sorted =
        Arrays.stream(jobs).flatMap(job -> stepsOf(steps, job)).map(at -> byRoute[at]).toArray();
    long links = 0;
    for (int step = 0; step < steps.count; step++) {
      if (needs[step].length > 0) {
        IntStream parts = Arrays.stream(needs[step]).flatMap(part -> Arrays.stream(last[part]));
        before[step] = IntStream.concat(Arrays.stream(before[step]), parts).toArray();
        links += before[step].length;
      }
      if (links > Problem.MAX_ALTERNATIVES) {
        throw steps.fault(step, "passes the limit of links between lots; use larger lots.");
      }
    }
    after = links == 0 ? own : reversed(before);
    refuseEarlyStarts(steps);
  }

  private static IntStream stepsOf(Steps steps, int job) {
    return IntStream.range(steps.first[job], steps.first[job + 1]);
  }

  private void link(Steps steps, int job) {
    Map<NameInLot, Integer> byName = new HashMap<>();
    Map<Integer, Integer> latestOfLot = new HashMap<>();
    for (int index = steps.first[job]; index < steps.first[job + 1]; index++) {
      Step step = steps.stated(index);
      if (byName.put(new NameInLot(step.name(), step.lot()), index) != null) {
        throw steps.fault(index, "is listed twice; give each step a name of its own.");
      }
      Integer latest = latestOfLot.put(step.lot(), index);
      before[index] = latest == null ? NONE : new int[] {latest};
    }
    for (int index = steps.first[job]; index < steps.first[job + 1]; index++) {
      Step step = steps.stated(index);
      if (step.follows().isPresent()) {
        List<String> names = step.follows().get().stream().distinct().toList();
        before[index] = new int[names.size()];
        for (int place = 0; place < names.size(); place++) {
          Integer other = byName.get(new NameInLot(names.get(place), step.lot()));
          if (other == null) {
            throw steps.fault(
                index,
                "follows '"
                    + names.get(place)
                    + "', which the order lacks; name one of its steps.");
          }
          before[index][place] = other;
        }
      }
    }
  }

  /** Returns the jobs that each step needs. */
  private static int[][] needs(Instance orders, Steps steps) {
    Map<String, Integer> byName = orders.jobsByName();
    int[][] needs = new int[steps.count][];
    for (int step = 0; step < steps.count; step++) {
      List<String> names = steps.stated(step).needs();
      for (String name : names) {
        if (!byName.containsKey(name)) {
          throw steps.fault(
              step,
              "needs the order '" + name + "', which is not listed; add it, or drop the need.");
        }
      }
      needs[step] =
          names.isEmpty()
              ? NONE
              : names.stream().distinct().mapToInt(name -> byName.getOrDefault(name, 0)).toArray();
    }
    return needs;
  }

  private void refuseEarlyStarts(Steps steps) {
    for (int step = 0; step < steps.count; step++) {
      if (steps.isRunning(step) && before[step].length > 0) {
        throw steps.fault(
            step,
            "has started, but " + steps.name(before[step][0]) + " is not finished; correct one.");
      }
    }
  }

  private static RuntimeException routeCycle(Steps steps, List<Integer> cycle) {
    return steps.fault(
        cycle.get(0),
        "follows itself, by way of the steps "
            + named(cycle, step -> steps.stated(step).name())
            + "; remove one of these links.");
  }

  private static RuntimeException needsCycle(Instance orders, Steps steps, List<Integer> cycle) {
    String needed = orders.name(cycle.get(1 % cycle.size()));
    IntStream needing =
        stepsOf(steps, cycle.get(0)).filter(step -> steps.stated(step).needs().contains(needed));
    String way = named(cycle, orders::name);
    return steps.fault(
        needing.findFirst().orElseThrow(),
        "needs its own order, by way of " + way + "; drop one of the needs.");
  }

  private static String named(List<Integer> cycle, Function<Integer, String> name) {
    return String.join(", ", cycle.stream().limit(MOST_NAMED).map(name).toList())
        + (cycle.size() > MOST_NAMED ? " and more" : "");
  }

  /** A depth-first search with its own stack, since a route may have a million steps. */
  private static int[] sort(int[][] before, Function<List<Integer>, RuntimeException> refusal) {
    int[] sorted = new int[before.length];
    int[] visited = new int[before.length];
    boolean[] done = new boolean[before.length];
    List<Integer> path = new ArrayList<>();
    int count = 0;
    for (int root = 0; root < before.length; root++) {
      if (!done[root]) {
        path.add(root);
      }
      while (!path.isEmpty()) {
        int node = path.get(path.size() - 1);
        if (visited[node] == before[node].length) {
          done[node] = true;
          sorted[count++] = path.remove(path.size() - 1);
          continue;
        }
        int earlier = before[node][visited[node]++];
        if (!done[earlier] && visited[earlier] > 0) {
          throw refusal.apply(path.subList(path.indexOf(earlier), path.size()));
        } else if (!done[earlier]) {
          path.add(earlier);
        }
      }
    }
    return sorted;
  }

  private static int[][] reversed(int[][] links) {
    int[] counts = new int[links.length];
    for (int[] some : links) {
      for (int other : some) {
        counts[other]++;
      }
    }
    int[][] reversed = new int[links.length][];
    Arrays.setAll(reversed, node -> new int[counts[node]]);
    for (int node = links.length - 1; node >= 0; node--) {
      for (int other : links[node]) {
        reversed[other][--counts[other]] = node;
      }
    }
    return reversed;
  }
}
