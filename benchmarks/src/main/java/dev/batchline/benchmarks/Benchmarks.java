package dev.batchline.benchmarks;

import dev.batchline.InputException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** The benchmark's command line. */
@Command(
    name = "benchmarks/run",
    description =
        "Prints a Markdown table for each part, and exits with 1 unless all answers agree.",
    showDefaultValues = true,
    sortOptions = false)
@SuppressWarnings("NullAway.Init") // picocli sets the fields.
public final class Benchmarks implements Callable<Integer> {
  @Spec CommandSpec command;

  @Parameters(paramLabel = "PART", arity = "1..*", description = "Any of ${COMPLETION-CANDIDATES}.")
  List<Part> parts;

  @Option(
      names = "--only",
      paramLabel = "REGEX",
      defaultValue = ".",
      description =
          "Just the trials in which this is found, such as 'busy 10000 seed-1 makespan auto'.")
  Pattern only;

  @Option(
      names = "--earlier",
      paramLabel = "FOLDER",
      description = "An earlier release's lib folder, to time beside this one.")
  @Nullable Path earlier;

  @Option(
      names = "--data",
      paramLabel = "FOLDER",
      description = "Published instances, listed in its expected.tsv.")
  @Nullable Path data;

  @Option(
      names = "--seeds",
      defaultValue = "1",
      description = "Generate each instance from this many seeds.")
  int seeds;

  @Option(
      names = "--seconds",
      description = "The time limit of a solve, in place of the part's own.")
  @Nullable Double seconds;

  @Option(names = "--runs", defaultValue = "15", description = "How often to time a quick solve.")
  int runs;

  @Option(
      names = "--slow-runs",
      defaultValue = "3",
      description = "How often to time a solve that takes over a second.")
  int slowRuns;

  @Option(names = "--each", description = "Give every instance and objective its own row.")
  boolean each;

  @Option(
      names = "--keep",
      paramLabel = "FILE",
      description = "Add each timing to this file, and take none again that it holds.")
  @Nullable Path keep;

  @Option(names = "--chart", paramLabel = "FILE", description = "Draw the scaling part as SVG.")
  @Nullable Path chart;

  @Option(names = "--help", usageHelp = true, description = "Show this help.")
  boolean help;

  private final Referee referee = new Referee();

  /** Runs the benchmark. */
  public static void main(String[] arguments) {
    System.exit(commandLine().execute(arguments));
  }

  static CommandLine commandLine() {
    return new CommandLine(new Benchmarks())
        .setExecutionExceptionHandler(
            (fault, command, parsed) -> {
              if (!(fault instanceof InputException || fault instanceof IOException)) {
                throw fault;
              }
              command.getErr().println(fault instanceof IOException ? fault : fault.getMessage());
              return 2;
            });
  }

  @Override
  public Integer call() throws IOException {
    require(
        data != null || parts.stream().noneMatch(Part::needsData), "Name a folder with --data.");
    require(
        seeds > 0 && runs > 0 && slowRuns > 0 && (seconds == null || seconds > 0),
        "Give --seeds, --runs, --slow-runs and --seconds above 0.");
    if (earlier != null) {
      require(
          parts.stream().noneMatch(Part::needsData),
          "Published instances are read by this release alone; leave out --earlier.");
      try (Stream<Path> files = Files.list(earlier)) {
        require(
            files.anyMatch(file -> file.toFile().getName().startsWith("batchline-core-")),
            earlier + " holds no batchline-core jar; name a release's lib folder.");
      }
    }
    KeptTimings kept = new KeptTimings(keep);
    for (Part part : parts) {
      Map<Trial, Timing> timings = measure(part, kept);
      require(!timings.isEmpty(), "No trial of " + part + " matches '" + only + "'.");
      command.commandLine().getOut().println(Tables.markdown(part.table, timings, each));
      if (part == Part.SCALING && chart != null) {
        Files.writeString(chart, Chart.svg(timings));
      }
    }
    List<String> faults = referee.faults();
    faults.forEach(fault -> tell("FAULT: " + fault));
    tell(faults.isEmpty() ? "All answers agree." : "Some answers disagree.");
    return faults.isEmpty() ? 0 : 1;
  }

  private Map<Trial, Timing> measure(Part part, KeptTimings kept) throws IOException {
    Map<Trial, Timing> timings = new LinkedHashMap<>();
    try (Stopwatch stopwatch = new Stopwatch(part, data, earlier, runs, slowRuns)) {
      for (int seed = 1; seed <= seeds; seed++) {
        List<Trial> trials = part.trials(seed, data);
        for (int place = 0; place < trials.size(); place++) {
          Trial trial = seconds == null ? trials.get(place) : trials.get(place).within(seconds);
          if (!only.matcher(trial.toString()).find()) {
            continue;
          }
          boolean compares = earlier != null && trial.method() == trials.get(0).method();

          List<Trial> releases =
              compares ? List.of(trial, trial.onEarlierRelease()) : List.of(trial);
          List<Timing> taken = kept.get(releases);
          if (taken.isEmpty()) {
            taken = stopwatch.time(releases, seed, place);
            kept.add(releases, taken);
          }
          for (int release = 0; release < releases.size(); release++) {
            Timing timing = taken.get(release);
            tell(releases.get(release) + ": " + timing.duration() + ", " + timing.answer());
            referee.hear(part, releases.get(release), timing.answer());
            timings.put(releases.get(release), timing);
          }
        }
      }
    }
    return timings;
  }

  private void tell(String line) {
    command.commandLine().getErr().println(line);
  }

  private static void require(boolean holds, String remedy) {
    if (!holds) {
      throw new InputException(remedy);
    }
  }
}
