package dev.batchline.io.output.page;

import dev.batchline.Schedule;
import dev.batchline.io.input.OrderColumn;
import dev.batchline.io.input.columns.Role;
import dev.batchline.io.output.answer.Answer;
import dev.batchline.io.output.answer.FloorList;
import dev.batchline.io.output.answer.ShopUse;
import dev.batchline.io.output.answer.WorkList;
import dev.batchline.io.output.data.SavedPlan;
import dev.batchline.io.output.format.Cells;
import dev.batchline.io.output.format.Columns;
import dev.batchline.io.output.format.Lists;
import dev.batchline.io.output.format.Terminal;
import dev.batchline.io.output.format.Words;
import dev.batchline.io.output.text.Explanation;
import dev.batchline.io.output.text.Summary;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/** What the HTML page of one plan shows. */
public final class PlanPage {
  private static final int FEWEST_FIRST_ROWS = 5;
  private static final int MOST_OWN_COLUMNS = 8;
  private static final Set<Role> OF_ORDERS =
      Set.of(Role.QUANTITY, Role.WEIGHT, Role.RELEASE, Role.DEADLINE);

  /** A figure in a box at the top of the page. */
  public record KeyFigure(String label, String value, String remark) {}

  public final Answer answer;
  public final Summary summary;

  public PlanPage(Answer answer, Summary summary) {
    this.answer = answer;
    this.summary = summary;
  }

  public List<KeyFigure> keyFigures() {
    List<KeyFigure> all = new ArrayList<>();
    for (Summary.Baseline baseline : summary.baselines) {
      all.add(new KeyFigure(baseline.label(), baseline.shownValue(), baseline.remark()));
    }
    if (answer.problem.hasDueDates()) {
      List<BigDecimal> late = answer.lateJobs().mapToObj(answer::tardiness).toList();
      String remark =
          late.isEmpty()
              ? "every due date is met"
              : "at worst by " + answer.times.duration(Collections.max(late));
      all.add(new KeyFigure("Late jobs", late.size() + " of " + answer.problem.jobCount(), remark));
    }
    ShopUse.bottleneck(answer)
        .map(most -> new KeyFigure("Bottleneck", Terminal.safe(most.workCentre()), most.remark()))
        .ifPresent(all::add);
    String batches = Words.count(answer.batches.size(), "batch");
    all.add(new KeyFigure("All done", answer.times.at(answer.finish()), "after " + batches));
    return all;
  }

  public List<Listing> listings() {
    List<Listing> listings = new ArrayList<>();
    List<FloorList> lists = FloorList.of(answer, Listing.MAX_ROWS);
    int firstRows = Math.max(FEWEST_FIRST_ROWS, Listing.FIRST_ROWS / lists.size());
    for (int at = 0; at < lists.size(); at++) {
      if (lists.get(at).total > 0) {
        listings.add(Listing.ofWork(at + 1, lists.get(at), firstRows));
      }
    }
    // A job shop has many work lists, and its orders lead to their paths in the chart.
    listings.add(answer.steps.routed ? 0 : listings.size(), jobs(answer.plan()));
    return listings;
  }

  /** Returns where on the page a batch machine's work list is; an unused machine has none. */
  public @Nullable String workListAddress(int machine) {
    WorkList list = answer.workLists().get(machine);
    return list.size() == 0 ? null : "#machine-" + (list.lane + 1);
  }

  private Listing jobs(Schedule plan) {
    boolean dues = answer.problem.hasDueDates();
    Columns<Integer> columns =
        new Columns<Integer>()
            .text("Job", answer::name)
            .number(answer.steps.routed ? "Last batch" : "Batch", job -> plan.batchOf(job) + 1)
            .cell("Done", job -> answer.times.cell(plan.completion(job)))
            .cell("Due", answer.times::due)
            .onlyIf(dues)
            .figure("Lateness" + answer.times.unitSuffix(), this::lateness)
            .onlyIf(dues)
            .text(
                "Main cause",
                job -> answer.isLate(job) ? new Explanation(answer, job).mainCause() : "")
            .onlyIf(answer.lateJobs().findAny().isPresent() && Explanation.suitsEveryOrder(answer))
            .text("Planned on", job -> answer.machineOf(answer.batches.get(plan.batchOf(job))))
            .onlyIf(answer.hasSeveralMachines() && !answer.steps.rowPerStep);
    List<OrderColumn> carried =
        SavedPlan.ownColumns(answer.file).stream().filter(this::isAboutOrders).toList();
    for (OrderColumn own : Lists.first(MOST_OWN_COLUMNS, carried)) {
      String header = Terminal.shorten(own.header(), Listing.CELL_LENGTH);
      columns.cell(header, job -> Cells.shorten(own.cell(job), Listing.CELL_LENGTH));
    }
    List<Integer> shown = Lists.first(Listing.MAX_ROWS, plan.order());
    List<Listing.RowLink> links = Lists.map(shown, this::link);
    int all = answer.problem.jobCount();
    return new Listing(
        "jobs", "Jobs", "jobs", columns.of(shown), links, Listing.FIRST_ROWS, shown.size(), all);
  }

  private String lateness(int job) {
    return (answer.isLate(job) ? "late +" : "") + Cells.number(answer.lateness(job)).text();
  }

  private boolean isAboutOrders(OrderColumn column) {
    Role role = column.role();
    return !List.of(Role.JOB, Role.DUE, Role.MACHINE).contains(role)
        && (!answer.steps.routed || role.isCarried() || OF_ORDERS.contains(role))
        && !answer.steps.varies(column);
  }

  private Listing.RowLink link(int job) {
    StringJoiner path = new StringJoiner(" ");
    answer.path(job).forEach(step -> path.add(String.join(">", Lists.map(step, String::valueOf))));
    String text = answer.steps.routed ? path.toString() : null;
    return new Listing.RowLink(answer.plan().batchOf(job), job, answer.isLate(job), text);
  }
}
