package dev.batchline.search;

import dev.batchline.cost.Costs;
import java.util.Arrays;

/**
 * The best of all orders and batchings on an assembly line without releases, by a recursion over
 * the set of jobs done.
 *
 * <p>There, a batch is ready when the component machines have made the whole set, in whatever
 * order. So all that a beginning hands on is its set, when the batch machine is free, and its
 * values. A label that is no earlier and no better than another of its set is needless, because
 * costs never fall with time. Each set is extended by each batch of the remaining jobs: 3^n pairs,
 * or n 2^n with one job a batch.
 *
 * <p>Values are ranked first by the objective and then by the second. Adding to a sum keeps that
 * rank, but a later job can level two maxima. So under a maximum one pass finds the optimum, and
 * another starts at that value, so that only the second objective tells labels apart.
 */
final class Subsets {
  static final String NAME = "subsets";

  private static final int MOST_JOBS = 16;
  private static final int MOST_SINGLES = 18;
  private static final int MOST_FREE = 14;

  private final Judge judge;
  private final Floor floor;
  private final Costs costs;
  private final JobSets sets;
  private final Clock clock;
  private final long until;
  private final int all;

  /** Under a sum, what each set of jobs costs at least. That may be negative. */
  private final long[] leastCost;

  private final boolean anticipatory;
  private Candidate best;

  private Subsets(Judge judge, Candidate best, Clock clock, long until) {
    this.judge = judge;
    this.best = best;
    this.clock = clock;
    this.until = until;
    floor = judge.floor;
    costs = judge.costs.source;
    sets = new JobSets(floor.instance);
    all = (1 << floor.jobs) - 1;
    anticipatory = floor.instance.shop.anticipatory();
    long[] alone = new long[floor.jobs];
    Arrays.setAll(alone, job -> costs.isSum ? costs.cost(job, end(0, 0, 1 << job)) : 0);
    leastCost = JobSets.sums(alone);
  }

  static boolean suit(Floor floor) {
    return floor.isPlainAssembly()
        && (floor.singles
            ? floor.jobs <= MOST_SINGLES
            : floor.jobs <= MOST_JOBS && floor.jobs - floor.kept <= MOST_FREE);
  }

  static Proof search(Judge judge, Candidate best, Clock clock, long until) {
    Subsets search = new Subsets(judge, best, clock, until);
    boolean complete = search.pass(search.costs.empty());
    if (complete && judge.then != null && !search.costs.isSum && search.best.isFeasible()) {
      complete = search.pass(search.best.value);
    }
    return new Proof(search.best, complete);
  }

  /** Returns false if time ran out. */
  private boolean pass(long startValue) {
    Staircase[] labels = new Staircase[all + 1];
    labels[0] = new Staircase();
    labels[0].add(0, startValue, judge.then == null ? 0 : judge.then.source.empty(), 0);
    for (int set = 0; set < all; set++) {
      if (labels[set] == null) {
        continue;
      }
      labels[set] = promising(set, labels[set]);
      int rest = all & ~set;
      for (int batch = nextBatch(rest, 0);
          batch != 0 && labels[set].size() > 0;
          batch = nextBatch(rest, batch)) {
        if ((batch == (rest & -rest) || judge.isOpaque()) && clock.isPast(until)) {
          return false;
        }
        if (sets.isBatch[batch] && keepsFirst(set | batch)) {
          extend(labels, set, batch);
        }
      }
    }
    if (labels[all] != null && labels[all].size() > 0) {
      best = best.orBetter(judge.value(backtrack(labels)));
      clock.found(best);
    }
    return true;
  }

  /** Returns the next subset of {@code rest}, or its next job if batches are single; 0 at last. */
  private int nextBatch(int rest, int batch) {
    if (!floor.singles) {
      return (batch - rest) & rest;
    }
    return Integer.lowestOneBit(batch == 0 ? rest : rest & -(batch << 1));
  }

  /** Returns whether the set is a beginning of the kept jobs, or holds them all. */
  private boolean keepsFirst(int set) {
    int kept = (1 << floor.kept) - 1;
    return (set & kept) == kept || (set & set + 1) == 0;
  }

  /**
   * Drops the labels that cannot match the best plan: no remaining job ends sooner than it would as
   * the next batch, alone.
   */
  private Staircase promising(int set, Staircase labels) {
    Staircase kept = new Staircase();
    for (int label = 0; label < labels.size(); label++) {
      long value = labels.value(label);
      boolean inTime = true;
      for (int rest = all & ~set; rest != 0; rest &= rest - 1) {
        int job = rest & -rest;
        long end = end(labels.time(label), set, job);
        inTime &= end <= sets.deadline[job];
        value = costs.combine(value, judge.costs.cost(JobSets.first(job), end));
      }
      if (inTime && (!best.isFeasible() || value <= best.value)) {
        kept.add(labels.time(label), labels.value(label), labels.then(label), labels.origin(label));
      }
    }
    return kept;
  }

  private long end(long free, int set, int batch) {
    return Runner.batchEnd(
        anticipatory, free, sets.ready[set | batch], sets.setup[batch], sets.work[batch]);
  }

  private void extend(Staircase[] labels, int set, int batch) {
    Staircase from = labels[set];
    if (labels[set | batch] == null) {
      labels[set | batch] = new Staircase();
    }
    Staircase to = labels[set | batch];
    long most = best.isFeasible() ? best.value - leastCost[all & ~(set | batch)] : Long.MAX_VALUE;
    long waitsUntil = sets.ready[set | batch] - (anticipatory ? sets.setup[batch] : 0);
    // The batch's cost at the last end that was priced, which later ends cannot undercut.
    long cost = Long.MIN_VALUE;
    // Of the labels that wait for the batch, the last is the best.
    for (int label = Math.max(0, from.countUpTo(waitsUntil) - 1); label < from.size(); label++) {
      long end = end(from.time(label), set, batch);
      if (end > sets.deadline[batch]) {
        return;
      }
      if (cost != Long.MIN_VALUE) {
        long least = costs.combine(from.value(label), cost);
        if (least > most || to.covers(end, least, Long.MIN_VALUE)) {
          continue;
        }
      }
      cost = cost(judge.costs, batch, end);
      long value = costs.combine(from.value(label), cost);
      if (value > most || to.covers(end, value, Long.MIN_VALUE)) {
        continue;
      }
      JobCosts second = judge.then;
      long then =
          second == null ? 0 : second.source.combine(from.then(label), cost(second, batch, end));
      if (!to.covers(end, value, then)) {
        to.add(end, value, then, (long) label << Integer.SIZE | batch);
      }
    }
  }

  private static long cost(JobCosts objective, int batch, long end) {
    long cost = objective.source.empty();
    for (int rest = batch; rest != 0; rest &= rest - 1) {
      cost = objective.source.combine(cost, objective.cost(JobSets.first(rest), end));
    }
    return cost;
  }

  private int[] backtrack(Staircase[] labels) {
    int[] slots = new int[floor.jobs];
    int label = labels[all].size() - 1;
    for (int set = all; set != 0; ) {
      long origin = labels[set].origin(label);
      int batch = (int) origin;
      label = (int) (origin >>> Integer.SIZE);
      set &= ~batch;
      int position = Integer.bitCount(set);
      for (int rest = batch; rest != 0; rest &= rest - 1) {
        slots[position++] = Slots.of(JobSets.first(rest), Integer.bitCount(rest) == 1);
      }
    }
    return slots;
  }
}
