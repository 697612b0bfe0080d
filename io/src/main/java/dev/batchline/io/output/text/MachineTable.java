package dev.batchline.io.output.text;

import dev.batchline.Problem;
import dev.batchline.io.notation.Numbers;
import dev.batchline.io.output.answer.Answer;
import dev.batchline.io.output.answer.MachineUse;
import dev.batchline.io.output.answer.WorkList;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** Lists the use of each of several batch machines. */
public final class MachineTable {
  private static final int NAME_LENGTH = 40;

  private MachineTable() {}

  /** Returns the table for the first {@code most} machines. */
  public static TextTable of(Answer answer, int most) {
    boolean changeovers = answer.hasChangeovers();
    TextTable table = new TextTable().text("Machine");
    Problem problem = answer.file.problem();
    boolean groups =
        IntStream.range(0, problem.batchMachines().size())
            .anyMatch(at -> problem.batchMachine(at).group().isPresent());
    if (groups) {
      table.text("Work centre");
    }
    table
        .number("Batches")
        .number(answer.steps.routed ? "Steps" : "Jobs")
        .number("Run time")
        .number("Setup time");
    if (changeovers) {
      table.number("Changeover time");
    }
    table.number("Busy").column("Ends", !answer.times.clock.hasDates());
    List<WorkList> lists = answer.workLists();
    for (int at = 0; at < Math.min(most, lists.size()); at++) {
      WorkList list = lists.get(at);
      MachineUse.Totals use = answer.use().totals.get(at);
      List<String> row = new ArrayList<>();
      row.add(Terminal.shorten(list.machine, NAME_LENGTH));
      if (groups) {
        row.add(Terminal.shorten(problem.batchMachine(at).group().orElse(""), NAME_LENGTH));
      }
      row.add(Integer.toString(list.size()));
      row.add(Integer.toString(use.jobs));
      row.add(Numbers.plain(use.runTime));
      row.add(Numbers.plain(use.setupTime.subtract(use.changeoverTime)));
      if (changeovers) {
        row.add(Numbers.plain(use.changeoverTime));
      }
      row.add(use.workload.busyPercent() + "%");
      row.add(list.size() == 0 ? "" : answer.times.end(use.end));
      table.add(row);
    }
    return table;
  }
}
