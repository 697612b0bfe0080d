package dev.batchline;

import java.math.BigDecimal;

/**
 * Where and when a plan does one step. On a line, each job has one, on its first batch machine.
 *
 * @param job the order's name
 * @param step the step's name, which is empty on a line
 * @param lot 0 unless the order is split
 * @param batch an index into {@link Schedule#batches}. In a plan of your own, any numbers that rise
 *     along each machine
 * @param start when its batch's work begins, after the setup
 * @param end when its batch's work ends
 */
public record PlannedStep(
    String job,
    String step,
    int lot,
    String machine,
    int batch,
    BigDecimal start,
    BigDecimal end) {}
