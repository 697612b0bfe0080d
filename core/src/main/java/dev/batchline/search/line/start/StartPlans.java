package dev.batchline.search.line.start;

import dev.batchline.cost.ShapedCosts;
import dev.batchline.model.Column;
import dev.batchline.model.Instance;
import dev.batchline.model.JobSort;
import dev.batchline.model.Stage;
import dev.batchline.search.anneal.SearchClock;
import dev.batchline.search.anneal.SearchThreads;
import dev.batchline.search.line.bound.Bounds;
import dev.batchline.search.line.plan.Candidate;
import dev.batchline.search.line.plan.PlanCosts;
import dev.batchline.search.line.plan.SearchSpace;
import dev.batchline.search.line.timing.Evaluator;
import dev.batchline.shop.line.LineType;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Tries the dispatch rules that suit the data, the most promising first, on all threads. */
public final class StartPlans {
  private static final double[] WARNINGS = {8, 1, 64, 512};
  private static final double[] PACES = {1, 1.1, 1.3};

  private final SearchSpace space;
  private final SearchClock clock;
  private final long until;
  private final Instance instance;
  private final LineType line;
  private final List<Supplier<int[]>> rules = new ArrayList<>();

  /** A job's time, mostly on the busiest machines. */
  private final double[] length;

  /** The number of leading rules whose orders are meant for a thorough first fit. */
  private int packingRules;

  private StartPlans(SearchSpace space, SearchClock clock, long until) {
    this.clock = clock;
    this.until = until;
    this.space = space;
    instance = space.instance;
    line = LineType.of(instance);
    length = lengths(16);
  }

  /**
   * Returns the best plan that the rules give by {@code until}, or {@code given} if it is better.
   */
  public static Candidate best(
      List<Evaluator> evaluators, Candidate given, Bounds bounds, SearchClock clock, long until) {
    Evaluator leader = evaluators.get(0);
    StartPlans starts = new StartPlans(leader.space, clock, until);
    List<DispatchRules> views = new ArrayList<>(starts.views(leader.costs, bounds.value()));
    views.addAll(starts.views(leader.then, bounds.thenValue()));
    if (views.isEmpty()) {
      views.add(
          new DispatchRules(leader.space, ShapedCosts.none(starts.instance), 0, clock, until));
    }
    starts.list(views.get(0));
    views.subList(1, views.size()).forEach(starts::listByCost);
    int size = Math.min(evaluators.size(), starts.rules.size());
    Function<Integer, Candidate> task =
        thread -> starts.share(thread, size, evaluators.get(thread), given);
    return SearchThreads.run(size, clock, task).stream().reduce(given, Candidate::orBetter);
  }

  /** Returns the rules for each of an objective's sums and maxima over jobs. */
  private List<DispatchRules> views(@Nullable PlanCosts costs, long bound) {
    if (costs == null) {
      return List.of();
    }
    long target = costs.isMaximum ? bound : 0;
    return Arrays.stream(costs.parts)
        .map(part -> new DispatchRules(space, part.source, target, clock, until))
        .toList();
  }

  private Candidate share(int thread, int members, Evaluator evaluator, Candidate given) {
    GreedyBatcher batcher = new GreedyBatcher(evaluator, clock);
    Candidate best = given;
    for (int rule = thread; rule < rules.size() && !clock.isPast(until); rule += members) {
      int[] order = JobSort.given(space.jobs);
      System.arraycopy(rules.get(rule).get(), 0, order, space.kept, space.jobs - space.kept);
      best = best.orBetter(batcher.best(order, space.kept, rule < packingRules, until));
      evaluator.report(best, clock);
    }
    return best;
  }

