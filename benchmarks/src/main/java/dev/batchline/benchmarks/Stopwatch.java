package dev.batchline.benchmarks;

import java.time.Duration;
import java.util.HashSet;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;
import org.openjdk.jmh.runner.options.VerboseMode;

/**
 * Times trials. A first run under the cap gives the answer. If it is slow, unproved or CP-SAT's, it
 * also gives the time; otherwise that is the median of JMH's iterations.
 */
final class Stopwatch {
  private static final double TOO_SLOW_TO_REPEAT = 2;
  private static final double WARMS_ITSELF = 0.25;
  private static final TimeValue ITERATION = TimeValue.milliseconds(100);
  private static final int COLD_ITERATIONS = 10;

  private final Duration cap;
  private final int forks;
  private final Set<String> warmed = new HashSet<>();

  Stopwatch(Duration cap, int forks) {
    this.cap = cap;
    this.forks = forks;
  }

  Timing time(Part part, Trial trial) throws RunnerException {
    Supplier<Answer> work = trial.prepare(cap);
    long start = System.nanoTime();
    Answer answer = work.get();
    double seconds = (System.nanoTime() - start) / 1e9;
    boolean once =
        part == Part.CHECK
            || trial.method() == Method.CP_SAT
            || trial.method() == Method.TIME_LIMITED
            || !answer.proved()
            || seconds > TOO_SLOW_TO_REPEAT;
    return new Timing(part, trial, once ? seconds : repeat(trial, seconds), answer);
  }

  private double repeat(Trial trial, double firstSeconds) throws RunnerException {
    boolean cold = warmed.add(trial.method() + trial.objective()) || forks > 0;
    boolean slow = firstSeconds > WARMS_ITSELF;
    int warmUps = slow ? (cold ? 1 : 0) : (cold ? COLD_ITERATIONS : 2);
    return new Runner(
            new OptionsBuilder()
                .include(SolveBenchmark.class.getName())
                .param("trial", trial.toString())
                .mode(Mode.AverageTime)
                .timeUnit(TimeUnit.SECONDS)
                .forks(forks)
                .warmupIterations(warmUps)
                .warmupTime(ITERATION)
                .measurementIterations(slow ? 3 : 5)
                .measurementTime(ITERATION)
                .shouldFailOnError(true)
                .verbosity(VerboseMode.SILENT)
                .build())
        .runSingle()
        .getPrimaryResult()
        .getStatistics()
        .getPercentile(50);
  }
}
