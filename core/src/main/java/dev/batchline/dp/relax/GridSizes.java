package dev.batchline.dp.relax;

import dev.batchline.dp.state.Pass;
import dev.batchline.model.Plan;
import dev.batchline.transform.SingleMachine;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Fits the grids of a {@link SegmentRelaxation} to the batches of a fair plan. Any grid gives a
 * true bound. It is close if the spacing divides the usual setup, and if the grid reaches about a
 * batch's work above the offsets of good plans: past its last node, setups and waits are free.
 */
final class GridSizes {
  private static final int MOST_CELLS = 4096;
  private static final int FEWEST_CELLS = 32;
  private static final double BATCHES_ABOVE = 1.25;

  /** Batch ends are rounded by at most this part of a cell, or else of the resolution. */
  private static final int MOST_PHASES = 4;

  /** Segments this much shorter than a batch tell the least offsets well enough. */
  private static final int SEGMENTS_A_BATCH = 16;

  /** The length of the batch that the average job is in. */
  final int batchLength;

  private final SingleMachine machine;
  private final double usualTime;
  private final long usualSetup;
  private final double span;

  GridSizes(SingleMachine machine, Plan plan) {
    this.machine = machine;
    int jobs = machine.jobs;
    Segments coarse =
        new Segments(machine, Math.max(1, jobs / plan.ends.length / SEGMENTS_A_BATCH));
    long[] least = coarse.leastOffsets();
    long[] setups = new long[jobs];
    double lengths = 0;
    double spans = 0;
    long free = 0;
    int i = 0;
    for (int j : plan.ends) {
      long setup = 0;
      for (int job = i; job < j; job++) {
        setup = Math.max(setup, machine.setups[job]);
      }
      long work = machine.work[j] - machine.work[i];
      free = machine.end(free, j, setup, work);
      Arrays.fill(setups, i, j, setup);
      // A plan that breaks the limits on batches can be below the least offset.
      long above = Math.max(0, free - machine.work[j] - least[coarse.of(j)]);
      lengths += (double) (j - i) * (j - i);
      spans += (j - i) * ((double) above + BATCHES_ABOVE * (double) work);
      i = j;
    }
    Arrays.sort(setups);
    usualSetup = Math.max(1, setups[(int) (jobs * 3L / 4)]);
    usualTime = (double) machine.work[jobs] / jobs;
    batchLength = (int) (lengths / jobs);
    span = spans / jobs;
  }

  /** Fits batches of the size at which setups and waiting for batch mates cost about as much. */
  static GridSizes guess(SingleMachine machine) {
    int jobs = machine.jobs;
    double setups = (double) machine.setup * jobs / (double) (machine.work[jobs] + 1);
    int size = (int) Math.max(1, Math.min(jobs, Math.sqrt(jobs * setups)));
    IntStream batches = IntStream.rangeClosed(1, (jobs - 1) / size + 1);
    return new GridSizes(machine, new Plan(batches.map(k -> Math.min(jobs, k * size)).toArray()));
  }

  /** Returns the memory that the relaxation with segments of this length takes. */
  long bytes(int length) {
    return SegmentRelaxation.bytes(machine.jobs / length, width(spacing(length)));
  }

  SegmentRelaxation relax(Pass pass, int length) {
    long spacing = spacing(length);
    double phases = MOST_PHASES * Math.min(1, (double) spacing / resolution(length));
    return new SegmentRelaxation(
        pass, new Segments(machine, length), spacing, width(spacing), Math.max(1, (int) phases));
  }

  /** Returns about the time by which such segments blur a batch's end in any case. */
  private double resolution(int length) {
    return (length - 0.5) * usualTime;
  }

  /** Returns a part of the usual setup that is near the resolution, if the cells allow. */
  private long spacing(int length) {
    double finest = Math.max(1, span / MOST_CELLS);
    double wanted = Math.max(finest, Math.min(resolution(length), span / FEWEST_CELLS));
    long parts = Math.max(1, Math.round((double) usualSetup / wanted));
    return Math.max((long) finest, usualSetup / parts);
  }

  private int width(long spacing) {
    return (int) (span / (double) spacing) + 1;
  }
}
