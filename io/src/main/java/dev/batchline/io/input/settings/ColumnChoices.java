package dev.batchline.io.input.settings;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Which columns mean what, where the headers do not say.
 *
 * @param components comma-separated lists of the machines, or null for all columns of numbers
 * @param ignored comma-separated lists of columns to carry through unread
 * @param headers the header that stands for each known name
 * @param objectiveColumns the names that objectives read
 * @param perUnit comma-separated lists of the columns whose times are for one unit
 * @param priority which priorities are the urgent ones, as typed; or null to leave them unread
 * @param units the unit of each column that has none in its heading, or how its durations are spelt
 * @param carryRest whether the user has said that no unread column matters
 * @param looseFamilies whether families that differ only in case or spaces are one; null if unsaid
 */
public record ColumnChoices(
    @Nullable List<String> components,
    List<String> ignored,
    Map<String, String> headers,
    List<String> objectiveColumns,
    List<String> perUnit,
    @Nullable String priority,
    Map<String, String> units,
    boolean carryRest,
    @Nullable Boolean looseFamilies) {
  /** Returns the heading that --column gives for a known name, if any. */
  public @Nullable String header(String name) {
    for (Map.Entry<String, String> choice : headers.entrySet()) {
      if (choice.getKey().equalsIgnoreCase(name)) {
        return choice.getValue();
      }
    }
    return null;
  }
}
