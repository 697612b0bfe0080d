package dev.batchline.io.input.file;

import dev.batchline.io.input.table.HeaderSearch;
import dev.batchline.io.input.table.RawRow;
import java.math.BigDecimal;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.stream.Stream;
import org.apache.poi.ss.util.CellRangeAddress;

/**
 * A worksheet's rows as text. They are all gathered first, as a sheet lists its merged cells last.
 * A formula gives its stored value, and is never itself read.
 */
final class SheetRows {

  /** No workbook can hold this character. */
  private static final String BETWEEN = "\uFFFF";

  /** A row in a fifth of the memory that a string for each cell would take. */
  private record Stored(int number, String cells, BitSet typed) {}

  /** A cell that is merged downwards, and so holds for each row up to the last. */
  private record Merged(int lastRow, String text, boolean typed) {}

  final BitSet hiddenColumns = new BitSet();
  final BitSet hiddenRows = new BitSet();
  private final int maxRows;
  private final List<Stored> rows = new ArrayList<>();
  private final List<CellRangeAddress> merges = new ArrayList<>();
  private final List<String> cells = new ArrayList<>();
  private BitSet typed = new BitSet();
  private int number;
  private boolean hidden;
  private long cellCount;
  private int formulas;
  private int zeroFormulas;

  /** Takes up to this many rows that hold anything. */
  SheetRows(int maxRows) {
    this.maxRows = maxRows;
  }

  /** Begins the row with this number, from 1, and returns whether it is still wanted. */
  boolean begin(int number, boolean hidden) {
    endRow();
    this.number = number;
    this.hidden = hidden;
    return rows.size() < maxRows;
  }

  private void endRow() {
    if (cells.isEmpty()) {
      return;
    }
    cellCount += cells.size();
    RawRow.checkCells(number, cellCount);
    rows.add(new Stored(number, String.join(BETWEEN, cells), typed));
    if (hidden) {
      hiddenRows.set(number);
    }
    cells.clear();
    typed = new BitSet();
  }

  void number(int column, BigDecimal stored, NumberFormat format, boolean formula) {
    count(formula, stored.signum() == 0);
    String code = format.code(stored);
    String text = code != null ? code : format.spell(stored);
    if (!text.isEmpty()) {
      put(cells, column, text);
      typed.set(column, code == null);
    }
  }

  void text(int column, String stored, boolean formula) {
    // Some writers give every formula the type of a text, and the value 0.
    count(formula, stored.equals("0"));
    String text = RawRow.trim(stored).replace(BETWEEN, "\uFFFD");
    if (!text.isEmpty()) {
      put(cells, column, text);
    }
  }

  private void count(boolean formula, boolean zero) {
    formulas += formula ? 1 : 0;
    zeroFormulas += formula && zero ? 1 : 0;
  }

  void merge(CellRangeAddress range) {
    if (range.getLastRow() > range.getFirstRow() && range.getFirstColumn() >= 0) {
      merges.add(range);
    }
  }

  boolean hasOnlyZeroFormulas() {
    return formulas > 0 && formulas == zeroFormulas;
  }

  List<RawRow> head() {
    return HeaderSearch.head(rows(0).iterator());
  }

  /**
   * Returns the rows, in each of which a cell merged downwards is repeated. A heading that is
   * merged with the row below, such as one of units, stays in the header.
   */
  Stream<RawRow> rows(long header) {
    endRow();
    merges.sort(Comparator.comparingInt(CellRangeAddress::getFirstRow));
    Queue<CellRangeAddress> coming = new ArrayDeque<>(merges);
    Map<Integer, Merged> open = new HashMap<>();
    return rows.stream().map(row -> unpack(row, header, coming, open));
  }

  private static RawRow unpack(
      Stored row, long header, Queue<CellRangeAddress> coming, Map<Integer, Merged> open) {
    List<String> cells = new ArrayList<>(Arrays.asList(row.cells().split(BETWEEN, -1)));
    BitSet typed = (BitSet) row.typed().clone();
    open.values().removeIf(merged -> merged.lastRow() < row.number());
    open.forEach(
        (column, merged) -> {
          put(cells, column, merged.text());
          typed.set(column, merged.typed());
        });
    while (!coming.isEmpty() && coming.element().getFirstRow() < row.number()) {
      CellRangeAddress range = coming.remove();
      int column = range.getFirstColumn();
      long last = range.getLastRow() + 1L;
      if (range.getFirstRow() + 1 == row.number() && column < cells.size()) {
        last = row.number() <= header ? Math.min(last, header) : last;
        open.put(column, new Merged((int) last, cells.get(column), typed.get(column)));
      }
    }
    return new RawRow(row.number(), cells, typed);
  }

  private static void put(List<String> cells, int column, String text) {
    while (cells.size() <= column) {
      cells.add("");
    }
    cells.set(column, text);
  }
}
