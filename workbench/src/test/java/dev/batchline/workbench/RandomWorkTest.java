package dev.batchline.workbench;

import static dev.batchline.workbench.Served.cell;
import static dev.batchline.workbench.Served.order;
import static dev.batchline.workbench.Served.value;
import static org.assertj.core.api.Assertions.assertThat;

import dev.batchline.io.Tree;
import java.net.http.HttpResponse;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Seeded edits, freezes, searches, undos and restarts. Frozen work never changes, what the page
 * calls proved agrees with brute force, and reopened work is the same.
 */
final class RandomWorkTest {
  private static final int SETUP = 3;
  private static final int MOST_ORDERS = 6;

  /** An order as the page shows it. */
  private record Shown(
      String name,
      String machine,
      int time,
      String family,
      int due,
      String cut,
      boolean frozen,
      Tree row) {}

  private final Map<String, Integer> seen = new TreeMap<>();

  @Test
  void onOneMachineOnTwoAndWithComponents(@TempDir Path folder) throws Exception {
    for (int seed = 0; seed < Integer.getInteger("batchline.seeds", 24); seed++) {
      try {
        work(new Random(seed), seed % 2 + 1, seed % 3 == 2, folder.resolve("seed-" + seed));
      } catch (AssertionError e) {
        throw new AssertionError("Seed " + seed, e);
      }
    }
    assertThat(seen.keySet())
        .containsExactly(
            "batching proved", "frozen kept", "reopened frozen", "sequence proved around a freeze");
  }

  private void work(Random random, int machines, boolean components, Path folder) throws Exception {
    StringBuilder csv =
        new StringBuilder("job,assembly,family,due" + (components ? ",frame\n" : "\n"));
    for (int job = 0; job < 5; job++) {
      csv.append(
          "J"
              + job
              + ","
              + random.nextInt(8)
              + ",F"
              + random.nextInt(2)
              + ","
              + random.nextInt(25));
      csv.append(components ? "," + random.nextInt(7) + "\n" : "\n");
    }
    String words =
        "- --objective total-tardiness --threads 1 --setup "
            + SETUP
            + (machines > 1 ? " --machines 2" : "")
            + (components ? " --components frame" : "");
    Served served = new Served(folder, csv.toString(), words.split(" "));
    try {
      Tree plan = served.edit("keep", "name", "At first");
      Map<String, List<Object>> frozen = Map.of();
      for (int turn = 0; turn < 25; turn++) {
        String kind = act(served, random, plan);
        if (kind.equals("restart")) {
          served.close();
          served = new Served(folder, "");
          Served.assertSamePlan(served.resume(), plan);
          count("reopened frozen", !frozen.isEmpty());
        }
        if (served.state().text("file").isEmpty()) {
          // Undo has gone back to before the work was resumed.
          served.edit("redo");
        }
        Tree state = served.state();
        plan = state.get("plan");
        frozen = List.of("undo", "redo", "unfreeze").contains(kind) ? Map.of() : frozen;
        if (!plan.text("status").equals("infeasible")) {
          Map<String, List<Object>> now = frozenBatches(served, plan);
          assertThat(now).as(state.text("change")).containsAllEntriesOf(frozen);
          count("frozen kept", !frozen.isEmpty());
          frozen = now;
        }
        if (!components) {
          checkClaims(served, state, kind.equals("improve"));
        }
      }
    } finally {
      served.close();
    }
  }

  /** Sends a request, which may be refused, and returns its kind. */
  private static String act(Served served, Random random, Tree plan) throws Exception {
    List<String> names = plan.each("orders", "name");
    String order = any(random, names);
    String machine = plan.texts("machines").isEmpty() ? "" : any(random, plan.texts("machines"));
    String kind =
        any(
            random,
            List.of(
                "move move set set cut freeze freeze unfreeze rush promise remove improve improve pick undo redo restart"
                    .split(" ")));
    kind =
        names.size() == MOST_ORDERS && List.of("rush", "promise").contains(kind) ? "remove" : kind;
    String heading = any(random, List.of("assembly", "due", "family"));
    String text = heading.equals("family") ? "F" + random.nextInt(2) : "" + random.nextInt(12);
    if (kind.equals("pick")) {
      served.send("tradeoff", "against", "batch-count");
      served.state();
    }
    if (!kind.equals("restart")) {
      HttpResponse<String> response =
          served.send(
              kind,
              "order",
              List.of("rush", "promise").contains(kind) ? "R" + random.nextInt(1_000) : order,
              "like",
              order,
              "machine",
              machine,
              "before",
              random.nextInt(3) == 0 ? "" : any(random, names),
              "cells",
              cell(heading, text),
              "cut",
              any(random, List.of("free", "forced", "forced", "forbidden")),
              "point",
              0,
              "seconds",
              20);
      assertThat(response.statusCode()).as(response.body()).isIn(200, 422);
    }
    if (kind.equals("promise") && !served.state().text("quote").equals("null")) {
      Tree after = served.edit("accept");
      for (Tree old : plan.get("orders").items()) {
        assertThat(late(order(after, old.text("name")))).isLessThanOrEqualTo(late(old));
      }
    }
    return kind;
  }

