package dev.batchline.cli.input.columns;

/** What a column means. */
public enum Role {
  JOB,
  MACHINE,
  DUE,
  WEIGHT,
  RELEASE,
  DEADLINE,
  SETUP,
  SIZE,
  FAMILY,
  /** Numbers that an objective reads. */
  OBJECTIVE,
  /** Means nothing to the solver, and is carried through to the plan. */
  CARRIED,
  /** The batch of an earlier plan. A new plan replaces it. */
  BATCH,
  /** The start, completion or lateness of an earlier plan. A new plan replaces it. */
  RESULT
}
