package dev.batchline.io.output.data;

import dev.batchline.Batch;
import dev.batchline.io.input.table.IntList;
import dev.batchline.io.notation.Cell;
import dev.batchline.io.output.answer.Answer;
import dev.batchline.io.output.answer.Changeover;
import dev.batchline.io.output.answer.Stop;
import dev.batchline.io.output.answer.Times;
import dev.batchline.io.output.answer.WorkList;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** The work lists as rows of cells, machine by machine: a row for each batch and each downtime. */
final class WorkListRows {
  final List<String> headers = new ArrayList<>();
  private final Answer answer;
  private final boolean changeovers;

  /** Each row's batch, or the complement of its index in {@link #stops}. */
  private final IntList rows = new IntList();

  private final List<Stop> stops = new ArrayList<>();

  /** Leaves out the downtime that would take the rows past {@code most}. */
  WorkListRows(Answer answer, int most) {
    this.answer = answer;
    changeovers = answer.hasChangeovers();
    int room = most - answer.batches().size();
    for (WorkList list : answer.workLists()) {
      for (int place = 0; place <= list.size(); place++) {
        for (Stop stop : list.stopsBefore(place)) {
          if (stops.size() < room) {
            rows.add(~stops.size());
            stops.add(stop);
          }
        }
        if (place < list.size()) {
          rows.add(list.batch(place));
        }
      }
    }
    if (answer.hasSeveralMachines()) {
      headers.add("machine");
    }
    headers.addAll(List.of("batch", "start", "end", "jobs", "first job", "last job"));
    if (changeovers) {
      headers.addAll(List.of("changeover from", "changeover to", "changeover time"));
    }
    if (!stops.isEmpty()) {
      headers.add("note");
    }
  }

  int size() {
    return rows.size();
  }

  List<Cell> row(int index) {
    int batch = rows.get(index);
    return batch < 0 ? row(stops.get(~batch)) : row(batch, answer.batches().get(batch));
  }

  private List<Cell> row(int index, Batch batch) {
    List<Cell> row = startRow(answer.machineOf(batch));
    List<Integer> jobs = batch.steps();
    row.add(Times.cell(BigDecimal.valueOf(index + 1L)));
    row.add(answer.times.startCell(batch.start(), batch.end()));
    row.add(answer.times.endCell(batch.end()));
    row.add(Times.cell(BigDecimal.valueOf(jobs.size())));
    row.add(text(answer.steps.label(jobs.get(0))));
    row.add(text(answer.steps.label(jobs.get(jobs.size() - 1))));
    Changeover change = changeovers ? answer.changeover(index) : null;
    if (change != null) {
      row.addAll(List.of(text(change.from()), text(change.to()), Times.cell(change.time())));
    }
    return filled(row, headers.size());
  }

  private List<Cell> row(Stop stop) {
    List<Cell> row = startRow(stop.machine());
    row.addAll(List.of(Cell.EMPTY, stop.startCell(answer.times), stop.endCell(answer.times)));
    filled(row, headers.size() - 1)
        .add(text(stop.description() + (stop.machine().isEmpty() ? "" : " on " + stop.machine())));
    return row;
  }

  private List<Cell> startRow(String machine) {
    return new ArrayList<>(headers.get(0).equals("machine") ? List.of(text(machine)) : List.of());
  }

  private static List<Cell> filled(List<Cell> row, int size) {
    row.addAll(Collections.nCopies(size - row.size(), Cell.EMPTY));
    return row;
  }

  private static Cell text(String text) {
    return new Cell(Cell.Kind.TEXT, text);
  }
}
