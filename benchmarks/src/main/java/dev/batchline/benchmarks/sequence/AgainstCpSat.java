package dev.batchline.benchmarks.sequence;

import dev.batchline.InputException;
import dev.batchline.Objectives;
import dev.batchline.Problem;
import dev.batchline.Schedule;
import dev.batchline.Solver;
import dev.batchline.benchmarks.Load;
import dev.batchline.spi.Objective;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.Reader;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Properties;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** Runs the search and {@link FreeOrderModel} on the same generated instances. */
@Command(
    name = "cp-sat",
    description = {
      "Compares the search with a free-order CP-SAT model in the same time. From 50 jobs on, it"
          + " also compares a tenth of that time with six times as much.",
      "Exits with 1 if CP-SAT does better."
    },
    showDefaultValues = true,
    sortOptions = false)
@SuppressWarnings("NullAway.Init") // picocli sets the fields.
final class AgainstCpSat implements Callable<Integer> {
  private static final int HANDICAP_FROM_JOBS = 50;
  private static final double SHORT_RUN = 0.1;
  private static final double LONG_RUN = 6;

  private record Trial(Load load, int jobs, Objective objective) {
    String name() {
      return load.name().toLowerCase(Locale.ROOT) + " " + jobs + " " + objective.name();
    }

    Problem problem() {
      return load.problem(jobs, 1);
    }
  }

  @Spec CommandSpec command;
  @Mixin SearchSettings settings;

  @Option(
      names = "--keep",
      paramLabel = "FILE",
      description = "Holds CP-SAT's values, so that a later run need not find them again.")
  @Nullable Path keep;

  private final Properties kept = new Properties();

  @Override
  public Integer call() throws IOException {
    List<Trial> trials = trials();
    if (keep != null && Files.exists(keep)) {
      try (Reader reader = Files.newBufferedReader(keep)) {
        kept.load(reader);
      }
    }
    PrintWriter out = command.commandLine().getOut();
    double seconds = settings.seconds;
    out.printf(
        Locale.ROOT,
        "| Instance | Given order | Search, %1$s s | CP-SAT, %1$s s | Search, %2$s s"
            + " | CP-SAT, %3$s s |%n|---|--:|--:|--:|--:|--:|%n",
        (float) seconds,
        (float) (SHORT_RUN * seconds),
        (float) (LONG_RUN * seconds));
    boolean lost = false;
    for (Trial trial : trials) {
      Schedule given =
          Solver.create().solve(trial.problem(), trial.objective).schedule().orElseThrow();
      List<Long> cells = new ArrayList<>(List.of(given.value(trial.objective).longValueExact()));
      boolean handicap = trial.jobs >= HANDICAP_FROM_JOBS;
      List<Long> peer =
          peer(trial, given, handicap ? List.of(seconds, LONG_RUN * seconds) : List.of(seconds));
      for (int run = 0; run < peer.size(); run++) {
        long own = search(trial, run == 0 ? seconds : SHORT_RUN * seconds);
        cells.addAll(List.of(own, peer.get(run)));
        lost |= own > peer.get(run);
      }
      out.print("| " + trial.name() + " |");
      cells.forEach(cell -> out.print(" " + cell + " |"));
      out.println(handicap ? "" : " | |");
    }
    return lost ? 1 : 0;
  }

  private List<Trial> trials() {
    Objectives objectives = Objectives.load();
    List<Trial> trials = new ArrayList<>();
    for (String objective : List.of("total-completion", "weighted-tardiness")) {
      for (Load load : List.of(Load.BUSY, Load.BALANCED)) {
        for (int jobs : List.of(20, 50, 100)) {
          trials.add(new Trial(load, jobs, objectives.get(objective)));
        }
      }
    }
    trials.removeIf(trial -> !settings.only.matcher(trial.name()).find());
    if (trials.isEmpty()) {
      throw new InputException(
          "No run matches '" + settings.only + "'; a name reads 'busy 50 total-completion'.");
    }
    return trials;
  }

  private long search(Trial trial, double seconds) {
    Solver solver = settings.solver(seconds).build();
    return solver.solve(trial.problem(), trial.objective).value().orElseThrow().longValueExact();
  }

  /** Returns CP-SAT's values after each of these rising times, all read off one run. */
  private List<Long> peer(Trial trial, Schedule start, List<Double> times) throws IOException {
    if (!times.stream().allMatch(time -> kept.containsKey(key(trial, time)))) {
      // Ample for any good plan; room for a batch a job would only slow the larger models.
      int batches = Math.min(trial.jobs, 2 * start.batches().size());
      NavigableMap<Double, Long> best =
          new FreeOrderModel(trial.problem(), trial.load.setup(), trial.objective, start, batches)
              .solve(times.get(times.size() - 1), settings.threads);
      for (double time : times) {
        long value = Objects.requireNonNull(best.floorEntry(time)).getValue();
        kept.setProperty(key(trial, time), Long.toString(value));
      }
      if (keep != null) {
        try (Writer writer = Files.newBufferedWriter(keep)) {
          kept.store(writer, "CP-SAT's values by instance, threads and seconds");
        }
      }
    }
    return times.stream().map(time -> Long.valueOf(kept.getProperty(key(trial, time)))).toList();
  }

  private String key(Trial trial, double seconds) {
    return trial.name().replace(' ', '/') + "/" + settings.threads + "/" + seconds;
  }
}
