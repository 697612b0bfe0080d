package dev.batchline.dp.bound;

import dev.batchline.model.Instance;
import dev.batchline.model.Stage;
import dev.batchline.transform.ReadyTimes;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * The paths along which a delay can reach a job, on a line whose batches are handed on whole.
 *
 * <p>A path runs along one machine and, at some job, takes a {@link Transfer} to the next. Whatever
 * the cuts, no job ends before the length of a path to it: the work and the setups that it passes.
 * With each machine's work and setups counted from the first job, that length is a sum with one
 * term for each transfer, which depends only on the batch that holds the transfer's job.
 */
final class LinePaths {
  /** Where paths come from that start at a release. */
  static final int RELEASE = -1;

  /** Marks a job at which a transfer cannot be taken. */
  static final long CLOSED = Long.MIN_VALUE;

  /**
   * Taken at job p of the b-th batch (i..j], this adds left[j] - entered[i] + own[p] + b setups to
   * a path. It leads to machine {@link #machines} if the path ends there.
   */
  @SuppressWarnings("ArrayRecordComponent")
  record Transfer(int from, int to, long[] left, long[] entered, long[] own, long setups) {}

  final int machines;

  /** Those into a machine come before those out of it. */
  final List<Transfer> transfers = new ArrayList<>();

  /** Each machine's work on the first j jobs. */
  final long[][] work;

  /** The least setup of a batch on each machine. */
  final long[] setup;

  private final Instance instance;
  private final long[] zeros;

  LinePaths(Instance instance) {
    this.instance = instance;
    List<Stage> stages = instance.shop.stages();
    machines = stages.size();
    zeros = new long[instance.jobs + 1];
    work = new long[machines][];
    setup = new long[machines];
    int last = RELEASE;
    for (int machine = 0; machine < machines; machine++) {
      work[machine] = ReadyTimes.prefixSums(instance.time[machine]);
      boolean batches = stages.get(machine) == Stage.BATCH;
      setup[machine] = batches ? instance.times.setup().min : 0;
      if (last != RELEASE || instance.times.release().max > 0) {
        enter(last, machine);
      }
      last = batches ? machine : last;
    }
    end(last);
  }

  /** Returns whether the line is batch machines in turn, and then any dedicated machines. */
  static boolean suits(Instance instance) {
    List<Stage> stages = instance.shop.stages();
    return stages.get(0) == Stage.BATCH && !stages.contains(Stage.IN_TURN);
  }

  private void enter(int from, int to) {
    long[] own =
        from == RELEASE ? instance.times.release().values.clone() : new long[instance.jobs];
    for (int job = 0; job < own.length && !instance.shop.anticipatory(); job++) {
      own[job] += setup[to];
    }
    transfers.add(
        from == RELEASE
            ? new Transfer(from, to, zeros, work[to], own, -setup[to])
            : new Transfer(from, to, work[from], work[to], own, setup[from] - setup[to]));
  }

  /** A job ends with its parts or, if it has none, with its batch. */
  private void end(int last) {
    long[] withBatch = new long[instance.jobs];
    for (int machine = last + 1; machine < machines; machine++) {
      long[] withPart = new long[instance.jobs];
      for (int job = 0; job < instance.jobs; job++) {
        boolean hasPart = instance.time[machine][job] > 0;
        withPart[job] = hasPart ? work[machine][job + 1] : CLOSED;
        withBatch[job] = hasPart ? CLOSED : withBatch[job];
      }
      transfers.add(new Transfer(machine, machines, zeros, zeros, withPart, 0));
    }
    if (Arrays.stream(withBatch).anyMatch(own -> own != CLOSED)) {
      transfers.add(new Transfer(last, machines, work[last], zeros, withBatch, setup[last]));
    }
  }

  /** Returns whether what a transfer adds depends on where its batch begins or ends. */
  boolean dependsOnCuts(Transfer transfer) {
    return transfer.left[instance.jobs] > 0 || transfer.entered[instance.jobs] > 0;
  }
}
