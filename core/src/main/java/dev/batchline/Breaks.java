package dev.batchline;

/** What a machine does with a run, which is a batch and its setup, when its hours end. */
public enum Breaks {
  /** The work stops, and goes on in the next shift. */
  PAUSE,
  /** A run waits until it fits into one stretch of the hours. */
  UNBROKEN,
  /** A run begins within the hours, and goes on to its end, as an oven does overnight. */
  UNATTENDED
}
