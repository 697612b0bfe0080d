package dev.batchline.io.output.html;

import dev.batchline.Problem;
import dev.batchline.io.notation.Numbers;
import dev.batchline.io.output.answer.Answer;
import dev.batchline.io.output.answer.PhysicalMachines;
import dev.batchline.io.output.answer.Times;
import dev.batchline.io.output.answer.WorkList;
import dev.batchline.io.output.chart.ChartLayout;
import dev.batchline.io.output.chart.CurvePlot;
import dev.batchline.io.output.chart.Gantt;
import dev.batchline.io.output.text.BatchTable;
import dev.batchline.io.output.text.Curve;
import dev.batchline.io.output.text.Summary;
import dev.batchline.io.output.text.Terminal;
import dev.batchline.io.output.text.TextTable;
import java.util.ArrayList;
import java.util.List;

/** What the HTML page of a trade-off shows. The plans of its points share one budget of size. */
public final class TradeoffPage {
  private static final int MOST_PLANS = 300;
  private static final int FEWEST_PLANS = 5;

  // The budgets, each for all plans together.
  private static final int JOBS = 500_000;
  private static final int MARKS = 1_500_000;
  private static final int BARS = 30_000;
  private static final int LANES = 2_000;
  private static final int ROWS = 30_000;

  private static final int FIRST_ROWS = 20;
  private static final int ROOM_FOR_NAMES = 100;

  /** One point's plan. */
  record Plan(String title, String metrics, ChartLayout chart, Listing batches) {}

  final Curve curve;
  final String name;
  final String setting;
  final List<String> notes;

  /** The points whose plans the page holds. */
  final int[] points;

  final TextTable table;
  private final double until;

  public TradeoffPage(Curve curve) {
    this.curve = curve;
    name = Terminal.safe(Summary.fileName(curve.file));
    setting = Terminal.safe(String.join(". ", curve.setting()) + ".");
    notes = curve.notes().stream().map(Terminal::safe).toList();
    Problem problem = curve.file.problem();
    int affordable =
        Math.min(JOBS / problem.jobCount(), LANES / new PhysicalMachines(problem).names().size());
    points = curve.spread(Math.max(FEWEST_PLANS, Math.min(MOST_PLANS, affordable)));
    table = curve.table(points);
    double finish = 0;
    for (int point : points) {
      finish = Math.max(finish, Times.finish(curve.plan(point)).doubleValue());
    }
    until = finish;
  }

  CurvePlot plot() {
    return new CurvePlot(curve, points);
  }

  /** Lays out a point's plan, to the scale of all the others. Only one is held at a time. */
  Plan plan(int point) {
    Answer answer = curve.answer(point);
    String title = curve.describe(point);
    Gantt gantt =
        new Gantt(
            answer, until, Math.min(Gantt.MAX_MARKS, MARKS / points.length), BARS / points.length);
    List<WorkList> lists = answer.workLists();
    BatchTable batches = new BatchTable(answer, ROOM_FOR_NAMES, answer.hasSeveralMachines());
    for (WorkList list : lists) {
      batches.add(list, 0, Math.min(list.size(), Math.max(1, ROWS / points.length / lists.size())));
    }
    List<String> metrics = new ArrayList<>();
    answer.metrics.forEach((metric, value) -> metrics.add(metric + " " + Numbers.plain(value)));
    return new Plan(
        title,
        String.join(", ", metrics),
        new ChartLayout(gantt, title, false),
        Listing.ofBatches(
            "batches-" + (point + 1), "Batches", batches, FIRST_ROWS, answer.batches().size()));
  }
}
