package dev.batchline.benchmarks;

import dev.batchline.benchmarks.instances.Generated;
import dev.batchline.benchmarks.instances.Published;
import dev.batchline.benchmarks.instances.Source;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IntSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Writes a part's timings as Markdown: a row for each kind of instance, a column for each method.
 */
final class Tables {
  /** What a cell tells of its trials. */
  enum Kind {
    /** The median time to a proof. */
    TIMES,
    /** How far the bound is below the plan. */
    BOUNDS,
    /** The value of the plan. */
    VALUES,
    /** How far the plan is above the listed value. */
    GAPS
  }

  private final Kind kind;
  private final Map<Trial, Timing> timings;

  private Tables(Kind kind, Map<Trial, Timing> timings) {
    this.kind = kind;
    this.timings = timings;
  }

  /** With {@code each}, no two instances or objectives share a row. */
  static String markdown(Kind kind, Map<Trial, Timing> timings, boolean each) {
    Map<String, Set<String>> objectives = new HashMap<>();
    for (Trial trial : timings.keySet()) {
      objectives.computeIfAbsent(size(trial), unused -> new HashSet<>()).add(trial.objective());
    }
    Map<String, List<Trial>> rows = new LinkedHashMap<>();
    for (Trial trial : timings.keySet()) {
      boolean allNine = objectives.getOrDefault(size(trial), Set.of()).containsAll(Part.NINE);
      String row =
          each || kind == Kind.VALUES
              ? trial.question()
              : kind == Kind.GAPS
                  ? trial.source().set()
                  : size(trial) + (allNine ? "all nine" : trial.objective());
      rows.computeIfAbsent(row, unused -> new ArrayList<>()).add(trial);
    }
    Tables tables = new Tables(kind, timings);
    List<Map<String, String>> cells = rows.values().stream().map(tables::row).toList();
    List<String> header = cells.stream().flatMap(row -> row.keySet().stream()).distinct().toList();
    StringBuilder table = new StringBuilder(line(header));
    table.append(
        line(header.stream()
                .map(name -> name.matches("Instances|Objective") ? "---" : "--:")
                .toList())
            .replace(" ", ""));
    cells.forEach(
        row ->
            table.append(line(header.stream().map(name -> row.getOrDefault(name, "")).toList())));
    return table.toString();
  }

  private static String size(Trial trial) {
    return trial.source().set() + " " + trial.source().jobs() + " ";
  }

  private Map<String, String> row(List<Trial> trials) {
    Source source = trials.get(0).source();
    boolean isOneInstance = trials.stream().allMatch(trial -> trial.source().equals(source));
    boolean isNamed =
        isOneInstance && (source instanceof Published || ((Generated) source).seed() > 1);
    IntSummaryStatistics jobs =
        trials.stream().mapToInt(trial -> trial.source().jobs()).summaryStatistics();
    Map<String, String> row = new LinkedHashMap<>();
    row.put("Instances", "`" + (isNamed ? source.name() : source.set()) + "`");
    row.put(
        "Jobs",
        jobs.getMin() == jobs.getMax()
            ? String.format(Locale.ROOT, "%,d", jobs.getMin())
            : String.format(Locale.ROOT, "%,d to %,d", jobs.getMin(), jobs.getMax()));
    if (kind == Kind.GAPS) {
      row.put("Limit", Timing.digits(trials.get(0).seconds(), 3) + " s");
    } else {
      long objectives = trials.stream().map(Trial::objective).distinct().count();
      row.put("Objective", objectives > 1 ? "all nine" : trials.get(0).objective());
    }
    if (kind == Kind.VALUES && source instanceof Published listed) {
      row.put("Listed", number(listed.value));
    }
    Map<String, List<Trial>> columns =
        trials.stream()
            .collect(Collectors.groupingBy(Trial::column, LinkedHashMap::new, Collectors.toList()));
    columns.forEach((column, own) -> addCells(row, column, own));
    if (kind == Kind.TIMES && trials.stream().anyMatch(Trial::earlier)) {
      row.put("Speed-up", speedUp(trials));
    }
    return row;
  }

