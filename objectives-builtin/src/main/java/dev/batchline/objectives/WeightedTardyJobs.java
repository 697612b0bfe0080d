package dev.batchline.objectives;

import static dev.batchline.spi.Figure.Standard.DUE;
import static dev.batchline.spi.Figure.Standard.WEIGHT;

import com.google.auto.service.AutoService;
import dev.batchline.spi.Aggregation;
import dev.batchline.spi.Objective;
import dev.batchline.spi.Shape;
import dev.batchline.spi.ShapedObjective;

/** The total weight of the jobs that pass their due dates. */
@AutoService(Objective.class)
public final class WeightedTardyJobs extends ShapedObjective {
  /** Creates the objective {@code weighted-tardy-jobs}. */
  public WeightedTardyJobs() {
    super(
        "weighted-tardy-jobs",
        "sum of w over jobs with C > d",
        Aggregation.SUM,
        Shape.step(WEIGHT, DUE));
  }
}
