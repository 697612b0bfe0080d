package dev.batchline.benchmarks.sequence;

import dev.batchline.InputException;
import dev.batchline.Objectives;
import dev.batchline.Result;
import dev.batchline.Solver;
import java.io.IOException;
import java.io.PrintWriter;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** Searches a folder of instances, and reports the gaps to their published values. */
@Command(
    name = "published",
    description = {
      "Reports the gaps to a folder's published values. A run stops at a published optimum.",
      "Exits with 1 if a result contradicts a published value."
    },
    showDefaultValues = true,
    sortOptions = false)
@SuppressWarnings("NullAway.Init") // picocli sets the fields.
final class PublishedValues implements Callable<Integer> {
  @Spec CommandSpec command;

  @Parameters(
      paramLabel = "FOLDER",
      description =
          "Order files, and expected.tsv with the columns file, options, objective, value and kind"
              + " ('optimum' or 'best known'). Rows without --resequence are passed over.")
  Path folder;

  @Mixin SearchSettings settings;

  @Override
  public Integer call() throws IOException {
    PrintWriter out = command.commandLine().getOut();
    List<Published> chosen =
        Published.in(folder).stream()
            .filter(row -> settings.only.matcher(row.name()).find() && row.hasFreeOrder())
            .toList();
    if (chosen.isEmpty()) {
      throw new InputException("No row with --resequence matches '" + settings.only + "'.");
    }
    Objectives objectives = Objectives.load();
    Map<String, List<Double>> gaps = new LinkedHashMap<>();
    int faults = 0;
    out.println("| Instance | Published | Found | Gap | Bound | Seconds |");
    out.println("|---|--:|--:|--:|--:|--:|");
    for (Published row : chosen) {
      Result result = solve(row, objectives);
      double gap = gap(result.value(), row.value());
      gaps.computeIfAbsent(row.set(), set -> new ArrayList<>()).add(gap);
      out.printf(
          Locale.ROOT,
          "| %s | %s | %s | %.3f%% | %s | %.1f |%n",
          row.name(),
          row.value().toPlainString(),
          result.value().map(BigDecimal::toPlainString).orElse("none"),
          gap,
          result.bound().map(BigDecimal::toPlainString).orElse("none"),
          result.solveTime().toMillis() / 1e3);
      if (contradicts(result, row)) {
        command.commandLine().getErr().println("FAULT: " + row.name() + " is " + result);
        faults++;
      }
    }
    summarise(gaps, out);
    return faults == 0 ? 0 : 1;
  }

  private Result solve(Published row, Objectives objectives) throws IOException {
    Thread caller = Thread.currentThread();
    Solver solver =
        settings
            .solver(settings.seconds)
            .onProgress(
                progress -> {
                  if (row.isOptimum() && gap(progress.best(), row.value()) <= 0) {
                    caller.interrupt();
                  }
                })
            .build();
    try {
      return solver.solve(row.problem(), objectives.get(row.objective()));
    } finally {
      Thread.interrupted();
    }
  }

  /** Returns by how many percent a value is above the published one. */
  private static double gap(Optional<BigDecimal> found, BigDecimal published) {
    double excess =
        found
            .map(value -> value.subtract(published).doubleValue())
            .orElse(Double.POSITIVE_INFINITY);
    return excess == 0 ? 0 : 100 * excess / Math.abs(published.doubleValue());
  }

  /** No true bound is above a value that was reached, and no plan is below an optimum. */
  private static boolean contradicts(Result result, Published row) {
    return gap(result.bound(), row.value()) > 0
        || (row.isOptimum() && gap(result.value(), row.value()) < 0);
  }

  private static void summarise(Map<String, List<Double>> gaps, PrintWriter out) {
    out.println();
    out.println("| Set | Runs | Reached or bettered | Mean gap | Worst gap |");
    out.println("|---|--:|--:|--:|--:|");
    gaps.forEach(
        (set, each) ->
            out.printf(
                Locale.ROOT,
                "| %s | %d | %d | %.3f%% | %.3f%% |%n",
                set,
                each.size(),
                each.stream().filter(gap -> gap <= 0).count(),
                each.stream().mapToDouble(gap -> gap).average().orElseThrow(),
                each.stream().mapToDouble(gap -> gap).max().orElseThrow()));
  }
}
