package dev.batchline.search.bound;

import dev.batchline.cost.Costs;
import dev.batchline.model.Instance;
import dev.batchline.search.plan.Candidate;
import dev.batchline.search.plan.Evaluator;
import dev.batchline.search.plan.JobSort;
import dev.batchline.search.plan.SearchClock;
import dev.batchline.search.plan.SearchSpace;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Values that no plan of any order is below. The second is 0 without a second objective. */
public record Bounds(long value, long thenValue) {
  /** What a run tries to improve. */
  public enum Aim {
    FEASIBILITY,
    FIRST,
    SECOND
  }

  /** The number of machines times the number of cells that is worth reading. */
  private static final long MOST_WORK = 400_000_000;

  /**
   * Looks at one machine at a time, the busiest first, while time allows. Returns null if it has
   * proved that no order keeps the deadlines.
   */
  public static @Nullable Bounds of(Evaluator evaluator, SearchClock clock, long until) {
    Instance instance = evaluator.space.instance;
    if (!SearchSpace.SCOPE.covers(evaluator.space.goal)) {
      return new Bounds(Costs.NOTHING, evaluator.then == null ? 0 : Costs.NOTHING);
    }
    long[] earliest = Bottleneck.earliestEnds(instance);
    long[] deadline = instance.times.deadline().values;
    for (int job = 0; job < instance.jobs; job++) {
      if (earliest[job] > deadline[job]) {
        return null;
      }
    }
    OneMachineBound first = new OneMachineBound(instance, evaluator.costs.source, earliest);
    OneMachineBound second =
        evaluator.then == null
            ? null
            : new OneMachineBound(instance, evaluator.then.source, earliest);
    int[] byLoad =
        JobSort.roughly(
            JobSort.given(instance.time.length),
            machine -> (double) -instance.times.machines().get(machine).total);
    long affordable = Math.max(1, MOST_WORK / instance.jobs / (byLoad.length + 32));
    for (int index : Arrays.copyOf(byLoad, (int) Math.min(affordable, byLoad.length))) {
      if (clock.isPast(until)) {
        break;
      }
      Bottleneck machine = new Bottleneck(instance, index);
      if (instance.hasDeadlines() && machine.overrunning(deadline).length > 0) {
        return null;
      }
      first.raise(machine, clock, until);
      if (second != null) {
        second.raise(machine, clock, until);
      }
    }
    return new Bounds(first.value(), second == null ? 0 : second.value());
  }

  public boolean areMetBy(Candidate candidate) {
    return leaveNothingFor(Aim.FIRST, candidate) && leaveNothingFor(Aim.SECOND, candidate);
  }

  public boolean leaveNothingFor(Aim aim, Candidate candidate) {
    return candidate.isFeasible()
        && switch (aim) {
          case FEASIBILITY -> true;
          case FIRST -> candidate.value() <= value;
          case SECOND -> candidate.thenValue() <= thenValue;
        };
  }
}
