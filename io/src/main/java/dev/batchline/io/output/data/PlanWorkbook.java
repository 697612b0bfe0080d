package dev.batchline.io.output.data;

import dev.batchline.Batch;
import dev.batchline.InputException;
import dev.batchline.io.input.OrderFile;
import dev.batchline.io.notation.Cell;
import dev.batchline.io.notation.ColumnLetters;
import dev.batchline.io.output.answer.Answer;
import dev.batchline.io.output.answer.Changeover;
import dev.batchline.io.output.answer.FloorList;
import dev.batchline.io.output.answer.ShopUse;
import dev.batchline.io.output.answer.Stop;
import dev.batchline.io.output.answer.WorkList;
import dev.batchline.io.output.format.CellTable;
import dev.batchline.io.output.format.Cells;
import dev.batchline.io.output.format.Columns;
import dev.batchline.io.output.format.Lists;
import dev.batchline.io.output.format.WorkbookWriter;
import dev.batchline.io.output.text.Setting;
import dev.batchline.io.output.text.Summary;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/** The plan as a workbook: the saved plan, the batches, any machines, the lists and the summary. */
public final class PlanWorkbook {
  private static final int MAX_JOBS = (1 << 20) - 1;
  private static final int MAX_COLUMNS = 1 << 14;
  private static final int MAX_LISTED = 20_000;
  private static final int WIDTH_OF_A_DATE = 16;
  private static final int VIOLATIONS = 1_000;

  private final Answer answer;
  private final WorkbookWriter book = new WorkbookWriter();

  private PlanWorkbook(Answer answer) {
    this.answer = answer;
  }

  public static void checkFits(String file, OrderFile orders) {
    int jobs =
        IntStream.range(0, orders.problem().jobCount())
            .map(job -> orders.rows().apply(job).length)
            .sum();
    int columns = SavedPlan.columns(orders, job -> null).headers.size();
    String excess =
        jobs > MAX_JOBS
            ? MAX_JOBS + " jobs, and the plan has " + jobs
            : MAX_COLUMNS + " columns, and the plan has " + columns;
    if (jobs > MAX_JOBS || columns > MAX_COLUMNS) {
      throw new InputException(
          "Cannot write " + file + ": a sheet holds " + excess + "; save it as .csv.");
    }
  }

  public static void write(Answer answer, Summary summary, OutputStream out) throws IOException {
    checkFits("the workbook", answer.file);
    PlanWorkbook sheets = new PlanWorkbook(answer);
    sheets.plan();
    sheets.batches();
    if (answer.hasSeveralMachines()) {
      sheets.machines();
    }
    sheets.workLists();
    sheets.summary(summary);
    for (OrderFile.Sheet sheet : answer.file.sheets()) {
      sheets.book.table(sheet.name(), new CellTable(sheet.headers(), sheet.rows()));
    }
    sheets.book.write(out);
  }

  private void plan() {
    CellTable plan = SavedPlan.of(answer);
    int last = plan.headers().size() - 1;
    String batch = ColumnLetters.of(plan.headers().lastIndexOf("batch"));
    book.table("Plan", plan);
    book.shade("Plan", plan.rows().size(), last, last, ColumnLetters.of(last) + "2>0", "FFF8C9C4");
    book.shade("Plan", plan.rows().size(), 0, last, "MOD($" + batch + "2,2)=0", "FFEAF1F8");
  }

