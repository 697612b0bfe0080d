package dev.batchline.io.input.shop;

import static dev.batchline.io.input.table.Table.quote;
import static dev.batchline.io.notation.Refusals.refusal;
import static java.util.Objects.requireNonNullElse;

import dev.batchline.InputException;
import dev.batchline.Problem;
import dev.batchline.io.calendar.Unit;
import dev.batchline.io.input.columns.Role;
import dev.batchline.io.input.headings.Header;
import dev.batchline.io.input.headings.Vocabulary;
import dev.batchline.io.input.questions.OpenQuestion;
import dev.batchline.io.input.table.TextColumn;
import dev.batchline.io.input.values.Values;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/** Reads changeovers from a list of pairs or from a matrix, into a problem. */
final class ChangeoverTable {
  private static final String ANY = "*";

  /** What people put in a matrix where no change is. */
  private static final Set<String> DASHES = Set.of("-", "--", "–", "—");

  /** The families that the table names. */
  final Set<String> families = new LinkedHashSet<>();

  private final Problem.Builder problem;
  private final @Nullable MachineNames centres;

  /** Whether the shop may have machines that these orders do not use. */
  private final boolean partial;

  private boolean coversAll;

  /** Only a job shop, which has work centres, has changeovers by machine. */
  ChangeoverTable(Problem.Builder problem, @Nullable MachineNames centres, boolean partial) {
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
    MachineNames rows = new MachineNames(columns.get(0).distinct());
    List<TextColumn> times = new ArrayList<>(columns.subList(1, columns.size()));
    times.removeIf(column -> rows.indexOf(column.name()) < 0 && holdsNoTimes(column));
    for (TextColumn column : times) {
      Header own = column.header;
      column.header =
          new Header(
              own.text(), own.label(), own.words(), own.key(), corner.remark(), corner.unit());
    }
    return times;
  }

  private static boolean holdsNoTimes(TextColumn column) {
    return column.header.mentions("remarks")
        || isTotal(column)
        || (!column.hasDigit() && column.counts().texts() > 0);
  }

  private static boolean isTotal(TextColumn column) {
    return Vocabulary.has("rows.totals", column.header.key());
  }

  private static boolean isList(ShopTable source) {
    Set<String> meanings = new HashSet<>();
    source.table.columns().forEach(column -> meanings.add(source.kind.meaning(column.header)));
    meanings.removeAll(List.of("", "machine"));
    return meanings.size() > 1;
  }

  void read(ShopTable source, Values orderValues) {
    List<TextColumn> numbers = new ArrayList<>(times(source));
    if (isList(source)) {
      numbers.addAll(source.columns("cost"));
      readList(source, source.values(orderValues, numbers, List.of()));
      source.checkUnreadColumns();
      return;
    }
    TextColumn from = source.table.columns().get(0);
    source
        .table
        .columns(column -> column != from && !numbers.contains(column) && !isTotal(column))
        .forEach(column -> source.doubt(column, ""));
    readMatrix(from, numbers, source.values(orderValues, numbers, List.of()));
  }

  private void readList(ShopTable source, Values values) {
    TextColumn from = source.required("from");
    TextColumn to = source.required("to");
    TextColumn time = source.required("time");
    TextColumn cost = source.column("cost");
    TextColumn machine = source.column("machine");
    if (machine != null && centres == null && !machine.isEmpty()) {
      throw new OpenQuestion(
              "The %s gives machines their own changeovers, which a line's machines cannot have.",
              machine)
          .jobShop("plan a job shop");
    }
    MachineNames names = requireNonNullElse(centres, new MachineNames(List.of()));
    IntFunction<List<String>> change =
        row -> List.of(from.get(row), to.get(row), machine == null ? "" : machine.get(row));
    for (int row = 0; row < from.size(); row++) {
      String before = from.require(row, "name a family, or * for any other");
      String after = to.require(row, "name a family, or * for any other");
      time.require(row, "give the time of the change, or 0 if it takes none");
      BigDecimal length = values.read(time, row, Role.SETUP);
      BigDecimal price =
          cost == null
              ? null
              : cost.isEmpty(row) ? BigDecimal.ZERO : values.read(cost, row, Role.WEIGHT);
      List<String> own = machine == null ? List.of() : names.split(machine.get(row));
      for (String name : own) {
        if (machine != null && names.indexOf(name) < 0 && !partial) {
          throw machine.error(row, names.unknown(name) + ", or leave the cell empty for all");
        }
      }
      try {
        if (own.isEmpty()) {
          add(before, after, length, price);
        }
        for (String name : own.stream().flatMap(name -> names.find(name).stream()).toList()) {
          problem.changeoverOn(name, before, after, length, price);
          note(before, after);
        }
      } catch (InputException e) {
        int first = from.rows().mapToObj(change).toList().indexOf(change.apply(row));
        throw first == row
            ? refusal("Row %s: %s", from.line(row), String.valueOf(e.getMessage()))
            : refusal(
                "Rows %s and %s both list the change from %s to %s; keep one.",
                from.line(first), from.line(row), quote(before), quote(after));
      }
    }
  }

  private void readMatrix(TextColumn from, List<TextColumn> times, Values values) {
    checkHeadings(from, times);
    // A heading in another case is the family of the row that it stands for.
    MachineNames listed = new MachineNames(from.distinct());
    List<String> headed =
        times.stream().map(to -> listed.find(to.name()).orElse(to.name())).toList();
    Map<String, Integer> rows = new HashMap<>();
    for (int row = 0; row < from.size(); row++) {
      String before = from.require(row, "name the family that this row changes from");
      Integer twin = rows.putIfAbsent(before, row);
      if (twin != null) {
        throw from.refuse(row, "is listed in row %s too; keep one", from.line(twin));
      }
      for (int at = 0; at < times.size(); at++) {
        TextColumn to = times.get(at);
        String after = headed.get(at);
        if (to.isEmpty(row) || (to.whole(row) < 0 && isMark(to.get(row), before.equals(after)))) {
          continue;
        }
        BigDecimal length = values.read(to, row, Role.SETUP);
        try {
          add(before, after, length, null);
        } catch (InputException e) {
          throw new InputException(to.place(row) + ": " + e.getMessage());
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
      throw refusal(
          "The corner %s says that the rows are the families changed to. A matrix has 'from' in its first column and 'to' in its headings; transpose it, or correct the corner.",
          quote(corner.name()));
    } else if (times.size() > Problem.MAX_CHANGEOVER_FAMILIES + 1) {
      throw refusal(
          "The matrix has %s families; the limit is 2,000. Group some, or use *.", times.size());
    }
    Set<String> seen = new HashSet<>();
    for (TextColumn column : times) {
      if (!column.named) {
        throw refusal("The %s has no heading; name the family that it changes to.", column);
      } else if (!seen.add(column.name())) {
        throw refusal("The header has %s twice; keep one.", quote(column.name()));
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
    note(from, to);
  }

  private void note(String from, String to) {
    Collections.addAll(families, from, to);
    families.remove(ANY);
  }
}
