package dev.batchline.model;

/** How a machine of a line takes its jobs. */
public enum Stage {
  /** In batches, each with a setup. */
  BATCH,
  /** One by one, while the line's other such machines work on other parts of the same jobs. */
  SIDE_BY_SIDE,
  /** One by one, after the machine before it. */
  IN_TURN
}
