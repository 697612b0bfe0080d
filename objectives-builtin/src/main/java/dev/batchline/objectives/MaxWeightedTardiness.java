package dev.batchline.objectives;

import static dev.batchline.spi.Figure.Standard.DUE;
import static dev.batchline.spi.Figure.Standard.WEIGHT;

import com.google.auto.service.AutoService;
import dev.batchline.spi.Aggregation;
import dev.batchline.spi.Objective;
import dev.batchline.spi.Shape;
import dev.batchline.spi.ShapedObjective;

/** The largest product of a job's tardiness and its weight. */
@AutoService(Objective.class)
public final class MaxWeightedTardiness extends ShapedObjective {
  /** Creates the objective {@code max-weighted-tardiness}. */
  public MaxWeightedTardiness() {
    super("max-weighted-tardiness", "max wT", Aggregation.MAX, Shape.hinge(WEIGHT, DUE));
  }
}
