package dev.batchline.cli.input.file;

import dev.batchline.cli.calendar.Durations;
import dev.batchline.cli.calendar.Moment;
import dev.batchline.cli.input.table.RawRow;
import dev.batchline.cli.notation.Numbers;
import dev.batchline.cli.notation.PlanText;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.Row;
import org.jspecify.annotations.Nullable;

/**
 * A worksheet's rows as text. A formula gives its stored value, and a merged cell fills its rows.
 */
final class SheetRows implements Iterator<RawRow> {

  private static final int DAYS_1900_TO_1904 = 1_462;
  private static final int DOUBLE_DIGITS = 15;
  private static final int MAX_EXPONENT = 330;

  /** Cells merged down one column, from a row that the map's key gives. */
  record Merge(int column, int lastRow) {}

  private record Fill(int lastRow, String text, boolean typed) {}

  private enum Shown {
    NUMBER,
    DURATION,
    DATE,
    DATE_TIME
  }

  private final Iterator<Row> rows;
  private final boolean from1904;
  private final Map<Integer, List<Merge>> merges;
  private final Map<Integer, Fill> fills = new HashMap<>();
  private final Map<Integer, Shown> formats = new HashMap<>();
  private int number;
  private int formulas;
  private int zeroFormulas;
  private int hidden;
  private int firstHidden;

  SheetRows(Iterator<Row> rows, boolean from1904, Map<Integer, List<Merge>> merges) {
    this.rows = rows;
    this.from1904 = from1904;
    this.merges = merges;
  }

  @Override
  public boolean hasNext() {
    return rows.hasNext();
  }

  @Override
  public RawRow next() {
    Row row = rows.next();
    number = Math.max(number + 1, row.getRowNum());
    List<String> cells = new ArrayList<>();
    BitSet typed = new BitSet();
    for (Cell cell : row) {
      String text = cell == null ? "" : text(cell);
      if (!text.isEmpty()) {
        put(cells, cell.getColumnIndex(), text);
        typed.set(cell.getColumnIndex(), cell.getValue() instanceof BigDecimal);
      }
    }
    if (!cells.isEmpty()) {
      fillMerged(cells, typed);
      if (row.isHidden() && hidden++ == 0) {
        firstHidden = number;
      }
    }
    return new RawRow(number, cells, typed);
  }

  private void put(List<String> cells, int column, String text) {
    if (text.length() > RawRow.MAX_CELL_LENGTH) {
      throw RawRow.tooLong(number, column, text.length());
    } else if (column >= RawRow.MAX_COLUMNS) {
      throw RawRow.tooWide(number);
    }
    while (cells.size() <= column) {
      cells.add("");
    }
    cells.set(column, text);
  }

  private void fillMerged(List<String> cells, BitSet typed) {
    fills.values().removeIf(fill -> fill.lastRow() < number);
    fills.forEach(
        (column, fill) -> {
          put(cells, column, fill.text());
          typed.set(column, fill.typed());
        });
    for (Merge merge : merges.getOrDefault(number, List.of())) {
      int column = merge.column();
      if (column < cells.size()) {
        fills.put(column, new Fill(merge.lastRow(), cells.get(column), typed.get(column)));
      }
    }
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

  private String text(Cell cell) {
    Object value = cell.getValue();
    if (cell.getFormula() != null) {
      formulas++;
      zeroFormulas += value instanceof BigDecimal stored && stored.signum() == 0 ? 1 : 0;
    }
    if (value instanceof BigDecimal figure) {
      return text(figure, cell);
    } else if (value instanceof Boolean truth) {
      return truth ? "TRUE" : "FALSE";
    } else if (value != null) {
      return RawRow.trim(PlanText.fromXlsx(value.toString()));
    } else if (cell.getType() == CellType.ERROR) {
      return Objects.requireNonNullElse(cell.getRawValue(), "#VALUE!");
    }
    if (cell.getFormula() != null) {
      // Only WorkbookCopy can tell whether it gave "" or was never calculated.
      throw new IllegalStateException("a formula has no value");
    }
    return "";
  }

  private String text(BigDecimal figure, Cell cell) {
    if (Math.abs((long) figure.scale()) > MAX_EXPONENT) {
      return figure.toString();
    }
    Integer id = cell.getDataFormatId();
    Shown shown =
        id == null
            ? Shown.NUMBER
            : formats.computeIfAbsent(id, key -> shown(key, cell.getDataFormatString()));
    double days = figure.doubleValue();
    // A date and time may be shown as its time alone; no job takes fifty years.
    if (shown == Shown.DURATION && Math.abs(days) < 50 * 365) {
      return Durations.format(
          Math.round(days * 86_400), String.valueOf(cell.getDataFormatString()).contains("s"));
    } else if (shown != Shown.NUMBER) {
      Moment moment =
          Moment.ofSerial(days + (from1904 ? DAYS_1900_TO_1904 : 0), shown != Shown.DATE);
      if (moment != null) {
        return moment.toCell().text();
      }
    }
    // Excel stores 1.1 as 1.1000000000000001.
    boolean noisy =
        figure.scale() > 0 && figure.precision() > DOUBLE_DIGITS && Double.isFinite(days);
    return Numbers.plain(noisy ? BigDecimal.valueOf(days) : figure);
  }

  /** Workbooks leave the built-in formats unspelt; ECMA-376 part 1, 18.8.30, numbers them. */
  private static Shown shown(int id, @Nullable String format) {
    if (id == 22) {
      return Shown.DATE_TIME;
    } else if ((id >= 18 && id <= 21) || id == 32 || id == 33 || (id >= 45 && id <= 47)) {
      return Shown.DURATION;
    } else if ((id >= 14 && id <= 17) || (id >= 27 && id <= 36) || (id >= 50 && id <= 58)) {
      return Shown.DATE;
    } else if (format == null) {
      return Shown.NUMBER;
    }
    String codes =
        format
            .toLowerCase(Locale.ROOT)
            .replaceAll("\"[^\"]*\"|[\\\\_*].|\\[(?![hms]+])[^]]*]|general|am/pm", "");
    boolean time = codes.contains("h") || codes.contains("s") || codes.contains("[m");
    boolean date = codes.contains("y") || codes.contains("d") || codes.contains("mmm");
    // "0.0 h" and "# days" are numbers with a unit that someone has left unquoted.
    if (codes.replace("s.0", "s").matches("(?s).*(#|(?<![s0])0).*") || !(date || time)) {
      return Shown.NUMBER;
    }
    return !date ? Shown.DURATION : time ? Shown.DATE_TIME : Shown.DATE;
  }
}
