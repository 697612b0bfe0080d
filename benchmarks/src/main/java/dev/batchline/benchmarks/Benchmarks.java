package dev.batchline.benchmarks;

import static dev.batchline.benchmarks.Method.CP_SAT;
import static java.util.Comparator.comparingDouble;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.function.BinaryOperator;
import java.util.regex.Pattern;
import org.openjdk.jmh.runner.RunnerException;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** The benchmark's command line. */
@Command(
    name = "benchmarks/run",
    description = "Times Batchline beside its peers, and exits with 1 unless all answers agree.",
    showDefaultValues = true,
    sortOptions = false)
@SuppressWarnings("NullAway.Init") // picocli sets the fields.
public final class Benchmarks implements Callable<Integer> {
  @Spec CommandSpec command;

  @Parameters(paramLabel = "PART", description = "Any of ${COMPLETION-CANDIDATES}; by default all.")
  List<Part> parts;

  @Option(
      names = "--only",
      paramLabel = "REGEX",
      defaultValue = ".",
      description = "Just the trials in which this is found, such as 'busy 50 tardy-jobs auto'.")
  Pattern only;

  @Option(
      names = "--cap",
      paramLabel = "SECONDS",
      defaultValue = "10",
      description = "Give up on a proof after this long.")
  int cap;

  @Option(
      names = "--rounds",
      defaultValue = "1",
      description = "Go through each part this often, and keep each trial's fastest round.")
  int rounds;

  @Option(
      names = "--forks",
      defaultValue = "0",
      description = "New JVMs for each trial; with 0, all trials share one warm JVM.")
  int forks;

  @Option(
      names = "--results",
      paramLabel = "FOLDER",
      defaultValue = "${sys:batchline.results:-results}",
      description = "Where timings.tsv, tables.md and scaling.svg go.")
  Path folder;

  @Option(names = "--help", usageHelp = true, description = "Show this help.")
  boolean help;

  /** Runs the benchmark. */
  public static void main(String[] arguments) {
    System.exit(commandLine().execute(arguments));
  }

  static CommandLine commandLine() {
    return new CommandLine(new Benchmarks()).setCaseInsensitiveEnumValuesAllowed(true);
  }

  @Override
  public Integer call() throws IOException, RunnerException {
    PrintWriter out = command.commandLine().getOut();
    PrintWriter err = command.commandLine().getErr();
    Results results = new Results(folder);
    Stopwatch stopwatch = new Stopwatch(Duration.ofSeconds(cap), forks);
    Referee referee = new Referee();
    List<Timing> timings = new ArrayList<>();
    for (Part part : parts == null ? List.of(Part.values()) : parts) {
      Map<Trial, Timing> fastest = new LinkedHashMap<>();
      for (int round = 0; round < rounds; round++) {
        for (Trial trial : part.trials()) {
          if (only.matcher(trial.toString()).find() && (round == 0 || trial.method() != CP_SAT)) {
            Timing timing = stopwatch.time(part, trial);
            err.println(trial + ": " + timing.toText());
            referee.hear(timing);
            fastest.merge(trial, timing, BinaryOperator.minBy(comparingDouble(Timing::seconds)));
            fastest.values().forEach(results::add);
            results.save();
          }
        }
      }
      timings.addAll(fastest.values());
    }
    if (timings.isEmpty()) {
      throw new ParameterException(command.commandLine(), "No trial matches '" + only + "'.");
    }
    out.print(Tables.markdown(timings));
    out.flush();
    List<String> faults = referee.faults();
    faults.forEach(fault -> err.println("FAULT: " + fault));
    err.println((faults.isEmpty() ? "All answers agree. " : "") + "Results are in " + folder + ".");
    return faults.isEmpty() ? 0 : 1;
  }
}
