package dev.batchline.io.input;

import dev.batchline.DowntimePeriod;
import dev.batchline.PlannedStep;
import dev.batchline.Problem;
import dev.batchline.io.calendar.Clock;
import dev.batchline.io.input.columns.Role;
import dev.batchline.io.input.headings.ExportNames;
import dev.batchline.io.input.headings.Header;
import dev.batchline.io.notation.Cell;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiPredicate;
import java.util.function.IntFunction;
import java.util.function.IntUnaryOperator;
import java.util.function.UnaryOperator;

/**
 * An order table that has been read and checked.
 *
 * @param name the file as the user named it; "-" for standard input
 * @param problem the jobs, in processing order
 * @param columns the user's columns in their order; exactly one has the role {@link Role#JOB}
 * @param clock what the problem's times mean
 * @param warnings what the user should know about the reading
 * @param notes how the file was read, for the result to say
 * @param rows each job's rows: one, or one for each of its operations
 * @param downtime the periods in which batch machines stand
 * @param machineChoice whether some job may use several batch machines
 * @param lines the line of the file on which each of the {@code rows} starts; 0 if there is no file
 * @param initialFamily what a batch machine is set up for at time 0, by its name; empty for nothing
 * @param previous the plan of --previous, with its times counted from this start; empty without one
 * @param sheets the shop's tables that stood in the orders' workbook, which a saved workbook keeps
 */
public record OrderFile(
    String name,
    Problem problem,
    List<OrderColumn> columns,
    Clock clock,
    List<String> warnings,
    List<String> notes,
    IntFunction<int[]> rows,
    List<DowntimePeriod> downtime,
    boolean machineChoice,
    IntUnaryOperator lines,
    UnaryOperator<String> initialFamily,
    List<PlannedStep> previous,
    List<Sheet> sheets) {
  /** A table of the shop, with its cells as the user wrote them. */
  public record Sheet(String name, List<String> headers, List<List<Cell>> rows) {}

  /** Returns the line of the file on which each job starts. */
  public IntUnaryOperator line() {
    return job -> lineOf(job, 0);
  }

  /** Returns the line of the file that holds one of a job's steps. */
  public int lineOf(int job, int step) {
    return lines.applyAsInt(rows.apply(job)[step]);
  }

  /** Returns the periods in which the batch machine of this name stands. */
  public List<DowntimePeriod> downtimeOf(String machine) {
    return downtime.stream()
        .filter(period -> period.machine().map(machine::equals).orElse(true))
        .toList();
  }

  /** Returns the headings of the columns that are only carried along. */
  public List<String> carried() {
    return columns.stream().filter(own -> own.role().isCarried()).map(OrderColumn::header).toList();
  }

  /** Returns the first column with this role, if any. */
  public Optional<OrderColumn> column(Role role) {
    return columns.stream().filter(column -> column.role() == role).findFirst();
  }

  Optional<OrderColumn> column(BiPredicate<Role, Header> wanted) {
    return columns.stream()
        .filter(own -> wanted.test(own.role(), Header.of(own.header())))
        .findFirst();
  }

  /** Returns the same orders as {@code other}, whose job j is this one's job {@code order[j]}. */
  public OrderFile rearranged(Problem other, int[] order, List<OrderColumn> shown, boolean choice) {
    List<OrderColumn> moved = new ArrayList<>();
    for (OrderColumn column : shown) {
      moved.add(
          new OrderColumn(
              column.header(), column.role(), job -> column.cell(order[job]), column.rowCells()));
    }
    return new OrderFile(
        name,
        other,
        moved,
        clock,
        warnings,
        notes,
        job -> rows.apply(order[job]),
        downtime,
        choice,
        lines,
        initialFamily,
        previous,
        sheets);
  }

  /** Returns the column that says what each order makes, if any. */
  public Optional<OrderColumn> product() {
    return column(
        (role, header) ->
            role != Role.MACHINE && role != Role.JOB && ExportNames.isProduct(header));
  }

  /** Returns the column of the orders' quantities, even if no time depends on it. */
  public Optional<OrderColumn> quantity() {
    return column(Role.QUANTITY)
        .or(() -> column((role, own) -> ExportNames.quantityRank(own) <= 1));
  }
}
