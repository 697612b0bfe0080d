package dev.batchline.cli.output.answer;

import dev.batchline.Line;
import dev.batchline.Operation;
import dev.batchline.Problem;
import java.util.List;

/**
 * The machines as they stand on the shop floor, each of which has a lane in the chart. They differ
 * from the problem's time columns on a fabrication line, where one machine does two kinds of work.
 */
public record PhysicalMachines(Problem problem) {
  public List<String> names() {
    List<String> columns = problem.machines();
    return problem.line() == Line.FABRICATION
        ? List.of(columns.get(0) + " + " + columns.get(1), columns.get(2))
        : columns;
  }

  /** Returns where in {@link #names} an operation runs. */
  public int indexOf(Operation operation) {
    return problem.line() == Line.FABRICATION ? operation.machine() / 2 : operation.machine();
  }
}
