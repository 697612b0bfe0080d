package dev.batchline.objectives;

import static dev.batchline.spi.Figure.Standard.DUE;
import static dev.batchline.spi.Figure.Standard.ONE;

import com.google.auto.service.AutoService;
import dev.batchline.spi.Aggregation;
import dev.batchline.spi.Objective;
import dev.batchline.spi.Shape;
import dev.batchline.spi.ShapedObjective;

/** The most by which a job passes its due date; negative if all are early. */
@AutoService(Objective.class)
public final class MaxLateness extends ShapedObjective {
  /** Creates the objective {@code max-lateness}. */
  public MaxLateness() {
    super("max-lateness", "max (C - d)", Aggregation.MAX, Shape.linear(ONE, DUE));
  }
}
