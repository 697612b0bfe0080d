package dev.batchline;

import java.math.BigDecimal;
import java.time.Duration;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** How far a running solve has come. Immutable. */
public final class Progress {
  private final Duration elapsed;
  private final double fraction;
  private final @Nullable BigDecimal best;

  Progress(Duration elapsed, double fraction, @Nullable BigDecimal best) {
    this.elapsed = elapsed;
    this.fraction = fraction;
    this.best = best;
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
}
