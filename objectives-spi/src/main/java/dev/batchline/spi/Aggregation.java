package dev.batchline.spi;

/** How job costs combine into an objective's value. */
public enum Aggregation {
  /** The costs add up. */
  SUM,
  /** The largest cost is the value. */
  MAX
}
