package dev.batchline;

import java.math.BigDecimal;
import java.util.Optional;

/** One row of a problem's changeovers, as {@link Problem.Builder#changeover} was given it. */
public record FamilyChange(String from, String to, BigDecimal time, Optional<BigDecimal> cost) {}
