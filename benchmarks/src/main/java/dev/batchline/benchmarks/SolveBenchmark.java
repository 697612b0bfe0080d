package dev.batchline.benchmarks;

import java.util.function.Supplier;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** What JMH times: one trial, from the problem in memory to its value. */
@State(Scope.Thread)
@SuppressWarnings("NullAway.Init") // JMH sets the parameter, then calls prepare.
public class SolveBenchmark {
  @Param("balanced 50 total-completion auto")
  public String trial;

  private Supplier<Answer> work;

  @Setup
  public void prepare() {
    work = Trial.parse(trial).prepare(null);
  }

  @Benchmark
  public Object solve() {
    return work.get();
  }
}
