package dev.batchline;

/** What a solve has proved. */
public enum Status {
  /** There is a schedule, and none is better. */
  OPTIMAL,
  /** There is a schedule, but a limit was reached before a proof. */
  FEASIBLE,
  /** No schedule keeps every rule. */
  INFEASIBLE,
  /** A limit was reached with neither a schedule nor a proof that none exists. */
  UNKNOWN
}