  private void addCells(Map<String, String> row, String column, List<Trial> trials) {
    List<Timing> own = Timing.sorted(trials.stream().map(this::timing).toList());
    Timing slowest = own.get(own.size() - 1);
    long proved = own.stream().filter(timing -> timing.answer().proved()).count();
    double[] toBound = own.stream().mapToDouble(Tables::toBound).sorted().toArray();
    switch (kind) {
      case TIMES -> {
        String rest =
            proved < own.size()
                ? proved + " of " + own.size() + " proved"
                : "slowest " + slowest.toText();
        row.put(column, Timing.median(own).toText() + (own.size() > 1 ? "; " + rest : ""));
      }
      case BOUNDS -> {
        Timing longest = Collections.max(own, Comparator.comparingDouble(Timing::seconds));
        row.put(column, percent(toBound[toBound.length - 1], 1) + " in " + longest.duration());
      }
      case VALUES ->
          row.put(
              column,
              number(slowest.answer().value())
                  + (trials.get(0).method() == Method.START ? " in " + slowest.duration() : ""));
      case GAPS -> {
        double[] gaps = trials.stream().mapToDouble(this::gap).sorted().toArray();
        row.put("Runs", Integer.toString(own.size()));
        String mean = percent(Arrays.stream(gaps).average().orElseThrow(), 3);
        if (timings.keySet().stream().allMatch(trial -> trial.column().equals(column))) {
          row.put("Mean gap", mean);
          row.put("Worst gap", percent(gaps[gaps.length - 1], 3));
          row.put("Proved", Long.toString(proved));
          row.put("Widest bound", percent(toBound[toBound.length - 1], 1));
        } else {
          row.put(column, mean);
        }
      }
    }
  }

  /** The median and the least of the trials' ratios, where either release has a proof. */
  private String speedUp(List<Trial> trials) {
    record Ratio(double value, String text) {}
    List<Ratio> ratios = new ArrayList<>();
    for (Trial trial : trials) {
      Timing now = timing(trial);
      Timing before = timings.get(trial.onEarlierRelease());
      if (!trial.earlier()
          && before != null
          && (now.answer().proved() || before.answer().proved())) {
        double ratio = before.seconds() / now.seconds();
        String side = !before.answer().proved() ? "over " : !now.answer().proved() ? "under " : "";
        ratios.add(new Ratio(ratio, side + Timing.digits(ratio, 2)));
      }
    }
    ratios.sort(Comparator.comparingDouble(Ratio::value));
    return ratios.isEmpty()
        ? ""
        : ratios.get((ratios.size() - 1) / 2).text
            + (ratios.size() > 1 ? "; least " + ratios.get(0).text : "");
  }

  private Timing timing(Trial trial) {
    return Objects.requireNonNull(timings.get(trial));
  }

  private double gap(Trial trial) {
    BigDecimal listed = ((Published) trial.source()).value;
    return share(timing(trial).answer().value(), listed, listed);
  }

  private static double toBound(Timing timing) {
    return share(timing.answer().value(), timing.answer().bound(), timing.answer().value());
  }

  /** Returns high less low, as a share of the base; infinity if there is no plan or no bound. */
  private static double share(
      @Nullable BigDecimal high, @Nullable BigDecimal low, @Nullable BigDecimal base) {
    if (high == null || low == null || base == null) {
      return Double.POSITIVE_INFINITY;
    }
    return high.compareTo(low) == 0
        ? 0
        : high.subtract(low).doubleValue() / base.abs().doubleValue();
  }

  private static String percent(double share, int places) {
    return Double.isInfinite(share)
        ? "none"
        : String.format(Locale.ROOT, "%." + places + "f%%", 100 * share);
  }

  private static String number(@Nullable BigDecimal value) {
    return value == null
        ? "no plan"
        : String.format(Locale.ROOT, "%,." + Math.max(0, value.scale()) + "f", value);
  }

  private static String line(List<String> cells) {
    return "| " + String.join(" | ", cells) + " |\n";
  }
}