  private void list(DispatchRules dispatch) {
    long[] deadline = instance.times.deadline().values;
    if (space.isPacking && !space.singles) {
      // First fit decreasing: the longest first in an oven, and among equals the largest.
      long[] size = instance.traits.size().values;
      double largest = (double) instance.traits.size().max + 1;
      IntToDoubleFunction key =
          job -> -(space.isOven ? (double) space.batchTime[job] : 0) - (double) size[job] / largest;
      rules.add(() -> dispatch.byKey(length, key));
      packingRules = rules.size();
    }
    if (instance.hasDeadlines()) {
      // A rule that expects too fast a line serves a late release too late.
      double[] slow = instance.times.release().max == 0 ? length : paced(PACES[PACES.length - 1]);
      rules.add(() -> dispatch.byKey(slow, job -> (double) deadline[job]));
    }
    listByCost(dispatch);
    rules.add(() -> dispatch.byKey(length, job -> job));
    rules.add(() -> dispatch.byKey(length, this::johnson));
    if (instance.shop.capacity() != Column.ABSENT) {
      long[] size = instance.traits.size().values;
      rules.add(() -> dispatch.alternating(job -> (double) size[job]));
    }
  }

  private void listByCost(DispatchRules dispatch) {
    boolean dated = dispatch.hasDueDates();
    rules.add(() -> dispatch.byRatio(length));
    if (dated) {
      rules.add(() -> dispatch.byDueDate(length));
    }
    for (double warning : WARNINGS) {
      for (double pace : PACES) {
        double margin = warning * space.step;
        if (dated) {
          rules.add(() -> dispatch.byUrgency(paced(pace), margin));
          rules.add(() -> dispatch.givingUp(paced(pace), margin - space.step));
        }
        if (instance.hasDeadlines()) {
          rules.add(() -> dispatch.backwards(paced(pace), margin));
        }
      }
    }
    rules.add(() -> dispatch.byRatio(lengths(1)));
    rules.add(() -> dispatch.byRatio(longestTimes()));
  }

  /** Returns a mean of each job's times, in which a machine counts by this power of its load. */
  private double[] lengths(int power) {
    List<Column> machines = instance.times.machines();
    double busiest =
        machines.stream().mapToDouble(machine -> (double) machine.total).max().orElse(0);
    double[] lengths = new double[space.jobs];
    double total = 0;
    for (Column machine : machines) {
      double share = StrictMath.pow((double) machine.total / Math.max(1, busiest), power);
      total += share * (double) machine.total;
      for (int job = 0; job < space.jobs; job++) {
        lengths[job] += share * (double) machine.values[job];
      }
    }
    double scale = total == 0 ? 0 : busiest / total;
    // Setups and ovens are shared by a batch, whose size is not known yet.
    double sharers = space.singles ? 1 : Math.min(instance.shop.maxBatchSize(), 8);
    long[] setup = instance.times.setup().values;
    double sideBySide =
        space.readyTimesAreFixed ? space.machines.length * (space.isOven ? usualBatch() : 1) : 1;
    Arrays.setAll(
        lengths, job -> (lengths[job] * scale + (double) setup[job] / sharers) / sideBySide);
    return lengths;
  }

  /** Returns about how many jobs an oven takes at once. */
  private double usualBatch() {
    double bySize =
        (double) instance.shop.capacity()
            * space.jobs
            / (double) Math.max(1, instance.traits.size().total);
    return Math.max(1, Math.min(Math.min(bySize, 8), instance.shop.maxBatchSize()));
  }

  private double[] paced(double pace) {
    return Arrays.stream(length).map(each -> each * pace).toArray();
  }

  private double[] longestTimes() {
    double[] longest = new double[space.jobs];
    for (long[] time : instance.time) {
      Arrays.setAll(longest, job -> Math.max(longest[job], (double) time[job]));
    }
    return longest;
  }

  /** Johnson's rule, on the mean times of the earlier and the later machines. */
  private double johnson(int job) {
    int machines = instance.time.length;
    int split =
        line.stage(machines - 1) == Stage.SIDE_BY_SIDE
            ? 1
            : line.stage(0) == line.stage(machines - 1) ? machines / 2 : machines - 1;
    double early = 0;
    double late = 0;
    for (int machine = 0; machine < machines; machine++) {
      early += machine < split ? (double) instance.time[machine][job] : 0;
      late += machine < split ? 0 : (double) instance.time[machine][job];
    }
    early /= line.width < machines ? 1 : Math.max(1, split);
    late /= machines - split;
    return early < late ? -1 / (early + 1) : 1 / (late + 1);
  }
}
