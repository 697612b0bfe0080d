package dev.batchline.objectives;

import static dev.batchline.spi.Figure.Standard.WEIGHT;
import static dev.batchline.spi.Figure.Standard.ZERO;

import com.google.auto.service.AutoService;
import dev.batchline.spi.Aggregation;
import dev.batchline.spi.Objective;
import dev.batchline.spi.Shape;
import dev.batchline.spi.ShapedObjective;

/** The sum of each job's completion time times its weight. */
@AutoService(Objective.class)
public final class WeightedCompletion extends ShapedObjective {
  /** Creates the objective {@code weighted-completion}. */
  public WeightedCompletion() {
    super("weighted-completion", "sum of wC", Aggregation.SUM, Shape.linear(WEIGHT, ZERO));
  }
}
