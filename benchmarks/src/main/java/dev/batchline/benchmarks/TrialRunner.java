package dev.batchline.benchmarks;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.batchline.InputException;
import dev.batchline.Problem;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Supplier;

/**
 * A JVM that runs trials on the jars of one release, so that releases share no heap and no compiled
 * code. For each line "seed place seconds" that it reads, it writes one {@link Timing}.
 */
public final class TrialRunner {
  /** A sample repeats a quick solve for this long, and gives the mean. */
  private static final double SAMPLE_SECONDS = 0.02;

  private final Map<Trial, Supplier<Finding>> prepared = new HashMap<>();
  private final Set<String> warmed = new HashSet<>();
  private final Map<Long, List<Trial>> trials = new HashMap<>();
  private final Map<String, Problem> lastProblem = new HashMap<>();

  private TrialRunner() {}

  /** Takes the part, and the folder of data if it needs one. */
  public static void main(String[] arguments) throws IOException {
    Part part = Part.valueOf(arguments[0]);
    Path data = part.needsData() ? Path.of(arguments[1]) : null;
    TrialRunner worker = new TrialRunner();
    BufferedReader in = new BufferedReader(new InputStreamReader(System.in, UTF_8));
    for (String line = in.readLine(); line != null; line = in.readLine()) {
      String[] words = line.split(" ", -1);
      Trial trial =
          worker
              .trials
              .computeIfAbsent(Long.valueOf(words[0]), seed -> part.trials(seed, data))
              .get(Integer.parseInt(words[1]))
              .within(Double.parseDouble(words[2]));
      try {
        System.out.println(worker.sample(trial, part.table != Tables.Kind.TIMES).toLine());
      } catch (InputException e) {
        System.err.println(e.getMessage());
        return;
      }
    }
  }

  private Timing sample(Trial trial, boolean once) {
    if (!lastProblem.containsKey(trial.source().name())) {
      lastProblem.clear();
      prepared.clear();
      lastProblem.put(trial.source().name(), trial.source().problem());
      // What making the instance left behind must not be collected in a timed run.
      System.gc();
    }
    Problem problem = Objects.requireNonNull(lastProblem.get(trial.source().name()));
    boolean isNew = !prepared.containsKey(trial);
    Supplier<Finding> work =
        prepared.computeIfAbsent(trial, unused -> trial.method().prepare(trial, problem));
    if (once || !isNew) {
      return repeat(work, once ? 0 : SAMPLE_SECONDS);
    }
    // The first sample warms the JVM up, and for longer if this code has not run yet.
    return repeat(work, warmed.add(trial.method() + trial.objective()) ? 2 : 0.2);
  }

  private static Timing repeat(Supplier<Finding> work, double leastSeconds) {
    long start = System.nanoTime();
    for (int runs = 1; ; runs++) {
      Finding answer = work.get();
      double seconds = (System.nanoTime() - start) / 1e9;
      if (seconds >= leastSeconds) {
        // A search that met a listed optimum was stopped by an interrupt.
        Thread.interrupted();
        return new Timing(seconds / runs, answer);
      }
    }
  }
}
