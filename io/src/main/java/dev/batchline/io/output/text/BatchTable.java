package dev.batchline.io.output.text;

import dev.batchline.Batch;
import dev.batchline.Handover;
import dev.batchline.Line;
import dev.batchline.io.input.columns.Role;
import dev.batchline.io.notation.Cell;
import dev.batchline.io.notation.Numbers;
import dev.batchline.io.output.answer.Answer;
import dev.batchline.io.output.answer.Changeover;
import dev.batchline.io.output.answer.Stop;
import dev.batchline.io.output.answer.WorkList;
import dev.batchline.io.output.format.CellTable;
import dev.batchline.io.output.format.Cells;
import dev.batchline.io.output.format.Columns;
import dev.batchline.io.output.format.Lists;
import dev.batchline.io.output.format.Words;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Lists a plan's batches for people, with their changeovers and the downtime between them. */
public final class BatchTable {
  public final CellTable table;

  /** The index in the plan of each row's batch; -1 for a row that is none. */
  public final List<Integer> batchOfRow = new ArrayList<>();

  /** Whether batches were left out, or some had too many jobs to name. */
  boolean abridged;

  private final Columns<Integer> columns = new Columns<>();
  private final Answer answer;
  private final int room;
  private final boolean leaveSingly;

  /** Starts a table that spends about {@code room} characters on the names of a batch's jobs. */
  public BatchTable(Answer answer, int room) {
    this.answer = answer;
    this.room = room;
    leaveSingly = answer.problem.handover() == Handover.JOB;
    Line line = answer.problem.line();
    List<Batch> all = answer.batches;
    String jobs = leaveSingly ? "Jobs (done at)" : answer.steps.rowPerStep ? "Order/step" : "Jobs";
    columns
        .text("Machine", at -> Words.name(answer.machineOf(all.get(at))))
        .onlyIf(answer.hasSeveralMachines())
        .number("Batch", at -> at + 1)
        .cell("Start", at -> answer.times.cell(all.get(at).start()))
        .cell("End", at -> answer.times.cell(all.get(at).end()))
        .cell("All done", at -> answer.times.cell(lastCompletion(all.get(at))))
        .onlyIf(line == Line.DISASSEMBLY || line == Line.FABRICATION)
        .text("Family", at -> families(all.get(at)))
        .onlyIf(answer.file.column(Role.FAMILY).isPresent())
        .text("Changeover", at -> changeover(answer.changeover(at)))
        .onlyIf(answer.hasChangeovers())
        .number("Load", at -> load(all.get(at)))
        .onlyIf(answer.file.column(Role.SIZE).isPresent())
        .number("Count", at -> all.get(at).jobs().size())
        .text(jobs, at -> names(all.get(at)));
    table = new CellTable(columns.headers, new ArrayList<>());
  }

  /** Adds a list's batches from the place {@code from} up to but not including {@code to}. */
  public void add(WorkList list, int from, int to) {
    list.forEach(from, to, batch -> addRow(batch, columns.row(batch)), stop -> addStop(list, stop));
  }

  /** Adds a row that stands for batches that are left out. */
  void addGap() {
    addRow(-1, columns.aside(List.of(Cells.figure("..."))));
    abridged = true;
  }

  private void addRow(int batch, List<Cell> row) {
    table.rows().add(row);
    batchOfRow.add(batch);
  }

  private void addStop(WorkList list, Stop stop) {
    List<Cell> lead = List.of(Cells.text(Words.name(list.machine)), Cell.EMPTY);
    lead = answer.hasSeveralMachines() ? lead : List.of(Cell.EMPTY);
    boolean named = answer.problem.line() == Line.FLOW && !stop.machine().isEmpty();
    String what = stop.description() + (named ? " on " + Words.name(stop.machine()) : "");
    addRow(-1, columns.aside(stop.cellsAfter(lead, answer.times), "(" + what + ")"));
  }

  private BigDecimal lastCompletion(Batch batch) {
    return batch.jobs().stream()
        .map(answer.plan()::completion)
        .reduce(batch.end(), BigDecimal::max);
  }

  private String families(Batch batch) {
    List<String> names = batch.steps().stream().map(answer.steps::family).distinct().toList();
    return Words.name(String.join(", ", names));
  }

  private static String changeover(@Nullable Changeover change) {
    return change == null
        ? ""
        : change.families(Words.NAME_LENGTH) + ": " + Numbers.plain(change.time());
  }

  private @Nullable BigDecimal load(Batch batch) {
    return answer.steps.countsLoad(answer.machineOf(batch)) ? answer.steps.load(batch) : null;
  }

  private String names(Batch batch) {
    List<String> names = Lists.map(batch.steps(), step -> name(step, batch));
    StringBuilder text = new StringBuilder(names.get(0));
    for (int at = 1; at < names.size(); at++) {
      if (text.length() > room && at < names.size() - 2) {
        abridged = true;
        return text + " ... " + Lists.last(names);
      }
      text.append(", ").append(names.get(at));
    }
    return text.toString();
  }

  private String name(int step, Batch batch) {
    String name = Words.name(answer.steps.label(step));
    BigDecimal done = answer.plan().completion(answer.steps.job(step));
    return leaveSingly ? name + " (" + answer.times.beside(done, batch.end()) + ")" : name;
  }
}
