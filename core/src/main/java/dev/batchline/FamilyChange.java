package dev.batchline;

import java.math.BigDecimal;
import java.util.Optional;

/**
 * One row of a problem's changeovers, as {@link Problem.Builder#changeover} was given it.
 *
 * @param machine the machine or group of a job shop that it is for; empty if it is for all
 */
public record FamilyChange(
    String from, String to, BigDecimal time, Optional<BigDecimal> cost, Optional<String> machine) {
  /** Makes a row for all machines. */
  public FamilyChange(String from, String to, BigDecimal time, Optional<BigDecimal> cost) {
    this(from, to, time, cost, Optional.empty());
  }
}
