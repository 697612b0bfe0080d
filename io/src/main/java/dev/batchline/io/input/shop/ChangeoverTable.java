package dev.batchline.io.input.shop;

import dev.batchline.InputException;
import dev.batchline.Problem;
import dev.batchline.io.calendar.Unit;
import dev.batchline.io.input.columns.Role;
import dev.batchline.io.input.columns.UnreadColumns;
import dev.batchline.io.input.headings.ExportNames;
import dev.batchline.io.input.headings.Header;
import dev.batchline.io.input.headings.WordList;
import dev.batchline.io.input.questions.OpenQuestion;
import dev.batchline.io.input.table.CellCounts;
import dev.batchline.io.input.table.ShopTableKind;
import dev.batchline.io.input.table.Table;
import dev.batchline.io.input.table.TextColumn;
import dev.batchline.io.input.values.Values;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads changeovers from a list of pairs or from a matrix, into a problem. */
final class ChangeoverTable {
  static final String ANY = "*";

  private static final WordList TOTALS = WordList.named("rows.totals");

  /** What people put in a matrix where no change is. */
  private static final Set<String> DASHES = Set.of("-", "--", "–", "—");

  /** The families that the table names. */
  final Set<String> families = new LinkedHashSet<>();

  private final Problem.Builder problem;
  private final @Nullable WorkCentres centres;

  /** Whether the shop may have machines that these orders do not use. */
  private final boolean partial;

  private boolean coversAll;

  /** Only a job shop, which has work centres, has changeovers by machine. */
  ChangeoverTable(Problem.Builder problem, @Nullable WorkCentres centres, boolean partial) {
    this.problem = problem;
    this.centres = centres;
    this.partial = partial;
  }

  /** Returns the columns of times, each with the unit that the table gives it. */
  static List<TextColumn> times(ShopTable source) {
    List<TextColumn> columns = source.table.columns();
    if (isList(source)) {
      TextColumn time = source.required("time");
      Unit named = Unit.named(time.header.key());
      time.header = named == null ? time.header : time.header.withUnit(named);
      return List.of(time);
    }
    if (columns.size() < 2) {
      throw new InputException(
          "This is no list or matrix of changeovers; give the table a header such as from,to,time.");
    }
    // A heading is a family's name, even "Red (m)"; only the corner can give a unit.
    Header corner = columns.get(0).header;
    Set<String> rows = new HashSet<>();
    columns.get(0).distinct(Integer.MAX_VALUE).forEach(name -> rows.add(Spelling.bare(name)));
    List<TextColumn> times = new ArrayList<>(columns.subList(1, columns.size()));
    times.removeIf(
        column ->
            !rows.contains(Spelling.bare(column.name()))
                && (ExportNames.isRemark(column.header)
                    || TOTALS.has(column.header.key())
                    || (!column.isEmpty()
                        && !column.hasDigit()
                        && CellCounts.of(column).texts() > 0)));
    for (TextColumn column : times) {
      Header own = column.header;
      column.header =
          new Header(
              own.text(), own.label(), own.words(), own.key(), corner.remark(), corner.unit());
    }
    return times;
  }

  private static boolean isList(ShopTable source) {
    Set<String> meanings = new HashSet<>();
    for (TextColumn column : source.table.columns()) {
      meanings.add(ShopTableKind.CHANGEOVERS.meaning(column.header));
    }
    meanings.removeAll(List.of("", "machine"));
    return meanings.size() > 1;
  }

  void read(ShopTable source, Values orderValues, UnreadColumns unread, List<String> warnings) {
    List<TextColumn> numbers = new ArrayList<>(times(source));
    TextColumn cost = isList(source) ? source.column("cost") : null;
    if (cost != null) {
      numbers.add(cost);
    }
    Values values = orderValues.forTable(source.table, numbers, List.of());
    if (isList(source)) {
      readList(source, values, cost);
      source.checkUnreadColumns(unread);
    } else {
      source.table.columns().stream()
          .skip(1)
          .filter(column -> !numbers.contains(column) && !TOTALS.has(column.header.key()))
          .forEach(column -> source.doubt(column, "", unread));
      readMatrix(source, values, numbers);
    }
    warnings.addAll(values.warnings());
  }

