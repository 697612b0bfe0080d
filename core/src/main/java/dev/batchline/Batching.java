package dev.batchline;

/** How long a batch machine works on a batch. */
public enum Batching {
  /** The sum of the jobs' times. */
  SERIAL,
  /** The longest of the jobs' times, as in an oven. */
  PARALLEL,
  /** In a job shop: one step at a time. */
  NONE,
  /**
   * In a job shop: one step at a time, and a step directly after one of the same family needs no
   * setup of its own.
   */
  CAMPAIGN
}
