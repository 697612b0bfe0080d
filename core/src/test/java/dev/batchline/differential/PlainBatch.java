package dev.batchline.differential;

import static dev.batchline.differential.ShopData.ANY_FAMILY;
import static dev.batchline.differential.ShopData.UNLISTED;

import dev.batchline.Line;
import dev.batchline.Order;
import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;

/** The batch of jobs {@code from} up to {@code to}, with the rules and times of docs/model.md. */
final class PlainBatch {
  /** How many machines' free times one batch leaves to the next. */
  final int clocks;

  /** Whether all jobs of a batch are done at its last clock. */
  final boolean leavesWhole;

  /** When each job is done after {@link #run}, unless the batch leaves whole. */
  final long[] done;

  int from;
  int to;
  long changeoverCost;

  private final ShopData shop;
  private final long[] arrival;
  private final long[] work;
  private final int[][] downtime;
  private long longestSetup;
  private long setup;
  private long ready;
  private long load;
  private long maxTime;
  private long deadline;

  PlainBatch(ShopData shop) {
    this.shop = shop;
    clocks =
        switch (shop.line) {
          case JOB_SHOP -> throw new IllegalArgumentException("no line");
          case ASSEMBLY -> 1;
          case FABRICATION -> 2;
          case DISASSEMBLY, FLOW -> shop.time.length;
        };
    leavesWhole = !shop.jobHandover && (shop.line == Line.ASSEMBLY || shop.line == Line.FLOW);
    done = new long[shop.jobs];
    work = new long[shop.batchStages()];
    arrival = new long[shop.jobs];
    long[] free = new long[shop.line == Line.ASSEMBLY ? shop.time.length - 1 : 0];
    for (int job : shop.rows) {
      arrival[job] = parts(job, shop.release[job], free, 0, free.length);
    }
    downtime = new int[shop.batchMachines.size()][];
    for (int machine = 0; machine < downtime.length; machine++) {
      downtime[machine] =
          shop.batchMachines.get(machine).downtime.stream()
              .sorted(Comparator.comparingInt(ShopData.Period::from))
              .flatMapToInt(period -> IntStream.of(period.from(), period.to()))
              .toArray();
    }
  }

  /** Empties the batch, which will end just before job {@code end}. */
  void endAt(int end) {
    from = end;
    to = end;
    longestSetup = 0;
    ready = 0;
    load = 0;
    maxTime = Long.MAX_VALUE;
    deadline = Long.MAX_VALUE;
    Arrays.fill(work, 0);
  }

  /** Takes in the job before the batch, and returns false if that is too much for any batch. */
  boolean grow() {
    if (from < to
        && (shop.isFirstOnMachine(from)
            || shop.cut[from] == Order.Cut.FORCED
            || shop.family[from] != shop.family[from - 1])) {
      return false;
    }
    int job = --from;
    ShopData.BatchMachine machine = shop.batchMachines.get(shop.machine[job]);
    longestSetup = Math.max(longestSetup, shop.setup[job]);
    ready = Math.max(ready, arrival[job]);
    load += shop.size[job];
    maxTime = Math.min(maxTime, shop.maxTime[job]);
    deadline = Math.min(deadline, shop.deadline[job]);
    boolean fits = to - from <= machine.maxSize && load <= machine.capacity;
    for (int stage = 0; stage < work.length; stage++) {
      int time = shop.batchTimes(stage)[job];
      work[stage] = shop.oven ? Math.max(work[stage], time) : work[stage] + time;
      fits &= work[stage] <= maxTime;
    }
    int before = shop.isFirstOnMachine(job) ? machine.initialFamily : shop.family[job - 1];
    setup = longestSetup;
    changeoverCost = 0;
    int family = shop.family[job];
    if (before != UNLISTED && !change(before, family) && before != family) {
      if (!change(before, ANY_FAMILY) && !change(ANY_FAMILY, family)) {
        change(ANY_FAMILY, ANY_FAMILY);
      }
    }
    return fits;
  }

  /** Charges this row of the changeovers, if it is listed. */
  private boolean change(int before, int after) {
    if (shop.changeoverTime[before][after] == UNLISTED) {
      return false;
    }
    setup += shop.changeoverTime[before][after];
    changeoverCost = shop.changeoverCost[before][after];
    return true;
  }

  /** Returns whether the batch keeps the rules that taking in more jobs could mend. */
  boolean isComplete() {
    return to - from >= shop.minSize && shop.cut[from] != Order.Cut.FORBIDDEN;
  }

  long setupTime() {
    return setup * work.length;
  }

  long runTime() {
    long total = 0;
    for (long time : work) {
      total += time;
    }
    return total;
  }

  /** Moves the machines' free times past the batch, and returns whether it is done in time. */
  boolean run(long[] free) {
    if (leavesWhole) {
      long end = ready;
      for (int stage = 0; stage < work.length; stage++) {
        end = runEnd(stage, free[stage], end, setup, work[stage]);
        free[stage] = end;
      }
      return end <= deadline;
    }
    long end = shop.jobHandover ? 0 : runEnd(0, free[0], ready, setup, work[0]);
    free[0] = Math.max(free[0], end);
    for (int job = from; job < to; job++) {
      long at = shop.jobHandover ? runAlone(job, free) : end;
      if (shop.line == Line.DISASSEMBLY) {
        at = parts(job, at, free, 1, clocks);
      } else if (shop.line == Line.FABRICATION) {
        free[0] += shop.time[1][job];
        free[1] = Math.max(free[1], free[0]) + shop.time[2][job];
        at = free[1];
      }
      if (at > shop.deadline[job]) {
        return false;
      }
      done[job] = at;
    }
    return true;
  }

  private long runAlone(int job, long[] free) {
    long at = arrival[job];
    for (int stage = 0; stage < work.length; stage++) {
      at = runEnd(stage, free[stage], at, job == from ? setup : 0, shop.batchTimes(stage)[job]);
      free[stage] = at;
    }
    return at;
  }

  /** Runs a job's parts on dedicated machines, and returns when the last is done. */
  private long parts(int job, long start, long[] free, int firstColumn, int endColumn) {
    long last = start;
    for (int column = firstColumn; column < endColumn; column++) {
      if (shop.time[column][job] > 0) {
        free[column] = Math.max(free[column], start) + shop.time[column][job];
        last = Math.max(last, free[column]);
      }
    }
    return last;
  }

  /** A run that a closed machine never takes ends past {@link ShopData#NONE}, every deadline. */
  private long runEnd(int stage, long free, long arrived, long before, long time) {
    long length = before + time;
    long end =
        shop.anticipatory
            ? Math.max(free + before, arrived) + time
            : Math.max(free, arrived) + length;
    int[] periods = downtime[shop.machine[from] + stage];
    for (int period = 0; period < periods.length && end > periods[period]; period += 2) {
      if (periods[period + 1] == ShopData.NONE) {
        return ShopData.NONE + 1L;
      }
      end = Math.max(end, periods[period + 1] + length);
    }
    return end;
  }
}
