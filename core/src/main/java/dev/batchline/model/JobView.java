package dev.batchline.model;

import dev.batchline.spi.Job;
import java.math.BigDecimal;
import java.util.Optional;

/** One job of an instance, in the user's units. */
record JobView(Instance instance, int job, long sizeInTicks, String family) implements Job {

  @Override
  public String name() {
    return instance.name(job);
  }

  @Override
  public BigDecimal weight() {
    return instance.traits.weight().get(job);
  }

  @Override
  public Optional<BigDecimal> due() {
    return instance.times.due().find(job);
  }

  @Override
  public BigDecimal release() {
    return instance.releaseMoments().get(job);
  }

  @Override
  public Optional<BigDecimal> deadline() {
    return instance.deadlineMoments().find(job);
  }

  @Override
  public BigDecimal size() {
    return Decimals.fromTicks(sizeInTicks, instance.traits.size().scale);
  }

  @Override
  public BigDecimal column(String name) {
    Column column = instance.traits.extras().get(name);
    if (column == null) {
      throw new IllegalArgumentException(
          "there is no column '" + name + "'; list it in Objective.columns()");
    }
    return column.get(job);
  }

  @Override
  public String toString() {
    return name();
  }
}
