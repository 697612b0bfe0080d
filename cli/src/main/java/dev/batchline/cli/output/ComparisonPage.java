package dev.batchline.cli.output;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;

/** What the HTML page of a comparison shows. */
final class ComparisonPage {
  /** These charts do not zoom, so they need no more marks than can be told apart. */
  private static final long MAX_MARKS = 20_000;

  final Comparison comparison;
  final String name;
  final String setting;
  final List<String> notes;

  /** One for each plan, all to one scale. */
  final List<Picture> pictures = new ArrayList<>();

  ComparisonPage(Comparison comparison) {
    this.comparison = comparison;
    name = Terminal.safe(Summary.fileName(comparison.file));
    setting = Terminal.safe(String.join(". ", Summary.setting(comparison.file, null)) + ".");
    notes = comparison.notes().stream().map(Terminal::safe).toList();
    double until = 0;
    for (Comparison.Plan plan : comparison.plans) {
      until = Math.max(until, Times.finish(plan.answer().plan()).doubleValue());
    }
    for (Comparison.Plan plan : comparison.plans) {
      Gantt gantt = new Gantt(plan.answer(), until, MAX_MARKS);
      pictures.add(new Picture(gantt, "Plan " + plan.label(), false));
    }
  }

  /** Returns how far a plan is from the best under an answer's objective: "+6 (7.7%)". */
  String excess(Comparison.Plan plan, Answer judge) {
    BigDecimal score = Comparison.score(plan, judge).orElse(null);
    if (score == null) {
      return "";
    }
    BigDecimal best = comparison.best(judge).orElseThrow();
    return score.compareTo(best) == 0 ? "best" : "+" + Words.share(score.subtract(best), best);
  }
}
