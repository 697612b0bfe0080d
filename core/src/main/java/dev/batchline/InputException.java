package dev.batchline;

/** Input that Batchline refuses. The message names the value and the remedy. */
public sealed class InputException extends IllegalArgumentException permits StepException {
  private static final long serialVersionUID = 1;

  /** Creates the exception with a message that is fit to show to a user. */
  public InputException(String message) {
    super(message);
  }
}
