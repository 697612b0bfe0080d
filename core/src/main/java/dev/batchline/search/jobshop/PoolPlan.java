package dev.batchline.search.jobshop;

import dev.batchline.model.Plan;
import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;

/**
 * A hybrid flow shop's plan as one queue of steps for each pool. For one thread.
 *
 * <p>Each step in turn takes the machine that was freed last before it is ready, or else the first
 * to be free. If the queues are in the order of some plan's starts, no step starts later than in
 * that plan. So turning time round and queueing by the old ends never lengthens the plan, and often
 * shortens it: justification (Valls, Ballestín and Quintanilla, 2005).
 */
final class PoolPlan {
  /**
   * The routes with time running forwards or backwards. All arrays are by step.
   *
   * @param before the step before it, or -1
   * @param lag the time between the two
   * @param head the earliest start
   * @param tail the time from its end that the plan's length must cover
   */
  @SuppressWarnings("ArrayRecordComponent")
  record Direction(int[] before, long[] lag, long[] head, long[] tail) {
    long ready(int step, long[] end) {
      return Math.max(head[step], before[step] < 0 ? 0 : end[before[step]] + lag[step]);
    }
  }

  final int[][] queues;
  final int[] sizes;

  // By step: its pool, its time there, and its end.
  final int[] pool;
  final long[] time;
  final long[] end;

  long length;
  Direction direction;
  Direction opposite;
  private boolean isTurned;

  private final Floor floor;
  private final Pools pools;
  private final long[][] free;

  PoolPlan(Floor floor, Pools pools, Direction forwards, Direction backwards) {
    this.floor = floor;
    this.pools = pools;
    direction = forwards;
    opposite = backwards;
    queues = Arrays.stream(pools.room).mapToObj(int[]::new).toArray(int[][]::new);
    free = Arrays.stream(pools.machines).map(all -> new long[all.length]).toArray(long[][]::new);
    sizes = new int[queues.length];
    pool = new int[floor.steps.count];
    time = new long[pool.length];
    end = new long[pool.length];
  }

  /** Fills a new plan from a timed graph. */
  void load(BatchGraph graph) {
    IntStream.of(floor.sorted)
        .boxed()
        .sorted(
            Comparator.<Integer>comparingLong(step -> graph.batchOf[step].start)
                .thenComparingLong(step -> graph.batchOf[step].end))
        .forEach(step -> insert(graph.optionOf[step], sizes[poolOf(graph.optionOf[step])]));
    place();
  }

  void become(PoolPlan other) {
    for (int at = 0; at < queues.length; at++) {
      sizes[at] = other.sizes[at];
      System.arraycopy(other.queues[at], 0, queues[at], 0, sizes[at]);
    }
    System.arraycopy(other.pool, 0, pool, 0, pool.length);
    System.arraycopy(other.time, 0, time, 0, time.length);
    System.arraycopy(other.end, 0, end, 0, end.length);
    length = other.length;
    direction = other.direction;
    opposite = other.opposite;
    isTurned = other.isTurned;
  }

  int poolOf(int option) {
    return pools.of[floor.options.machine[option]];
  }

  long start(int step) {
    return end[step] - time[step];
  }

  void insert(int option, int place) {
    int step = floor.options.step[option];
    pool[step] = poolOf(option);
    time[step] = floor.runTime(option);
    int[] queue = queues[pool[step]];
    System.arraycopy(queue, place, queue, place + 1, sizes[pool[step]]++ - place);
    queue[place] = step;
  }

  void remove(int step) {
    int[] queue = queues[pool[step]];
    int place = 0;
    while (queue[place] != step) {
      place++;
    }
    System.arraycopy(queue, place + 1, queue, place, --sizes[pool[step]] - place);
  }

  /** Turns time round: the step that ended last comes first. */
  void turn() {
    for (int at = 0; at < queues.length; at++) {
      int[] queue = queues[at];
      for (int place = 1; place < sizes[at]; place++) {
        int step = queue[place];
        int to = place;
        for (; to > 0 && end[queue[to - 1]] > end[step]; to--) {
          queue[to] = queue[to - 1];
        }
        queue[to] = step;
      }
      for (int low = 0, high = sizes[at] - 1; low < high; low++, high--) {
        int step = queue[low];
        queue[low] = queue[high];
        queue[high] = step;
      }
    }
    Direction old = direction;
    direction = opposite;
    opposite = old;
    isTurned = !isTurned;
    place();
  }

  /** Returns the pool that comes so far down the flow. */
  int poolAt(int rank) {
    return isTurned ? queues.length - 1 - rank : rank;
  }

  /** Times the queues. */
  void place() {
    long longest = 0;
    for (int rank = 0; rank < queues.length; rank++) {
      int[] queue = queues[poolAt(rank)];
      long[] machines = free[poolAt(rank)];
      Arrays.fill(machines, 0);
      for (int place = 0, size = sizes[poolAt(rank)]; place < size; place++) {
        int step = queue[place];
        end[step] = take(machines, direction.ready(step, end), time[step]);
        longest = Math.max(longest, end[step] + direction.tail[step]);
      }
    }
    length = longest;
  }

  /** Gives a step one of the machines, whose free times rise, and returns its end. */
  private static long take(long[] free, long ready, long time) {
    int machine = 0;
    while (machine + 1 < free.length && free[machine + 1] <= ready) {
      machine++;
    }
    long end = Math.max(ready, free[machine]) + time;
    for (; machine + 1 < free.length && free[machine + 1] < end; machine++) {
      free[machine] = free[machine + 1];
    }
    free[machine] = end;
    return end;
  }

  /** Fills in, by step, which of its pool's machines it has. */
  void findMachines(int[] machineOf) {
    for (int at = 0; at < queues.length; at++) {
      long[] ends = free[at];
      Arrays.fill(ends, 0);
      for (int place = 0; place < sizes[at]; place++) {
        int step = queues[at][place];
        int best = -1;
        for (int machine = 0; machine < ends.length; machine++) {
          boolean fits = ends[machine] <= start(step);
          best = fits && (best < 0 || ends[machine] > ends[best]) ? machine : best;
        }
        ends[best] = end[step];
        machineOf[step] = best;
      }
    }
  }

  Plan toPlan() {
    int[] machineOf = new int[pool.length];
    findMachines(machineOf);
    int[] steps = new int[pool.length];
    for (int at = 0, filled = 0; at < queues.length; at++) {
      for (int place = 0; place < sizes[at]; place++) {
        steps[filled++] = queues[at][isTurned ? sizes[at] - 1 - place : place];
      }
    }
    return Plan.ofSteps(
        steps,
        IntStream.rangeClosed(1, steps.length).toArray(),
        IntStream.of(steps).map(step -> pools.machines[pool[step]][machineOf[step]]).toArray());
  }
}
