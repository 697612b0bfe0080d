package dev.batchline.io.output.text;

import dev.batchline.Schedule;
import dev.batchline.Status;
import dev.batchline.Tradeoff;
import dev.batchline.io.input.OrderFile;
import dev.batchline.io.output.answer.Aim;
import dev.batchline.io.output.answer.Answer;
import dev.batchline.io.output.answer.Reordering;
import dev.batchline.io.output.answer.Times;
import dev.batchline.io.output.format.CellTable;
import dev.batchline.io.output.format.Columns;
import dev.batchline.io.output.format.Lists;
import dev.batchline.io.output.format.Words;
import dev.batchline.spi.Criterion;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** The points of a trade-off, in numbers and in words. The second criterion rises along them. */
public final class Curve {
  private static final MathContext RATE_DIGITS = new MathContext(4);

  public final OrderFile file;
  public final String objective;
  public final String against;
  public final Tradeoff tradeoff;

  /** What went wrong in scoring the points that were asked for so far. */
  public final Set<String> warnings = new LinkedHashSet<>();

  private final Aim aim;

  /** Takes an aim with no second objective. */
  public Curve(OrderFile file, Aim aim, Criterion against, Tradeoff tradeoff) {
    this.file = file;
    this.aim = aim;
    this.against = against.name();
    this.tradeoff = tradeoff;
    objective = aim.objective().name();
    Lists.lazily(size(), this::plan).forEach(new Times(file)::requireShowable);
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
    Answer answer = Answer.solved(file, aim, tradeoff.points().get(point));
    answer.metrics.putIfAbsent(against, againstValue(point));
    warnings.addAll(answer.warnings);
    return answer;
  }

  /** Returns "Point 2: makespan = 40, batch-count = 3". */
  public String describe(int point) {
    String second = Words.equation(against, againstValue(point));
    return "Point " + (point + 1) + ": " + Words.equation(objective, value(point)) + ", " + second;
  }

  public boolean isProved() {
    return tradeoff.status() == Status.OPTIMAL;
  }

  public Heading heading() {
    Reordering reordering = aim.reordering().in(file.problem());
    String found = objective + " against " + against + ", " + Words.count(size(), "point");
    String headline =
        size() == 0
            ? Summary.withoutPlan(tradeoff.status(), reordering)
            : (isProved() ? "Optimal: " : "Feasible: ") + found;
    List<String> setting = Setting.of(file);
    Setting.coverage("The curve", file, reordering)
        .filter(text -> isProved())
        .ifPresent(setting::add);
    List<String> notes =
        tradeoff.obstacle().map(why -> Summary.obstacle("", file, why)).orElse(List.of(proof()));
    return new Heading(file, tradeoff.status(), headline, notes, setting);
  }

  private String proof() {
    if (isProved()) {
      return size() == 1
          ? "One plan is the best in both, so there is nothing to trade."
          : "The curve is exact and complete: every other plan is matched or bettered in both by one of these.";
    }
    String doubt =
        " before a proof. These are the best plans found; better ones may exist, and points may be missing.";
    return tradeoff.limit().map(Summary::stop).orElse("The solve ended")
        + (size() == 0 ? "." : doubt);
  }

  /** Returns at most {@code most} points, evenly spread, with the first and the last. */
  public List<Integer> spread(int most) {
    int count = Math.min(most, size());
    return Lists.lazily(count, at -> at == 0 ? 0 : (int) ((size() - 1L) * at / (count - 1)));
  }

  /** Lists these points, each with what it gains on the one listed before it. */
  public CellTable table(List<Integer> points) {
    return new Columns<Integer>()
        .number("Point", at -> points.get(at) + 1)
        .number(against, at -> againstValue(points.get(at)))
        .number(objective, at -> value(points.get(at)))
        .number("Saves", at -> at == 0 ? null : saved(points.get(at - 1), points.get(at)))
        .number("Per unit", at -> at == 0 ? null : rate(points.get(at - 1), points.get(at)))
        .number("Batches", at -> plan(points.get(at)).batches().size())
        .onlyIf(!List.of(against, objective).contains("batch-count"))
        .of(Lists.indices(points.size()));
  }

  private BigDecimal saved(int from, int to) {
    return value(from).subtract(value(to));
  }

  /** Keeps two decimal places, or four digits of a rate below 1. */
  private BigDecimal rate(int from, int to) {
    BigDecimal spent = againstValue(to).subtract(againstValue(from));
    return saved(from, to).compareTo(spent) < 0
        ? saved(from, to).divide(spent, RATE_DIGITS)
        : saved(from, to).divide(spent, 2, RoundingMode.HALF_UP);
  }

  /** Says how to read the {@link #table}. */
  public String key() {
    return "Saves: the fall in %s from the row above. Per unit: that fall for each unit of %s added."
        .formatted(objective, against);
  }
}
