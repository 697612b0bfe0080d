package dev.batchline.io.input.settings;

import org.jspecify.annotations.Nullable;

/**
 * The options on changeovers, batch machines and downtime.
 *
 * @param changeover the time of any change of family, as typed
 * @param machineCount the N of --machines N, or 0
 * @param unbroken whether no run may span a break in the working hours
 */
public record ShopTables(
    @Nullable TableSource changeovers,
    @Nullable String changeover,
    @Nullable String initialFamily,
    @Nullable TableSource machines,
    int machineCount,
    @Nullable TableSource downtime,
    boolean unbroken) {

  /** One batch machine that never stands and needs no changeovers. */
  public static final ShopTables NONE = new ShopTables(null, null, null, null, 0, null, false);

  public boolean hasChangeovers() {
    return changeovers != null || changeover != null;
  }

  /** Returns whether --machines is given, in either form. */
  public boolean hasMachines() {
    return machines != null || machineCount > 0;
  }
}
