package dev.batchline.search.line.start;

import dev.batchline.cost.Costs;
import dev.batchline.cost.ShapedCosts;
import dev.batchline.model.Column;
import dev.batchline.model.Instance;
import dev.batchline.model.JobSort;
import dev.batchline.search.anneal.SearchClock;
import dev.batchline.search.line.plan.LongHeap;
import dev.batchline.search.line.plan.SearchSpace;
import dev.batchline.spi.Shape.Kind;
import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/**
 * Classic priority rules for one machine, each O(n log n). They treat the whole line as one machine
 * on which each job takes its {@code length}, and reduce any objective to a weight and a due date
 * for each job. Each returns an order of the jobs that are free to move.
 */
final class DispatchRules {
  private static final double NEVER = Double.POSITIVE_INFINITY;

  private final int[] free;
  private final double[] weight;
  private final double[] due;
  private final long[] deadline;
  private final long[] release;
  private final int kept;

  /**
   * A job is due when its cost starts to rise or, under a maximum, passes {@code target}. Its
   * weight is the mean rise of its cost for each tick after that.
   */
  DispatchRules(SearchSpace space, Costs costs, long target, SearchClock clock, long until) {
    Instance instance = space.instance;
    kept = space.kept;
    free = Arrays.copyOfRange(JobSort.given(space.jobs), kept, space.jobs);
    deadline = instance.times.deadline().values;
    release = instance.times.release().values;
    weight = new double[space.jobs];
    due = new double[space.jobs];
    boolean shaped = costs.isDeclared();
    boolean steps = costs instanceof ShapedCosts shape && shape.kind == Kind.STEP;
    for (int job : free) {
      if (!shaped && clock.isPast(until)) {
        break;
      }
      long least = costs.cost(job, 0);
      long last = costs.latest(job, costs.isSum ? least : target, instance.horizon);
      due[job] = last == Column.ABSENT ? NEVER : (double) last;
      double rise = (double) (costs.cost(job, instance.horizon) - least);
      weight[job] =
          steps || rise == 0 ? rise : rise / (double) Math.max(1, instance.horizon - last);
    }
  }

  /** Returns whether the time at which a job starts to cost differs among the jobs. */
  boolean hasDueDates() {
    return Arrays.stream(free).anyMatch(job -> due[job] > 0 && due[job] < NEVER);
  }

  /** Takes the released job with the least key, whenever the machine is free. */
  int[] byKey(double[] length, IntToDoubleFunction key) {
    return whenCalled(length, JobSort.roughly(free, key), job -> (double) release[job]);
  }

  /** Smith's rule: the most weight for the least time first. */
  int[] byRatio(double[] length) {
    return byKey(length, job -> ratio(length, job));
  }

  int[] byDueDate(double[] length) {
    return byKey(length, this::limit);
  }

  /** Smith's rule among the jobs that would end within {@code warning} of being late. */
  int[] byUrgency(double[] length, double warning) {
    IntToDoubleFunction call =
        job -> Math.max((double) release[job], limit(job) - length[job] - warning);
    return whenCalled(length, JobSort.roughly(free, job -> ratio(length, job)), call);
  }

  /**
   * Whenever the machine is free, takes the first job of {@code ranked} whose time {@code call} has
   * come. If there is none, it takes the job whose time comes next.
   */
  private int[] whenCalled(double[] length, int[] ranked, IntToDoubleFunction call) {
    return whenCalled(length, ranked, call, keptLength(length), job -> (double) release[job]);
  }

  private static int[] whenCalled(
      double[] length,
      int[] ranked,
      IntToDoubleFunction call,
      double start,
      IntToDoubleFunction ready) {
    int[] ranks = JobSort.given(ranked.length);
    int[] calls = JobSort.roughly(ranks, rank -> call.applyAsDouble(ranked[rank]));
    LongHeap called = new LongHeap(ranked.length);
    int[] order = new int[ranked.length];
    double now = start;
    for (int place = 0, next = 0; place < order.length; place++) {
      while (next < calls.length
          && (called.isEmpty() || call.applyAsDouble(ranked[calls[next]]) <= now)) {
        called.add(calls[next++]);
      }
      int job = ranked[(int) called.poll()];
      order[place] = job;
      now = Math.max(now, ready.applyAsDouble(job)) + length[job];
    }
    return order;
  }

  /**
   * Fills the plan from its end. Of the jobs whose deadlines, less a margin, allow the last place
   * left, it goes to the one that Smith's rule puts last.
   */
  int[] backwards(double[] length, double margin) {
    int[] ranked = JobSort.roughly(free, job -> -ratio(length, job));
    // That is the same dispatching, on a clock that runs backwards.
    double end = Arrays.stream(length).sum() + margin;
    int[] reversed = whenCalled(length, ranked, job -> (double) -deadline[job], -end, job -> -end);
    return IntStream.range(0, free.length)
        .map(place -> reversed[free.length - 1 - place])
        .toArray();
  }

  /**
   * Moore and Hodgson's rule: by due date, giving up the job of the worst ratio while one would end
   * within {@code margin} of being late. Those given up come last.
   */
  int[] givingUp(double[] length, double margin) {
    int[] ranked = JobSort.roughly(free, job -> -ratio(length, job));
    int[] ranks = JobSort.given(ranked.length);
    int[] byDate = JobSort.roughly(ranks, rank -> limit(ranked[rank]));
    LongHeap taken = new LongHeap(ranked.length);
    boolean[] givenUp = new boolean[ranked.length];
    double now = keptLength(length) + margin;
    for (int rank : byDate) {
      int job = ranked[rank];
      now += length[job];
      if (deadline[job] == Column.ABSENT) {
        taken.add(rank);
      }
      while (now > limit(job) && !givenUp[rank] && !taken.isEmpty()) {
        int worst = (int) taken.poll();
        givenUp[worst] = true;
        now -= length[ranked[worst]];
      }
    }
    IntStream onTime = Arrays.stream(byDate).filter(rank -> !givenUp[rank]);
    IntStream late =
        Arrays.stream(ranks).map(rank -> ranks.length - 1 - rank).filter(rank -> givenUp[rank]);
    return IntStream.concat(onTime, late).map(rank -> ranked[rank]).toArray();
  }

  /** Takes the largest and the smallest key in turn, which evens out the batches. */
  int[] alternating(IntToDoubleFunction key) {
    int[] ranked = JobSort.roughly(free, key);
    int[] order = new int[ranked.length];
    Arrays.setAll(
        order, place -> ranked[place % 2 == 0 ? order.length - 1 - place / 2 : place / 2]);
    return order;
  }

  private double limit(int job) {
    return Math.min(due[job], (double) deadline[job]);
  }

  private double ratio(double[] length, int job) {
    return weight[job] == 0 ? NEVER : length[job] / weight[job];
  }

  private double keptLength(double[] length) {
    return Arrays.stream(length, 0, kept).sum();
  }
}
