package dev.batchline;

import org.jspecify.annotations.Nullable;

/** An objective failed to load, threw, or broke its contract. The message names it and its jar. */
public final class ObjectiveException extends RuntimeException {
  private static final long serialVersionUID = 1;

  /** Creates the exception with a message that is fit to show to a user. */
  public ObjectiveException(String message, @Nullable Throwable cause) {
    super(message, cause);
  }
}