  private void readList(ShopTable source, Values values, @Nullable TextColumn cost) {
    Table table = source.table;
    TextColumn from = source.required("from");
    TextColumn to = source.required("to");
    TextColumn time = source.required("time");
    TextColumn machine = source.column("machine");
    if (machine != null && centres == null && !machine.isEmpty()) {
      throw new OpenQuestion(
              "The "
                  + Table.title(machine)
                  + " gives machines their own changeovers, which a line's machines cannot have.")
          .choice("plan a job shop", "--line", "job-shop");
    }
    MachineNames names = new MachineNames(centres == null ? List.of() : centres.all());
    for (int row = 0; row < table.rows(); row++) {
      String before = source.text(from, row, "name a family, or * for any other");
      String after = source.text(to, row, "name a family, or * for any other");
      source.text(time, row, "give the time of the change, or 0 if it takes none");
      BigDecimal length = values.read(time, row, Role.SETUP);
      BigDecimal price =
          cost == null
              ? null
              : cost.isEmpty(row) ? BigDecimal.ZERO : values.read(cost, row, Role.WEIGHT);
      List<String> own = machine == null ? List.of() : names.split(machine.get(row));
      for (String name : own) {
        if (names.indexOf(name) < 0 && !partial) {
          throw table.error(
              Objects.requireNonNull(machine),
              row,
              names.unknown(name) + ", or leave the cell empty for all");
        }
      }
      try {
        if (own.isEmpty()) {
          add(before, after, length, price);
        }
        for (String name : own) {
          if (names.indexOf(name) >= 0) {
            problem.changeoverOn(names.get(names.indexOf(name)), before, after, length, price);
            Stream.of(before, after).filter(family -> !family.equals(ANY)).forEach(families::add);
          }
        }
      } catch (InputException e) {
        int first = 0;
        while (!from.get(first).equals(before)
            || !to.get(first).equals(after)
            || (machine != null && !machine.get(first).equals(machine.get(row)))) {
          first++;
        }
        throw new InputException(
            first == row
                ? "Row " + table.lines().get(row) + ": " + e.getMessage()
                : "Rows "
                    + table.lines().get(first)
                    + " and "
                    + table.lines().get(row)
                    + " both list the change from "
                    + Table.quote(before)
                    + " to "
                    + Table.quote(after)
                    + "; keep one.");
      }
    }
  }

  private void readMatrix(ShopTable source, Values values, List<TextColumn> times) {
    Table table = source.table;
    TextColumn from = table.columns().get(0);
    checkHeadings(from, times);
    // A heading in another case is the family of the row that it stands for.
    Map<TextColumn, String> headed = new HashMap<>();
    List<String> listed = from.distinct(Integer.MAX_VALUE);
    MachineNames spellings = new MachineNames(listed);
    times.forEach(
        to ->
            headed.put(
                to,
                spellings.indexOf(to.name()) < 0
                    ? to.name()
                    : listed.get(spellings.indexOf(to.name()))));
    Map<String, Integer> rows = new HashMap<>();
    for (int row = 0; row < table.rows(); row++) {
      String before = source.text(from, row, "name the family that this row changes from");
      Integer twin = rows.putIfAbsent(before, row);
      if (twin != null) {
        throw table.refuse(
            from, row, "is listed in row " + table.lines().get(twin) + " too; keep one");
      }
      for (TextColumn to : times) {
        String after = Objects.requireNonNull(headed.get(to));
        if (to.isEmpty(row) || (to.whole(row) < 0 && isMark(to.get(row), before.equals(after)))) {
          continue;
        }
        BigDecimal length = values.read(to, row, Role.SETUP);
        try {
          add(before, after, length, null);
        } catch (InputException e) {
          throw new InputException(table.place(to, row) + ": " + e.getMessage());
        }
      }
    }
    if (families.isEmpty() && !coversAll) {
      throw new InputException(
          "The matrix holds no time; fill its cells, or leave the option out.");
    }
  }

  private static boolean isMark(String cell, boolean diagonal) {
    return DASHES.contains(cell) || (diagonal && cell.equalsIgnoreCase("x"));
  }

  private static void checkHeadings(TextColumn corner, List<TextColumn> times) {
    List<String> words = corner.header.words();
    if (!words.isEmpty() && words.get(0).equals("to")) {
      throw new InputException(
          "The corner "
              + Table.quote(corner.name())
              + " says that the rows are the families changed to. A matrix has 'from' in its first column and 'to' in its headings; transpose it, or correct the corner.");
    } else if (times.size() > Problem.MAX_CHANGEOVER_FAMILIES + 1) {
      throw new InputException(
          "The matrix has "
              + times.size()
              + " families; the limit is 2,000. Group some, or use *.");
    }
    Set<String> seen = new HashSet<>();
    for (TextColumn column : times) {
      if (!column.named) {
        throw new InputException(
            "The " + Table.title(column) + " has no heading; name the family that it changes to.");
      } else if (!seen.add(column.name())) {
        throw new InputException(
            "The header has " + Table.quote(column.name()) + " twice; keep one.");
      }
    }
  }

  /** Adds the time of --changeover. */
  void addForAll(BigDecimal time) {
    if (coversAll) {
      throw new InputException(
          "--changeover and the table of --changeovers both give the change from * to *; keep one.");
    }
    add(ANY, ANY, time, null);
  }

  private void add(String from, String to, BigDecimal time, @Nullable BigDecimal cost) {
    if (cost == null) {
      problem.changeover(from, to, time);
    } else {
      problem.changeover(from, to, time, cost);
    }
    coversAll |= from.equals(ANY) && to.equals(ANY);
    if (!from.equals(ANY)) {
      families.add(from);
    }
    if (!to.equals(ANY)) {
      families.add(to);
    }
  }
}
