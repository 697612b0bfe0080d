package dev.batchline.benchmarks;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.batchline.InputException;
import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Times the trials of one part in a {@link TrialRunner} for each release, which take turns. */
final class Stopwatch implements AutoCloseable {
  /** A solve that takes longer warms the JVM up by itself, and so its first run counts. */
  private static final double SLOW_SECONDS = 1;

  private final Part part;
  private final @Nullable Path data;
  private final @Nullable Path earlierJars;
  private final int runs;
  private final int slowRuns;
  private final Map<Boolean, Process> workers = new HashMap<>();

  Stopwatch(Part part, @Nullable Path data, @Nullable Path earlierJars, int runs, int slowRuns) {
    this.runs = runs;
    this.part = part;
    this.data = data;
    this.earlierJars = earlierJars;
    this.slowRuns = slowRuns;
  }

  /**
   * Returns the median timing of a trial on each release. Their samples alternate, so that a drift
   * in the machine's speed meets both alike.
   *
   * @param place where the trial stands among the part's trials of this seed
   */
  List<Timing> time(List<Trial> releases, long seed, int place) throws IOException {
    List<List<Timing>> samples = new ArrayList<>();
    int[] wanted = new int[releases.size()];
    for (Trial trial : releases) {
      Timing first = sample(trial, seed, place);
      boolean once = part == Part.CHECK || part.table != Tables.Kind.TIMES;
      boolean slow = !first.answer().proved() || first.seconds() > SLOW_SECONDS;
      wanted[samples.size()] = once ? 1 : slow ? slowRuns : runs;
      samples.add(new ArrayList<>(once || slow ? List.of(first) : List.of()));
    }
    for (int round = Arrays.stream(wanted).max().orElseThrow(); round > 0; round--) {
      for (int release = 0; release < wanted.length; release++) {
        List<Timing> own = samples.get(release);
        long unproved = own.stream().filter(timing -> !timing.answer().proved()).count();
        // Once most runs have no proof, neither has the median.
        if (own.size() < wanted[release] && 2 * unproved <= wanted[release]) {
          own.add(sample(releases.get(release), seed, place));
        }
      }
    }
    return samples.stream().map(Timing::median).toList();
  }

  private Timing sample(Trial trial, long seed, int place) throws IOException {
    Process worker = workers.get(trial.earlier());
    if (worker == null) {
      worker = start(trial.earlier() ? earlierJars : null);
      workers.put(trial.earlier(), worker);
    }
    worker.outputWriter(UTF_8).write(seed + " " + place + " " + trial.seconds() + "\n");
    worker.outputWriter(UTF_8).flush();
    String line = worker.inputReader(UTF_8).readLine();
    if (line == null) {
      throw new InputException("This trial failed, for the reason above: " + trial);
    }
    return Timing.parse(line);
  }

  private Process start(@Nullable Path jars) throws IOException {
    List<String> classPath =
        new ArrayList<>(List.of(System.getProperty("java.class.path").split(File.pathSeparator)));
    String launcher = System.getProperty("batchline.launcher", "batchline");
    if (jars != null) {
      classPath.removeIf(entry -> new File(entry).getName().startsWith("batchline-"));
      classPath.add(0, jars + File.separator + "*");
      launcher = jars.toAbsolutePath().resolveSibling("bin/batchline").toString();
    }
    return new ProcessBuilder(
            Path.of(System.getProperty("java.home"), "bin", "java").toString(),
            "-Xms" + part.heap(),
            "-Xmx" + part.heap(),
            "-XX:+AlwaysPreTouch",
            "-Dslf4j.provider=org.slf4j.helpers.NOP_FallbackServiceProvider",
            "-Dslf4j.internal.verbosity=WARN",
            "-Dbatchline.launcher=" + launcher,
            "-cp",
            String.join(File.pathSeparator, classPath),
            TrialRunner.class.getName(),
            part.name(),
            String.valueOf(data))
        .redirectError(ProcessBuilder.Redirect.INHERIT)
        .start();
  }

  @Override
  public void close() throws IOException {
    for (Process worker : workers.values()) {
      worker.getOutputStream().close();
      worker.onExit().join();
    }
  }
}
