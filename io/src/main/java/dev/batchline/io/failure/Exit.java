package dev.batchline.io.failure;

import dev.batchline.Status;

/** The exit codes. Scripts rely on them. */
public final class Exit {
  public static final int OK = 0;
  public static final int FAULT = 1;
  public static final int BAD_INPUT = 2;
  public static final int INFEASIBLE = 3;
  public static final int LIMIT = 4;

  private Exit() {}

  public static int of(Status status) {
    return status == Status.INFEASIBLE ? INFEASIBLE : status == Status.UNKNOWN ? LIMIT : OK;
  }

  /** Returns the code for two outcomes together: the lowest that is not 0. */
  public static int worse(int a, int b) {
    return a == OK || b == OK ? Math.max(a, b) : Math.min(a, b);
  }
}
