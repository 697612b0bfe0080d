package dev.batchline.io.input.settings;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Which rows are planned, and how they become jobs.
 *
 * @param where conditions such as Machine=P2 or Qty>=100
 * @param sortBy comma-separated lists of the columns to sort by
 * @param operations the column that names each row's machine, if a row is one operation
 * @param statuses "open" or "over" for each status that the user has explained
 * @param plansHidden whether a workbook's hidden rows are planned; null if unsaid
 */
public record RowChoices(
    List<String> where,
    List<String> sortBy,
    @Nullable String operations,
    Map<String, String> statuses,
    @Nullable Boolean plansHidden) {}
