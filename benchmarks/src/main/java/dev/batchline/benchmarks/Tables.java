package dev.batchline.benchmarks;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Writes timings as Markdown, one table a part. */
final class Tables {
  /** What a table's rows or columns differ in. */
  private enum Axis {
    WORKLOAD,
    JOBS,
    OBJECTIVE,
    METHOD;

    String of(Trial trial) {
      return switch (this) {
        case WORKLOAD -> trial.workload().label();
        case JOBS -> String.format(Locale.ROOT, "%,d", trial.jobs());
        case OBJECTIVE -> trial.objective();
        case METHOD -> trial.method().label();
      };
    }
  }

  private record Ratio(String over, String under) {}

  private Tables() {}

  static String markdown(List<Timing> all) {
    StringBuilder page = new StringBuilder();
    for (Part part : Part.values()) {
      List<Timing> timings = all.stream().filter(timing -> timing.part() == part).toList();
      if (!timings.isEmpty()) {
        page.append("### ").append(part.title).append("\n\n");
        page.append(table(part, timings)).append('\n');
      }
    }
    return page.toString();
  }

  private static String table(Part part, List<Timing> timings) {
    List<Axis> byObjective = List.of(Axis.WORKLOAD, Axis.OBJECTIVE);
    List<Axis> bySize = List.of(Axis.WORKLOAD, Axis.JOBS);
    return switch (part) {
      case SMALL -> pivot(timings, byObjective, Axis.METHOD, new Ratio("cp-sat", "auto"));
      case SCALING -> pivot(timings, bySize, Axis.METHOD);
      case LARGE, MILLION -> pivot(timings, List.of(Axis.OBJECTIVE), Axis.WORKLOAD);
      case GROWTH -> pivot(timings, byObjective, Axis.JOBS, new Ratio("100,000", "10,000"));
      case SHOPS, LIMITED -> pivot(timings, bySize, Axis.OBJECTIVE);
      case PLUGINS -> pivot(timings, List.of(Axis.OBJECTIVE), Axis.METHOD);
      case CHECK ->
          timings.stream().filter(timing -> timing.answer().proved()).count()
              + " of "
              + KnownOptimum.all().size()
              + " proved.\n";
    };
  }

  private static String pivot(List<Timing> timings, List<Axis> down, Axis across, Ratio... ratios) {
    Map<List<String>, Map<String, Timing>> rows = new LinkedHashMap<>();
    for (Timing timing : timings) {
      List<String> key = down.stream().map(axis -> axis.of(timing.trial())).toList();
      rows.computeIfAbsent(key, unused -> new LinkedHashMap<>())
          .put(across.of(timing.trial()), timing);
    }
    List<String> columns =
        timings.stream().map(timing -> across.of(timing.trial())).distinct().toList();
    List<String> header = new ArrayList<>();
    down.forEach(axis -> header.add(axis.name().toLowerCase(Locale.ROOT)));
    header.addAll(columns);
    List.of(ratios).forEach(ratio -> header.add(ratio.over + " / " + ratio.under));
    StringBuilder table = new StringBuilder(line(header));
    table.append("|---".repeat(down.size())).append("|--:".repeat(header.size() - down.size()));
    table.append("|\n");
    rows.forEach(
        (key, row) -> {
          List<String> cells = new ArrayList<>(key);
          columns.forEach(column -> cells.add(cell(row.get(column))));
          for (Ratio ratio : ratios) {
            cells.add(ratio(row.get(ratio.over), row.get(ratio.under)));
          }
          table.append(line(cells));
        });
    return table.toString();
  }

  private static String line(List<String> cells) {
    return "| " + String.join(" | ", cells) + " |\n";
  }

  private static String cell(@Nullable Timing timing) {
    if (timing == null) {
      return "";
    }
    if (timing.part() != Part.LIMITED || timing.answer().proved()) {
      return timing.toText();
    }
    BigDecimal value = timing.answer().value();
    BigDecimal bound = timing.answer().bound();
    return value == null || bound == null
        ? "no plan"
        : String.format(Locale.ROOT, "%,.0f (bound %,.0f)", value, bound);
  }

  private static String ratio(@Nullable Timing over, @Nullable Timing under) {
    if (over == null || under == null || !under.answer().proved()) {
      return "";
    }
    BigDecimal ratio = Timing.digits(over.seconds() / under.seconds(), 2);
    return (over.answer().proved() ? "" : "more than ")
        + String.format(Locale.ROOT, "%,." + Math.max(0, ratio.scale()) + "f", ratio);
  }
}
