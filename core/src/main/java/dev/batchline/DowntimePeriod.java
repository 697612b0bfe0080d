package dev.batchline;

import java.math.BigDecimal;
import java.util.Optional;

/**
 * One period of a problem's downtime, as {@link Problem.Builder#downtime} was given it.
 *
 * @param machine empty if every batch machine stands
 * @param to empty if it closes for good
 */
public record DowntimePeriod(Optional<String> machine, BigDecimal from, Optional<BigDecimal> to) {}
