package dev.batchline.io.input.file;

import dev.batchline.io.input.table.RawRow;
import dev.batchline.io.notation.PlanText;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Iterator;
import java.util.List;
import java.util.NoSuchElementException;
import javax.xml.stream.XMLStreamException;
import org.jspecify.annotations.Nullable;

/** A worksheet's rows as text. A formula gives its stored value, and is never itself read. */
final class SheetRows implements Iterator<RawRow> {
  private final Workbook workbook;
  private final XmlPart xml;
  private final MergedCells merged;
  private @Nullable RawRow ahead;
  private boolean ended;
  private long number;
  private int formulas;
  private int zeroFormulas;
  private int hidden;
  private long firstHidden;

  SheetRows(Workbook workbook, XmlPart sheet, MergedCells merged) {
    this.workbook = workbook;
    this.merged = merged;
    xml = sheet;
  }

  @Override
  public boolean hasNext() {
    try {
      while (ahead == null && !ended) {
        ended = !xml.nextWithin("sheetData");
        ahead = !ended && xml.is("row") ? row() : null;
      }
      return ahead != null;
    } catch (IOException | XMLStreamException e) {
      throw new UncheckedIOException(e.getMessage(), new IOException(e));
    }
  }

  @Override
  public RawRow next() {
    RawRow row = hasNext() ? ahead : null;
    if (row == null) {
      throw new NoSuchElementException();
    }
    ahead = null;
    return row;
  }

  void addWarnings(List<String> warnings) {
    if (formulas > 0 && formulas == zeroFormulas) {
      warnings.add(
          "Every formula has the stored value 0; if no spreadsheet has calculated them, open the workbook in one and save it.");
    }
    if (hidden > 0) {
      warnings.add(
          "Hidden rows are read too ("
              + hidden
              + ", from row "
              + firstHidden
              + "); delete any that are not to be planned.");
    }
  }

  private RawRow row() throws IOException, XMLStreamException {
    number = Math.max(number + 1, xml.number("r", 0));
    boolean isHidden = xml.isTrue("hidden");
    RawRow row = new RawRow(number, new ArrayList<>(), new BitSet());
    int column = -1;
    while (xml.nextWithin("row")) {
      if (xml.is("c")) {
        int stated = CellAddress.of(xml.attribute("r")).column();
        column = stated >= 0 ? stated : column + 1;
        if (column >= RawRow.MAX_COLUMNS) {
          throw RawRow.tooWide(number);
        }
        cell(row, column);
      }
    }
    if (!row.cells().isEmpty()) {
      merged.fill(number, row.cells(), row.typed());
      if (isHidden && hidden++ == 0) {
        firstHidden = number;
      }
    }
    return row;
  }

  private void cell(RawRow row, int column) throws IOException, XMLStreamException {
    String type = xml.attribute("t");
    NumberFormat format = workbook.format(xml.number("s", 0));
    boolean formula = false;
    String stored = null;
    while (xml.nextWithin("c")) {
      if (xml.is("f")) {
        formula = true;
      } else if (xml.is("is")) {
        stored = xml.richText();
        type = "str";
      } else if (xml.is("v") && stored == null) {
        stored = xml.text();
      }
    }
    formulas += formula ? 1 : 0;
    if (stored == null || stored.isBlank()) {
      // A formula that gives "" has the type of a text, and a value, though an empty one.
      if (formula && (stored == null || !type.equals("str"))) {
        put(row.cells(), column, RawRow.UNCALCULATED);
      } else if (type.equals("e")) {
        put(row.cells(), column, "#VALUE!");
      }
      return;
    }
    BigDecimal figure = type.isEmpty() || type.equals("n") ? figure(stored) : null;
    String text =
        figure != null ? format.spell(figure, workbook.countsDaysFrom1904()) : text(type, stored);
    // Some writers give every formula the type of a text, and the value 0.
    zeroFormulas += formula && (figure != null ? figure.signum() == 0 : text.equals("0")) ? 1 : 0;
    if (text.length() > RawRow.MAX_CELL_LENGTH) {
      throw RawRow.tooLong(number, column, text.length());
    } else if (!text.isEmpty()) {
      put(row.cells(), column, text);
      row.typed().set(column, figure != null);
    }
  }

  private static @Nullable BigDecimal figure(String stored) {
    try {
      return stored.length() > RawRow.MAX_CELL_LENGTH ? null : new BigDecimal(stored.strip());
    } catch (NumberFormatException e) {
      // As text, such as NaN, it is refused with its place if its column is one of numbers.
      return null;
    }
  }

  private String text(String type, String stored) throws IOException {
    return switch (type) {
      case "s" -> clean(workbook.sharedString(Integer.parseInt(stored.strip())));
      case "b" -> List.of("1", "true").contains(stored.strip()) ? "TRUE" : "FALSE";
      // Writers spell a whole day with or without its midnight.
      case "d" -> stored.strip().replaceFirst("T00:00:00(\\.0+)?Z?$|Z$", "");
      default -> clean(stored);
    };
  }

  private static String clean(String text) {
    return RawRow.trim(PlanText.fromXlsx(text));
  }

  /** Sets a cell, after adding any empty ones before it. */
  static void put(List<String> cells, int column, String text) {
    while (cells.size() <= column) {
      cells.add("");
    }
    cells.set(column, text);
  }
}
