package dev.batchline.workbench.session;

import dev.batchline.InputException;
import dev.batchline.Line;
import dev.batchline.Machine;
import dev.batchline.Problem;
import dev.batchline.WorkingHours;
import dev.batchline.io.input.ShopRows;
import dev.batchline.io.input.table.Table;
import dev.batchline.io.options.Flag;
import dev.batchline.workbench.work.Inputs;
import java.time.LocalDateTime;
import java.time.format.DateTimeParseException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * Enters a breakdown or an extra shift in the shop's own tables, so that the shop file has it too.
 */
final class CalendarEdits {
  private static final int LONGEST_SHIFT_DAYS = 14;
  private static final List<String> PERIOD = List.of("machine", "from", "to");

  private CalendarEdits() {}

  /** Takes an empty machine for all, and an empty end for a machine that stands for good. */
  static Inputs breakdown(Reading reading, String machine, String from, String to) {
    ShopRows table = reading.table(Flag.DOWNTIME);
    Map<Integer, String> cells = new HashMap<>();
    cells.put(table.column("from"), from.isBlank() ? "" : moment(reading, from));
    cells.put(table.column("to"), to.isBlank() ? "" : moment(reading, to));
    if (!machine.isEmpty()) {
      cells.put(table.column("machine"), machine);
    }
    cells.forEach(table.addRow()::set);
    return reading.inputs.withTable(Flag.DOWNTIME, table.toCsv());
  }

  /** Returns new orders with their workbook's downtime, and the periods that were entered here. */
  static Inputs withNewDowntime(Reading present, Inputs next) {
    if (!present.inputs.arguments().has(Flag.DOWNTIME) || present.hasSheet(Flag.DOWNTIME)) {
      return next;
    }
    Reading today = present.of(next.without(Flag.DOWNTIME));
    if (!today.hasSheet(Flag.DOWNTIME)) {
      return next;
    }
    Reading before = present.of(present.inputs.without(Flag.DOWNTIME));
    ShopRows table = today.table(Flag.DOWNTIME);
    List<List<String>> entered = periods(present.table(Flag.DOWNTIME));
    entered.removeAll(periods(before.table(Flag.DOWNTIME)));
    entered.removeAll(periods(table));
    for (List<String> period : entered) {
      List<String> row = table.addRow();
      for (int at = 0; at < PERIOD.size(); at++) {
        row.set(table.column(PERIOD.get(at)), period.get(at));
      }
    }
    return next.withTable(Flag.DOWNTIME, table.toCsv());
  }

  private static List<List<String>> periods(ShopRows table) {
    List<Integer> columns = PERIOD.stream().map(table::column).toList();
    List<List<String>> periods = new ArrayList<>();
    table.rows.forEach(row -> periods.add(columns.stream().map(row::get).toList()));
    return periods;
  }

  private static String moment(Reading reading, String typed) {
    return reading.settled().clock().hasDates()
        ? parse(typed).toString().replace('T', ' ')
        : typed.strip();
  }

  private static LocalDateTime parse(String typed) {
    try {
      return LocalDateTime.parse(typed.strip().replace(' ', 'T'));
    } catch (DateTimeParseException e) {
      throw new InputException(
          Table.quote(typed) + " is not a date and time; write it like 2027-01-31 16:00.");
    }
  }

  static Inputs extraShift(Reading reading, String machine, String from, String to) {
    Problem problem = reading.settled().problem();
    Inputs inputs = reading.inputs;
    boolean jobShop = problem.line() == Line.JOB_SHOP;
    List<String> machines = new ArrayList<>(problem.batchMachines());
    machines.removeIf(name -> !machine.isEmpty() && !name.equals(machine));
    machines.removeIf(
        name ->
            problem
                .batchMachine(name)
                .flatMap(Machine::hours)
                .map(WorkingHours::isAlways)
                .orElse(true));
    if (jobShop ? machines.isEmpty() : !inputs.arguments().has(Flag.HOURS)) {
      throw new InputException(
          "Work there goes on round the clock already; set its hours under Shop.");
    }
    List<String> shifts = shifts(parse(from), parse(to));
    if (!jobShop) {
      if (!machine.isEmpty()) {
        throw new InputException(
            "A line's machines share their hours; give the shift to every machine.");
      }
      return inputs.with(
          Flag.HOURS,
          Stream.concat(inputs.arguments().all(Flag.HOURS).stream(), shifts.stream()).toList());
    }
    ShopRows table = reading.machines();
    int names = table.column("machine");
    int hours = table.column("hours");
    for (List<String> row : table.rows) {
      if (machines.contains(row.get(names))) {
        String own = row.get(hours);
        row.set(hours, (own.isEmpty() ? "" : own + "; ") + String.join("; ", shifts));
      }
    }
    return inputs.withTable(Flag.MACHINES, table.toCsv());
  }

  /** Spells a stretch of time as entries of the working hours, one for each day. */
  private static List<String> shifts(LocalDateTime from, LocalDateTime to) {
    if (!to.isAfter(from) || to.isAfter(from.plusDays(LONGEST_SHIFT_DAYS))) {
      throw new InputException(
          "A shift must end after it begins, and within " + LONGEST_SHIFT_DAYS + " days.");
    }
    List<String> shifts = new ArrayList<>();
    for (LocalDateTime at = from;
        at.isBefore(to);
        at = at.toLocalDate().plusDays(1).atStartOfDay()) {
      String end =
          at.toLocalDate().equals(to.toLocalDate()) ? to.toLocalTime().toString() : "24:00";
      shifts.add(at.toLocalDate() + " " + at.toLocalTime() + "-" + end);
    }
    return shifts;
  }
}
