package dev.batchline.io.output.html;

import dev.batchline.PlannedStep;
import dev.batchline.Schedule;
import dev.batchline.io.input.OrderColumn;
import dev.batchline.io.input.columns.Role;
import dev.batchline.io.notation.Cell;
import dev.batchline.io.notation.Numbers;
import dev.batchline.io.output.answer.Answer;
import dev.batchline.io.output.answer.Bottleneck;
import dev.batchline.io.output.answer.FloorList;
import dev.batchline.io.output.answer.Times;
import dev.batchline.io.output.chart.ChartLayout;
import dev.batchline.io.output.chart.Gantt;
import dev.batchline.io.output.data.SavedPlan;
import dev.batchline.io.output.drawing.SceneJson;
import dev.batchline.io.output.text.Explanation;
import dev.batchline.io.output.text.MachineTable;
import dev.batchline.io.output.text.Replanning;
import dev.batchline.io.output.text.Summary;
import dev.batchline.io.output.text.Terminal;
import dev.batchline.io.output.text.TextTable;
import dev.batchline.io.output.text.Words;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What the HTML page of one plan shows. */
public final class PlanPage {
  /** The most rows in a table; a browser takes seconds over more. */
  static final int MAX_ROWS = 50_000;

  /** The rows of a table that show before the reader asks for all. */
  public static final int FIRST_ROWS = 60;

  private static final int FEWEST_FIRST_ROWS = 5;
  private static final int MOVED_STEPS = 500;
  private static final int VIOLATIONS = 200;
  private static final int MOST_OWN_COLUMNS = 8;
  static final int CELL_LENGTH = 200;

  private static final Set<Role> OF_ORDERS =
      Set.of(Role.QUANTITY, Role.WEIGHT, Role.RELEASE, Role.DEADLINE);

  /** A figure in a box at the top of the page. */
  record KeyFigure(String label, String value, String remark) {}

  public final Answer answer;
  final Summary summary;
  final String name;
  final String setting;
  public final List<String> notes;
  public final List<String> violations;
  final List<KeyFigure> keyFigures = new ArrayList<>();
  final List<Listing> listings = new ArrayList<>();
  final @Nullable ChartLayout chart;

  /** The use of each of several batch machines. */
  @Nullable TextTable machines;

  /** The steps that differ from the previous plan. */
  @Nullable TextTable moved;

  /** The chart for the script; empty if it is too large to zoom. */
  final String sceneJson;

  public PlanPage(Answer answer, Summary summary) throws IOException {
    this.answer = answer;
    this.summary = summary;
    name = Terminal.safe(Summary.fileName(answer.file));
    setting = Terminal.safe(String.join(". ", Summary.setting(answer.file, answer)) + ".");
    notes = summary.notes.stream().map(Terminal::safe).toList();
    violations = summary.violations(VIOLATIONS).stream().map(Terminal::safe).toList();
    Schedule schedule = answer.schedule;
    if (schedule == null) {
      chart = null;
      sceneJson = "";
      return;
    }
    Gantt gantt = new Gantt(answer, 0, Gantt.MAX_MARKS);
    chart = new ChartLayout(gantt, summary.headline, false);
    sceneJson = gantt.detailed ? SceneJson.of(chart.scene) : "";
    addKeyFigures(schedule);
    TextTable changes = Replanning.table(answer.changes(), MOVED_STEPS);
    moved = changes.rows.isEmpty() ? null : changes;
    addWorkLists();
    // A job shop has many work lists, and its orders lead to their paths in the chart.
    listings.add(answer.steps.routed ? 0 : listings.size(), jobs(schedule));
  }

  private void addKeyFigures(Schedule schedule) {
    for (Summary.Baseline baseline : summary.baselines) {
      keyFigures.add(new KeyFigure(baseline.label(), baseline.shownValue(), baseline.remark()));
    }
    int jobs = schedule.problem().jobCount();
    if (schedule.problem().hasDueDates()) {
      int late = 0;
      BigDecimal worst = BigDecimal.ZERO;
      for (int job = 0; job < jobs; job++) {
        BigDecimal by = answer.lateness(job);
        if (by != null && by.signum() > 0) {
          late++;
          worst = worst.max(by);
        }
      }
      String remark =
          late == 0 ? "every due date is met" : "at worst by " + answer.times.duration(worst);
      keyFigures.add(new KeyFigure("Late jobs", late + " of " + jobs, remark));
    }
    Bottleneck.of(answer)
        .ifPresent(
            most ->
                keyFigures.add(
                    new KeyFigure("Bottleneck", Terminal.safe(most.workCentre()), most.remark())));
    String batches = Words.count(schedule.batches().size(), "batch");
    keyFigures.add(
        new KeyFigure("All done", answer.times.end(answer.finish()), "after " + batches));
  }

