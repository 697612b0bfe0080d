package dev.batchline.io.notation;

import dev.batchline.InputException;
import java.util.Locale;

/** Builds messages from a format with {@code %s} for each argument. */
public final class Refusals {
  private Refusals() {}

  public static InputException refusal(String format, Object... arguments) {
    return new InputException(format(format, arguments));
  }

  /** A text with no arguments is taken as it stands, and so may hold a user's "%". */
  public static String format(String format, Object... arguments) {
    return arguments.length == 0 ? format : String.format(Locale.ROOT, format, arguments);
  }
}
