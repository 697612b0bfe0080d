package dev.batchline.model;

import dev.batchline.Violation.Rule;
import java.math.BigDecimal;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * A broken rule, and the sentence that says so: before, actual, between, allowed. With no text
 * between, the actual figure is left out.
 *
 * @param step the index among its order's of the step concerned, or -1
 */
public record Breach(
    Rule rule,
    int job,
    int step,
    String before,
    BigDecimal actual,
    @Nullable String between,
    BigDecimal allowed) {

  public Breach(
      Rule rule,
      int job,
      String before,
      BigDecimal actual,
      @Nullable String between,
      BigDecimal allowed) {
    this(rule, job, -1, before, actual, between, allowed);
  }

  public Breach atStep(int place) {
    return new Breach(rule, job, place, before, actual, between, allowed);
  }

  /** Returns the breach of a rule that has no figures. */
  public static Breach of(Rule rule, int job, String sentence) {
    return new Breach(rule, job, sentence, BigDecimal.ZERO, null, BigDecimal.ZERO);
  }

  /** Returns the sentence, with its moments written by {@code clock}. */
  public String message(Function<BigDecimal, String> clock) {
    return switch (rule) {
      case MACHINE, CUT, FROZEN, PRECEDENCE, HOURS -> before;
      case DEADLINE, DOWNTIME, OVERLAP -> withFigures(clock);
      default -> withFigures(BigDecimal::toPlainString);
    };
  }

  private String withFigures(Function<BigDecimal, String> text) {
    return before + (between == null ? "" : text.apply(actual) + between) + text.apply(allowed);
  }

  /** Returns the same breach about a job of another instance. */
  public Breach about(int otherJob, String opening) {
    return new Breach(rule, otherJob, step, opening + before, actual, between, allowed);
  }
}
