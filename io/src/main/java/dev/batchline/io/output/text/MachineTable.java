package dev.batchline.io.output.text;

import dev.batchline.Machine;
import dev.batchline.io.notation.Cell;
import dev.batchline.io.output.answer.Answer;
import dev.batchline.io.output.answer.WorkList;
import dev.batchline.io.output.format.CellTable;
import dev.batchline.io.output.format.Columns;
import dev.batchline.io.output.format.Words;
import java.util.Optional;
import java.util.function.Function;

/** Lists the use of each of several batch machines. */
public final class MachineTable {
  private MachineTable() {}

  /** Returns the table for the first {@code most} machines. */
  public static CellTable of(Answer answer, int most) {
    Function<WorkList, Optional<String>> group =
        list -> answer.problem.batchMachine(list.machine).flatMap(Machine::group);
    return new Columns<WorkList>()
        .text("Machine", list -> Words.name(list.machine))
        .text("Work centre", list -> Words.name(group.apply(list).orElse("")))
        .onlyIf(answer.workLists().stream().map(group).anyMatch(Optional::isPresent))
        .number("Batches", WorkList::size)
        .number(answer.steps.routed ? "Steps" : "Jobs", WorkList::stepCount)
        .number("Run time", list -> list.use().runTime)
        .number("Setup time", list -> list.use().setupTime.subtract(list.use().changeoverTime))
        .number("Changeover time", list -> list.use().changeoverTime)
        .onlyIf(answer.hasChangeovers())
        .figure("Busy", list -> list.use().busyPercent() + "%")
        .cell("Ends", list -> list.size() == 0 ? Cell.EMPTY : answer.times.cell(list.end()))
        .of(answer.workLists(), most, null);
  }
}
