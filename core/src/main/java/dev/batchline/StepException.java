package dev.batchline;

/** Bad input in one step of a job shop. A reader of files can add the step's row. */
public final class StepException extends InputException {
  private static final long serialVersionUID = 1;

  private final int job;
  private final int step;

  /** Takes the order's index in the problem, and the step's in the order. */
  public StepException(int job, int step, String message) {
    super(message);
    this.job = job;
    this.step = step;
  }

  /** Returns the order's index in the problem. */
  public int job() {
    return job;
  }

  /** Returns the step's index in {@link Order#steps}. */
  public int step() {
    return step;
  }
}
