package dev.batchline;

/** What ended a solve before a proof. */
public enum Limit {
  /** The time limit passed. */
  TIME,
  /**
   * The solve was {@link Cancellation cancelled}, or its thread interrupted; that status stays set.
   */
  INTERRUPTION,
  /** Going on would have filled the heap. */
  MEMORY,
  /** The search over orders ran its iterations. */
  ITERATIONS,
  /** No plan is better by enough to be worth the steps that it would move. */
  MOVE_PRICE
}
