package dev.batchline.objectives;

import static dev.batchline.spi.Figure.Standard.DUE;
import static dev.batchline.spi.Figure.Standard.WEIGHT;

import com.google.auto.service.AutoService;
import dev.batchline.spi.Aggregation;
import dev.batchline.spi.Objective;
import dev.batchline.spi.Shape;
import dev.batchline.spi.ShapedObjective;

/** The sum of each job's tardiness times its weight. */
@AutoService(Objective.class)
public final class WeightedTardiness extends ShapedObjective {
  /** Creates the objective {@code weighted-tardiness}. */
  public WeightedTardiness() {
    super("weighted-tardiness", "sum of wT", Aggregation.SUM, Shape.hinge(WEIGHT, DUE));
  }
}
