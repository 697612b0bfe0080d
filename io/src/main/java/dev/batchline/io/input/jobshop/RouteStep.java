package dev.batchline.io.input.jobshop;

import dev.batchline.io.input.table.TextColumn;
import java.util.List;

/**
 * A step as the file has it.
 *
 * @param follows its cell in a {@link StepTable}: empty where it follows the step before it
 */
@SuppressWarnings("ArrayRecordComponent") // Steps are never compared.
record RouteStep(String name, int[] rows, List<Workplace> workplaces, String follows) {
  /** One of the machines or groups that can do a step, and the cell with its time there. */
  record Workplace(String machine, TextColumn time, int row) {}

  List<String> machines() {
    return workplaces.stream().map(Workplace::machine).toList();
  }
}
