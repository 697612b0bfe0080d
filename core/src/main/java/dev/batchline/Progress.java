package dev.batchline;

import java.math.BigDecimal;
import java.time.Duration;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** How far a running solve has come. Immutable. */
public final class Progress {
  private final Duration elapsed;
  private final double fraction;
  private final @Nullable BigDecimal best;
  private final Supplier<Optional<Schedule>> schedule;

  Progress(
      Duration elapsed,
      double fraction,
      @Nullable BigDecimal best,
      Supplier<Optional<Schedule>> schedule) {
    this.elapsed = elapsed;
    this.fraction = fraction;
    this.best = best;
    this.schedule = schedule;
  }

  /** Returns the time since the solve began. */
  public Duration elapsed() {
    return elapsed;
  }

  /** Returns the share done of the current pass, from 0 to 1. A solve may take several passes. */
  public double fraction() {
    return fraction;
  }

  /** Returns the best value so far of a search over orders. */
  public Optional<BigDecimal> best() {
    return Optional.ofNullable(best);
  }

  /**
   * Returns the best schedule so far; in a search, the one whose value is {@link #best}. An exact
   * method has none until it ends, and gives a quick one. It keeps every rule. It is made by each
   * call, which may come later and from any thread.
   */
  public Optional<Schedule> schedule() {
    return schedule.get();
  }
}
