package dev.batchline.io.output;

import dev.batchline.InputException;
import java.nio.file.Path;
import java.util.Locale;

/** The forms that a report can be saved in, each named as its extension. */
public enum FileType {
  JSON,
  CSV,
  XLSX,
  SVG,
  HTML;

  /** Returns the end of a file's name, such as ".csv". */
  public String extension() {
    return "." + name().toLowerCase(Locale.ROOT);
  }

  public static FileType of(Path file) {
    String name = file.toString().toLowerCase(Locale.ROOT);
    for (FileType type : values()) {
      if (name.endsWith(type.extension())) {
        return type;
      }
    }
    throw new InputException(
        "Cannot tell what to write to %s; end the name in .html, .xlsx, .csv, .svg or .json."
            .formatted(file));
  }
}
