package dev.batchline.io.output.page;

import dev.batchline.Problem;
import dev.batchline.io.notation.Numbers;
import dev.batchline.io.output.answer.Answer;
import dev.batchline.io.output.answer.PhysicalMachines;
import dev.batchline.io.output.answer.Times;
import dev.batchline.io.output.chart.ChartLayout;
import dev.batchline.io.output.chart.Gantt;
import dev.batchline.io.output.text.BatchTable;
import dev.batchline.io.output.text.Curve;
import java.util.List;
import java.util.StringJoiner;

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

  /** The points whose plans the page holds. */
  public final List<Integer> points;

  private final double until;

  public TradeoffPage(Curve curve) {
    Problem problem = curve.file.problem();
    int affordable =
        Math.min(JOBS / problem.jobCount(), LANES / new PhysicalMachines(problem).names().size());
    points = curve.spread(Math.max(FEWEST_PLANS, Math.min(MOST_PLANS, affordable)));
    until =
        points.stream()
            .mapToDouble(at -> Times.finish(curve.plan(at)).doubleValue())
            .max()
            .orElse(0);
  }

  /** Charts a point's plan to the scale of all the others. */
  public ChartLayout chart(Answer answer, String title) {
    long marks = Math.min(Gantt.MAX_MARKS, MARKS / points.size());
    return new ChartLayout(new Gantt(answer, until, marks, BARS / points.size()), title, false);
  }

  public static String metrics(Answer answer) {
    StringJoiner metrics = new StringJoiner(", ");
    answer.metrics.forEach((name, value) -> metrics.add(name + " " + Numbers.plain(value)));
    return metrics.toString();
  }

  public Listing batches(Answer answer, int point) {
    int each = Math.max(1, ROWS / points.size() / answer.workLists().size());
    BatchTable batches = new BatchTable(answer, ROOM_FOR_NAMES);
    answer.workLists().forEach(list -> batches.add(list, 0, Math.min(list.size(), each)));
    return Listing.ofBatches("batches-" + (point + 1), batches, FIRST_ROWS, answer.batches.size());
  }
}
