package dev.batchline.io.input.settings;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Which rows are planned, and how they become jobs.
 *
 * @param where conditions of the form HEADER=VALUE
 * @param sortBy comma-separated lists of the columns to sort by
 * @param operations the column that names each row's machine, if a row is one operation
 */
public record RowChoices(List<String> where, List<String> sortBy, @Nullable String operations) {
  /** Every row is a job, in the file's order. */
  public static final RowChoices ALL = new RowChoices(List.of(), List.of(), null);
}
