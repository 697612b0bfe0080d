package dev.batchline.search.jobshop;

import dev.batchline.cost.BatchCosts;
import dev.batchline.cost.CostFunction;
import dev.batchline.cost.Costs;
import dev.batchline.goal.Goal;
import dev.batchline.model.Decimals;
import dev.batchline.shop.jobshop.Load;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** The exact {@link Score} of a graph, kept up to date as it changes. For one thread. */
final class Tally {
  // A batch's parts: its cost under each objective, and then these.
  private static final int OVERRUN = 2;
  private static final int DELAY = 3;
  private static final int BUSY = 4;
  static final int PARTS = 5;

  /** One sum or maximum of the orders' costs, in the first objective or the second. */
  static final class CostTerm {
    final Costs costs;
    final int objective;
    private final long[] byJob;
    private long value;
    private boolean stale;

    private CostTerm(Costs costs, int objective, int jobs) {
      this.costs = costs;
      this.objective = objective;
      byJob = new long[jobs];
    }

    private void set(int job, long completion) {
      long cost = costs.cost(job, completion);
      stale |= !costs.isSum && byJob[job] == value && cost < value;
      value = costs.isSum ? value + cost - byJob[job] : Math.max(value, cost);
      byJob[job] = cost;
    }

    long value() {
      if (stale) {
        stale = false;
        value = costs.empty();
        for (long cost : byJob) {
          value = costs.combine(value, cost);
        }
      }
      return value;
    }
  }

  final Floor floor;
  final List<CostFunction> functions = new ArrayList<>();
  final CostTerm[] terms;
  final long[] deadline;

  /** What one moved step adds to the first objective, apart from that objective's own rate. */
  double movePrice;

  final MovedCount movedCount;
  int moved;

  private final long[] completion;
  private final long[] parts = new long[PARTS];
  private double lateness;
  private int lateJobs;
  private double totalCompletion;

  Tally(Floor floor, Goal goal) {
    this.floor = floor;
    int[] allJobs = IntStream.range(0, floor.jobs).toArray();
    functions.add(goal.first().select(allJobs));
    if (goal.second() != null) {
      functions.add(goal.second().select(allJobs));
    }
    List<CostTerm> all = new ArrayList<>();
    for (int objective = 0; objective < functions.size(); objective++) {
      CostFunction function = functions.get(objective);
      if (function.dependsOnTime()) {
        all.add(new CostTerm(function.jobs(), objective, floor.jobs));
      }
      for (Costs maximum : function.maxima()) {
        all.add(new CostTerm(maximum, objective, floor.jobs));
      }
    }
    terms = all.toArray(CostTerm[]::new);
    deadline = goal.instance().times.deadline().values;
    completion = new long[floor.jobs];
    movedCount = new MovedCount(floor.shop.previous());
  }

  void recount(BatchGraph graph) {
    Arrays.fill(parts, 0);
    Arrays.fill(completion, -1);
    lateness = 0;
    lateJobs = 0;
    moved = 0;
    totalCompletion = -floor.jobs;
    for (int job = 0; job < floor.jobs; job++) {
      setJob(job, graph.completion(job));
    }
    for (CostTerm term : terms) {
      term.stale = true;
    }
    for (Node head : graph.heads) {
      for (Node node = head.next; !node.isHead; node = node.next) {
        Arrays.fill(node.tallied, 0);
        setBatch(node);
      }
      moved += movedCount.onMachine(head);
    }
  }

  void setJob(int job, long time) {
    long old = completion[job];
    completion[job] = time;
    totalCompletion += (double) (time - old);
    lateness += (double) (Math.max(0, time - deadline[job]) - Math.max(0, old - deadline[job]));
    lateJobs += (time > deadline[job] ? 1 : 0) - (old > deadline[job] ? 1 : 0);
    for (CostTerm term : terms) {
      term.set(job, time);
    }
  }

  void setBatch(Node node) {
    boolean gone = node.dropped;
    for (int objective = 0; objective < functions.size(); objective++) {
      set(node, objective, gone ? 0 : batchCost(objective, node, node.previous));
    }
    // The sum of all overruns must not overflow.
    set(node, OVERRUN, gone ? 0 : Math.min(node.overrun(), Long.MAX_VALUE / floor.steps.count));
    set(node, DELAY, gone ? 0 : Math.min(node.frozenDelay(), Long.MAX_VALUE / floor.steps.count));
    set(node, BUSY, gone ? 0 : node.setup + node.work);
  }

  private void set(Node node, int part, long value) {
    parts[part] += value - node.tallied[part];
    node.tallied[part] = value;
  }

  long batchCost(int objective, Load load, Load before) {
    BatchCosts costs = functions.get(objective).batches();
    if (costs == null) {
      return 0;
    }
    long changeover = load.changeoverCostAfter(before);
    long cost = costs.rates.cost(load.setup, load.work, changeover);
    if (costs.isLinear()) {
      return cost;
    }
    int[] members = Arrays.copyOf(load.steps, load.count);
    return cost
        + costs.undeclaredCost(
            floor.shop.batch(members, load.clock.machine, load.setup, load.work, changeover));
  }

  long moveRate(int objective) {
    BatchCosts costs = objective < functions.size() ? functions.get(objective).batches() : null;
    return costs == null ? 0 : costs.rates.movedStep();
  }

  /**
   * To beat a score under one maximum, each order must end by some time. This returns, by step, how
   * much sooner than the latest of those times that is if the step is an order's last, or else 0.
   */
  long[] tailsToBeat(Score score) {
    long[] latest = new long[floor.jobs];
    Arrays.setAll(
        latest,
        job -> {
          long due = terms[0].costs.latest(job, score.value() - 1, floor.horizon);
          return Math.max(-1, Math.min(floor.horizon, Math.min(deadline[job], due)));
        });
    long last = Arrays.stream(latest).max().orElse(0);
    long[] tails = new long[floor.steps.count];
    Arrays.setAll(tails, step -> floor.isLast[step] ? last - latest[floor.steps.job[step]] : 0);
    return tails;
  }

  long value(int objective) {
    long value = parts[objective] + moveRate(objective) * moved;
    for (CostTerm term : terms) {
      value += term.objective == objective ? term.value() : 0;
    }
    return value;
  }

  Score score() {
    long late = lateJobs == 0 ? 0 : Math.max(1, (long) lateness);
    return new Score(
        Math.min(Long.MAX_VALUE - 1, Decimals.saturatedAdd(late, parts[OVERRUN])),
        parts[DELAY],
        value(0),
        movePrice * moved,
        value(1),
        moved,
        totalCompletion / floor.jobs + (double) parts[BUSY] / floor.clocks.length);
  }
}
