package dev.batchline.objectives;

import static dev.batchline.spi.Figure.Standard.ONE;
import static dev.batchline.spi.Figure.Standard.ZERO;

import com.google.auto.service.AutoService;
import dev.batchline.spi.Aggregation;
import dev.batchline.spi.Objective;
import dev.batchline.spi.Shape;
import dev.batchline.spi.ShapedObjective;

/** The sum of the jobs' completion times. */
@AutoService(Objective.class)
public final class TotalCompletion extends ShapedObjective {
  /** Creates the objective {@code total-completion}. */
  public TotalCompletion() {
    super("total-completion", "sum of C", Aggregation.SUM, Shape.linear(ONE, ZERO));
  }
}
