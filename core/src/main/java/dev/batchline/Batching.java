package dev.batchline;

/** How long a batch machine works on a batch. */
public enum Batching {
  /** The sum of the jobs' times. */
  SERIAL,
  /** The longest of the jobs' times, as in an oven. */
  PARALLEL
}
