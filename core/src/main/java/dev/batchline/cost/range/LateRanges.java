package dev.batchline.cost.range;

import dev.batchline.cost.ShapedCosts;
import dev.batchline.model.StepCounter;
import dev.batchline.spi.Shape.Kind;
import org.jspecify.annotations.Nullable;

/** Hinge and step costs. Short ranges are summed; long ones get an index once it would pay. */
final class LateRanges extends SumRanges {
  private static final int LONG_TO_SUM = 128;
  private static final int SHORT_TO_FOLLOW = 16;
  private static final int SORT_STEPS_A_JOB = 64;
  private static final int INDEX_STEPS_A_JOB = 256;

  private final ShapedCosts costs;
  private final StepCounter steps;
  private final long[] rate;
  private final long[] due;
  private final boolean isStep;
  private final long horizon;
  private long stepsUntilIndex;
  private @Nullable DueIndex index;
  private long stepsUntilSort;
  private @Nullable DueOrder byDue;

  LateRanges(ShapedCosts costs, long horizon, StepCounter steps) {
    super(costs, steps);
    this.costs = costs;
    this.steps = steps;
    rate = costs.rate;
    due = costs.origin;
    isStep = costs.kind == Kind.STEP;
    this.horizon = horizon;
    stepsUntilSort = (long) SORT_STEPS_A_JOB * rate.length;
    stepsUntilIndex = (long) INDEX_STEPS_A_JOB * rate.length;
  }

  @Override
  public long cost(int i, int j, long end) {
    if (j - i > LONG_TO_SUM) {
      DueIndex indexed = indexAfter(j - i, j);
      if (indexed != null) {
        return indexed.cost(i, j, end);
      }
    }
    long value = 0;
    // Sign bits instead of branches: whether a job is late is not predictable.
    if (isStep) {
      for (int job = i; job < j; job++) {
        value += rate[job] & ((due[job] - end) >> 63);
      }
    } else {
      for (int job = i; job < j; job++) {
        long past = end - due[job];
        value += rate[job] * (past & ~(past >> 63));
      }
    }
    return value;
  }

  @Override
  public long cost(MovingBatch batch, int i, int j, long end) {
    return j - i <= SHORT_TO_FOLLOW ? cost(i, j, end) : movedCost(batch, i, j, end);
  }

  private long movedCost(MovingBatch batch, int i, int j, long end) {
    LateJobs late = batch.late;
    if (late == null) {
      if (byDue == null) {
        stepsUntilSort -= j - i;
        if (stepsUntilSort >= 0) {
          return cost(i, j, end);
        }
      }
      late = new LateJobs(costs, sorted());
      batch.late = late;
    }
    late.moveTo(i, j, end);
    return late.cost();
  }

  private DueOrder sorted() {
    if (byDue == null) {
      steps.budget.reserve(24L * rate.length);
      byDue = new DueOrder(due, rate);
    }
    return byDue;
  }

  @Override
  public int bestStart(int[] starts, int first, int last, long[] before, int base, long end) {
    long least = Long.MAX_VALUE;
    // Each start's total, less the cost of all jobs from the first start on.
    long spared = 0;
    int best = 0;
    for (int i = starts[first], newest = starts[last]; i <= newest; i++) {
      long total = before[i - base] + spared;
      if (total <= least) {
        least = total;
        best = i;
      }
      long early = due[i] - end;
      spared += isStep ? -rate[i] & (early >> 63) : rate[i] * (early & (early >> 63));
    }
    return best;
  }

  @Override
  public OffsetCosts byOffset(long[] work, int base, int last) {
    return new LateOffsetCosts(this, costs, sorted(), work, base, last);
  }

  @Override
  public void share() {
    sorted();
    stepsUntilIndex = Long.MAX_VALUE;
  }

  @Override
  public int effort(int jobs) {
    return 1 + (index == null ? jobs : Math.min(jobs, LONG_TO_SUM)) / 32;
  }

  @Override
  long reachPositive(int i, int j, long amount, long from, long to) {
    if (j - i == 1) {
      return rate[i] < (isStep ? amount : 1)
          ? NEVER
          : due[i] + (isStep ? 1 : timeFor(amount, rate[i]));
    }
    DueIndex indexed = j - i > LONG_TO_SUM ? indexAfter(2L * (j - i), j) : null;
    if (indexed != null) {
      return indexed.reach(i, j, amount);
    }
    return isStep
        ? stepsReach(i, j, amount, from, to)
        : hingesReach(i, j, amount, from, Math.min(to, horizon + 1));
  }

  /** Narrows in on the due date that tips the balance. */
  private long stepsReach(int i, int j, long amount, long from, long to) {
    if (cost(i, j, Math.min(from, horizon + 1)) >= amount) {
      return from;
    }
    long tooEarly = from;
    long enough = NEVER;
    for (int job = i; job < j; job++) {
      long late = due[job] + 1;
      if (late > tooEarly && late < enough && late <= to) {
        if (cost(i, j, late) >= amount) {
          enough = late;
        } else {
          tooEarly = late;
        }
      }
    }
    return enough;
  }

  /** Newton's method from the right, which cannot overshoot on a convex function. */
  private long hingesReach(int i, int j, long amount, long from, long to) {
    long time = to;
    while (true) {
      long lateRate = 0;
      long lateDues = 0;
      long latestDue = Long.MIN_VALUE;
      for (int job = i; job < j; job++) {
        long late = (due[job] - time) >> 63;
        lateRate += rate[job] & late;
        lateDues += (rate[job] * due[job]) & late;
        latestDue = Math.max(latestDue, due[job] & late);
      }
      long next = amount + lateDues <= 0 ? 0 : timeFor(amount + lateDues, lateRate);
      if (next >= time || next > latestDue || next <= from) {
        return next;
      }
      time = next;
    }
  }

  private @Nullable DueIndex indexAfter(long work, int j) {
    if (index == null) {
      steps.add(work / 8, j);
      stepsUntilIndex -= work;
      if (stepsUntilIndex < 0) {
        stepsUntilIndex = Long.MAX_VALUE;
        index = DueIndex.ifRoom(costs, horizon, steps.budget);
      }
    }
    return index;
  }
}
