package dev.batchline.cli.input.columns;

import dev.batchline.InputException;
import dev.batchline.Line;
import dev.batchline.cli.input.headings.HeadingHints;
import dev.batchline.cli.input.headings.KnownNames;
import dev.batchline.cli.input.table.CellCounts;
import dev.batchline.cli.input.table.Table;
import dev.batchline.cli.input.table.TextColumn;
import dev.batchline.cli.notation.Numbers;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Set;

/** Decides about the columns that have no known name: machine, carried along, or refused. */
final class OtherColumns {
  private static final Set<String> INDEX_NAMES =
      Set.of("index", "idx", "row", "no", "nr", "level0");

  private final Table table;
  private final Line line;
  private final List<String> warnings;

  OtherColumns(Table table, Line line, List<String> warnings) {
    this.table = table;
    this.line = line;
    this.warnings = warnings;
  }

  /** Returns whether a first column only numbers the rows, as a data frame's index does. */
  static boolean isIndex(TextColumn column) {
    if (column.named && !INDEX_NAMES.contains(column.header.key())) {
      return false;
    }
    // Sorting and filtering a frame leave its index out of order, but never with a repeat.
    long[] values = new long[column.size()];
    for (int row = 0; row < values.length; row++) {
      values[row] = column.whole(row);
    }
    Arrays.sort(values);
    for (int row = 0; row < values.length; row++) {
      if (values[row] < 0 || (row > 0 && values[row] == values[row - 1])) {
        return false;
      }
    }
    return true;
  }

  /** Returns whether the column is a machine, or refuses it if that is in doubt. */
  boolean isMachine(TextColumn column, CellCounts counts) {
    String misspelt = HeadingHints.misspelt(column.header);
    boolean somethingElse = HeadingHints.isSomethingElse(column.header);
    String ignore = "--ignore " + Table.argument(column);
    if (column.header.promisesTimes() && !somethingElse && misspelt == null && counts.texts() > 0) {
      return line != Line.FABRICATION;
    } else if (!counts.isNumeric()
        || (somethingElse && misspelt == null && (counts.texts() > 0 || counts.numbers() == 0))) {
      if (misspelt != null) {
        warnings.add(
            "The "
                + Table.title(column)
                + " is only carried along; if it means "
                + misspelt
                + ", give --column "
                + misspelt
                + "="
                + Table.argument(column)
                + ".");
      } else if (counts.numbers() > 0 && !somethingElse) {
        warnings.add(
            table.place(column, counts.firstNumber())
                + " is a number, but most of the column is text, so it is no machine; correct it, or give "
                + ignore
                + ".");
      } else if (!somethingElse && hasUnknownUnit(column)) {
        warnings.add(
            "The "
                + Table.title(column)
                + " has numbers with a unit that is not known, so it is no machine; if they are times, remove the unit, or else give "
                + ignore
                + ".");
      } else if (column.isEmpty() && !somethingElse && line == Line.FLOW) {
        warnings.add("The " + Table.title(column) + " is empty, so it is no machine.");
      }
      return false;
    }
    String subject = "The " + Table.title(column) + " holds numbers";
    if (!column.named && 2 * counts.numbers() <= column.size()) {
      warnings.add(subject + " but has no header, so it is only carried along.");
      return false;
    } else if (!column.named) {
      throw refusal(subject + " but has no header; give it one, or give " + ignore);
    } else if (misspelt != null) {
      throw refusal(
          subject
              + " and looks like a misspelt '"
              + misspelt
              + "'; give --column "
              + misspelt
              + "="
              + Table.argument(column)
              + " if so, or "
              + ignore
              + machineRemedy());
    } else if (somethingElse || counts.leadingZeros()) {
      throw refusal(
          subject
              + " that do not look like a machine's times; give "
              + ignore
              + " to carry it along"
              + meaning(column)
              + machineRemedy());
    } else if (line == Line.FABRICATION) {
      throw refusal(
          subject
              + ", but a fabrication line has only common, unique and assembly; give "
              + ignore);
    } else if (column == table.columns().get(table.columns().size() - 1) && hasNoHeader()) {
      throw refusal(
          "The first row looks like a job; add a header above it, or name the machines with --components");
    }
    return true;
  }

  /** Returns whether every cell is a number and the same word, as "5 Std" is. */
  private static boolean hasUnknownUnit(TextColumn column) {
    String unit = null;
    for (int row = 0; row < column.size(); row++) {
      String cell = column.get(row);
      int word = cell.length();
      while (word > 0 && !Character.isDigit(cell.charAt(word - 1))) {
        word--;
      }
      String own = cell.substring(word).strip().toLowerCase(Locale.ROOT);
      if (cell.isEmpty()) {
        continue;
      } else if (Numbers.parse(cell.substring(0, word)) == null
          || (unit != null && !unit.equals(own))) {
        return false;
      }
      unit = own;
    }
    return unit != null && !HeadingHints.isMeasure(unit);
  }

  /** Order numbers under a heading that is not known would pass for a slow first machine. */
  void warnIfJobNumbers(TextColumn first) {
    for (int row = 0; row < first.size(); row++) {
      if (first.whole(row) < 0 || (row > 0 && first.whole(row) <= first.whole(row - 1))) {
        return;
      }
    }
    if (first.size() >= (first.whole(0) >= 1_000 ? 2 : 5)) {
      warnings.add(
          "The "
              + Table.title(first)
              + " is taken as a machine; if it numbers the jobs, give --column job="
              + Table.argument(first)
              + ".");
    }
  }

  private boolean hasNoHeader() {
    for (TextColumn column : table.columns()) {
      if (KnownNames.match(column.header) != null) {
        return false;
      }
    }
    int numbers = 0;
    for (TextColumn column : table.columns()) {
      numbers += TextColumn.isQuantity(column.name()) ? 1 : 0;
    }
    return numbers >= 2;
  }

  private static String meaning(TextColumn column) {
    String name =
        switch (column.header.key()) {
          case "priority", "prio", "importance", "urgency", "penalty", "value" -> "weight";
          case "qty", "quantity", "volume", "mass", "weight", "area", "pieces" -> "size";
          case "shipby", "shipdate", "delivery", "promised", "required", "target" -> "due";
          case "start", "ready", "arrival", "available", "earliest" -> "release";
          case "type", "class", "category", "group" -> "family";
          default -> "";
        };
    return name.isEmpty()
        ? ""
        : ", or --column " + name + "=" + Table.argument(column) + " if it is the " + name;
  }

  private String machineRemedy() {
    return line == Line.FABRICATION
        ? ""
        : "; if it is a machine, list the machines with --components";
  }

  private static InputException refusal(String message) {
    return new InputException(message + ".");
  }
}
