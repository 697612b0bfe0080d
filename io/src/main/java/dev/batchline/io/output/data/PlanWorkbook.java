package dev.batchline.io.output.data;

import dev.batchline.InputException;
import dev.batchline.io.input.OrderFile;
import dev.batchline.io.notation.Cell;
import dev.batchline.io.notation.ColumnLetters;
import dev.batchline.io.output.answer.Answer;
import dev.batchline.io.output.answer.Bottleneck;
import dev.batchline.io.output.answer.FloorList;
import dev.batchline.io.output.answer.MachineUse;
import dev.batchline.io.output.answer.Times;
import dev.batchline.io.output.answer.WorkList;
import dev.batchline.io.output.text.Summary;
import java.io.IOException;
import java.io.OutputStream;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * The plan as a workbook: the saved plan first, then the work lists, any machines, and the summary.
 */
public final class PlanWorkbook {
  private static final int MAX_JOBS = (1 << 20) - 1;
  private static final int MAX_COLUMNS = 1 << 14;
  private static final int MAX_LISTED = 20_000;
  private static final int WIDTH_OF_A_DATE = 16;
  private static final int VIOLATIONS = 1_000;

  private PlanWorkbook() {}

  public static void checkFits(String file, OrderFile orders) {
    int jobs = 0;
    for (int job = 0; job < orders.problem().jobCount(); job++) {
      jobs += orders.rows().apply(job).length;
    }
    int columns = SavedPlan.headers(orders).size();
    if (jobs > MAX_JOBS || columns > MAX_COLUMNS) {
      throw new InputException(
          "Cannot write "
              + file
              + ": a sheet holds "
              + (jobs > MAX_JOBS
                  ? MAX_JOBS + " jobs, and the plan has " + jobs
                  : MAX_COLUMNS + " columns, and the plan has " + columns)
              + "; save it as .csv.");
    }
  }

  public static void write(Answer answer, Summary summary, OutputStream out) throws IOException {
    checkFits("the workbook", answer.file);
    WorkbookWriter book = new WorkbookWriter();
    plan(answer, book);
    WorkListRows batches = new WorkListRows(answer, MAX_JOBS);
    book.table("Batches", batches.headers, SavedPlan.lazily(batches.size(), batches::row));
    if (answer.hasSeveralMachines()) {
      machines(answer, book);
    }
    workLists(answer, book);
    summary(answer, summary, book);
    answer.file.sheets().forEach(sheet -> book.table(sheet.name(), sheet.headers(), sheet.rows()));
    book.write(out);
  }

  private static void plan(Answer answer, WorkbookWriter book) {
    List<List<Cell>> plan = new SavedPlan(answer).rows();
    List<String> headers = SavedPlan.headers(answer.file);
    int last = headers.size() - 1;
    String batch = ColumnLetters.of(headers.lastIndexOf("batch"));
    book.table("Plan", headers, plan);
    book.shade("Plan", plan.size(), last, last, ColumnLetters.of(last) + "2>0", "FFF8C9C4");
    book.shade("Plan", plan.size(), 0, last, "MOD($" + batch + "2,2)=0", "FFEAF1F8");
  }

  private static void machines(Answer answer, WorkbookWriter book) {
    List<List<Cell>> rows = new ArrayList<>();
    for (WorkList list : answer.workLists()) {
      MachineUse.Totals use = answer.use().totals.get(rows.size());
      rows.add(
          List.of(
              text(list.machine),
              Times.cell(BigDecimal.valueOf(list.size())),
              Times.cell(BigDecimal.valueOf(use.jobs)),
              Times.cell(use.runTime),
              Times.cell(use.setupTime.subtract(use.changeoverTime)),
              Times.cell(use.changeoverTime),
              Times.cell(BigDecimal.valueOf(use.workload.busyPercent())),
              list.size() == 0 ? Cell.EMPTY : answer.times.endCell(use.end)));
    }
    book.table(
        "Machines",
        List.of("machine,batches,jobs,run time,setup time,changeover time,busy %,end".split(",")),
        rows);
  }

  /** Puts each machine's list below the last, under its name and its own header. */
  private static void workLists(Answer answer, WorkbookWriter book) {
    List<List<Cell>> rows = new ArrayList<>();
    Set<Integer> headings = new HashSet<>();
    for (FloorList list : FloorList.of(answer, MAX_LISTED)) {
      if (list.total > 0) {
        headings.addAll(List.of(rows.size(), rows.size() + 1));
        rows.add(List.of(text(list.machine)));
        rows.add(list.headers.stream().map(PlanWorkbook::text).toList());
        list.rows.forEach(row -> rows.add(row.cells()));
        rows.add(
            list.held < list.total ? List.of(text("The sheet Plan has the rest.")) : List.of());
      }
    }
    int[] widths = new int[rows.stream().mapToInt(List::size).max().orElse(1)];
    Arrays.fill(widths, WIDTH_OF_A_DATE);
    book.sheet("Work lists", widths, rows.size(), headings, rows::get);
  }

  private static void summary(Answer answer, Summary summary, WorkbookWriter book) {
    List<List<Cell>> rows = new ArrayList<>();
    rows.add(List.of(text(summary.headline)));
    summary.notes.forEach(line -> rows.add(List.of(text(line))));
    Summary.fileAndSetting(answer.file, answer).forEach(line -> rows.add(List.of(text(line))));
    Bottleneck.of(answer)
        .ifPresent(
            most ->
                rows.add(
                    List.of(text("Bottleneck"), text(most.workCentre()), text(most.remark()))));
    rows.add(List.of());
    for (Summary.Baseline baseline : summary.baselines) {
      Cell value = baseline.value() == null ? Cell.EMPTY : Times.cell(baseline.value());
      rows.add(List.of(text(baseline.label()), value, text(baseline.remark())));
    }
    rows.add(List.of());
    Set<Integer> headings = Set.of(0, rows.size());
    rows.add(List.of(text("This plan, scored by")));
    answer.metrics.forEach((name, value) -> rows.add(List.of(text(name), Times.cell(value))));
    if (!answer.violations.isEmpty()) {
      rows.add(List.of());
      summary.violations(VIOLATIONS).forEach(line -> rows.add(List.of(text(line))));
    }
    book.sheet("Summary", new int[] {41, 13, 37}, rows.size(), headings, rows::get);
  }

  private static Cell text(String text) {
    return new Cell(Cell.Kind.TEXT, text);
  }
}
