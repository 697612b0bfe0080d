package dev.batchline.spi;

import java.math.BigDecimal;
import java.util.Optional;

/** A number that each job has or lacks: a coefficient of a {@link Shape}. */
@FunctionalInterface
public interface Figure {
  /** Returns the figure of {@code job}, or nothing if it has none. */
  Optional<BigDecimal> of(Job job);

  /** Returns the figure in one of {@link Objective#columns}. */
  static Figure column(String name) {
    return job -> Optional.of(job.column(name));
  }

  /** The figures that the solver already holds, and so reads without a call for each job. */
  enum Standard implements Figure {
    /** 0 for every job. */
    ZERO,
    /** 1 for every job. */
    ONE,
    /** The job's weight. */
    WEIGHT,
    /** The job's due date, if any. */
    DUE;

    @Override
    public Optional<BigDecimal> of(Job job) {
      return switch (this) {
        case ZERO -> Optional.of(BigDecimal.ZERO);
        case ONE -> Optional.of(BigDecimal.ONE);
        case WEIGHT -> Optional.of(job.weight());
        case DUE -> job.due();
      };
    }
  }
}
