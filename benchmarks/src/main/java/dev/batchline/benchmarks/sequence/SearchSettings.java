package dev.batchline.benchmarks.sequence;

import dev.batchline.Solver;
import java.time.Duration;
import java.util.regex.Pattern;
import picocli.CommandLine.Option;

/** The options that both benchmarks have. */
@SuppressWarnings("NullAway.Init") // picocli sets the fields.
final class SearchSettings {
  @Option(
      names = "--only",
      paramLabel = "REGEX",
      defaultValue = ".",
      description = "Just the runs in whose name this is found.")
  Pattern only;

  @Option(names = "--seconds", defaultValue = "10", description = "The time limit of a run.")
  double seconds;

  @Option(names = "--threads", defaultValue = "2", description = "The threads of a run.")
  int threads;

  @Option(names = "--seed", defaultValue = "1", description = "The seed of the search.")
  long seed;

  Solver.Builder solver(double limit) {
    return Solver.builder()
        .resequence(true)
        .timeLimit(Duration.ofMillis(Math.round(limit * 1000)))
        .threads(threads)
        .seed(seed);
  }
}
