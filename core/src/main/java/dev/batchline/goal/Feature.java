package dev.batchline.goal;

import dev.batchline.Line;
import dev.batchline.cost.Costs;
import dev.batchline.cost.ShapedCosts;
import dev.batchline.model.Instance;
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
  RELEASES("releases"),
  DEADLINES("deadlines"),
  /** Any {@link BatchLimits limit} that the parts of an allowed batch keep too. */
  BATCH_LIMITS("families, a capacity or other batch size limits"),
  MIN_BATCH_SIZE("batch size limits"),
  FREE_ORDER("a free order"),
  MAXIMUM("a maximum"),
  LINEAR_SUM("a sum of linear costs"),
  HINGE_SUM("a sum of hinge costs"),
  STEP_SUM("a sum of step costs"),
  UNDECLARED_SUM("a sum of costs of no declared shape"),
  SECOND_OBJECTIVE("a second objective"),
  UNDECLARED_SECOND("a second objective of no declared shape");

  /** The feature in words that fit after "does not model". */
  public final String description;

  Feature(String description) {
    this.description = description;
  }

  boolean isIn(Goal goal) {
    Instance instance = goal.instance();
    Costs costs = goal.costs();
    Shape.Kind sum = costs.isSum && costs instanceof ShapedCosts shaped ? shaped.kind : null;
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
      case FREE_ORDER -> goal.keptFirst() < instance.jobs - 1;
      case MAXIMUM -> !costs.isSum;
      case LINEAR_SUM -> sum == Shape.Kind.LINEAR;
      case HINGE_SUM -> sum == Shape.Kind.HINGE;
      case STEP_SUM -> sum == Shape.Kind.STEP;
      case UNDECLARED_SUM -> costs.isSum && sum == null;
      case SECOND_OBJECTIVE -> goal.then() != null;
      case UNDECLARED_SECOND -> goal.then() != null && !(goal.then() instanceof ShapedCosts);
    };
  }
}
