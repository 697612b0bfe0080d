package dev.batchline.benchmarks;

import dev.batchline.spi.Aggregation;
import dev.batchline.spi.Job;
import dev.batchline.spi.Objective;
import dev.batchline.spi.Shape;
import java.math.BigDecimal;
import java.util.Optional;

/** A built-in objective as a plug-in would present it: a cost method, and perhaps a shape. */
record Stranger(Objective builtIn, boolean declaresShape) implements Objective {
  @Override
  public BigDecimal cost(Job job, BigDecimal completion) {
    return builtIn.cost(job, completion);
  }

  @Override
  public String name() {
    return "stranger";
  }

  @Override
  public Aggregation aggregation() {
    return builtIn.aggregation();
  }

  @Override
  public Optional<Shape> shape() {
    return declaresShape ? builtIn.shape() : Optional.empty();
  }
}
