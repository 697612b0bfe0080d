package dev.batchline.io.output.text;

import dev.batchline.io.notation.Numbers;
import dev.batchline.io.output.answer.Answer;
import dev.batchline.io.output.answer.Bottleneck;
import dev.batchline.io.output.answer.WorkList;
import java.io.IOException;
import java.io.Writer;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The terminal summary: the answer first, then batches and late jobs. */
public final class PlanPrinter {
  private static final int ALL_BATCHES = 30;
  private static final int FIRST_BATCHES = 15;
  private static final int LAST_BATCHES = 5;
  private static final int MACHINES = 60;
  private static final int BATCHES_OF_MACHINES = 60;
  private static final int FEWEST_OF_A_MACHINE = 5;
  private static final int LATE_JOBS = 15;
  private static final int MOVED_STEPS = 15;
  private static final int VIOLATIONS = 50;
  private static final int ROOM_FOR_NAMES = 48;

  private record Late(int job, BigDecimal by) {}

  private final Answer answer;
  private final Writer out;
  private boolean abridged;

  public PlanPrinter(Answer answer, Writer out) {
    this.answer = answer;
    this.out = out;
  }

  public void print(Summary summary) throws IOException {
    line(summary.headline);
    for (String note : summary.notes) {
      line(note);
    }
    for (String violation : summary.violations(VIOLATIONS)) {
      line("  - " + violation);
    }
    if (!summary.baselines.isEmpty()) {
      TextTable table = new TextTable().text("").number("").text("");
      for (Summary.Baseline baseline : summary.baselines) {
        table.add("  " + baseline.label(), baseline.shownValue(), baseline.remark());
      }
      table.printApart(out);
    }
    line("");
    for (String setting : Summary.fileAndSetting(answer.file, answer)) {
      line(setting);
    }
    if (answer.schedule == null) {
      return;
    }
    TextTable moved = Replanning.table(answer.changes(), MOVED_STEPS);
    if (!moved.rows.isEmpty()) {
      moved.printApart(out);
    }
    if (answer.promised >= 0) {
      new Explanation(answer, answer.promised).table().printApart(out);
      line("");
      line("To keep the plan behind this promise, add --output plan.xlsx.");
      return;
    } else if (answer.hasSeveralMachines()) {
      machines();
    } else {
      batches();
    }
    if (answer.file.problem().hasDueDates()) {
      lateJobs();
    }
    metrics(answer).printApart(out);
    if (abridged) {
      line("");
      line("This is abridged. For the whole plan, add --format csv or --output plan.xlsx.");
    }
  }

  public static TextTable metrics(Answer answer) {
    TextTable table = new TextTable().text("This plan, scored by").number("Value");
    for (Map.Entry<String, BigDecimal> metric : answer.metrics.entrySet()) {
      table.add(metric.getKey(), Numbers.plain(metric.getValue()));
    }
    return table;
  }

  private void batches() throws IOException {
    WorkList list = answer.workLists().get(0);
    int count = list.size();
    BatchTable batches = new BatchTable(answer, ROOM_FOR_NAMES, false);
    if (count <= ALL_BATCHES) {
      batches.add(list, 0, count);
    } else {
      batches.add(list, 0, FIRST_BATCHES);
      batches.addGap();
      batches.add(list, count - LAST_BATCHES, count);
    }
    batches.table.printApart(out);
    abridged |= batches.isAbridged();
  }

  /**
   * Prints each machine's use and the start of its work list; of a long job shop, the use alone.
   */
  private void machines() throws IOException {
    List<WorkList> lists = answer.workLists();
    TextTable use = MachineTable.of(answer, MACHINES);
    if (lists.size() > MACHINES) {
      use.add("...");
      abridged = true;
    }
    use.printApart(out);
    Optional<Bottleneck> bottleneck = Bottleneck.of(answer);
    if (bottleneck.isPresent()) {
      line(
          "The bottleneck is "
              + bottleneck.get().workCentre()
              + ", "
              + bottleneck.get().remark()
              + ".");
    }
    boolean all = answer.batches().size() <= BATCHES_OF_MACHINES;
    int each = BATCHES_OF_MACHINES / (all ? 1 : lists.size());
    if (each < FEWEST_OF_A_MACHINE || (answer.steps.rowPerStep && !all)) {
      abridged = true;
      return;
    }
    BatchTable batches = new BatchTable(answer, ROOM_FOR_NAMES, true);
    for (WorkList list : lists) {
      batches.add(list, 0, Math.min(each, list.size()));
      if (list.size() > each) {
        batches.addGap();
      }
    }
    batches.table.printApart(out);
    abridged |= batches.isAbridged();
  }

  private void lateJobs() throws IOException {
    int jobs = answer.file.problem().jobCount();
    int count = 0;
    List<Late> worst = new ArrayList<>();
    for (int job : answer.plan().order()) {
      BigDecimal by = answer.lateness(job);
      if (by != null && by.signum() > 0) {
        count++;
        keep(worst, job, by);
      }
    }
    line("");
    if (count == 0) {
      line("No job is late.");
      return;
    }
    abridged |= count > LATE_JOBS;
    line(
        count
            + " of "
            + Words.count(jobs, "job")
            + (count == 1 ? " is late" : " are late")
            + (count > LATE_JOBS ? "; the worst " + LATE_JOBS + ":" : ":"));
    boolean numbers = !answer.times.clock.hasDates();
    TextTable table = new TextTable().text("Job").number("Batch").column("Due", numbers);
    table.column("Done", numbers).number("Late by" + answer.times.unitSuffix());
    boolean causes = Explanation.suitsEveryOrder(answer);
    table.text(causes ? "Main cause" : "");
    for (Late late : worst) {
      table.add(
          Terminal.shorten(answer.name(late.job()), ROOM_FOR_NAMES),
          Integer.toString(answer.plan().batchOf(late.job()) + 1),
          answer.times.due(late.job()),
          answer.times.end(answer.plan().completion(late.job())),
          Numbers.plain(late.by()),
          causes ? new Explanation(answer, late.job()).mainCause() : "");
    }
    table.printApart(out);
  }

  /** Keeps the latest jobs, the worst first. */
  private static void keep(List<Late> worst, int job, BigDecimal by) {
    int place = worst.size();
    while (place > 0 && worst.get(place - 1).by().compareTo(by) < 0) {
      place--;
    }
    if (place < LATE_JOBS) {
      worst.add(place, new Late(job, by));
    }
    if (worst.size() > LATE_JOBS) {
      worst.remove(LATE_JOBS);
    }
  }

  private void line(String text) throws IOException {
    out.write(Terminal.safe(text));
    out.write('\n');
  }
}
