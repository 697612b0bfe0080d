package dev.batchline.search.line.bound;

import dev.batchline.cost.CostFunction;
import dev.batchline.goal.Feature;
import dev.batchline.goal.Goal;
import dev.batchline.model.Instance;
import dev.batchline.model.JobSort;
import dev.batchline.search.anneal.SearchClock;
import dev.batchline.search.line.plan.Candidate;
import dev.batchline.search.line.plan.PlanCosts;
import dev.batchline.search.line.plan.SearchSpace;
import dev.batchline.search.line.timing.Evaluator;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToLongFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Values that no plan of any order and assignment is below. The second is 0 without a second
 * objective. The bound of a sum of terms is the sum of theirs. Changeovers and downtime never make
 * a job end sooner, so the bounds may leave them out.
 */
public record Bounds(long value, long thenValue) {
  /** What a run tries to improve. */
  public enum RoundAim {
    FEASIBILITY,
    FIRST,
    SECOND
  }

  /** The number of machines times the number of cells that is worth reading. */
  private static final long MOST_WORK = 400_000_000;

  /** Returns bounds that need no memory: every job done at time 0, and no cost of batches. */
  public static Bounds atTimeZero(Goal goal) {
    CostFunction second = goal.second();
    int jobs = goal.instance().jobs;
    return new Bounds(
        atTimeZero(goal.first(), jobs), second == null ? 0 : atTimeZero(second, jobs));
  }

  private static long atTimeZero(CostFunction function, int jobs) {
    return Stream.concat(Stream.of(function.jobs()), function.maxima().stream())
        .mapToLong(
            costs ->
                IntStream.range(0, jobs)
                    .mapToLong(job -> costs.cost(job, 0))
                    .reduce(costs.empty(), costs::combine))
        .sum();
  }

  /**
   * Looks at one stage of the line at a time, the busiest first, while time allows. Returns null if
   * it has proved that no plan keeps the deadlines.
   */
  public static @Nullable Bounds of(Evaluator evaluator, SearchClock clock, long until) {
    SearchSpace space = evaluator.space;
    if (!SearchSpace.SCOPE.covers(space.goal)) {
      return atTimeZero(space.goal);
    }
    Instance instance = space.reduced;
    long[] earliest = RelaxedStage.earliestEnds(instance);
    long[] deadline = deadlines(space);
    if (IntStream.range(0, space.jobs).anyMatch(job -> earliest[job] > deadline[job])) {
      return null;
    }
    List<OneMachineBound> first = parts(evaluator.costs, instance, earliest);
    List<OneMachineBound> second = parts(evaluator.then, instance, earliest);
    int[] byLoad =
        JobSort.roughly(
            JobSort.given(instance.time.length),
            stage -> (double) -instance.times.machines().get(stage).total);
    long affordable = Math.max(1, MOST_WORK / instance.jobs / (byLoad.length + 32));
    for (int stage : Arrays.copyOf(byLoad, (int) Math.min(affordable, byLoad.length))) {
      if (clock.isPast(until)) {
        break;
      }
      RelaxedStage machine = new RelaxedStage(instance, stage, space.machines.length);
      if ((instance.hasDeadlines() || space.hasDowntime)
          && machine.overrunning(deadline).length > 0) {
        return null;
      }
      first.forEach(bound -> bound.raise(machine, clock, until));
      second.forEach(bound -> bound.raise(machine, clock, until));
    }
    return new Bounds(
        total(evaluator.costs, first, instance), total(evaluator.then, second, instance));
  }

  /** On an assembly line, a job must also be done before the last of its machines closes. */
  private static long[] deadlines(SearchSpace space) {
    Instance instance = space.instance;
    long[] deadline = instance.times.deadline().values;
    if (instance.shop.firstToClose() == null || space.goal.has(Feature.OTHER_LINES)) {
      return deadline;
    }
    IntToLongFunction closing =
        machine -> instance.shop.batchMachines().get(machine).downtime().closesAt;
    long[] limit = new long[space.jobs];
    Arrays.setAll(
        limit,
        job -> Arrays.stream(instance.machinesOf(job)).mapToLong(closing).max().orElseThrow());
    Arrays.setAll(limit, job -> Math.min(limit[job], deadline[job]));
    return limit;
  }

  private static List<OneMachineBound> parts(
      @Nullable PlanCosts costs, Instance instance, long[] earliest) {
    return costs == null
        ? List.of()
        : Arrays.stream(costs.parts)
            .map(part -> new OneMachineBound(instance, part.source, earliest))
            .toList();
  }

  private static long total(
      @Nullable PlanCosts costs, List<OneMachineBound> parts, Instance instance) {
    long batches =
        costs == null || costs.batches == null ? 0 : BatchCounts.leastCost(costs.batches, instance);
    return batches + parts.stream().mapToLong(OneMachineBound::value).sum();
  }

  /** Returns the bounds for plans whose first value counts as at least {@code least}. */
  public Bounds atLeast(long least) {
    return new Bounds(Math.max(value, least), thenValue);
  }

  public boolean areMetBy(Candidate candidate) {
    return leaveNothingFor(RoundAim.FIRST, candidate)
        && leaveNothingFor(RoundAim.SECOND, candidate);
  }

  public boolean leaveNothingFor(RoundAim aim, Candidate candidate) {
    return candidate.isFeasible()
        && switch (aim) {
          case FEASIBILITY -> true;
          case FIRST -> candidate.value() <= value;
          case SECOND -> candidate.thenValue() <= thenValue;
        };
  }
}
