package dev.batchline.io.output.answer;

import java.math.BigDecimal;

/**
 * The change of family that opens a batch's setup.
 *
 * @param from the family before; empty for the jobs that have none
 */
public record Changeover(String from, String to, BigDecimal time) {}
