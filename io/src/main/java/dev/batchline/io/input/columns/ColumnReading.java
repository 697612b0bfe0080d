package dev.batchline.io.input.columns;

/**
 * How one column is read.
 *
 * @param reason why, as a phrase for people
 */
public record ColumnReading(String heading, Role role, String reason) {}
