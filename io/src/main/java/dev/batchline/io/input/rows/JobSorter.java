package dev.batchline.io.input.rows;

import dev.batchline.io.calendar.DateForm;
import dev.batchline.io.calendar.DateText;
import dev.batchline.io.calendar.Moment;
import dev.batchline.io.input.columns.Layout;
import dev.batchline.io.input.columns.Role;
import dev.batchline.io.input.settings.ReadOptions;
import dev.batchline.io.input.table.CellCounts;
import dev.batchline.io.input.table.ColumnFinder;
import dev.batchline.io.input.table.Table;
import dev.batchline.io.input.table.TextColumn;
import dev.batchline.io.input.values.DateCells;
import dev.batchline.io.input.values.NumberCells;
import dev.batchline.io.input.values.Priorities;
import dev.batchline.io.input.values.Values;
import dev.batchline.io.input.values.WorkTimes;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/**
 * Puts the jobs in the order that {@code --sort-by} asks for. Ties stay, and empty cells go last.
 */
public final class JobSorter {
  private final Table table;
  private final Layout layout;
  private final ReadOptions options;
  private final WorkTimes times;
  private final Jobs jobs;

  public JobSorter(Table table, Layout layout, ReadOptions options, WorkTimes times, Jobs jobs) {
    this.table = table;
    this.layout = layout;
    this.options = options;
    this.times = times;
    this.jobs = jobs;
  }

  /** Returns the jobs' numbers in their new order. */
  public int[] sort(@Nullable Priorities priorities) {
    ColumnFinder finder = new ColumnFinder(table);
    Comparator<Integer> order = null;
    for (String name : finder.split(options.rows().sortBy())) {
      boolean falling = name.startsWith("-") && !finder.hasHeading(name);
      String heading = falling ? name.substring(1) : name;
      TextColumn known =
          finder.lookUp(heading) == null ? layout.get(heading.toLowerCase(Locale.ROOT)) : null;
      TextColumn column = known != null ? known : finder.find(heading, "--sort-by");
      Comparator<Integer> next = by(column, falling, priorities);
      order = order == null ? next : order.thenComparing(next);
    }
    Integer[] sorted = new Integer[jobs.count()];
    Arrays.setAll(sorted, job -> job);
    Arrays.sort(sorted, order);
    return Arrays.stream(sorted).mapToInt(job -> job).toArray();
  }

  private Comparator<Integer> by(
      TextColumn column, boolean falling, @Nullable Priorities priorities) {
    Role role = layout.role(column);
    if (role == Role.PRIORITY && priorities != null) {
      return comparing(column, row -> priorities.weight(row).negate(), falling);
    } else if (column.hasDates()
        && (!Values.isMoment(role) || options.calendar().dates() != DateForm.ELAPSED)
        && isAllDates(column)) {
      // By the date itself, since the column may not be read.
      DateForm form = DateCells.orderOf(table, column, options.calendar().dates());
      return comparing(column, row -> moment(column, row, form, role), falling);
    } else if (Values.isNumber(role)) {
      return comparing(column, row -> times.read(column, row, role), falling);
    } else if (role != Role.JOB
        && role != Role.FAMILY
        && CellCounts.of(column).isNumeric()
        && CellCounts.of(column).texts() == 0) {
      NumberCells numbers = new NumberCells(table, List.of(column), options.decimalMark());
      return comparing(column, row -> numbers.amount(column, row), falling);
    }
    return comparing(column, row -> textKey(column.get(row)), falling);
  }

  /**
   * A column that is read may mix dates with times since the start. In any other, that is a fault.
   */
  private boolean isAllDates(TextColumn column) {
    for (int row = 0; row < column.size() && Values.isMoment(layout.role(column)); row++) {
      if (!column.isEmpty(row) && DateText.parse(column.get(row)) == null) {
        return false;
      }
    }
    return true;
  }

  private LocalDateTime moment(TextColumn column, int row, @Nullable DateForm form, Role role) {
    DateText date = DateText.parse(column.get(row));
    Moment moment = date == null ? null : date.resolve(form);
    if (moment == null) {
      throw table.refuse(
          column,
          row,
          "is not a date, so --sort-by cannot place it; write it like 2027-01-31, or leave it empty");
    }
    Moment local =
        moment.offset() == null
            ? moment
            : moment.at(Objects.requireNonNullElse(options.calendar().offset(), ZoneOffset.UTC));
    return role == Role.DUE || role == Role.DEADLINE ? local.end() : local.begin();
  }

  private <K extends Comparable<? super K>> Comparator<Integer> comparing(
      TextColumn column, IntFunction<@Nullable K> key, boolean falling) {
    List<@Nullable K> keys = new ArrayList<>(jobs.count());
    for (int job = 0; job < jobs.count(); job++) {
      int row = jobs.row(column, job);
      keys.add(row < 0 ? null : key.apply(row));
    }
    return (a, b) -> {
      K first = keys.get(a);
      K second = keys.get(b);
      if (first == null || second == null) {
        return Boolean.compare(first == null, second == null);
      }
      return falling ? second.compareTo(first) : first.compareTo(second);
    };
  }

  /** Puts each run of digits after its length, so that WO-9 comes before WO-10. */
  public static String textKey(String text) {
    StringBuilder key = new StringBuilder();
    int at = 0;
    while (at < text.length()) {
      int end = at;
      while (end < text.length() && Character.isDigit(text.charAt(end))) {
        end++;
      }
      if (end == at) {
        key.append(Character.toLowerCase(text.charAt(at++)));
        continue;
      }
      while (at + 1 < end && text.charAt(at) == '0') {
        at++;
      }
      key.append('0').append((char) (end - at)).append(text, at, end);
      at = end;
    }
    return key.toString();
  }
}
