package dev.batchline.io.input.shop;

import dev.batchline.DowntimePeriod;
import dev.batchline.Problem;
import dev.batchline.io.calendar.Moment;
import dev.batchline.io.input.columns.Role;
import dev.batchline.io.input.columns.UnreadColumns;
import dev.batchline.io.input.table.Table;
import dev.batchline.io.input.table.TextColumn;
import dev.batchline.io.input.values.Values;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Reads the periods in which batch machines stand. */
final class DowntimeTable {
  private final ShopTable source;
  private final Table table;
  private final TextColumn from;
  private final TextColumn to;
  private final Values values;
  private final List<String> warnings;
  private final Set<String> strangers = new HashSet<>();

  DowntimeTable(ShopTable source, Values orderValues, UnreadColumns unread, List<String> warnings) {
    this.source = source;
    this.warnings = warnings;
    table = source.table;
    from = source.required("from");
    to = source.required("to");
    source.checkUnreadColumns(unread);
    values = orderValues.forTable(table, List.of(from, to), List.of(from, to));
  }

  /**
   * Returns the periods.
   *
   * @param accepted the names by which the table may know the batch machines
   * @param inProblem the problem's name for each of those
   * @param partial whether the shop may have machines that these orders do not use
   */
  List<DowntimePeriod> read(List<String> accepted, List<String> inProblem, boolean partial) {
    MachineNames names = new MachineNames(accepted);
    TextColumn machine = source.column("machine");
    List<DowntimePeriod> periods = new ArrayList<>();
    for (int row = 0; row < table.rows(); row++) {
      source.text(from, row, "say when the machine stops");
      BigDecimal start = time(from, row, false);
      BigDecimal end = to.isEmpty(row) ? null : time(to, row, true);
      if (end != null && endsFirst(row, start, end)) {
        throw table.refuse(
            to,
            row,
            "is before the period's start, "
                + Table.quote(from.get(row))
                + "; swap the two, or correct one");
      }
      // A period that has passed at --start holds nothing up.
      if (end != null && end.signum() <= 0) {
        continue;
      }
      start = start.max(BigDecimal.ZERO);
      List<String> named = machine == null ? List.of() : names.split(machine.get(row));
      if (machine == null || named.isEmpty()) {
        periods.add(new DowntimePeriod(Optional.empty(), start, Optional.ofNullable(end)));
        continue;
      }
      for (String name : named) {
        if (names.indexOf(name) >= 0) {
          periods.add(
              new DowntimePeriod(
                  Optional.of(inProblem.get(names.indexOf(name))),
                  start,
                  Optional.ofNullable(end)));
        } else if (!partial) {
          throw table.error(
              machine, row, names.unknown(name) + ", or leave the cell empty for all");
        } else if (strangers.add(name)) {
          warnings.add(
              table.place(machine, row)
                  + ": no order here is for "
                  + Table.quote(name)
                  + ", so its downtime is left out; check the spelling.");
        }
      }
      if (periods.size() > Problem.MAX_DOWNTIME_PERIODS) {
        throw table.error(machine, row, "it passes the limit of 100,000 periods; remove some");
      }
    }
    warnings.addAll(values.warnings());
    return periods;
  }

  /** A date with no time is that whole day. */
  private BigDecimal time(TextColumn column, int row, boolean isEnd) {
    Moment moment = values.moment(column, row);
    return moment == null
        ? values.read(column, row, Role.DEADLINE)
        : values.clock().limitOf(isEnd ? moment.end() : moment.begin());
  }

  /** A bare date ends where the next day begins, so dates are compared as dates. */
  private boolean endsFirst(int row, BigDecimal start, BigDecimal end) {
    Moment first = values.moment(from, row);
    Moment last = values.moment(to, row);
    if (first == null || last == null) {
      return end.compareTo(start) < 0;
    }
    return last.time() == null
        ? last.date().isBefore(first.date())
        : last.end().isBefore(first.begin());
  }
}
