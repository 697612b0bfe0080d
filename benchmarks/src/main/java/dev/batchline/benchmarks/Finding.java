package dev.batchline.benchmarks;

import dev.batchline.Result;
import dev.batchline.Status;
import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/** The value of the best plan that a method found, and the lower bound that it proved. */
public record Finding(@Nullable BigDecimal value, @Nullable BigDecimal bound, boolean proved) {
  static Finding optimal(BigDecimal value) {
    return new Finding(value, value, true);
  }

  static Finding reached(@Nullable BigDecimal value) {
    return new Finding(value, null, false);
  }

  static Finding of(Result result) {
    return new Finding(
        result.value().orElse(null),
        result.bound().orElse(null),
        result.status() == Status.OPTIMAL || result.status() == Status.INFEASIBLE);
  }

  /** Returns whether both answers can be true of one instance. */
  boolean agreesWith(Finding other) {
    return allows(other) && other.allows(this);
  }

  private boolean allows(Finding other) {
    if (other.value == null) {
      return true;
    }
    BigDecimal least = proved ? value : bound;
    return least == null ? !proved : least.compareTo(other.value) <= 0;
  }
}
