package dev.batchline.io.input.shop;

import static dev.batchline.io.input.table.Table.quote;

import dev.batchline.DowntimePeriod;
import dev.batchline.Problem;
import dev.batchline.io.calendar.Moment;
import dev.batchline.io.input.columns.Role;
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
  private final TextColumn from;
  private final TextColumn to;
  private final Values values;

  DowntimeTable(ShopTable source, Values orderValues) {
    this.source = source;
    from = source.required("from");
    to = source.required("to");
    source.checkUnreadColumns();
    values = source.values(orderValues, List.of(from, to), List.of(from, to));
  }

  /**
   * Returns the periods, for machines that have these names.
   *
   * @param partial whether the shop may have machines that these orders do not use
   */
  List<DowntimePeriod> read(MachineNames names, boolean partial) {
    TextColumn machine = source.column("machine");
    Set<String> strangers = new HashSet<>();
    List<DowntimePeriod> periods = new ArrayList<>();
    for (int row = 0; row < from.size(); row++) {
      from.require(row, "say when the machine stops");
      BigDecimal start = time(from, row, false);
      BigDecimal end = to.isEmpty(row) ? null : time(to, row, true);
      if (end != null && endsFirst(row, start, end)) {
        throw to.refuse(
            row,
            "is before the period's start, %s; swap the two, or correct one",
            quote(from.get(row)));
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
        if (names.find(name).isPresent()) {
          periods.add(new DowntimePeriod(names.find(name), start, Optional.ofNullable(end)));
        } else if (!partial) {
          throw machine.error(row, names.unknown(name) + ", or leave the cell empty for all");
        } else if (strangers.add(name)) {
          String warning =
              "%s: no order here is for %s, so its downtime is left out; check the spelling.";
          source.warnings.add(warning.formatted(machine.place(row), quote(name)));
        }
      }
      if (periods.size() > Problem.MAX_DOWNTIME_PERIODS) {
        throw machine.error(row, "it passes the limit of 100,000 periods; remove some");
      }
    }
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
