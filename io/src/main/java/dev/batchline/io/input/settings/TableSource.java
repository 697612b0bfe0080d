package dev.batchline.io.input.settings;

import dev.batchline.InputException;
import dev.batchline.io.input.questions.OpenQuestion;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * A table that an option names.
 *
 * @param sheet the workbook's sheet, or null to find it
 */
public record TableSource(String option, String file, @Nullable String sheet, TableFiles files) {
  /** Returns the option with its value, which begins each message about the table. */
  public String title() {
    return option + " " + file + (sheet == null ? "" : "#" + sheet);
  }

  /** Runs a reader of the table, and puts the title before its fault or its question. */
  public <T> T titled(Supplier<T> reader) {
    try {
      return reader.get();
    } catch (InputException e) {
      throw new InputException(title() + ": " + e.getMessage());
    } catch (OpenQuestion open) {
      throw new OpenQuestion(title() + ": " + open.getMessage()).choicesOf(open);
    }
  }
}
