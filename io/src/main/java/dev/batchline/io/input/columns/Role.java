package dev.batchline.io.input.columns;

import java.util.Locale;

/** What a column means. Scripts see these names, in lower case and with hyphens. */
public enum Role {
  JOB,
  /** Times on a machine. */
  MACHINE,
  DUE,
  WEIGHT,
  RELEASE,
  DEADLINE,
  SETUP,
  SIZE,
  FAMILY,
  /** The most work that the job's batch may have. */
  MAX_TIME,
  /** The names of the batch machines that may take the job. */
  BATCH_MACHINE,
  /** What times per unit are multiplied by. */
  QUANTITY,
  /** How many of the quantity are made already. */
  DONE,
  /** How many pieces one cycle makes. */
  CAVITIES,
  /** Work that is added to the time on the batch machine, such as cleaning. */
  EXTRA_TIME,
  /** Whether the row's work is over. */
  STATUS,
  /** Ranks or words that give the weights. */
  PRIORITY,
  /** The unit of each row's times. */
  UNIT,
  /** The name of the machine that does each row's operation. */
  OPERATION,
  /** In a job shop, the step's number or name in its order. */
  STEP,
  /** Which lot of a split order the step belongs to. */
  LOT_NUMBER,
  /** The most pieces in a lot. */
  LOT_SIZE,

  FOLLOWS,
  NEEDS,
  WAIT,
  MAX_WAIT,
  /** Since when the step has been running. */
  STARTED,
  /** Numbers that an objective reads. */
  OBJECTIVE,
  /** Means nothing to the solver, and is carried through to the plan. */
  CARRIED,
  /**
   * The user's own batch or lot numbers. They can be scored as a plan, and a new plan keeps them.
   */
  LOT,
  /** The batch of an earlier plan. A new plan replaces it. */
  BATCH,
  /** The machine, start, completion or lateness of an earlier plan. A new plan replaces it. */
  RESULT,
  /** Is left out of the plan, as a data frame's index is. */
  SKIPPED;

  /** Returns whether the column is the user's, and means nothing to the solver. */
  public boolean isCarried() {
    return this == CARRIED || this == LOT;
  }

  /** Returns whether the cells may be dates. */
  public boolean isMoment() {
    return this == DUE || this == DEADLINE || this == RELEASE || this == STARTED;
  }

  public boolean isDuration() {
    return switch (this) {
      case MACHINE, EXTRA_TIME, WAIT, MAX_WAIT, SETUP, MAX_TIME -> true;
      default -> false;
    };
  }

  public boolean isTime() {
    return isDuration() || isMoment();
  }

  public boolean isNumber() {
    return switch (this) {
      case QUANTITY, LOT_SIZE, DONE, CAVITIES, WEIGHT, SIZE, OBJECTIVE -> true;
      default -> isTime();
    };
  }

  /** Returns the name that users see. */
  public String label() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
