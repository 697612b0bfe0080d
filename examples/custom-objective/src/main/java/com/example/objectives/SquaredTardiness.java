package com.example.objectives;

import com.google.auto.service.AutoService;
import dev.batchline.spi.Job;
import dev.batchline.spi.Objective;
import java.math.BigDecimal;

/** Prefers several small delays to one large one. Its name is {@code squared-tardiness}. */
@AutoService(Objective.class)
public final class SquaredTardiness implements Objective {
  @Override
  public BigDecimal cost(Job job, BigDecimal completion) {
    return job.tardiness(completion).pow(2);
  }

  @Override
  public String formula() {
    return "sum of T^2";
  }

  @Override
  public boolean needsDueDates() {
    return true;
  }
}
