package dev.batchline.goal;

import dev.batchline.Line;
import dev.batchline.cost.BatchCosts;
import dev.batchline.cost.CalendarCosts;
import dev.batchline.cost.CostFunction;
import dev.batchline.cost.Costs;
import dev.batchline.cost.ShapedCosts;
import dev.batchline.model.Instance;
import dev.batchline.model.Shop;
import dev.batchline.shop.limit.BatchLimits;
import dev.batchline.spi.Shape;

/**
 * What a goal may have beyond the plainest case: a fixed order on an assembly line, with serial
 * batches and no setups. A new feature turns off every method until its {@link Scope} lists it.
 */
public enum Feature {
  OTHER_LINES("lines other than assembly"),
  OVEN("parallel batches"),
  SETUPS("setups"),
  ANTICIPATORY_SETUPS("anticipatory setups"),
  JOB_SETUPS("setups that differ between jobs"),
  /** Also component machines that are busy at the start: they too only delay the ready times. */
  RELEASES("releases"),
  /** A dedicated machine behind the batch machine still has frozen work at the start. */
  BUSY_AT_START("frozen work"),
  DEADLINES("deadlines"),
  /** Any {@link BatchLimits limit} that the parts of an allowed batch keep too. */
  BATCH_LIMITS("families, a capacity or other batch size limits"),
  MIN_BATCH_SIZE("batch size limits"),
  FORCED_CUTS("forced cuts"),
  FORBIDDEN_CUTS("forbidden cuts"),
  CHANGEOVERS("changeovers"),
  ANTICIPATORY_CHANGEOVERS("anticipatory changeovers"),
  REPEAT_CHANGEOVERS("changeovers within a family"),
  JOB_HANDOVER("jobs that leave one by one"),
  DOWNTIME("downtime"),
  SEVERAL_MACHINES("several batch machines"),
  MACHINE_CHOICE("a choice of machine"),
  FREE_ORDER("a free order"),
  MAXIMUM("a maximum"),
  LINEAR_SUM("a sum of linear costs"),
  HINGE_SUM("a sum of hinge costs"),
  STEP_SUM("a sum of step costs"),
  /** Linear or hinge costs of calendar time, which jump at each pause in the working hours. */
  CALENDAR_SUM("working hours"),
  /** Several sums of linear and hinge costs, added up. */
  MIXED_SUM("a sum of objectives"),
  UNDECLARED_SUM("a sum of costs of no declared shape"),
  SECOND_OBJECTIVE("a second objective"),
  UNDECLARED_SECOND("a second objective of no declared shape"),
  /** A maximum that is added to other terms, in either objective. */
  MAXIMUM_TERMS("a sum of objectives"),
  BATCH_COSTS("batch objectives"),
  /** A job may add more to the cost of one batch than to that of another. */
  UNEVEN_BATCH_COSTS("batch objectives"),
  UNDECLARED_BATCH_COSTS("batch objectives"),
  TRADEOFF("a trade-off"),
  /** A trade-off against something that depends on when jobs end. */
  TIMED_TRADEOFF("a trade-off");

  /** The feature in words that fit after "does not model". */
  public final String description;

  Feature(String description) {
    this.description = description;
  }

  /** Returns the goal's features, each as its {@link #bit}. */
  static long of(Goal goal) {
    Instance instance = goal.instance();
    Costs costs = goal.costs();
    Costs then = goal.then();
    CostFunction second = goal.second();
    Shape.Kind sum = costs.isSum && costs instanceof ShapedCosts shaped ? shaped.kind : null;
    return of(instance)
        | of(goal.first(), instance)
        | (second == null ? 0 : of(second, instance))
        | BATCH_LIMITS.when(goal.limits().bind())
        | FREE_ORDER.when(goal.keptFirst() < instance.jobs - 1)
        | MAXIMUM.when(!costs.isSum)
        | LINEAR_SUM.when(sum == Shape.Kind.LINEAR)
        | HINGE_SUM.when(sum == Shape.Kind.HINGE)
        | STEP_SUM.when(sum == Shape.Kind.STEP)
        | CALENDAR_SUM.when(costs.isSum && costs instanceof CalendarCosts)
        | (costs.hasSlopes() ? MIXED_SUM : UNDECLARED_SUM).when(costs.isSum && !costs.isDeclared())
        | SECOND_OBJECTIVE.when(then != null)
        | UNDECLARED_SECOND.when(then != null && !then.isDeclared())
        | TRADEOFF.when(goal.isTradeoff())
        | TIMED_TRADEOFF.when(goal.isTradeoff() && second != null && second.dependsOnTime());
  }

  private static long of(Instance instance) {
    Shop shop = instance.shop;
    boolean changesOver = shop.changeovers().times.max > 0;
    return OTHER_LINES.when(shop.line() != Line.ASSEMBLY)
        | OVEN.when(shop.parallel())
        | SETUPS.when(instance.times.setup().max > 0)
        | ANTICIPATORY_SETUPS.when(shop.anticipatory())
        | JOB_SETUPS.when(!instance.times.setup().isConstant())
        | RELEASES.when(instance.times.release().max > 0 || shop.busyUntil().max > 0)
        | BUSY_AT_START.when(shop.line() != Line.ASSEMBLY && shop.busyUntil().max > 0)
        | DEADLINES.when(instance.hasDeadlines())
        | MIN_BATCH_SIZE.when(shop.minBatchSize() > 1)
        | FORCED_CUTS.when(instance.hasForcedCuts())
        | FORBIDDEN_CUTS.when(instance.hasForbiddenCuts())
        | CHANGEOVERS.when(changesOver)
        | ANTICIPATORY_CHANGEOVERS.when(changesOver && shop.anticipatory())
        | REPEAT_CHANGEOVERS.when(shop.changeovers().longestRepeat > 0)
        | JOB_HANDOVER.when(shop.jobHandover())
        | DOWNTIME.when(shop.hasDowntime())
        | SEVERAL_MACHINES.when(shop.hasSeveralMachines())
        | MACHINE_CHOICE.when(instance.hasMachineChoice());
  }

  private static long of(CostFunction function, Instance instance) {
    BatchCosts batches = function.batches();
    long maxima = MAXIMUM_TERMS.when(!function.maxima().isEmpty());
    if (batches == null) {
      return maxima;
    }
    return maxima
        | BATCH_COSTS.bit()
        | UNDECLARED_BATCH_COSTS.when(!batches.isLinear())
        | UNEVEN_BATCH_COSTS.when(
            !batches.isLinear()
                || (batches.rates.setupTime() > 0 && !instance.times.setup().isConstant())
                || (batches.rates.runTime() > 0 && instance.shop.parallel()));
  }

  /** Sets of features are longs, since every small solve of a search builds and tests them. */
  @SuppressWarnings("EnumOrdinal")
  long bit() {
    return 1L << ordinal();
  }

  private long when(boolean present) {
    return present ? bit() : 0;
  }
}
