package dev.batchline.objectives;

import static dev.batchline.spi.Figure.Standard.DUE;
import static dev.batchline.spi.Figure.Standard.ONE;

import com.google.auto.service.AutoService;
import dev.batchline.spi.Aggregation;
import dev.batchline.spi.Objective;
import dev.batchline.spi.Shape;
import dev.batchline.spi.ShapedObjective;

/** The sum of the times by which jobs pass their due dates. */
@AutoService(Objective.class)
public final class TotalTardiness extends ShapedObjective {
  /** Creates the objective {@code total-tardiness}. */
  public TotalTardiness() {
    super("total-tardiness", "sum of T", Aggregation.SUM, Shape.hinge(ONE, DUE));
  }
}
