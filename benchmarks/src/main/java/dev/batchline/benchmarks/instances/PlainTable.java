package dev.batchline.benchmarks.instances;

import dev.batchline.InputException;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Reads a table of plain cells, without quoting. */
final class PlainTable {
  /** One row, by heading, in the order of the columns. */
  record Row(Path file, Map<String, String> cells) {
    boolean has(String column) {
      return !cells.getOrDefault(column, "").isEmpty();
    }

    String text(String column) {
      String cell = cells.get(column);
      if (cell == null) {
        throw new InputException(file + " has no column '" + column + "'; add it.");
      }
      return cell;
    }

    BigDecimal number(String column) {
      try {
        return new BigDecimal(text(column));
      } catch (NumberFormatException e) {
        throw new InputException(
            file + " has the " + column + " '" + text(column) + "'; give a plain number.");
      }
    }
  }

  private PlainTable() {}

  static List<Row> read(Path file, String separator) {
    List<String[]> lines;
    try {
      lines =
          Files.readAllLines(file).stream()
              .filter(line -> !line.isBlank())
              .map(line -> line.split(separator, -1))
              .toList();
    } catch (IOException e) {
      throw new InputException("Cannot read " + file + ": " + e);
    }
    if (lines.size() < 2 || lines.stream().anyMatch(line -> line.length != lines.get(0).length)) {
      throw new InputException(file + " is empty or ragged; give a header, and rows as long.");
    }
    List<Row> rows = new ArrayList<>();
    for (String[] line : lines.subList(1, lines.size())) {
      Map<String, String> cells = new LinkedHashMap<>();
      for (int column = 0; column < line.length; column++) {
        cells.put(lines.get(0)[column], line[column]);
      }
      rows.add(new Row(file, cells));
    }
    return rows;
  }
}
