package dev.batchline.objectives;

import static dev.batchline.spi.Figure.Standard.DUE;
import static dev.batchline.spi.Figure.Standard.ONE;

import com.google.auto.service.AutoService;
import dev.batchline.spi.Aggregation;
import dev.batchline.spi.Objective;
import dev.batchline.spi.Shape;
import dev.batchline.spi.ShapedObjective;

/** The number of jobs that pass their due dates. */
@AutoService(Objective.class)
public final class TardyJobs extends ShapedObjective {
  /** Creates the objective {@code tardy-jobs}. */
  public TardyJobs() {
    super("tardy-jobs", "number of jobs with C > d", Aggregation.SUM, Shape.step(ONE, DUE));
  }
}
