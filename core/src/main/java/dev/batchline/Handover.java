package dev.batchline;

/** When a job leaves a batch machine. */
public enum Handover {
  /** With its whole batch. */
  BATCH,
  /**
   * At its own end. A batch then shares only its setup, which waits for the first job alone. This
   * needs serial batches, and is not for the fabrication line.
   */
  JOB
}
