package dev.batchline.io.output.text;

import dev.batchline.io.output.answer.Answer;
import dev.batchline.io.output.answer.ShopUse;
import dev.batchline.io.output.answer.WorkList;
import dev.batchline.io.output.format.CellTable;
import dev.batchline.io.output.format.Columns;
import dev.batchline.io.output.format.Terminal;
import dev.batchline.io.output.format.Words;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;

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

  private record LateJob(int job, BigDecimal by) {}

  public final List<String> lines = new ArrayList<>();
  private final Answer answer;
  private boolean abridged;

  public PlanPrinter(Answer answer, Summary summary) {
    this.answer = answer;
    lines.add(summary.headline);
    lines.addAll(summary.notes);
    summary.violations(VIOLATIONS).forEach(violation -> lines.add("  - " + violation));
    print(
        new Columns<Summary.Baseline>()
            .text("", other -> "  " + other.label())
            .figure("", Summary.Baseline::shownValue)
            .text("", Summary.Baseline::remark)
            .of(summary.baselines));
    lines.add("");
    lines.addAll(Setting.ledByFile(answer.file, Setting.of(answer)));
    print(Replanning.table(answer.changes(), MOVED_STEPS));
    if (answer.schedule != null && answer.promised >= 0) {
      print(new Explanation(answer, answer.promised).table());
      printApart("To keep the plan behind this promise, add --output plan.xlsx.");
    } else if (answer.schedule != null) {
      plan();
    }
  }

  private void plan() {
    BatchTable batches = new BatchTable(answer, ROOM_FOR_NAMES);
    WorkList list = answer.workLists().get(0);
    if (answer.hasSeveralMachines()) {
      machines(batches);
    } else if (list.size() <= ALL_BATCHES) {
      batches.add(list, 0, list.size());
    } else {
      batches.add(list, 0, FIRST_BATCHES);
      batches.addGap();
      batches.add(list, list.size() - LAST_BATCHES, list.size());
    }
    print(batches.table);
    if (answer.problem.hasDueDates()) {
      lateJobs();
    }
    print(
        new Columns<String>()
            .text("This plan, scored by", name -> name)
            .number("Value", answer.metrics::get)
            .of(List.copyOf(answer.metrics.keySet())));
    if (abridged || batches.abridged) {
      printApart("This is abridged. For the whole plan, add --format csv or --output plan.xlsx.");
    }
  }

  /** Prints each machine's use, and lists its first batches unless this is a long job shop. */
  private void machines(BatchTable batches) {
    List<WorkList> lists = answer.workLists();
    print(MachineTable.of(answer, MACHINES));
    ShopUse.bottleneck(answer)
        .ifPresent(
            most ->
                lines.add("The bottleneck is " + most.workCentre() + ", " + most.remark() + "."));
    boolean all = answer.batches.size() <= BATCHES_OF_MACHINES;
    int each = BATCHES_OF_MACHINES / (all ? 1 : lists.size());
    boolean listed = each >= FEWEST_OF_A_MACHINE && (all || !answer.steps.rowPerStep);
    abridged |= !listed || lists.size() > MACHINES;
    for (WorkList list : listed ? lists : List.<WorkList>of()) {
      batches.add(list, 0, Math.min(each, list.size()));
      if (list.size() > each) {
        batches.addGap();
      }
    }
  }

  private void lateJobs() {
    int count = 0;
    List<LateJob> worst = new ArrayList<>();
    for (int job : answer.plan().order()) {
      BigDecimal by = answer.tardiness(job);
      count += by.signum();
      int place = worst.size();
      while (place > 0 && worst.get(place - 1).by.compareTo(by) < 0) {
        place--;
      }
      if (by.signum() > 0 && place < LATE_JOBS) {
        worst.add(place, new LateJob(job, by));
        worst.subList(Math.min(LATE_JOBS, worst.size()), worst.size()).clear();
      }
    }
    abridged |= count > LATE_JOBS;
    String share = count + " of " + Words.count(answer.problem.jobCount(), "job");
    String lead = count > LATE_JOBS ? "; the worst " + LATE_JOBS + ":" : ":";
    printApart(
        count == 0 ? "No job is late." : share + (count == 1 ? " is late" : " are late") + lead);
    print(
        new Columns<LateJob>()
            .text("Job", late -> Terminal.shorten(answer.name(late.job), ROOM_FOR_NAMES))
            .number("Batch", late -> answer.plan().batchOf(late.job) + 1)
            .cell("Due", late -> answer.times.due(late.job))
            .cell("Done", late -> answer.times.cell(answer.plan().completion(late.job)))
            .number("Late by" + answer.times.unitSuffix(), LateJob::by)
            .text("Main cause", late -> new Explanation(answer, late.job).mainCause())
            .onlyIf(count > 0 && Explanation.suitsEveryOrder(answer))
            .of(worst));
  }

  private void print(CellTable table) {
    lines.addAll(table.lines());
  }

  private void printApart(String line) {
    lines.addAll(List.of("", line));
  }
}
