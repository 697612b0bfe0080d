package dev.batchline.cli.input;

import dev.batchline.Problem;
import dev.batchline.cli.calendar.Clock;
import dev.batchline.cli.input.columns.Role;
import java.util.List;
import java.util.Optional;

/**
 * An order table that has been read and checked.
 *
 * @param name the file as the user named it; "-" for standard input
 * @param problem the jobs, in the order of the rows
 * @param columns the user's columns in their order; exactly one has the role {@link Role#JOB}
 * @param clock what the problem's times mean
 * @param warnings what the user should know about the reading
 */
public record OrderFile(
    String name, Problem problem, List<OrderColumn> columns, Clock clock, List<String> warnings) {

  /** Returns the first column with this role, if any. */
  public Optional<OrderColumn> column(Role role) {
    for (OrderColumn column : columns) {
      if (column.role() == role) {
        return Optional.of(column);
      }
    }
    return Optional.empty();
  }
}
