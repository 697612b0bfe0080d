package dev.batchline.search.line;

import dev.batchline.InputException;
import dev.batchline.cost.CostFunction;
import dev.batchline.cost.CriterionCompiler;
import dev.batchline.cost.ShapedCosts;
import dev.batchline.goal.BestPlans;
import dev.batchline.goal.Goal;
import dev.batchline.goal.Outcome;
import dev.batchline.goal.PlanTimes;
import dev.batchline.goal.ValuedPlan;
import dev.batchline.model.Instance;
import dev.batchline.search.anneal.SearchClock;
import dev.batchline.search.anneal.SearchOptions;
import dev.batchline.search.line.exact.FixedOrder;
import dev.batchline.search.line.plan.SearchSpace;
import dev.batchline.search.line.timing.Evaluator;
import dev.batchline.spi.Aggregation;
import dev.batchline.spi.Figure;
import dev.batchline.spi.LinearBatchObjective;
import dev.batchline.spi.Shape;
import dev.batchline.spi.ShapedObjective;
import dev.batchline.spi.WeightedSum;
import java.math.BigDecimal;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Breaks the ties that a search has left, as among plans with no late job, in favour of an early
 * end and few batches. It is a second, short search, whose plan is taken only if it is as good. So
 * it changes no claim.
 */
final class CompactPlan {
  /** What a search by the clock leaves for this. */
  static final double TIME_SHARE = 0.03;

  private static final long MOST_NANOS = 1_000_000_000;
  private static final long ITERATIONS_A_JOB = 4;
  private static final long MOST_ITERATIONS = 300;

  private CompactPlan() {}

  /** Plans seldom tie where every job pays for each tick. */
  static boolean isWanted(Goal goal) {
    CostFunction last = Objects.requireNonNullElse(goal.second(), goal.first());
    ShapedCosts shape = last.jobs().shape();
    boolean linear =
        shape != null && shape.isSum && shape.kind == Shape.Kind.LINEAR && shape.totalRate > 0;
    return !goal.isTradeoff() && !last.isNone() && !linear;
  }

  static Outcome of(SearchSpace space, Outcome found, SearchOptions options, SearchClock whole) {
    Goal goal = space.goal;
    ValuedPlan given = found.best();
    CostFunction spread = given == null || whole.isPast(whole.limit()) ? null : spread(space);
    if (given == null || spread == null) {
      return found;
    }
    SearchClock clock = whole.part(false, false, 0);
    clock.allowUntil(
        whole.isTimed ? Math.min(whole.after(0.7), whole.now() + MOST_NANOS) : whole.limit());
    Goal tied = goal.with(space.instance, goal.first(), spread);
    Evaluator evaluator = new Evaluator(new SearchSpace(tied), given.value());
    long iterations =
        Math.min(options.iterations(), Math.min(MOST_ITERATIONS, ITERATIONS_A_JOB * space.jobs));
    PlanSearch search =
        new PlanSearch(
            evaluator,
            new SearchOptions(space.kept, options.seed(), iterations, 1),
            clock,
            evaluator.of(Objects.requireNonNull(PlanTimes.valued(tied, given.plan()))));
    search.improveBriefly();

    // Of plans that tie, the first stays.
    BestPlans best = new BestPlans(goal);
    best.offer(PlanTimes.valued(goal, search.plan()));
    best.offer(given);
    if (found.isProved()) {
      return Outcome.provedAll(goal, best, found.algorithm());
    }
    // An order is returned only with its best cuts, and the given one has had them.
    boolean isCut =
        space.singles
            || FixedOrder.batch(goal, search.plan(), best, whole.budgetUntil(whole.limit()));
    return isCut
        ? Outcome.unprovedAll(goal, best, found.algorithm()).atLeast(found.bound())
        : found;
  }

  /** Returns the last end, plus a job's usual time for each batch; null if that would overflow. */
  private static @Nullable CostFunction spread(SearchSpace space) {
    Instance instance = space.instance;
    BigDecimal price = instance.toTime(space.singles ? 0 : (long) space.step);
    WeightedSum sum =
        WeightedSum.of(
                new ShapedObjective(
                    "end",
                    "",
                    Aggregation.MAX,
                    Shape.linear(Figure.Standard.ONE, Figure.Standard.ZERO)) {})
            .plus(
                price,
                new LinearBatchObjective(
                    "batches", "", Map.of(LinearBatchObjective.Quantity.BATCH, BigDecimal.ONE)) {});
    try {
      return new CriterionCompiler(sum, instance).compile(instance, 0);
    } catch (InputException overflow) {
      return null;
    }
  }
}
