package dev.batchline.io.output.text;

import dev.batchline.Schedule;
import dev.batchline.Status;
import dev.batchline.Tradeoff;
import dev.batchline.Violation;
import dev.batchline.io.input.OrderFile;
import dev.batchline.io.notation.Numbers;
import dev.batchline.io.output.answer.Answer;
import dev.batchline.io.output.answer.Reordering;
import dev.batchline.io.output.answer.Times;
import dev.batchline.spi.Criterion;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** The points of a trade-off, in numbers and in words. The second criterion rises along them. */
public final class Curve {
  private static final MathContext RATE_DIGITS = new MathContext(4);

  public final OrderFile file;
  public final Criterion objective;
  public final Criterion against;
  public final Tradeoff tradeoff;

  /** What went wrong in scoring the points that were asked for so far. */
  public final Set<String> warnings = new LinkedHashSet<>();

  private final List<Criterion> all;
  private final Reordering reordering;

  public Curve(
      OrderFile file,
      List<Criterion> all,
      Criterion objective,
      Criterion against,
      Tradeoff tradeoff,
      Reordering reordering) {
    this.file = file;
    this.all = all;
    this.objective = objective;
    this.against = against;
    this.tradeoff = tradeoff;
    this.reordering = reordering.in(file.problem());
    for (int point = 0; point < size(); point++) {
      new Times(file).requireShowable(plan(point));
    }
  }

  public int size() {
    return tradeoff.points().size();
  }

  public BigDecimal value(int point) {
    return tradeoff.points().get(point).value().orElseThrow();
  }

  public BigDecimal againstValue(int point) {
    return tradeoff.points().get(point).thenValue().orElseThrow();
  }

  public Schedule plan(int point) {
    return tradeoff.points().get(point).schedule().orElseThrow();
  }

  /** Scores a point by every objective, which replays its plan several times. */
  public Answer answer(int point) {
    Answer answer =
        Answer.solved(file, all, objective, null, tradeoff.points().get(point), reordering);
    answer.metrics.putIfAbsent(against.name(), againstValue(point));
    warnings.addAll(answer.warnings);
    return answer;
  }

  /** Returns "Point 2: makespan = 40, batch-count = 3". */
  public String describe(int point) {
    return "Point "
        + (point + 1)
        + ": "
        + objective.name()
        + " = "
        + Numbers.plain(value(point))
        + ", "
        + against.name()
        + " = "
        + Numbers.plain(againstValue(point));
  }

  public boolean isProved() {
    return tradeoff.status() == Status.OPTIMAL;
  }

  public String headline() {
    if (size() == 0) {
      return Summary.withoutPlan(tradeoff.status(), reordering);
    }
    return (isProved() ? "Optimal: " : "Feasible: ")
        + objective.name()
        + " against "
        + against.name()
        + ", "
        + Words.count(size(), "point");
  }

  /** Returns what is proved about the curve, or why there is none. */
  public List<String> notes() {
    if (tradeoff.obstacle().isPresent()) {
      Violation obstacle = tradeoff.obstacle().get();
      List<String> notes = new ArrayList<>(List.of(new Times(file).message(obstacle) + "."));
      Summary.whereIs(file, obstacle).ifPresent(notes::add);
      return notes;
    }
    if (isProved()) {
      return List.of(
          size() == 1
              ? "One plan is the best in both, so there is nothing to trade."
              : "The curve is exact and complete: every other plan is matched or bettered in both by one of these.");
    }
    String stop = tradeoff.limit().map(Summary::stop).orElse("The solve ended");
    return List.of(
        size() == 0
            ? stop + "."
            : stop
                + " before a proof. These are the best plans found; better ones may exist, and points may be missing.");
  }

  /** Returns what was planned, and what a proof covers. */
  public List<String> setting() {
    List<String> lines = new ArrayList<>(Summary.setting(file, null));
    if (isProved()) {
      Coverage.of("The curve", file, reordering).ifPresent(lines::add);
    }
    return lines;
  }

  /** Returns at most {@code most} points, evenly spread, with the first and the last. */
  public int[] spread(int most) {
    int[] points = new int[Math.min(most, size())];
    Arrays.setAll(points, at -> at == 0 ? 0 : (int) ((size() - 1L) * at / (points.length - 1)));
    return points;
  }

  /** Lists these points, each with what it gains on the one listed before it. */
  public TextTable table(int[] points) {
    boolean countsBatches =
        against.name().equals("batch-count") || objective.name().equals("batch-count");
    TextTable table =
        new TextTable()
            .number("Point")
            .number(against.name())
            .number(objective.name())
            .number("Saves")
            .number("Per unit");
    if (!countsBatches) {
      table.number("Batches");
    }
    for (int at = 0; at < points.length; at++) {
      int point = points[at];
      List<String> row =
          new ArrayList<>(
              List.of(
                  Integer.toString(point + 1),
                  Numbers.plain(againstValue(point)),
                  Numbers.plain(value(point))));
      if (at == 0) {
        row.addAll(List.of("", ""));
      } else {
        BigDecimal saved = value(points[at - 1]).subtract(value(point));
        BigDecimal spent = againstValue(point).subtract(againstValue(points[at - 1]));
        row.addAll(List.of(Numbers.plain(saved), Numbers.plain(rate(saved, spent))));
      }
      if (!countsBatches) {
        row.add(Integer.toString(plan(point).batches().size()));
      }
      table.add(row);
    }
    return table;
  }

  /** Keeps two decimal places, or four digits of a rate below 1. */
  private static BigDecimal rate(BigDecimal saved, BigDecimal spent) {
    return saved.compareTo(spent) < 0
        ? saved.divide(spent, RATE_DIGITS)
        : saved.divide(spent, 2, RoundingMode.HALF_UP);
  }

  /** Says how to read the {@link #table}. */
  public String key() {
    return "Saves: the fall in "
        + objective.name()
        + " from the row above. Per unit: that fall for each unit of "
        + against.name()
        + " added.";
  }
}
