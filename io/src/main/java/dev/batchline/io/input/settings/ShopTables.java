package dev.batchline.io.input.settings;

import dev.batchline.Breaks;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * The options on changeovers, batch machines and downtime.
 *
 * @param changeover the time of any change of family, as typed
 * @param machineCount the N of --machines N, or 0
 * @param breaks what a run does at a break in the working hours; null if unsaid
 */
public record ShopTables(
    @Nullable TableSource changeovers,
    @Nullable String changeover,
    @Nullable String initialFamily,
    @Nullable TableSource machines,
    int machineCount,
    @Nullable TableSource downtime,
    @Nullable TableSource routings,
    @Nullable Breaks breaks) {

  public boolean hasChangeovers() {
    return changeovers != null || changeover != null;
  }

  /** Returns whether --machines is given, in either form. */
  public boolean hasMachines() {
    return machines != null || machineCount > 0;
  }

  /**
   * Returns these options, with the table that {@code sheets} gives for each option that is left
   * out.
   */
  public ShopTables orElse(Function<String, @Nullable TableSource> sheets) {
    return new ShopTables(
        changeovers != null ? changeovers : sheets.apply("--changeovers"),
        changeover,
        initialFamily,
        hasMachines() ? machines : sheets.apply("--machines"),
        machineCount,
        downtime != null ? downtime : sheets.apply("--downtime"),
        routings != null ? routings : sheets.apply("--routings"),
        breaks);
  }
}
