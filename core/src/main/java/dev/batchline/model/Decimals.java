package dev.batchline.model;

import dev.batchline.InputException;
import java.math.BigDecimal;
import java.util.Objects;

/** The edge between users' decimals and whole ticks. */
public final class Decimals {
  public static final int MAX_PLACES = 6;

  /** Times stay below this, so that a few of them can be added without a check. */
  public static final long MAX_TICKS = 1L << 60;

  private static final int MAX_DIGITS = 19;

  private Decimals() {}

  /** Returns the number exactly, with no trailing zeros after the point. */
  public static BigDecimal exact(Number number, String what, String owner) {
    Objects.requireNonNull(number, what);
    if (number instanceof Long || number instanceof Integer) {
      return BigDecimal.valueOf(number.longValue());
    }
    BigDecimal value;
    try {
      value = number instanceof BigDecimal decimal ? decimal : new BigDecimal(number.toString());
    } catch (NumberFormatException e) {
      throw refusal(what, owner, number, "give a finite number");
    }
    if (value.scale() != 0) {
      value = value.stripTrailingZeros();
    }
    if (value.scale() > MAX_PLACES) {
      throw refusal(what, owner, number, "round it to " + MAX_PLACES + " decimal places");
    }
    if (value.precision() - (long) value.scale() > MAX_DIGITS) {
      throw refusal(what, owner, number, "that overflows 64-bit arithmetic, so use a larger unit");
    }
    return value.scale() < 0 ? value.setScale(0) : value;
  }

  public static BigDecimal nonNegative(Number number, String what, String owner) {
    BigDecimal value = exact(number, what, owner);
    if (value.signum() < 0) {
      throw refusal(what, owner, number, "give 0 or more");
    }
    return value;
  }

  /** Like {@link #exact}, but a Long stays one, which is much quicker to check and to store. */
  public static Number compact(Number number, String what, String owner) {
    return number instanceof Long ? number : exact(number, what, owner);
  }

  public static Number compactNonNegative(Number number, String what, String owner) {
    return number instanceof Long whole && whole >= 0 ? number : nonNegative(number, what, owner);
  }

  /** Undoes {@link #compact}. */
  public static BigDecimal toDecimal(Number compact) {
    return compact instanceof BigDecimal value ? value : BigDecimal.valueOf(compact.longValue());
  }

  static boolean fitsTicks(long ticks) {
    return -MAX_TICKS < ticks && ticks < MAX_TICKS;
  }

  private static InputException refusal(String what, String owner, Number value, String remedy) {
    return new InputException(
        "The " + what + " of " + owner + " is " + value + "; " + remedy + ".");
  }

  /** Returns {@code value} in units of 10^-scale, which must be fine enough. */
  public static long toTicks(BigDecimal value, int scale, String what) {
    try {
      long ticks = (scale == 0 ? value : value.movePointRight(scale)).longValueExact();
      if (fitsTicks(ticks)) {
        return ticks;
      }
    } catch (ArithmeticException e) {
      throw overflow("The " + what + " " + value.toPlainString(), scale);
    }
    throw overflow("The " + what + " " + value.toPlainString(), scale);
  }

  /** Returns ticks in the user's units, with no trailing zeros after the point. */
  public static BigDecimal fromTicks(long ticks, int scale) {
    while (scale > 0 && ticks % 10 == 0) {
      ticks /= 10;
      scale--;
    }
    return BigDecimal.valueOf(ticks, scale);
  }

  public static BigDecimal tidy(BigDecimal value) {
    BigDecimal stripped = value.stripTrailingZeros();
    return stripped.scale() < 0 ? stripped.setScale(0) : stripped;
  }

  public static InputException overflow(String subject, int scale) {
    return new InputException(
        subject
            + " overflows 64-bit arithmetic"
            + (scale == 0
                ? "; use a larger unit."
                : " at " + scale + " decimal places; use fewer decimal places or a larger unit."));
  }

  /** Adds two non-negative numbers, stopping at {@code Long.MAX_VALUE}. */
  public static long saturatedAdd(long a, long b) {
    long sum = a + b;
    return sum < 0 ? Long.MAX_VALUE : sum;
  }

  /** Multiplies two non-negative numbers, stopping at {@code Long.MAX_VALUE}. */
  public static long saturatedMultiply(long a, long b) {
    long product = a * b;
    return Math.multiplyHigh(a, b) != 0 || product < 0 ? Long.MAX_VALUE : product;
  }
}
