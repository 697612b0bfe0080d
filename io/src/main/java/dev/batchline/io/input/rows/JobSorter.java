package dev.batchline.io.input.rows;

import static java.util.Objects.requireNonNullElse;

import dev.batchline.io.calendar.Calendar;
import dev.batchline.io.calendar.DateForm;
import dev.batchline.io.calendar.DateText;
import dev.batchline.io.calendar.Moment;
import dev.batchline.io.input.columns.Layout;
import dev.batchline.io.input.columns.Role;
import dev.batchline.io.input.table.ColumnFinder;
import dev.batchline.io.input.table.TextColumn;
import dev.batchline.io.input.values.DateCells;
import dev.batchline.io.input.values.NumberCells;
import dev.batchline.io.input.values.Priorities;
import dev.batchline.io.input.values.WorkTimes;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Puts the jobs in the order that {@code --sort-by} asks for. Ties stay, and empty cells go last.
 */
public record JobSorter(WorkTimes times, Jobs jobs, @Nullable Priorities priorities) {

  /** Returns the jobs' numbers in their new order. */
  public int[] sort() {
    Layout layout = times.layout();
    ColumnFinder finder = new ColumnFinder(layout.table);
    Comparator<Integer> order = Comparator.comparingInt(job -> 0);
    for (String name : finder.split(layout.options.rows().sortBy())) {
      boolean falling = name.startsWith("-") && !finder.hasHeading(name);
      String heading = falling ? name.substring(1) : name;
      TextColumn known =
          finder.lookUp(heading) == null ? layout.get(heading.toLowerCase(Locale.ROOT)) : null;
      TextColumn column = known != null ? known : finder.find(heading, "--sort-by");
      order = order.thenComparing(by(column, falling));
    }
    return IntStream.range(0, jobs.count()).boxed().sorted(order).mapToInt(job -> job).toArray();
  }

  private Comparator<Integer> by(TextColumn column, boolean falling) {
    Layout layout = times.layout();
    Calendar calendar = layout.options.calendar();
    Role role = layout.role(column);
    // A column that is read may mix dates with times since the start. In any other, that is a
    // fault.
    boolean dates =
        column.hasDates()
            && (!role.isMoment()
                || (calendar.dates() != DateForm.ELAPSED
                    && column.filled().allMatch(row -> DateText.parse(column.get(row)) != null)));
    if (role == Role.PRIORITY && priorities != null) {
      return comparing(column, row -> priorities.weight(row).negate(), falling);
    } else if (dates) {
      // By the date itself, since the column may not be read.
      DateForm form = DateCells.orderOf(column, calendar);
      ZoneOffset shop = requireNonNullElse(calendar.offset(), ZoneOffset.UTC);
      boolean end = role == Role.DUE || role == Role.DEADLINE;
      Function<Moment, LocalDateTime> key = end ? Moment::end : Moment::begin;
      return comparing(column, row -> key.apply(moment(column, row, form).at(shop)), falling);
    } else if (role.isNumber()) {
      return comparing(column, row -> times.read(column, row, role), falling);
    } else if (role != Role.JOB
        && role != Role.FAMILY
        && column.isNumeric()
        && column.counts().texts() == 0) {
      NumberCells numbers =
          new NumberCells(layout.table, List.of(column), layout.options.decimalMark());
      return comparing(column, row -> numbers.amount(column, row), falling);
    }
    return comparing(column, row -> textKey(column.get(row)), falling);
  }

  private static Moment moment(TextColumn column, int row, @Nullable DateForm form) {
    Moment moment = DateText.read(column.get(row), form);
    if (moment == null) {
      throw column.refuse(
          row,
          "is not a date, so --sort-by cannot place it; write it like 2027-01-31, or leave it empty");
    }
    return moment;
  }

  private <K extends Comparable<? super K>> Comparator<Integer> comparing(
      TextColumn column, IntFunction<@Nullable K> key, boolean falling) {
    List<@Nullable K> keys = new ArrayList<>(jobs.count());
    for (int job = 0; job < jobs.count(); job++) {
      int row = jobs.row(column, job);
      keys.add(row < 0 ? null : key.apply(row));
    }
    Comparator<K> order = falling ? Comparator.reverseOrder() : Comparator.naturalOrder();
    return Comparator.comparing(keys::get, Comparator.nullsLast(order));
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
