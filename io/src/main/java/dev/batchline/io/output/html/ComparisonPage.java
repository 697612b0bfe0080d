package dev.batchline.io.output.html;

import dev.batchline.io.output.answer.Answer;
import dev.batchline.io.output.answer.Times;
import dev.batchline.io.output.chart.ChartLayout;
import dev.batchline.io.output.chart.Gantt;
import dev.batchline.io.output.text.Comparison;
import dev.batchline.io.output.text.Summary;
import dev.batchline.io.output.text.Terminal;
import dev.batchline.io.output.text.Words;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;

/** What the HTML page of a comparison shows. */
public final class ComparisonPage {
  /** These charts do not zoom, so they need no more marks than can be told apart. */
  private static final long MAX_MARKS = 20_000;

  public final Comparison comparison;
  public final String name;
  final String setting;
  public final List<String> notes;

  /** One for each plan, all to one scale. */
  final List<ChartLayout> charts = new ArrayList<>();

  public ComparisonPage(Comparison comparison) {
    this.comparison = comparison;
    name = Terminal.safe(Summary.fileName(comparison.file));
    setting = Terminal.safe(String.join(". ", comparison.setting()) + ".");
    notes = comparison.notes().stream().map(Terminal::safe).toList();
    double until = 0;
    for (Comparison.Plan plan : comparison.plans) {
      until = Math.max(until, Times.finish(plan.answer().plan()).doubleValue());
    }
    for (Comparison.Plan plan : comparison.plans) {
      Gantt gantt = new Gantt(plan.answer(), until, MAX_MARKS);
      charts.add(new ChartLayout(gantt, "Plan " + plan.label(), false));
    }
  }

  /** Returns how far a plan is from the best under an answer's objective: "+6 (7.7%)". */
  String excess(Comparison.Plan plan, Answer scoredBy) {
    BigDecimal score = Comparison.score(plan, scoredBy).orElse(null);
    if (score == null) {
      return "";
    }
    BigDecimal best = comparison.best(scoredBy).orElseThrow();
    return score.compareTo(best) == 0 ? "best" : "+" + Words.share(score.subtract(best), best);
  }
}