  /** Lists the batches machine by machine, with as much of the downtime as a sheet has room for. */
  private void batches() {
    List<Batch> all = answer.batches;
    Columns<Integer> columns =
        new Columns<Integer>()
            .text("machine", at -> answer.machineOf(all.get(at)))
            .onlyIf(answer.hasSeveralMachines())
            .number("batch", at -> at + 1)
            .cell("start", at -> answer.times.cell(all.get(at).start()))
            .cell("end", at -> answer.times.cell(all.get(at).end()))
            .number("jobs", at -> all.get(at).steps().size())
            .text("first job", at -> answer.steps.label(all.get(at).steps().get(0)))
            .text("last job", at -> answer.steps.label(Lists.last(all.get(at).steps())));
    if (answer.hasChangeovers()) {
      columns
          .cell("changeover from", ofChangeover(change -> Cells.text(change.from())))
          .cell("changeover to", ofChangeover(change -> Cells.text(change.to())))
          .cell("changeover time", ofChangeover(change -> Cells.number(change.time())));
    }
    List<Supplier<List<Cell>>> rows = new ArrayList<>();
    List<Stop> stops = new ArrayList<>();
    Consumer<Stop> addStop =
        stop -> {
          if (stops.size() < MAX_JOBS - all.size()) {
            stops.add(stop);
            rows.add(() -> row(stop, columns));
          }
        };
    for (WorkList list : answer.workLists()) {
      list.forEach(0, list.size(), at -> rows.add(() -> columns.row(at)), addStop);
    }
    columns.cell("note", at -> Cell.EMPTY).onlyIf(!stops.isEmpty());
    book.table("Batches", new CellTable(columns.headers, Lists.map(rows, Supplier::get)));
  }

  private Function<Integer, Cell> ofChangeover(Function<Changeover, Cell> cell) {
    return batch -> Optional.ofNullable(answer.changeover(batch)).map(cell).orElse(Cell.EMPTY);
  }

  private List<Cell> row(Stop stop, Columns<Integer> columns) {
    List<Cell> lead = List.of(Cells.text(stop.machine()), Cell.EMPTY);
    return columns.aside(
        stop.cellsAfter(answer.hasSeveralMachines() ? lead : lead.subList(1, 2), answer.times),
        stop.description() + (stop.machine().isEmpty() ? "" : " on " + stop.machine()));
  }

  private void machines() {
    book.table(
        "Machines",
        new Columns<WorkList>()
            .text("machine", list -> list.machine)
            .number("batches", WorkList::size)
            .number("jobs", WorkList::stepCount)
            .number("run time", list -> list.use().runTime)
            .number("setup time", list -> list.use().setupTime.subtract(list.use().changeoverTime))
            .number("changeover time", list -> list.use().changeoverTime)
            .number("busy %", list -> list.use().busyPercent())
            .cell("end", list -> list.size() == 0 ? Cell.EMPTY : answer.times.cell(list.end()))
            .of(answer.workLists()));
  }

  /** Puts each machine's list below the last, under its name and its own header. */
  private void workLists() {
    List<List<Cell>> rows = new ArrayList<>();
    Set<Integer> headings = new HashSet<>();
    for (FloorList list : FloorList.of(answer, MAX_LISTED)) {
      if (list.total > 0) {
        headings.addAll(List.of(rows.size(), rows.size() + 1));
        rows.add(texts(list.machine));
        rows.add(list.table().headerCells());
        rows.addAll(list.table().rows());
        rows.add(list.held < list.total ? texts("The sheet Plan has the rest.") : texts());
      }
    }
    int[] widths = new int[rows.stream().mapToInt(List::size).max().orElse(1)];
    Arrays.fill(widths, WIDTH_OF_A_DATE);
    book.sheet("Work lists", widths, rows, headings);
  }

  private void summary(Summary summary) {
    List<List<Cell>> rows = new ArrayList<>(List.of(texts(summary.headline)));
    summary.notes.forEach(line -> rows.add(texts(line)));
    Setting.ledByFile(answer.file, Setting.of(answer)).forEach(line -> rows.add(texts(line)));
    ShopUse.bottleneck(answer)
        .ifPresent(most -> rows.add(texts("Bottleneck", most.workCentre(), most.remark())));
    rows.add(texts());
    for (Summary.Baseline other : summary.baselines) {
      rows.add(
          List.of(
              Cells.text(other.label()), Cells.number(other.value()), Cells.text(other.remark())));
    }
    rows.add(texts());
    Set<Integer> headings = Set.of(0, rows.size());
    rows.add(texts("This plan, scored by"));
    answer.metrics.forEach(
        (name, value) -> rows.add(List.of(Cells.text(name), Cells.number(value))));
    if (!answer.violations.isEmpty()) {
      rows.add(texts());
      summary.violations(VIOLATIONS).forEach(line -> rows.add(texts(line)));
    }
    book.sheet("Summary", new int[] {41, 13, 37}, rows, headings);
  }

  private static List<Cell> texts(String... texts) {
    return Lists.map(List.of(texts), Cells::text);
  }
}
