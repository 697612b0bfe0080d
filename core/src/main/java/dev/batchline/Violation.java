package dev.batchline;

import java.math.BigDecimal;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** A rule that a given plan breaks, or that no plan can keep. */
public final class Violation {
  /** The rules that can be broken. Each says what {@link #actual} and {@link #allowed} hold. */
  public enum Rule {
    /** A completion time, and the deadline. */
    DEADLINE,
    /** The number of families in a batch, and 1. */
    FAMILY,
    /** The sum of sizes in a batch, and the capacity. */
    CAPACITY,
    /** The number of jobs in a batch, and the minimum. */
    MIN_BATCH_SIZE,
    /** The number of jobs in a batch, and the maximum. */
    MAX_BATCH_SIZE
  }

  private final Rule rule;
  private final int job;
  private final BigDecimal actual;
  private final BigDecimal allowed;
  private final String before;
  private final String between;

  Violation(
      Rule rule, int job, String before, BigDecimal actual, String between, BigDecimal allowed) {
    this.rule = rule;
    this.job = job;
    this.before = before;
    this.actual = actual;
    this.between = between;
    this.allowed = allowed;
  }

  /** Returns the rule. */
  public Rule rule() {
    return rule;
  }

  /** Returns the problem's index of the job concerned; for a batch, that of its first job. */
  public int job() {
    return job;
  }

  /** Returns the figure reached: with this as its limit, the rule would hold here. */
  public BigDecimal actual() {
    return actual;
  }

  /** Returns the rule's limit. */
  public BigDecimal allowed() {
    return allowed;
  }

  /** Returns one sentence, such as "J7 cannot finish before 41; its deadline is 38". */
  public String message() {
    return message(BigDecimal::toPlainString);
  }

  /** Returns {@link #message()} with its times written by {@code clock}, as dates perhaps. */
  public String message(Function<BigDecimal, String> clock) {
    Function<BigDecimal, String> text = rule == Rule.DEADLINE ? clock : BigDecimal::toPlainString;
    return before + text.apply(actual) + between + text.apply(allowed);
  }

  /** Violations are equal if their rule, job and message are. */
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Violation that
        && rule == that.rule
        && job == that.job
        && message().equals(that.message());
  }

  @Override
  public int hashCode() {
    return Objects.hash(rule, job, message());
  }

  @Override
  public String toString() {
    return message();
  }
}
