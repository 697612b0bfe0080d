package dev.batchline.search.jobshop;

import dev.batchline.model.jobshop.Previous;
import dev.batchline.search.anneal.SplitMix;
import java.util.Arrays;

/** The edits of {@link GraphMoves} that move several steps of an order at once. */
final class RouteMoves {
  /** How far a route moves at most, in usual steps. */
  private static final double LONGEST_SHIFT = 20;

  private static final int FARTHEST_GAP = 128;

  private static final int FARTHEST_RELATIVE = 8;
  private static final int LONGEST_ROUTE = 12;

  private final Retiming retiming;
  private final BatchGraph graph;
  private final Agenda agenda;
  private final Floor floor;
  private final SplitMix random;

  RouteMoves(Retiming retiming, SplitMix random) {
    this.retiming = retiming;
    this.random = random;
    graph = retiming.graph;
    agenda = retiming.agenda;
    floor = graph.floor;
  }

  boolean shift(int step) {
    long distance = (long) (floor.usualTime * random.between(0.3, LONGEST_SHIFT));
    long shift = random.flip() ? distance : -distance;
    // The step moves with those after it, those before it, or both.
    int reach = random.below(4);
    int job = floor.steps.job[step];
    int first = floor.place[step];
    int last = first;
    while (reach != 0 && last - first < LONGEST_ROUTE && isFreeStepOf(job, first - 1)) {
      first--;
    }
    while (reach != 1 && last - first < LONGEST_ROUTE && isFreeStepOf(job, last + 1)) {
      last++;
    }
    boolean hurries = shift < 0 && random.flip();
    long ready = graph.ready(floor.sorted[first]);
    for (int index = first; index <= last; index++) {
      int member = floor.sorted[index];
      long wanted = hurries && index > first ? ready : graph.batchOf[member].begin + shift;
      ready = reinsert(member, Math.max(ready, wanted), ready) + floor.steps.wait[member];
    }
    return true;
  }

  /** Draws an order by how much more it costs than it would alone. */
  private int costlyJob() {
    double[] regrets = retiming.regrets;
    int found = Arrays.binarySearch(regrets, random.share() * regrets[regrets.length - 1]);
    return Math.min(floor.jobs - 1, found < 0 ? -found - 1 : found);
  }

  /** Two orders trade batches step by step, which leaves the load of each machine much as it is. */
  boolean exchange() {
    int job = costlyJob();
    int first = floor.steps.first[job];
    int step = first + random.below(floor.steps.first[job + 1] - first);
    int other = relativeAhead(step);
    if (other < 0 || floor.steps.job[other] == job) {
      return false;
    }
    // The trade begins at the first step that would otherwise come too late.
    int offset = other - step;
    int otherFirst = floor.steps.first[floor.steps.job[other]] - offset;
    int otherEnd = floor.steps.first[floor.steps.job[other] + 1] - offset;
    int from = step;
    for (int at = step; at >= Math.max(from, otherFirst); at--) {
      long needed = graph.batchOf[at + offset].begin + (long) floor.usualTime;
      for (int earlier : floor.before[at]) {
        from = earlier >= first && graph.done[earlier] > needed ? Math.min(from, earlier) : from;
      }
    }
    int end = Math.min(Math.min(floor.steps.first[job + 1], otherEnd), step + 2 * LONGEST_ROUTE);
    for (int at = from; at < end; at++) {
      if (at < otherFirst || !trade(at, at + offset)) {
        return false;
      }
    }
    return graph.touchedCount > 0;
  }

  /** Returns a step of the same family that is done sooner on one of a step's machines, or -1. */
  private int relativeAhead(int step) {
    long earliest = random.flip() ? graph.ready(step) : floor.earliestReady[step];
    long time =
        earliest + (long) (random.share() * (double) (graph.batchOf[step].begin - earliest));
    Node node = agenda.before(floor.options.machine[anyOption(step)], time + 1);
    for (int hop = 0; hop < FARTHEST_RELATIVE && node.isFree(); hop++, node = node.previous) {
      if (node.family == floor.steps.family[step]) {
        return node.steps[random.below(node.count)];
      }
    }
    return -1;
  }

