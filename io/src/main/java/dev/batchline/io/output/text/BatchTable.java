package dev.batchline.io.output.text;

import dev.batchline.Batch;
import dev.batchline.Handover;
import dev.batchline.Line;
import dev.batchline.io.input.columns.Role;
import dev.batchline.io.input.table.IntList;
import dev.batchline.io.notation.Numbers;
import dev.batchline.io.output.answer.Answer;
import dev.batchline.io.output.answer.Changeover;
import dev.batchline.io.output.answer.Stop;
import dev.batchline.io.output.answer.WorkList;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** Lists a plan's batches for people, with their changeovers and the downtime between them. */
public final class BatchTable {
  private static final int NAME_LENGTH = 40;

  public final TextTable table = new TextTable();
  private final Answer answer;
  private final int room;
  private final boolean families;
  private final boolean loads;

  /** Whether jobs have work left when their batch leaves the batch machine. */
  private final boolean workFollows;

  private final boolean machines;
  private final boolean changeovers;

  /** The index in the plan of each row's batch; -1 for a row that is none. */
  private final IntList batchOfRow = new IntList();

  private boolean abridged;

  /**
   * Starts a table that spends about {@code room} characters on the names of a batch's jobs.
   *
   * @param machines whether it holds the lists of several machines, and so has to name them
   */
  public BatchTable(Answer answer, int room, boolean machines) {
    this.machines = machines;
    changeovers = answer.hasChangeovers();
    if (machines) {
      table.text("Machine");
    }
    this.answer = answer;
    this.room = room;
    families = answer.file.column(Role.FAMILY).isPresent();
    loads = answer.file.column(Role.SIZE).isPresent();
    boolean numbers = !answer.times.clock.hasDates();
    table.number("Batch").column("Start", numbers).column("End", numbers);
    Line line = answer.file.problem().line();
    workFollows = line == Line.DISASSEMBLY || line == Line.FABRICATION;
    if (workFollows) {
      table.column("All done", numbers);
    }
    if (families) {
      table.text("Family");
    }
    if (changeovers) {
      table.text("Changeover");
    }
    if (loads) {
      table.number("Load");
    }
    table
        .number("Count")
        .text(leaveSingly() ? "Jobs (done at)" : answer.steps.rowPerStep ? "Order/step" : "Jobs");
  }

  /** Adds a list's batches from the place {@code from} up to but not including {@code to}. */
  public void add(WorkList list, int from, int to) {
    for (int place = from; place < to; place++) {
      addStops(list, place);
      addBatch(list, list.batch(place));
    }
    if (to == list.size()) {
      addStops(list, to);
    }
  }

  /** Adds a row that stands for batches that are left out. */
  void addGap() {
    table.add("...");
    batchOfRow.add(-1);
    abridged = true;
  }

  /** Returns the index in the plan of a row's batch; -1 for downtime. */
  public int batchIn(int row) {
    return batchOfRow.get(row);
  }

  private List<String> startRow(WorkList list) {
    List<String> row = new ArrayList<>();
    if (machines) {
      row.add(Terminal.shorten(list.machine, NAME_LENGTH));
    }
    return row;
  }

  private void addStops(WorkList list, int place) {
    for (Stop stop : list.stopsBefore(place)) {
      List<String> row = startRow(list);
      row.addAll(List.of("", stop.start(answer.times), stop.end(answer.times)));
      while (row.size() < table.headers.size() - 1) {
        row.add("");
      }
      boolean named = answer.file.problem().line() == Line.FLOW && !stop.machine().isEmpty();
      row.add(
          "("
              + stop.description()
              + (named ? " on " + Terminal.shorten(stop.machine(), NAME_LENGTH) : "")
              + ")");
      table.add(row);
      batchOfRow.add(-1);
    }
  }

  private void addBatch(WorkList list, int index) {
    Batch batch = answer.batches().get(index);
    List<String> row = startRow(list);
    row.add(Integer.toString(index + 1));
    row.add(answer.times.start(batch.start(), batch.end()));
    row.add(answer.times.end(batch.end()));
    if (workFollows) {
      row.add(answer.times.end(lastCompletion(batch)));
    }
    if (families) {
      row.add(families(batch));
    }
    if (changeovers) {
      Changeover change = answer.changeover(index);
      row.add(
          change == null
              ? ""
              : Words.families(change, NAME_LENGTH) + ": " + Numbers.plain(change.time()));
    }
    if (loads) {
      boolean counts =
          !answer.steps.routed
              || answer
                  .file
                  .problem()
                  .batchMachine(batch.machine().orElseThrow())
                  .capacity()
                  .isPresent();
      row.add(counts ? Numbers.plain(answer.steps.load(batch)) : "");
    }
    row.add(Integer.toString(batch.jobs().size()));
    row.add(names(batch));
    table.add(row);
    batchOfRow.add(index);
  }

  /** Returns whether batches were left out, or some had too many jobs to name. */
  boolean isAbridged() {
    return abridged;
  }

  private BigDecimal lastCompletion(Batch batch) {
    BigDecimal last = batch.end();
    for (int job : batch.jobs()) {
      last = last.max(answer.plan().completion(job));
    }
    return last;
  }

  private String families(Batch batch) {
    Set<String> names = new LinkedHashSet<>();
    batch.steps().forEach(step -> names.add(answer.steps.family(step)));
    return Terminal.shorten(String.join(", ", names), NAME_LENGTH);
  }

  private String names(Batch batch) {
    List<Integer> jobs = batch.steps();
    StringBuilder text = new StringBuilder(name(jobs.get(0), batch));
    for (int at = 1; at < jobs.size(); at++) {
      if (text.length() > room && at < jobs.size() - 2) {
        abridged = true;
        return text + " ... " + name(jobs.get(jobs.size() - 1), batch);
      }
      text.append(", ").append(name(jobs.get(at), batch));
    }
    return text.toString();
  }

  private String name(int step, Batch batch) {
    String name = Terminal.shorten(answer.steps.label(step), NAME_LENGTH);
    return leaveSingly()
        ? name
            + " ("
            + answer.times.endBeside(answer.plan().completion(answer.steps.job(step)), batch.end())
            + ")"
        : name;
  }

  private boolean leaveSingly() {
    return answer.file.problem().handover() == Handover.JOB;
  }
}
