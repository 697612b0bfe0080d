package dev.batchline.benchmarks.instances;

import dev.batchline.Problem;

/** One instance of a workload. */
public record Generated(Workload workload, int jobs, long seed) implements Source {
  @Override
  public Problem problem() {
    return workload.problem(jobs, seed);
  }

  @Override
  public String name() {
    return set() + " " + jobs + " seed-" + seed;
  }

  @Override
  public String set() {
    return workload.label();
  }
}