  private void addWorkLists() {
    machines =
        answer.hasSeveralMachines() ? MachineTable.of(answer, answer.workLists().size()) : null;
    List<FloorList> lists = FloorList.of(answer, MAX_ROWS);
    int firstRows = Math.max(FEWEST_FIRST_ROWS, FIRST_ROWS / lists.size());
    for (int at = 0; at < lists.size(); at++) {
      if (lists.get(at).total > 0) {
        listings.add(Listing.ofWork("machine-" + (at + 1), lists.get(at), firstRows));
      }
    }
  }

  /** Returns where on the page a batch machine's work list is; an unused machine has none. */
  @Nullable String workListAddress(int machine) {
    int place = (answer.steps.routed ? 1 : answer.file.problem().machines().size()) + machine;
    return answer.workLists().get(machine).size() == 0 ? null : "#machine-" + place;
  }

  private String path(int job) {
    List<PlannedStep> all = answer.plan().steps();
    return answer
        .steps
        .of(job)
        .mapToObj(
            step ->
                Stream.concat(Stream.of(step), answer.steps.next(step).stream())
                    .map(one -> Integer.toString(all.get(one).batch()))
                    .collect(Collectors.joining(">")))
        .collect(Collectors.joining(" "));
  }

  private Listing jobs(Schedule schedule) {
    boolean numbers = !answer.times.clock.hasDates();
    boolean dues = schedule.problem().hasDueDates();
    TextTable table =
        new TextTable()
            .text("Job")
            .number(answer.steps.routed ? "Last batch" : "Batch")
            .column("Done", numbers);
    if (dues) {
      table.column("Due", numbers).number("Lateness" + answer.times.unitSuffix());
    }
    boolean causes =
        dues
            && IntStream.range(0, schedule.problem().jobCount()).anyMatch(answer::isLate)
            && Explanation.suitsEveryOrder(answer);
    if (causes) {
      table.text("Main cause");
    }
    boolean machines = answer.hasSeveralMachines() && !answer.steps.rowPerStep;
    if (machines) {
      table.text("Planned on");
    }
    List<OrderColumn> carried =
        SavedPlan.ownColumns(answer.file).stream()
            .filter(column -> !List.of(Role.JOB, Role.DUE, Role.MACHINE).contains(column.role()))
            .filter(
                column ->
                    !answer.steps.routed
                        || column.role().isCarried()
                        || OF_ORDERS.contains(column.role()))
            .filter(column -> !answer.steps.varies(column))
            .limit(MOST_OWN_COLUMNS)
            .toList();
    List<Integer> order = schedule.order();
    List<Integer> shown = order.subList(0, Math.min(MAX_ROWS, order.size()));
    for (OrderColumn column : carried) {
      boolean numeric =
          shown.stream()
              .map(column::cell)
              .noneMatch(cell -> cell.kind() == Cell.Kind.TEXT || Times.isDate(cell));
      table.column(Terminal.shorten(column.header(), CELL_LENGTH), numeric);
    }
    List<Listing.Link> links = new ArrayList<>();
    for (int job : shown) {
      List<String> row = new ArrayList<>();
      row.add(answer.name(job));
      row.add(Integer.toString(schedule.batchOf(job) + 1));
      row.add(answer.times.end(schedule.completion(job)));
      if (dues) {
        BigDecimal by = answer.lateness(job);
        row.add(answer.times.due(job));
        row.add(by == null ? "" : (by.signum() > 0 ? "late +" : "") + Numbers.plain(by));
      }
      if (causes) {
        row.add(answer.isLate(job) ? new Explanation(answer, job).mainCause() : "");
      }
      if (machines) {
        row.add(answer.machineOf(answer.batches().get(schedule.batchOf(job))));
      }
      for (OrderColumn column : carried) {
        row.add(Terminal.shorten(Times.withWeekday(column.cell(job)), CELL_LENGTH));
      }
      table.add(row);
      links.add(
          new Listing.Link(
              schedule.batchOf(job),
              job,
              answer.isLate(job),
              answer.steps.routed ? path(job) : null));
    }
    return new Listing(
        "jobs", "Jobs", "jobs", table, links, FIRST_ROWS, shown.size(), order.size());
  }
}
