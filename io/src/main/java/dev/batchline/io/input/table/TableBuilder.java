package dev.batchline.io.input.table;

import static dev.batchline.io.notation.Refusals.refusal;

import dev.batchline.InputException;
import dev.batchline.io.calendar.Unit;
import dev.batchline.io.input.headings.Header;
import dev.batchline.io.input.headings.HeadingHints;
import dev.batchline.io.input.headings.KnownNames;
import dev.batchline.io.notation.ColumnLetters;
import dev.batchline.io.notation.PlanText;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;

/** Turns a file's rows into the clean table. */
public final class TableBuilder {

  /** Rows past the limit on jobs that may yet turn out to be totals or notes. */
  private static final int SPARE_ROWS = 100;

  private final Dialect dialect;
  private final HeaderSearch search;
  private final int maxRows;
  private final List<String> warnings;
  private final RawRow header;
  private final List<TextColumn> columns = new ArrayList<>();
  private final IntList lines = new IntList();
  private final BitSet labelled = new BitSet();
  private final BitSet afterGap = new BitSet();

  /** For each number of cells that is too small, the rows that have it. */
  private final Map<Integer, BitSet> shortRows = new TreeMap<>();

  private final PlanColumns plan;
  private final boolean guarded;

  private long previousLine;

  /** How a file parts its cells. */
  public enum Dialect {
    COMMAS,
    OTHER_TEXT,
    WORKBOOK
  }

  private TableBuilder(RawRow header, Dialect dialect, HeaderSearch search, List<String> warnings) {
    this.search = search;
    maxRows = search.contents().maxRows();
    this.header = header;
    this.dialect = dialect;
    this.warnings = warnings;
    previousLine = header.number();

    for (String heading : header.cells()) {
      columns.add(new TextColumn(heading, columns.size(), lines));
    }
    plan = PlanColumns.find(columns);
    guarded = plan.isSaved() && dialect != Dialect.WORKBOOK;
    boolean letterUnits = false;
    for (TextColumn column : columns) {
      letterUnits |=
          column.header.key().endsWith("h")
              && KnownNames.match(column.header) == null
              && KnownNames.match(Header.of(column.name(), true)) != null;
    }
    if (guarded || letterUnits) {
      for (TextColumn column : columns) {
        column.header = Header.of(unguard(column.name()), letterUnits);
      }
    }
  }

  public static Table build(
      Iterator<RawRow> rows, Dialect dialect, HeaderSearch search, List<String> warnings) {
    List<RawRow> head = HeaderSearch.head(rows);
    if (head.isEmpty()) {
      throw refusal(
          "The file is empty; it needs a header, such as %s, and a row for each %s.",
          search.contents().example(), search.contents().rowName());
    }
    int at = search.find(head);
    TableBuilder table = new TableBuilder(head.get(at), dialect, search, warnings);
    head.subList(0, at).forEach(table::skipTitle);
    for (int row = at + 1; row < head.size(); row++) {
      if (row > at + 1 || !table.takeUnits(head.get(row))) {
        table.add(head.get(row));
      }
    }
    rows.forEachRemaining(table::add);
    return table.finish();
  }

  private void skipTitle(RawRow title) {
    int numbers = title.countNumbers();
    if (numbers > 0 && title.width() >= header.width() && 2 * numbers >= header.width() - 1) {
      warnings.add(
          "Row %s is left out: it stands above the header in row %s."
              .formatted(title.number(), header.number()));
    }
  }

  /** Joins a row of units to the headings, and returns whether it was one. */
  private boolean takeUnits(RawRow row) {
    // A machine or a family may be named "Unit 1" or "H", but never has an empty first cell.
    if (!search.isForOrders()
        && !row.cells().get(0).isEmpty()
        && !row.cells().get(0).startsWith("(")) {
      return false;
    }
    List<String> units = new ArrayList<>();
    int plainUnits = 0;
    for (String cell : row.cells()) {
      boolean bracketed = cell.length() > 2 && "([".indexOf(cell.charAt(0)) >= 0;
      String unit =
          (bracketed ? cell.substring(1, cell.length() - 1) : cell).toLowerCase(Locale.ROOT);
      boolean known =
          Unit.named(unit) != null
              || HeadingHints.isMeasure(unit)
              || unit.endsWith("h:mm")
              || unit.equals("mm:ss");
      boolean filler =
          unit.replace("-", "").isEmpty() || unit.equals("date") || unit.startsWith("unit");
      if (TextColumn.isQuantity(cell) || !(known || filler || bracketed)) {
        return false;
      }
      units.add(known ? unit : "");
      // A job named M with no times is a fault, not a unit.
      plainUnits += !unit.isEmpty() && (units.size() > 1 || unit.length() > 1) ? 1 : 0;
    }
    if (plainUnits == 0) {
      return false;
    }
    for (int at = 0; at < Math.min(units.size(), columns.size()); at++) {
      TextColumn column = columns.get(at);
      if (!units.get(at).isEmpty() && column.named && column.header.unit() == null) {
        column.header = Header.of(column.name() + " (" + units.get(at) + ")");
      }
    }
    previousLine = row.number();
    return true;
  }

