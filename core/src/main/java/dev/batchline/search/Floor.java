package dev.batchline.search;

import dev.batchline.Line;
import dev.batchline.model.Column;
import dev.batchline.model.Instance;
import dev.batchline.model.Shop;

/** What the search knows about the shop floor, whatever the objective. Shared by all threads. */
final class Floor {
  /** Past this many cells, a second copy of the times is not worth its memory. */
  private static final long MAX_COPIED_CELLS = 1 << 23;

  final Instance instance;
  final int jobs;

  /** The number of leading jobs that keep their places. */
  final int kept;

  /**
   * Whether some best plan for every order has one job a batch.
   *
   * <p>So it is with serial batches, no setups and no minimum size. Cut a batch after its first
   * job: on every machine each part is ready no later than the whole was, and the two parts take as
   * long as the whole. No job ends later, and smaller batches keep every other rule.
   */
  final boolean singles;

  /** Whether the order of the jobs inside a batch can change a time. */
  final boolean innerOrderMatters;

  final boolean hasFamilies;

  /** About the time that one job adds to a plan, and at least 1: the search's unit of time. */
  final double step;

  private final long[] rows;

  Floor(Instance instance, int keepFirst) {
    this.instance = instance;
    jobs = instance.jobs;
    kept = Math.min(keepFirst, jobs);
    Shop shop = instance.shop;
    Column setup = instance.times.setup();
    singles =
        shop.maxBatchSize() == 1
            || (setup.max == 0 && !shop.parallel() && shop.minBatchSize() == 1);
    innerOrderMatters = shop.line() != Line.FLOW && !isPlainAssembly();
    hasFamilies = !instance.traits.family().isConstant();
    long busiest = 0;
    for (Column machine : instance.times.machines()) {
      busiest = Math.max(busiest, machine.total);
    }
    step = Math.max(1, ((double) busiest + setup.total / 2.0) / jobs);
    boolean copied = !innerOrderMatters && (long) jobs * instance.time.length <= MAX_COPIED_CELLS;
    rows = copied ? rows(instance) : new long[0];
  }

  /** Returns whether this is an assembly line whose ready times depend only on the jobs done. */
  boolean isPlainAssembly() {
    return instance.shop.line() == Line.ASSEMBLY && instance.times.release().max == 0;
  }

  /** Returns a runner for the calling thread's own use. */
  Runner newRunner() {
    if (rows.length == 0) {
      return new TimingRunner(instance);
    }
    return isPlainAssembly() ? new AssemblyRunner(instance, rows) : new FlowRunner(instance, rows);
  }

  /** Each job's times and then its setup, side by side, since jobs are visited in any order. */
  private static long[] rows(Instance instance) {
    int machines = instance.time.length;
    long[] rows = new long[instance.jobs * (machines + 1)];
    for (int machine = 0; machine <= machines; machine++) {
      long[] column = machine < machines ? instance.time[machine] : instance.times.setup().values;
      for (int job = 0; job < instance.jobs; job++) {
        rows[job * (machines + 1) + machine] = column[job];
      }
    }
    return rows;
  }
}