  /** Gives a step the place of another if that is sooner. Returns false if either is fixed. */
  private boolean trade(int step, int other) {
    Node own = graph.batchOf[step];
    Node theirs = graph.batchOf[other];
    int there = floor.optionOn(step, theirs.clock.machine);
    int here = floor.optionOn(other, own.clock.machine);
    if (own.begin <= theirs.begin) {
      return true;
    } else if (!own.isFree() || !theirs.isFree()) {
      return false;
    } else if (there >= 0 && here >= 0) {
      graph.put(there, theirs);
      graph.put(here, own);
    } else {
      reinsert(step, theirs.begin, 0);
      reinsert(other, own.begin, 0);
    }
    return true;
  }

  private int anyOption(int step) {
    return floor.usable[step][random.below(floor.usable[step].length)];
  }

  boolean expedite() {
    int job = costlyJob();
    int first = floor.place[floor.last[job][random.below(floor.last[job].length)]];
    int last = first;
    if (floor.isFixed[floor.sorted[first]]) {
      return false;
    }
    while (last - first < LONGEST_ROUTE && isFreeStepOf(job, first - 1) && random.below(8) > 0) {
      first--;
    }
    // Each step may wait this long for a gap, and takes one that is so much too short.
    double patience =
        random.between(1e-3, 2)
            * (double) (graph.batchOf[floor.sorted[last]].end - graph.ready(floor.sorted[first]));
    long squeeze = random.flip() ? 0 : (long) (random.exponential() * floor.usualTime / 2);
    long ready = graph.ready(floor.sorted[first]);
    ready +=
        random.flip()
            ? 0
            : (long) (random.share() * (double) (graph.batchOf[floor.sorted[first]].begin - ready));
    for (int index = first; index <= last; index++) {
      int step = floor.sorted[index];
      ready = intoGap(step, ready, ready + (long) patience, squeeze) + floor.steps.wait[step];
    }
    return true;
  }

  /** Puts a step into the first batch or gap that has room by some time, or else there. */
  private long intoGap(int step, long ready, long latest, long squeeze) {
    int option = anyOption(step);
    long setup = floor.options.setup[option];
    long time = floor.options.time[option];
    Node place = agenda.before(floor.options.machine[option], ready);
    for (int hop = 0; ; hop++, place = place.next) {
      Node next = place.next;
      if (next.opened) {
        continue;
      }
      boolean mayFit = next.start - Math.max(ready, place.end) + squeeze >= time;
      boolean last =
          next.isHead || next == graph.batchOf[step] || place.end >= latest || hop > FARTHEST_GAP;
      if (last || (mayFit && place.leastEndBehind(ready, setup, time) <= next.start + squeeze)) {
        graph.put(option, graph.open(place));
        return place.leastEndBehind(ready, setup, time);
      } else if (next.count > 0
          && next.accepts(option)
          && (next.clock.parallel || time <= squeeze)) {
        graph.put(option, next);
        return next.end;
      }
    }
  }

  private boolean isFreeStepOf(int job, int place) {
    return place >= 0
        && place < floor.sorted.length
        && floor.steps.job[floor.sorted[place]] == job
        && !floor.isFixed[floor.sorted[place]];
  }

  /** Puts a step where it can begin at about this time, and returns when it may end. */
  private long reinsert(int step, long time, long ready) {
    int option = random.below(3) > 0 ? graph.optionOf[step] : anyOption(step);
    // On its old machine, all that a step falls behind would count as moved; elsewhere just it
    // does.
    Previous previous = floor.shop.previous();
    if (previous != null && time > graph.batchOf[step].end + (long) floor.usualTime) {
      for (int draw = 0;
          draw < 4 && floor.options.machine[option] == previous.machine()[step];
          draw++) {
        option = anyOption(step);
      }
    }
    Node place = agenda.before(floor.options.machine[option], time);
    while (place.next.opened) {
      place = place.next;
    }
    Node other = place.next;
    for (int hop = 0; hop < 3 && other.clock.mostSteps > 1 && !other.isHead; hop++) {
      if (other.count > 0
          && !other.opened
          && other != graph.batchOf[step]
          && other.accepts(option)) {
        graph.put(option, other);
        return other.end;
      }
      other = other.next;
    }
    graph.put(option, graph.open(place));
    return Math.max(ready, place.end) + floor.options.time[option];
  }
}
