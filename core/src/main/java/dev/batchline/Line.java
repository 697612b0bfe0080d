package dev.batchline;

/** How jobs move through the shop. Each line fixes the order of {@link Problem#machines}. */
public enum Line {
  /** Any number of component machines, then the batch machine that assembles their parts. */
  ASSEMBLY,
  /** The batch machine, then one or more machines that each take one part. */
  DISASSEMBLY,
  /** Two or more batch machines, which the same batches pass in order. */
  FLOW,
  /**
   * Exactly three times a job: common part, unique part, assembly. One machine makes a batch's
   * common parts together and then its unique parts one by one; a second assembles each job.
   */
  FABRICATION,
  /** Each order takes a route of its own {@link Step}s, and any machine may batch. */
  JOB_SHOP
}
