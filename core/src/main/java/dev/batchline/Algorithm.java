package dev.batchline;

/** Which exact method batches a fixed order. */
public enum Algorithm {
  /** The fastest method that is exact for the problem and the objective. */
  AUTO,
  /** The O(n^5) recursion of Hwang and Lin (2012), corrected; for small plain assembly lines. */
  BLOCKS
}
