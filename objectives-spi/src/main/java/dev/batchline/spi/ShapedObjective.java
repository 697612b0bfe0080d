package dev.batchline.spi;

import java.math.BigDecimal;
import java.util.Optional;

/**
 * An objective that is wholly defined by its {@link Shape}. Its cost cannot disagree with the
 * shape, so the solver need not compare the two job by job.
 */
public abstract class ShapedObjective implements Objective {
  private final String name;
  private final String formula;
  private final Aggregation aggregation;
  private final Shape shape;

  /** Defines the objective by the values that the methods of the same names return. */
  protected ShapedObjective(String name, String formula, Aggregation aggregation, Shape shape) {
    this.name = name;
    this.formula = formula;
    this.aggregation = aggregation;
    this.shape = shape;
  }

  @Override
  public final BigDecimal cost(Job job, BigDecimal completion) {
    return shape.cost(job, completion).orElse(BigDecimal.ZERO);
  }

  @Override
  public final boolean counts(Job job) {
    return shape.rate().of(job).isPresent() && shape.origin().of(job).isPresent();
  }

  @Override
  public final String name() {
    return name;
  }

  @Override
  public final String formula() {
    return formula;
  }

  @Override
  public final Aggregation aggregation() {
    return aggregation;
  }

  @Override
  public final Optional<Shape> shape() {
    return Optional.of(shape);
  }

  @Override
  public boolean needsDueDates() {
    return shape.origin() == Figure.Standard.DUE;
  }
}
