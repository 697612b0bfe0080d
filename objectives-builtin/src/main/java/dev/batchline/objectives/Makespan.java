package dev.batchline.objectives;

import static dev.batchline.spi.Figure.Standard.ONE;
import static dev.batchline.spi.Figure.Standard.ZERO;

import com.google.auto.service.AutoService;
import dev.batchline.spi.Aggregation;
import dev.batchline.spi.Objective;
import dev.batchline.spi.Shape;
import dev.batchline.spi.ShapedObjective;

/** The time at which the last job is done. */
@AutoService(Objective.class)
public final class Makespan extends ShapedObjective {
  /** Creates the objective {@code makespan}. */
  public Makespan() {
    super("makespan", "max C", Aggregation.MAX, Shape.linear(ONE, ZERO));
  }
}
