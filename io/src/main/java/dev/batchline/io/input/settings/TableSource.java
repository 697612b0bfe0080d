package dev.batchline.io.input.settings;

import org.jspecify.annotations.Nullable;

/**
 * A table that an option names.
 *
 * @param sheet the workbook's sheet, or null to find it
 */
public record TableSource(String option, String file, @Nullable String sheet, TableFiles files) {
  /** Returns the option with its value, which begins each message about the table. */
  public String title() {
    return option + " " + file + (sheet == null ? "" : "#" + sheet);
  }
}
