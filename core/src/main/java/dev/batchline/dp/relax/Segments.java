package dev.batchline.dp.relax;

import dev.batchline.transform.SingleMachine;

/**
 * The jobs in segments of equal length, and what holds for any batch from a cut in one segment to a
 * cut in a later one. Segment b has the cuts after jobs (last(b - 1)..last(b)], and segment 0 has
 * the start. A plan that is free at t after i jobs has the <em>offset</em> t - P[i], which never
 * falls from one cut to the next.
 */
final class Segments {
  /** Batches that span more segments than this share one estimate of their setup. */
  private static final int LOOK_BACK = 32;

  final SingleMachine machine;
  final int length;
  final int count;

  /** The longest setup among the jobs of each segment. */
  private final long[] setups;

  Segments(SingleMachine machine, int length) {
    this.machine = machine;
    this.length = length;
    count = (machine.jobs - 1) / length + 1;
    setups = new long[count + 1];
    for (int job = 0; job < machine.jobs; job++) {
      setups[of(job + 1)] = Math.max(setups[of(job + 1)], machine.setups[job]);
    }
  }

  /** Returns the segment of the cut after j jobs. */
  int of(int j) {
    return (j + length - 1) / length;
  }

  int first(int b) {
    return (b - 1) * length + 1;
  }

  int last(int b) {
    return Math.min(machine.jobs, b * length);
  }

  /** Returns the least setup of a batch that ends in segment b and starts before it. */
  long endSetup(int b) {
    return machine.setups[first(b) - 1];
  }

  /** Returns the least setup of a batch that holds all of segment b. */
  long innerSetup(int b) {
    return setups[b];
  }

  /** Returns the least offset at which a batch from segment a to b ends, as it waits for parts. */
  long readyOffset(int a, int b, long setup) {
    return machine.physics.setupFrom(machine.ready[first(b)], setup)
        + setup
        - machine.work[last(a)];
  }

  /** Returns whether the limits on batches may allow one from segment a to b. */
  boolean mayJoin(int a, int b) {
    return machine.earliestStart(first(b)) <= last(a);
  }

  /**
   * Returns for each segment an offset that no cut in it is below. These never fall: a batch that
   * ends in an earlier segment has no longer a setup or a wait.
   */
  long[] leastOffsets() {
    long[] least = new long[count + 1];
    for (int b = 1; b <= count; b++) {
      int earliest = Math.min(b - 1, of(machine.earliestStart(first(b))));
      long setup = endSetup(b);
      long offset = Long.MAX_VALUE;
      int a = b - 1;
      for (; a > Math.max(earliest, b - LOOK_BACK); a--) {
        offset = Math.min(offset, Math.max(least[a] + setup, readyOffset(a, b, setup)));
        setup = Math.max(setup, setups[a]);
      }
      // With one setup for all earlier starts, the best is where the two terms cross.
      while (earliest <= a) {
        int middle = (earliest + a) >>> 1;
        long ready = readyOffset(middle, b, setup);
        offset = Math.min(offset, Math.max(least[middle] + setup, ready));
        if (least[middle] + setup < ready) {
          earliest = middle + 1;
        } else {
          a = middle - 1;
        }
      }
      least[b] = Math.max(least[b - 1], offset);
    }
    return least;
  }
}
