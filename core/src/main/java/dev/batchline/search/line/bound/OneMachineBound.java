package dev.batchline.search.line.bound;

import dev.batchline.cost.CalendarCosts;
import dev.batchline.cost.Costs;
import dev.batchline.cost.ShapedCosts;
import dev.batchline.model.Instance;
import dev.batchline.model.JobSort;
import dev.batchline.search.anneal.SearchClock;
import dev.batchline.search.line.plan.LongHeap;
import dev.batchline.spi.Shape.Kind;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * A value that no order and batching is below. It starts from each job alone on the line, and rises
 * with each {@link RelaxedStage} that it is shown, on which the classic one-machine rules are
 * exact.
 */
final class OneMachineBound {
  private static final int MOST_RAISES = 12;

  private final Instance instance;
  private final Costs costs;
  private final @Nullable ShapedCosts shaped;

  /**
   * The shape's origins in working time. Closed hours only add to a cost: a job is late by at least
   * the work done since its due date, and ends no sooner than its working time.
   */
  private final long[] origin;

  /** What each job costs at least. */
  private final long[] alone;

  private final long allAlone;
  private long value;

  OneMachineBound(Instance instance, Costs costs, long[] earliest) {
    this.instance = instance;
    this.costs = costs;
    shaped = costs.shape();
    origin =
        costs instanceof CalendarCosts calendar && calendar.dated.kind == Kind.HINGE
            ? calendar.workedOrigins()
            : shaped == null ? new long[0] : shaped.origin;
    alone = new long[instance.jobs];
    Arrays.setAll(alone, job -> costs.cost(job, earliest[job]));
    allAlone = Arrays.stream(alone).reduce(costs.empty(), costs::combine);
    value = allAlone;
  }

  long value() {
    return value;
  }

  void raise(RelaxedStage machine, SearchClock clock, long until) {
    if (machine.jobs.length == 0) {
      return;
    }
    if (!costs.isSum) {
      raiseMaximum(machine, clock, until);
    } else if (shaped != null) {
      boolean steps = shaped.kind == Kind.STEP;
      value = Math.max(value, steps ? byGivingUp(machine, shaped) : byRatio(machine, shaped));
      if (shaped.kind == Kind.HINGE && !clock.isPast(until)) {
        value = Math.max(value, byMatching(machine, shaped));
      }
    }
  }

  /** While some set of jobs cannot all keep to the bound, it rises to the cheapest last of them. */
  private void raiseMaximum(RelaxedStage machine, SearchClock clock, long until) {
    long[] limit = new long[instance.jobs];
    for (int raises = 0; raises < MOST_RAISES && !clock.isPast(until); raises++) {
      for (int job : machine.jobs) {
        if (shaped == null && clock.isPast(until)) {
          return;
        }
        limit[job] = costs.latest(job, value, instance.horizon);
      }
      int[] set = machine.overrunning(limit);
      if (set.length == 0) {
        return;
      }
      long end =
          Arrays.stream(set).mapToLong(job -> machine.head[job]).min().orElse(0)
              + machine.ticks(Arrays.stream(set).mapToLong(job -> machine.share[job]).sum());
      long cheapest = Long.MAX_VALUE;
      for (int job : set) {
        cheapest = Math.min(cheapest, costs.cost(job, end + machine.tail[job]));
      }
      value = Math.max(value, cheapest);
    }
  }

  /** Returns the machine's jobs whose cost can rise at all. */
  private int[] costly(RelaxedStage machine, ShapedCosts shaped) {
    return Arrays.stream(machine.jobs)
        .filter(job -> shaped.rate[job] > 0)
        .filter(job -> shaped.kind == Kind.LINEAR || origin[job] < instance.horizon)
        .toArray();
  }

  private long othersAlone(int[] jobs) {
    return allAlone - Arrays.stream(jobs).mapToLong(job -> alone[job]).sum();
  }

  /** Smith's rule minimises a linear cost, and a hinge is never below its line. */
  private long byRatio(RelaxedStage machine, ShapedCosts shaped) {
    int[] jobs = costly(machine, shaped);
    long sum = othersAlone(jobs);
    long start = machine.least(machine.head);
    long work = 0;
    for (int job : JobSort.byRatio(jobs, machine.share, shaped.rate)) {
      work += machine.share[job];
      // Rounded down, as the rule is exact only for the unrounded times.
      sum += shaped.rate[job] * (start + machine.fullTicks(work) + machine.tail[job] - origin[job]);
    }
    return sum;
  }

  /**
   * The k-th job leaves no sooner than the k shortest take, and pairing those times with the due
   * dates in order gives the least tardiness. Every tick of it costs at least the lowest rate.
   */
  private long byMatching(RelaxedStage machine, ShapedCosts shaped) {
    int[] jobs = costly(machine, shaped);
    long[] shares = Arrays.stream(jobs).mapToLong(job -> machine.share[job]).sorted().toArray();
    long[] dates =
        Arrays.stream(jobs).mapToLong(job -> origin[job] - machine.tail[job]).sorted().toArray();
    long rate = Arrays.stream(jobs).mapToLong(job -> shaped.rate[job]).min().orElse(0);
    long sum = othersAlone(jobs);
    long start = machine.least(machine.head);
    long work = 0;
    for (int place = 0; place < jobs.length; place++) {
      work += shares[place];
      sum += rate * Math.max(0, start + machine.ticks(work) - dates[place]);
    }
    return sum;
  }

  /**
   * Of the jobs that could be on time alone, Moore and Hodgson's rule gives the fewest that are
   * late; at best those are the cheapest.
   */
  private long byGivingUp(RelaxedStage machine, ShapedCosts shaped) {
    int[] jobs = Arrays.stream(costly(machine, shaped)).filter(job -> alone[job] == 0).toArray();
    long[] leaveBy = new long[instance.jobs];
    Arrays.setAll(leaveBy, job -> origin[job] - machine.tail[job]);
    LongHeap longest = new LongHeap(jobs.length);
    long start = machine.least(machine.head);
    long work = 0;
    int late = 0;
    for (int job : JobSort.by(jobs, leaveBy)) {
      longest.add(-machine.share[job]);
      work += machine.share[job];
      if (start + machine.ticks(work) > leaveBy[job]) {
        work += longest.poll();
        late++;
      }
    }
    return allAlone
        + Arrays.stream(jobs).mapToLong(job -> shaped.rate[job]).sorted().limit(late).sum();
  }
}
