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
public final class PhysicalMachines {
  private final Line line;
  private final List<String> names;
  private final int last;

  public PhysicalMachines(Problem problem) {
    line = problem.line();
    names = new ArrayList<>(problem.machines());
    last = names.size() - 1;
    if (line == Line.FABRICATION) {
      names.add(0, names.remove(0) + " + " + names.remove(0));
    } else if (line != Line.JOB_SHOP && !problem.batchMachines().isEmpty()) {
      names.remove(last);
      names.addAll(problem.batchMachines());
    }
  }

  public List<String> names() {
    return names;
  }

  /** Returns where in {@link #names} an operation of a plan with these batches runs. */
  public int indexOf(Operation operation, List<Batch> batches) {
    int column = operation.machine();
    boolean shared = column == last && names.size() > last + 1;
    int machine = shared ? batches.get(operation.batch()).machine().orElseThrow() : 0;
    return line == Line.FABRICATION ? column / 2 : column + machine;
  }

  /** Returns whether the machine at this place in {@link #names} works in batches. */
  public boolean isBatchMachine(int index) {
    return switch (line) {
      case ASSEMBLY -> index >= last;
      case DISASSEMBLY, FABRICATION -> index == 0;
      case FLOW, JOB_SHOP -> true;
    };
  }
}
