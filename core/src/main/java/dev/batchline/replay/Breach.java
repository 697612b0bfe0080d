package dev.batchline.replay;

import dev.batchline.Violation;
import java.math.BigDecimal;

/** A broken rule, and the sentence that says so: before, actual, between, allowed. */
public record Breach(
    Violation.Rule rule,
    int job,
    String before,
    BigDecimal actual,
    String between,
    BigDecimal allowed) {}
