package dev.batchline;

import java.math.BigDecimal;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * One stretch of the time until an order is complete: some work on it, or a wait with its cause.
 *
 * @param job the order whose step this is about, which may be one that the explained order needs
 * @param step the step's name, which is empty on a line
 * @param machine the step's machine
 * @param batch an index into {@link Schedule#batches}: the last batch waited for if the machine was
 *     busy, and otherwise the step's own
 * @param other the order that was waited for, or else empty
 */
public record Phase(
    Kind kind,
    BigDecimal from,
    BigDecimal to,
    String job,
    String step,
    String machine,
    int batch,
    String other) {
  /** What the time went on. */
  public enum Kind {
    /** The order was not released yet. */
    RELEASE,
    /** The machine ran other work first. */
    MACHINE_BUSY,
    /** The batch waited for another of its orders. */
    BATCH_MATE,
    /** The machine was outside its hours, or had too little of them left. */
    CLOSED,
    /** The machine was down, or the run did not fit before it would be. */
    DOWNTIME,
    /** The batch was held back for a max-wait, or kept its frozen time. */
    HELD,
    /** The setup, with any changeover. */
    SETUP,
    /** The batch's work. */
    WORK,
    /** The step's own wait, as for cooling or transport. */
    WAIT;

    /** Returns whether another plan or calendar might have spared the order this time. */
    public boolean isWaiting() {
      return this != SETUP && this != WORK && this != WAIT;
    }
  }

  /** Returns how long it lasts. */
  public BigDecimal length() {
    return to.subtract(from);
  }

  /** Returns the longest phase of the kind of waiting that takes most time in all, if any waits. */
  public static Optional<Phase> mainCause(List<Phase> phases) {
    Map<Kind, BigDecimal> totals = new EnumMap<>(Kind.class);
    phases.forEach(phase -> totals.merge(phase.kind, phase.length(), BigDecimal::add));
    return totals.entrySet().stream()
        .filter(total -> total.getKey().isWaiting())
        .max(Map.Entry.comparingByValue())
        .flatMap(
            most ->
                phases.stream()
                    .filter(phase -> phase.kind == most.getKey())
                    .max((one, other) -> one.length().compareTo(other.length())));
  }
}
