package dev.batchline.benchmarks.instances;

import dev.batchline.Line;
import dev.batchline.Problem;

/** Lines with times from 1 to 100, and due dates that keep pace with the work. */
public enum LineLoad implements Workload {
  FLOW3(Line.FLOW, 3),
  FLOW5(Line.FLOW, 5),
  FLOW10(Line.FLOW, 10),
  DISASSEMBLY(Line.DISASSEMBLY, 4),
  FABRICATION(Line.FABRICATION, 3),
  /** Each job has its own setup, of 1 to 100. */
  JOB_SETUPS(Line.ASSEMBLY, 4);

  private final Line line;
  private final int machines;

  LineLoad(Line line, int machines) {
    this.line = line;
    this.machines = machines;
  }

  @Override
  public Problem problem(int jobs, long seed) {
    Dice random = new Dice(seed);
    Problem.Builder problem = Problem.builder(line, ShopCase.names(machines));
    // The first machine of a fabrication line does two kinds of work.
    long pace = this == FABRICATION ? 101 : 51;
    for (int job = 0; job < jobs; job++) {
      problem.add(
          ShopCase.order(job, machines, random)
              .withDue(pace * (job + 1) + random.below(40L * machines * (long) Math.sqrt(jobs)))
              .withWeight(random.between(1, 10))
              .withSetup(this == JOB_SETUPS ? random.between(1, 100) : ShopCase.SETUP));
    }
    return problem.build();
  }
}
