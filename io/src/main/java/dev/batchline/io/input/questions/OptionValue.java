package dev.batchline.io.input.questions;

import java.util.List;

/**
 * An option to add to the command line.
 *
 * @param option its name, such as {@code --ignore}
 * @param value its value, with no shell quoting
 * @param example whether only the user knows the value, so that this one merely shows the form
 */
public record OptionValue(String option, String value, boolean example) {
  /** The value of a switch. */
  public static final String ON = "true";

  public OptionValue(String option, String value) {
    this(option, value, false);
  }

  /** Returns one option repeated for each of the values. */
  public static List<OptionValue> each(String option, List<String> values) {
    return values.stream().map(value -> new OptionValue(option, value)).toList();
  }

  /** Returns whether the answer is to leave the option out. */
  public boolean removes() {
    return value.isEmpty();
  }
}
