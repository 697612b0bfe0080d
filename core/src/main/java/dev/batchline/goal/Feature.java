package dev.batchline.goal;

import dev.batchline.Line;
import dev.batchline.cost.BatchCosts;
import dev.batchline.cost.CostFunction;
import dev.batchline.cost.Costs;
import dev.batchline.cost.ShapedCosts;
import dev.batchline.model.Changeovers;
import dev.batchline.model.Instance;
import dev.batchline.shop.limit.BatchLimits;
import dev.batchline.spi.Shape;
import java.util.EnumSet;
import org.jspecify.annotations.Nullable;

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
  RELEASES("releases"),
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

  private static final Feature[] ALL = values();

  /** The feature in words that fit after "does not model". */
  public final String description;

  Feature(String description) {
    this.description = description;
  }

  static EnumSet<Feature> of(Goal goal) {
    Costs costs = goal.costs();
    Shape.Kind sum = costs.isSum && costs instanceof ShapedCosts shaped ? shaped.kind : null;
    EnumSet<Feature> features = EnumSet.noneOf(Feature.class);
    for (Feature feature : ALL) {
      if (feature.isIn(goal, goal.instance(), costs, sum)) {
        features.add(feature);
      }
    }
    return features;
  }

  private boolean isIn(Goal goal, Instance instance, Costs costs, Shape.@Nullable Kind sum) {
    Changeovers changeovers = instance.shop.changeovers();
    CostFunction second = goal.second();
    return switch (this) {
      case OTHER_LINES -> instance.shop.line() != Line.ASSEMBLY;
      case OVEN -> instance.shop.parallel();
      case SETUPS -> instance.times.setup().max > 0;
      case ANTICIPATORY_SETUPS -> instance.shop.anticipatory();
      case JOB_SETUPS -> !instance.times.setup().isConstant();
      case RELEASES -> instance.times.release().max > 0;
      case DEADLINES -> instance.hasDeadlines();
      case BATCH_LIMITS -> new BatchLimits(instance).bind();
      case MIN_BATCH_SIZE -> instance.shop.minBatchSize() > 1;
      case FORCED_CUTS -> instance.hasForcedCuts();
      case FORBIDDEN_CUTS -> instance.hasForbiddenCuts();
      case CHANGEOVERS -> changeovers.times.max > 0;
      case ANTICIPATORY_CHANGEOVERS -> changeovers.times.max > 0 && instance.shop.anticipatory();
      case REPEAT_CHANGEOVERS -> changeovers.longestRepeat > 0;
      case JOB_HANDOVER -> instance.shop.jobHandover();
      case DOWNTIME -> instance.shop.hasDowntime();
      case SEVERAL_MACHINES -> instance.shop.hasSeveralMachines();
      case MACHINE_CHOICE -> instance.hasMachineChoice();
      case MIXED_SUM -> costs.isSum && sum == null && costs.hasSlopes();
      case MAXIMUM_TERMS, BATCH_COSTS, UNEVEN_BATCH_COSTS, UNDECLARED_BATCH_COSTS ->
          isIn(goal.first(), instance) || (second != null && isIn(second, instance));
      case TRADEOFF -> goal.isTradeoff();
      case TIMED_TRADEOFF -> goal.isTradeoff() && second != null && second.dependsOnTime();
      case FREE_ORDER -> goal.keptFirst() < instance.jobs - 1;
      case MAXIMUM -> !costs.isSum;
      case LINEAR_SUM -> sum == Shape.Kind.LINEAR;
      case HINGE_SUM -> sum == Shape.Kind.HINGE;
      case STEP_SUM -> sum == Shape.Kind.STEP;
      case UNDECLARED_SUM -> costs.isSum && sum == null && !costs.hasSlopes();
      case SECOND_OBJECTIVE -> goal.then() != null;
      case UNDECLARED_SECOND -> goal.then() != null && !(goal.then() instanceof ShapedCosts);
    };
  }

  private boolean isIn(CostFunction function, Instance instance) {
    BatchCosts batches = function.batches();
    if (this == MAXIMUM_TERMS || batches == null) {
      return this == MAXIMUM_TERMS && !function.maxima().isEmpty();
    }
    return switch (this) {
      case UNDECLARED_BATCH_COSTS -> !batches.isLinear();
      case UNEVEN_BATCH_COSTS ->
          !batches.isLinear()
              || (batches.rates.setupTime() > 0 && !instance.times.setup().isConstant())
              || (batches.rates.runTime() > 0 && instance.shop.parallel());
      default -> true;
    };
  }
}
