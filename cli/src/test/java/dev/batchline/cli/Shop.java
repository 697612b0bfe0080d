package dev.batchline.cli;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;

/** Runs commands on orders from standard input, with tables in a folder. */
record Shop(Path folder) {
  /**
   * Saves a table whose rows are parted by slashes with a space after them, and returns its path.
   */
  String table(String name, String rows) {
    return table(name, lines(rows).getBytes(StandardCharsets.UTF_8));
  }

  String table(String name, byte[] bytes) {
    try {
      return Files.write(folder.resolve(name), bytes).toString();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  static String lines(String rows) {
    return rows.replace("/ ", "\n") + "\n";
  }

  static Run makespan(String options, String orders) {
    return Run.of("solve - --format json --objective makespan " + options, lines(orders));
  }
}