  private void add(RawRow row) {
    int width = row.width();
    List<String> cells = row.cells();
    if (width == 0 || isDecoration(row)) {
      return;
    }
    if (width > columns.size()) {
      widen(row);
    }
    int index = lines.size();
    if (index >= maxRows + SPARE_ROWS) {
      throw tooManyRows();
    }
    RawRow.checkCells(row.number(), (index + 1L) * columns.size());
    if (dialect != Dialect.WORKBOOK && cells.size() < header.width()) {
      shortRows.computeIfAbsent(cells.size(), unused -> new BitSet()).set(index);
    }
    for (int at = 0; at < columns.size(); at++) {

      String cell = at < width ? unguard(cells.get(at)) : "";
      columns.get(at).add(cell, row.typed().get(at));
      if (SummaryRows.isLabel(cell)) {
        labelled.set(index);
      }
    }
    if (row.number() > previousLine + 1) {
      afterGap.set(index);
    }
    previousLine = row.number();
    lines.add((int) Math.min(row.number(), Integer.MAX_VALUE));
  }

  private String unguard(String cell) {
    return guarded ? PlanText.fromCsv(cell) : cell;
  }

  /** A header repeated on each page, a comment, or the fence around text pasted from a chat. */
  private boolean isDecoration(RawRow row) {

    String first = row.cells().get(0);
    return (first.equals(header.cells().get(0))
            && row.cells()
                .subList(0, row.width())
                .equals(header.cells().subList(0, header.width())))
        || (first.startsWith("```") && row.width() == 1)
        || (first.startsWith("# ") && row.countNumbers() == 0);
  }

  private void widen(RawRow row) {
    if (dialect != Dialect.WORKBOOK) {
      String remedy =
          "remove what stands in column %s, or quote any cell that holds the separator%s"
              .formatted(
                  ColumnLetters.of(row.width() - 1),
                  dialect == Dialect.COMMAS ? ", such as \"1,5\"" : "");
      throw ragged(row.number(), row.width(), remedy);
    }
    RawRow.checkCells(row.number(), (lines.size() + 1L) * row.width());
    while (columns.size() < row.width()) {
      TextColumn column = new TextColumn("", columns.size(), lines);
      column.padTo(lines.size());
      columns.add(column);
    }
  }

  private InputException ragged(long line, int cells, String remedy) {
    return refusal(
        "Row %s has %s %s, but the header in row %s has %s; %s.",
        line, cells, cells == 1 ? "cell" : "cells", header.number(), header.width(), remedy);
  }

  private InputException tooManyRows() {
    String remedy = search.isForOrders() ? "split the file" : "remove some";
    return refusal(
        "Row %s passes the limit of %,d %ss; %s.",
        lines.get(maxRows), maxRows, search.contents().rowName(), remedy);
  }

  private Table finish() {
    Table table =
        new Table(columns, lines, dialect == Dialect.COMMAS, plan, new ArrayList<>(), new BitSet());
    SummaryRows summary = new SummaryRows(table, warnings);
    BitSet dropped =
        search.isForOrders()
            ? summary.find(labelled, afterGap)
            : summary.findInShopTable(labelled, afterGap);
    refuseShortRows(dropped);
    if (!dropped.isEmpty()) {
      int[] kept = IntStream.range(0, lines.size()).filter(row -> !dropped.get(row)).toArray();
      columns.forEach(column -> column.takeCellsOf(column.select(kept, lines)));
      lines.setAll(lines.select(kept).toArray());
    }
    columns.removeIf(column -> !column.named && column.isEmpty());
    if (lines.size() > maxRows) {
      throw tooManyRows();
    }
    // A week with no stop is no fault.
    if (lines.size() == 0 && search != ShopTableKind.DOWNTIME) {
      throw refusal(
          "There are no %1$ss below the header in row %2$s; add a row for each %1$s.",
          search.contents().rowName(), header.number());
    }
    return table;
  }

  /**
   * Exports leave out empty cells at a row's end. Where a figure is missing, others may have moved
   * up.
   */
  private void refuseShortRows(BitSet dropped) {
    int figures = shortRows.isEmpty() ? 0 : header.width();
    while (figures > 0
        && !columns.get(figures - 1).isNumeric()
        && !columns.get(figures - 1).hasDates()) {
      figures--;
    }
    for (Map.Entry<Integer, BitSet> rows : shortRows.entrySet()) {
      rows.getValue().andNot(dropped);
      if (!rows.getValue().isEmpty() && rows.getKey() < figures) {
        String remedy =
            "fill it up to " + columns.get(header.width() - 1) + ", with empty cells if need be";
        throw ragged(lines.get(rows.getValue().nextSetBit(0)), rows.getKey(), remedy);
      }
    }
  }
}
