package dev.batchline;

import dev.batchline.cost.plugin.Plugin;
import dev.batchline.spi.Aggregation;
import dev.batchline.spi.Figure;
import dev.batchline.spi.Job;
import dev.batchline.spi.Objective;
import dev.batchline.spi.Shape;
import java.math.BigDecimal;
import java.util.Optional;
import java.util.Set;

/** By how much a maximum passes the floor that frozen jobs have set for it. */
record ExcessOverFloor(Plugin maximum, BigDecimal floor) implements Objective {
  @Override
  public BigDecimal cost(Job job, BigDecimal completion) {
    return maximum.counts(job)
        ? maximum.cost(job, completion).subtract(floor).max(BigDecimal.ZERO)
        : BigDecimal.ZERO;
  }

  @Override
  public String name() {
    return maximum.name;
  }

  @Override
  public Aggregation aggregation() {
    return Aggregation.MAX;
  }

  /** At a rate of 1, the excess is the time past an origin that is later by the floor. */
  @Override
  public Optional<Shape> shape() {
    return Optional.ofNullable(maximum.shape)
        .filter(shape -> shape.kind() != Shape.Kind.STEP && shape.rate() == Figure.Standard.ONE)
        .map(shape -> Shape.hinge(shape.rate(), job -> shape.origin().of(job).map(floor::add)));
  }

  @Override
  public Set<String> columns() {
    return maximum.columns();
  }
}
