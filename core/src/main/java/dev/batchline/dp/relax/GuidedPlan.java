package dev.batchline.dp.relax;

import dev.batchline.cost.range.RangeCosts;
import dev.batchline.model.Plan;
import dev.batchline.model.StepCounter;
import dev.batchline.transform.SingleMachine;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The plan that always takes the batch whose own cost and relaxed cost to go are least. It tries
 * the ends of segments, and the longest batch that need not wait and the next, which are often
 * best.
 */
final class GuidedPlan {
  /** Longer ranges would have their costs build an index, which does not pay here. */
  private static final int JOBS_A_RANGE = 128;

  private final SegmentRelaxation relaxation;
  private final Segments segments;
  private final SingleMachine machine;
  private final RangeCosts costs;
  private final StepCounter steps;

  /** How far past the best end so far others are tried. */
  private final int reach;

  /** The relaxation ends later batches this much too soon, so the one in hand is timed alike. */
  private final long lead;

  private long free;

  GuidedPlan(SegmentRelaxation relaxation, RangeCosts costs, StepCounter steps, int usualLength) {
    this.relaxation = relaxation;
    this.costs = costs;
    this.steps = steps;
    segments = relaxation.segments;
    machine = segments.machine;
    reach = usualLength + segments.length + Math.min(machine.jobs, machine.minSize);
    lead = machine.work[machine.jobs] / machine.jobs * (segments.length - 1);
  }

  /** Returns null if it comes to a prefix from which no batch that it tries is allowed. */
  @Nullable Plan find() {
    int[] ends = new int[machine.jobs];
    int batches = 0;
    for (int i = 0; i < machine.jobs; i = ends[batches++]) {
      ends[batches] = runBestBatch(i);
      if (ends[batches] == i) {
        return null;
      }
    }
    return new Plan(Arrays.copyOf(ends, batches));
  }

  private int runBestBatch(int i) {
    long start = free;
    int firstToWait = machine.firstReadyAfter(start);
    int best = i;
    double least = Double.POSITIVE_INFINITY;
    long setup = 0;
    for (int j = i + 1; j <= Math.min(machine.jobs, best + reach); j++) {
      setup = Math.max(setup, machine.setups[j - 1]);
      long end =
          machine.end(start, j, setup + machine.changeover(i), machine.work[j] - machine.work[i]);
      if (machine.earliestStart(j) > i || end > machine.deadline(i)) {
        break;
      }
      boolean tried =
          j % segments.length == 0
              || j == firstToWait - 1
              || j == firstToWait
              || j == machine.jobs
              || machine.earliestStart(j + 1) > i;
      if (tried && j - i >= machine.minSize && machine.mayCut(j)) {
        double value = value(i, j, end);
        if (value < least) {
          least = value;
          best = j;
          free = end;
        }
      }
    }
    return best;
  }

  /**
   * Estimates the cost of all jobs after i, between the ends of the segments on either side of j.
   */
  private double value(int i, int j, long end) {
    int before = segments.last(segments.of(j) - 1);
    int after = segments.last(segments.of(j));
    long offset = end - machine.work[j];
    double share = (double) (j - before) / (after - before);
    double value =
        share * relaxation.costToGo(after, offset + machine.work[after])
            + (1 - share) * relaxation.costToGo(before, offset + machine.work[before]);
    for (int from = i; from < j; from += JOBS_A_RANGE) {
      value += (double) costs.cost(from, Math.min(j, from + JOBS_A_RANGE), Math.max(0, end - lead));
    }
    steps.add(j - i, i);
    return value;
  }
}
