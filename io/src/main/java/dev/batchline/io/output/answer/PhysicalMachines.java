package dev.batchline.io.output.answer;

import dev.batchline.Batch;
import dev.batchline.Line;
import dev.batchline.Operation;
import dev.batchline.Problem;
import java.util.ArrayList;
import java.util.List;

/**
 * The machines as they stand on the shop floor, each of which has a lane in the chart. They differ
 * from the problem's time columns on a fabrication line, where one machine does two kinds of work,
 * and where several batch machines share the last column.
 */
public record PhysicalMachines(Problem problem) {
  public List<String> names() {
    List<String> columns = problem.machines();
    if (problem.line() == Line.FABRICATION) {
      return List.of(columns.get(0) + " + " + columns.get(1), columns.get(2));
    }
    List<String> sideBySide = problem.batchMachines();
    if (sideBySide.isEmpty() || problem.line() == Line.JOB_SHOP) {
      return columns;
    }
    List<String> names = new ArrayList<>(columns.subList(0, columns.size() - 1));
    names.addAll(sideBySide);
    return names;
  }

  /** Returns where in {@link #names} an operation of this batch runs. */
  public int indexOf(Operation operation, Batch batch) {
    int column = operation.machine();
    if (problem.line() == Line.FABRICATION) {
      return column / 2;
    } else if (problem.line() == Line.JOB_SHOP) {
      return column;
    }
    return column == problem.machines().size() - 1 ? column + batch.machine().orElse(0) : column;
  }

  /** Returns whether the machine at this place in {@link #names} works in batches. */
  public boolean isBatchMachine(int index) {
    return switch (problem.line()) {
      case ASSEMBLY -> index >= problem.machines().size() - 1;
      case DISASSEMBLY, FABRICATION -> index == 0;
      case FLOW, JOB_SHOP -> true;
    };
  }
}
