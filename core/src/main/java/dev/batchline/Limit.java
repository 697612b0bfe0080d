package dev.batchline;

/** What ended a solve before a proof. */
public enum Limit {
  /** The time limit passed. */
  TIME,
  /** The solving thread was interrupted. Its interrupt status stays set. */
  INTERRUPTION,
  /** Going on would have filled the heap. */
  MEMORY,
  /** The search over orders ran its iterations. */
  ITERATIONS
}
