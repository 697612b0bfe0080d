package dev.batchline.cli.output;

import dev.batchline.InputException;
import java.nio.file.Path;
import java.util.Locale;

/** The forms that a report can be saved in, each named as its extension. */
enum FileType {
  JSON,
  CSV,
  XLSX,
  SVG,
  HTML;

  static FileType of(Path file) {
    String name = file.toString().toUpperCase(Locale.ROOT);
    for (FileType type : values()) {
      if (name.endsWith("." + type.name())) {
        return type;
      }
    }
    throw new InputException(
        "Cannot tell what to write to "
            + file
            + "; end the name in .html, .xlsx, .csv, .svg or .json.");
  }
}
