package dev.batchline.cli;

import dev.batchline.Status;

/** The exit codes. Scripts rely on them. */
final class Exit {
  static final int OK = 0;
  static final int FAULT = 1;
  static final int BAD_INPUT = 2;
  static final int INFEASIBLE = 3;
  static final int LIMIT = 4;

  private Exit() {}

  static int of(Status status) {
    return status == Status.INFEASIBLE ? INFEASIBLE : status == Status.UNKNOWN ? LIMIT : OK;
  }

  /** Returns the code for two outcomes together: the lowest that is not 0. */
  static int worse(int a, int b) {
    return a == OK || b == OK ? Math.max(a, b) : Math.min(a, b);
  }
}
