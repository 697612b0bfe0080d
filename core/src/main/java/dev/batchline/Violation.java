package dev.batchline;

import dev.batchline.replay.Breach;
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
    MAX_BATCH_SIZE,
    /** The work of a batch, and the most that one of its jobs can stand. */
    MAX_TIME,
    /**
     * The end of a run, and when its machine closes for good. In an obstacle, both are the latter.
     */
    DOWNTIME,
    /** A job is on a batch machine that it may not use. Both figures are 0. */
    MACHINE,
    /** A forced cut is missing, or a forbidden one is made. Both figures are 0. */
    CUT
  }

  private final Breach breach;

  Violation(Breach breach) {
    this.breach = breach;
  }

  /** Returns the rule. */
  public Rule rule() {
    return breach.rule();
  }

  /** Returns the problem's index of the job concerned; for a batch, that of its first job. */
  public int job() {
    return breach.job();
  }

  /** Returns the figure reached: with this as its limit, the rule would hold here. */
  public BigDecimal actual() {
    return breach.actual();
  }

  /** Returns the rule's limit. */
  public BigDecimal allowed() {
    return breach.allowed();
  }

  /** Returns one sentence, such as "J7 cannot finish before 41; its deadline is 38". */
  public String message() {
    return message(BigDecimal::toPlainString);
  }

  /** Returns {@link #message()} with its times written by {@code clock}, as dates perhaps. */
  public String message(Function<BigDecimal, String> clock) {
    return breach.message(clock);
  }

  /** Violations are equal if their rule, job and message are. */
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Violation that
        && rule() == that.rule()
        && job() == that.job()
        && message().equals(that.message());
  }

  @Override
  public int hashCode() {
    return Objects.hash(rule(), job(), message());
  }

  @Override
  public String toString() {
    return message();
  }
}