  private static int late(Tree order) {
    return Integer.parseInt("0" + order.text("late"));
  }

  private static String any(Random random, List<String> choices) {
    return choices.get(random.nextInt(choices.size()));
  }

  /**
   * Returns the members, machine and times of each frozen order's batch, as the report has them.
   */
  private static Map<String, List<Object>> frozenBatches(Served served, Tree plan)
      throws Exception {
    List<Tree> batches = Tree.of(served.download("orders-plan.json")).get("batches").items();
    Map<String, List<Object>> frozen = new HashMap<>();
    for (Shown order : shown(plan)) {
      Tree batch = batches.get(Integer.parseInt(order.row.text("batch")));
      if (order.frozen) {
        frozen.put(
            order.name,
            List.of(batch.texts("jobs"), order.machine, batch.text("start"), batch.text("end")));
      }
    }
    return frozen;
  }

  private static List<Shown> shown(Tree plan) {
    List<Shown> orders = new ArrayList<>();
    for (Tree row : plan.get("orders").items()) {
      List<String> cells = row.texts("cells");
      orders.add(
          new Shown(
              row.text("name"),
              row.text("machine"),
              Integer.parseInt(cells.get(0)),
              cells.get(1),
              Integer.parseInt(cells.get(2)),
              row.text("cut"),
              row.text("frozen").equals("true"),
              row));
    }
    return orders;
  }

  private void checkClaims(Served served, Tree state, boolean searched) throws Exception {
    Tree plan = state.get("plan");
    if (plan.text("status").equals("infeasible")) {
      return;
    }
    Tree freeze = Tree.of(served.download("orders.batchline")).get("work").fields().get("frozen");
    int now = freeze == null ? 0 : Integer.parseInt(freeze.text("time"));
    List<String> machines = plan.texts("machines").isEmpty() ? List.of("") : plan.texts("machines");
    int[] free = new int[machines.size()];
    Arrays.fill(free, now);
    long value = Long.parseLong(value(plan));
    List<Shown> open = new ArrayList<>();
    for (Shown order : shown(plan)) {
      int machine = machines.indexOf(order.machine);
      if (order.frozen) {
        free[machine] = Math.max(free[machine], Integer.parseInt(order.row.text("done")));
        value -= late(order.row);
      } else {
        open.add(order);
      }
    }
    if (plan.text("verdict").startsWith("Proved")) {
      long best = 0;
      for (int at = 0; at < free.length; at++) {
        String machine = machines.get(at);
        best +=
            bestBatching(
                open.stream().filter(order -> order.machine.equals(machine)).toList(), free[at]);
      }
      assertThat(value).as(state.text("change")).isEqualTo(best);
      count("batching proved", true);
    }
    String said = state.text("notice").isEmpty() ? state.text("change") : state.text("notice");
    if (searched && said.contains("proved")) {
      assertThat(value).as(said).isEqualTo(bestSequence(open, new ArrayList<>(), free));
      count("sequence proved around a freeze", freeze != null);
    }
  }

  /** Tries every sequence, and with two machines every point at which it passes to the second. */
  private static long bestSequence(List<Shown> open, List<Shown> placed, int[] free) {
    long best = Integer.MAX_VALUE;
    for (Shown next : open) {
      if (!placed.contains(next)) {
        placed.add(next);
        best = Math.min(best, bestSequence(open, placed, free));
        placed.remove(placed.size() - 1);
      }
    }
    int all = open.size();
    for (int split = free.length == 1 ? all : 0; placed.size() == all && split <= all; split++) {
      long second = split == all ? 0 : bestBatching(placed.subList(split, all), free[1]);
      best = Math.min(best, bestBatching(placed.subList(0, split), free[0]) + second);
    }
    return best;
  }

  /** Tries every first batch. */
  private static long bestBatching(List<Shown> orders, int start) {
    if (orders.isEmpty()) {
      return 0;
    }
    long best = Integer.MAX_VALUE;
    int end = start + SETUP;
    for (int size = 1; size <= orders.size() && !orders.get(0).cut.equals("forbidden"); size++) {
      Shown last = orders.get(size - 1);
      if (size > 1 && (last.cut.equals("forced") || !last.family.equals(orders.get(0).family))) {
        break;
      }
      end += last.time;
      long cost = bestBatching(orders.subList(size, orders.size()), end);
      for (Shown order : orders.subList(0, size)) {
        cost += Math.max(0, end - order.due);
      }
      best = Math.min(best, cost);
    }
    return best;
  }

  private void count(String what, boolean happened) {
    if (happened) {
      seen.merge(what, 1, Integer::sum);
    }
  }
}
