package com.example.objectives;

import com.google.auto.service.AutoService;
import dev.batchline.spi.Aggregation;
import dev.batchline.spi.Figure;
import dev.batchline.spi.Objective;
import dev.batchline.spi.Shape;
import dev.batchline.spi.ShapedObjective;
import java.math.BigDecimal;
import java.util.Map;
import java.util.Set;

/** Charges a job's {@code penalty} column once it is more than {@code grace} late. */
@AutoService(Objective.class)
public final class LatePenalty extends ShapedObjective {
  public LatePenalty() {
    this(BigDecimal.ZERO);
  }

  private LatePenalty(BigDecimal grace) {
    super(
        "late-penalty",
        "sum of penalty over jobs with C > d + grace",
        Aggregation.SUM,
        Shape.step(Figure.column("penalty"), job -> job.due().map(grace::add)));
  }

  @Override
  public boolean needsDueDates() {
    return true;
  }

  @Override
  public Set<String> columns() {
    return Set.of("penalty");
  }

  @Override
  public Set<String> parameters() {
    return Set.of("grace");
  }

  @Override
  public Objective withParameters(Map<String, String> values) {
    String grace = values.getOrDefault("grace", "0");
    if (!grace.matches("\\d+(\\.\\d+)?")) {
      throw new IllegalArgumentException("give a time of 0 or more, such as grace=1.5");
    }
    return new LatePenalty(new BigDecimal(grace));
  }
}
