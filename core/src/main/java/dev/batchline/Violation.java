package dev.batchline;

import java.math.BigDecimal;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.Function;

/**
 * A rule that a given plan breaks, or that no plan can keep. Violations are equal if their rule,
 * job and message are.
 */
public final class Violation extends ValueObject<Violation> {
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
    /** A job or step is on a machine that it may not use, or has none left. Both figures are 0. */
    MACHINE,
    /** A forced cut is missing, or a forbidden one is made. Both figures are 0. */
    CUT,
    /** A plan does not begin with the frozen batches. Both figures are 0. */
    FROZEN,
    /** A step comes before one that it must follow, or before its release. Both figures are 0. */
    PRECEDENCE,
    /** The time from a step's end to the work of the next, and the max-wait. */
    MAX_WAIT,
    /** A run does not fit its machine's working hours. Both figures are 0. */
    HOURS,
    /** The start of a run, and until when its machine is busy. */
    OVERLAP
  }

  private final Rule rule;
  private final int job;
  private final int step;
  private final BigDecimal actual;
  private final BigDecimal allowed;
  private final Function<Function<BigDecimal, String>, String> wording;

  Violation(
      Rule rule,
      int job,
      int step,
      BigDecimal actual,
      BigDecimal allowed,
      Function<Function<BigDecimal, String>, String> wording) {
    this.rule = rule;
    this.job = job;
    this.step = step;
    this.actual = actual;
    this.allowed = allowed;
    this.wording = wording;
  }

  /** Returns the rule. */
  public Rule rule() {
    return rule;
  }

  /** Returns the problem's index of the job concerned; for a batch, that of its first job. */
  public int job() {
    return job;
  }

  /** In a job shop, returns the index in {@link Order#steps} of the step concerned, if one is. */
  public OptionalInt step() {
    return step < 0 ? OptionalInt.empty() : OptionalInt.of(step);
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
    return wording.apply(clock);
  }

  @Override
  List<?> parts() {
    return List.of(rule, job, message());
  }

  @Override
  public String toString() {
    return message();
  }
}
