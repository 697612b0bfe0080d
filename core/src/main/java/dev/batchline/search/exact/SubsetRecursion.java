package dev.batchline.search.exact;

import dev.batchline.cost.Costs;
import dev.batchline.search.plan.Candidate;
import dev.batchline.search.plan.Evaluator;
import dev.batchline.search.plan.JobCosts;
import dev.batchline.search.plan.SearchClock;
import dev.batchline.search.plan.SearchSpace;
import dev.batchline.search.plan.Slots;
import dev.batchline.shop.BatchMachine;
import java.util.Arrays;

/**
 * The best of all orders and batchings on an assembly line without releases, by a recursion over
 * the set of jobs done.
 *
 * <p>State: the set of jobs done, with labels (when the batch machine is free, the values so far).
 * That is enough, because on this line a batch is ready when the component machines have made the
 * whole set, in whatever order. A label that is no earlier and no better than another of its set is
 * dropped, because costs never fall with time.
 *
 * <p>Recurrence: each label of a set S is extended by each allowed batch B of the other jobs, to a
 * label of S + B. Cost: 3^n pairs of S and B, or n 2^n with one job a batch, times the labels.
 *
 * <p>Values are ranked first by the objective and then by the second. Adding to a sum keeps that
 * rank, but a later job can level two maxima. So under a maximum one pass finds the optimum, and
 * another starts at that value, so that only the second objective tells labels apart.
 */
public final class SubsetRecursion {
  public static final String NAME = "subsets";

  private static final int MOST_JOBS = 16;
  private static final int MOST_SINGLES = 18;
  private static final int MOST_FREE = 14;

  private final Evaluator evaluator;
  private final SearchSpace space;
  private final Costs costs;
  private final JobSets sets;
  private final SearchClock clock;
  private final long until;
  private final int all;

  /** Under a sum, what each set of jobs costs at least. That may be negative. */
  private final long[] leastCost;

  private final BatchMachine machine;
  private Candidate best;

  private SubsetRecursion(Evaluator evaluator, Candidate best, SearchClock clock, long until) {
    this.evaluator = evaluator;
    this.best = best;
    this.clock = clock;
    this.until = until;
    space = evaluator.space;
    costs = evaluator.costs.source;
    sets = new JobSets(space.instance);
    all = (1 << space.jobs) - 1;
    machine = BatchMachine.of(space.instance.shop);
    long[] alone = new long[space.jobs];
    Arrays.setAll(alone, job -> costs.isSum ? costs.cost(job, end(0, 0, 1 << job)) : 0);
    leastCost = JobSets.sums(alone);
  }

  public static boolean suit(SearchSpace space) {
    return SearchSpace.SCOPE.covers(space.goal)
        && space.isPlainAssembly()
        && (space.singles
            ? space.jobs <= MOST_SINGLES
            : space.jobs <= MOST_JOBS && space.jobs - space.kept <= MOST_FREE);
  }

  public static Proof search(Evaluator evaluator, Candidate best, SearchClock clock, long until) {
    SubsetRecursion search = new SubsetRecursion(evaluator, best, clock, until);
    boolean complete = search.pass(search.costs.empty());
    if (complete && evaluator.then != null && !search.costs.isSum && search.best.isFeasible()) {
      complete = search.pass(search.best.value());
    }
    return new Proof(search.best, complete);
  }

  /** Returns false if time ran out. */
  private boolean pass(long startValue) {
    SetLabels[] labels = new SetLabels[all + 1];
    labels[0] = new SetLabels();
    labels[0].add(0, startValue, evaluator.then == null ? 0 : evaluator.then.source.empty(), 0);
    for (int set = 0; set < all; set++) {
      if (labels[set] == null) {
        continue;
      }
      labels[set] = promising(set, labels[set]);
      int rest = all & ~set;
      for (int batch = nextBatch(rest, 0);
          batch != 0 && labels[set].size() > 0;
          batch = nextBatch(rest, batch)) {
        if ((batch == (rest & -rest) || evaluator.isOpaque()) && clock.isPast(until)) {
          return false;
        }
        if (sets.isBatch[batch] && keepsFirst(set | batch)) {
          extend(labels, set, batch);
        }
      }
    }
    if (labels[all] != null && labels[all].size() > 0) {
      best = best.orBetter(evaluator.value(backtrack(labels)));
      clock.found(best);
    }
    return true;
  }

  /** Returns the next subset of {@code rest}, or its next job if batches are single; 0 at last. */
  private int nextBatch(int rest, int batch) {
    if (!space.singles) {
      return (batch - rest) & rest;
    }
    return Integer.lowestOneBit(batch == 0 ? rest : rest & -(batch << 1));
  }

  /** Returns whether the set is a beginning of the kept jobs, or holds them all. */
  private boolean keepsFirst(int set) {
    int kept = (1 << space.kept) - 1;
    return (set & kept) == kept || (set & set + 1) == 0;
  }

  /**
   * Drops the labels that cannot match the best plan: no remaining job ends sooner than it would as
   * the next batch, alone.
   */
  private SetLabels promising(int set, SetLabels labels) {
    SetLabels kept = new SetLabels();
    for (int label = 0; label < labels.size(); label++) {
      long value = labels.value(label);
      boolean inTime = true;
      for (int rest = all & ~set; rest != 0; rest &= rest - 1) {
        int job = rest & -rest;
        long end = end(labels.time(label), set, job);
        inTime &= end <= sets.deadline[job];
        value = costs.combine(value, evaluator.costs.cost(JobSets.first(job), end));
      }
      if (inTime && (!best.isFeasible() || value <= best.value())) {
        kept.add(labels.time(label), labels.value(label), labels.then(label), labels.origin(label));
      }
    }
    return kept;
  }

  private long end(long free, int set, int batch) {
    return machine.end(free, sets.ready[set | batch], sets.setup[batch], sets.work[batch]);
  }

  private void extend(SetLabels[] labels, int set, int batch) {
    SetLabels from = labels[set];
    if (labels[set | batch] == null) {
      labels[set | batch] = new SetLabels();
    }
    SetLabels to = labels[set | batch];
    long most = best.isFeasible() ? best.value() - leastCost[all & ~(set | batch)] : Long.MAX_VALUE;
    long waitsUntil = machine.setupFrom(sets.ready[set | batch], sets.setup[batch]);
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
      cost = cost(evaluator.costs, batch, end);
      long value = costs.combine(from.value(label), cost);
      if (value > most || to.covers(end, value, Long.MIN_VALUE)) {
        continue;
      }
      JobCosts second = evaluator.then;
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

  private int[] backtrack(SetLabels[] labels) {
    int[] slots = new int[space.jobs];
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
