package dev.batchline.search.jobshop;

import dev.batchline.search.anneal.SplitMix;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Puts a whole order into a {@link PoolPlan} where it seems to lengthen it least. For one thread.
 *
 * <p>Cut a queue at any place. The machines are free at some times before the cut, and the steps
 * behind it have tails. Like machines can trade all their later work, so the earliest machine takes
 * the longest tail, and so on. A new step at the cut makes one machine later, and its price is the
 * rise in a soft maximum of these sums. That prices every place in one pass, as Taillard (1990)
 * does for a flow line. A shortest path through the order's steps then picks their places.
 */
final class OrderInsertion {
  /** How many usual steps below the plan's length a path's price falls by a factor of e. */
  private static final double SOFTNESS = 0.4;

  /** Of two ways to a place, one that ends a usual step sooner may cost so much more. */
  private static final double HASTE = 0.1;

  private static final int GRAIN = 32;
  private static final int REACH = 16 * GRAIN;
  private static final double[] EXPONENTIAL =
      IntStream.rangeClosed(-REACH, REACH)
          .mapToDouble(index -> StrictMath.exp((double) index / GRAIN))
          .toArray();

  private final Floor floor;
  private final Pools pools;
  private final SplitMix random;
  private final double grainsATick;
  private final int[] machineOf;
  private final long[] tail;

  // By pool, a rising row for each cut: the free times from the front, the tails from the back.
  private final long[][] heads;
  private final long[][] tails;

  /** By machine of the pool in hand, its value in the last row. */
  private final long[] latest;

  /** The ways to place the order's first steps. Those of one step follow those of the last. */
  private Way[] ways = new Way[0];

  private int wayCount;

  /** By place in the queue in hand, the best way to it. */
  private final int[] wayAt;

  private long target;

  private static final class Way {
    int from;
    int option;
    int place;
    long end;
    double price;
  }

  OrderInsertion(Floor floor, Pools pools, SplitMix random) {
    this.floor = floor;
    this.pools = pools;
    this.random = random;
    grainsATick = GRAIN / SOFTNESS / floor.usualTime;
    machineOf = new int[floor.steps.count];
    tail = new long[machineOf.length];
    heads = new long[pools.room.length][];
    Arrays.setAll(heads, pool -> new long[(pools.room[pool] + 1) * pools.machines[pool].length]);
    tails = Arrays.stream(heads).map(long[]::clone).toArray(long[][]::new);
    latest = new long[floor.clocks.length];
    wayAt = new int[machineOf.length + 1];
  }

  /** Inserts an order, given by its first step in the plan's direction, and times the plan. */
  void insert(PoolPlan plan, int first, long length) {
    target = length;
    measure(plan);
    wayCount = 0;
    add(0, -1, 0, 0, 0);
    int from = 0;
    for (int step = first; step >= 0; step = plan.opposite.before()[step]) {
      int until = wayCount;
      int[] options = pools.options[step];
      int other = options[random.below(options.length)];
      for (int option : options) {
        if (option == other || plan.poolOf(option) == plan.pool[step]) {
          extend(plan, option, from, until);
        }
      }
      from = until;
    }
    Way best = ways[from];
    for (int way = from + 1; way < wayCount; way++) {
      best = ways[way].price < best.price ? ways[way] : best;
    }
    for (Way way = best; way.option >= 0; way = ways[way.from]) {
      plan.insert(way.option, way.place);
    }
    plan.place();
  }

  /** Works out the free times and the tails at every cut. */
  private void measure(PoolPlan plan) {
    plan.findMachines(machineOf);
    for (int rank = heads.length - 1; rank >= 0; rank--) {
      int pool = plan.poolAt(rank);
      int[] queue = plan.queues[pool];
      int size = plan.sizes[pool];
      int width = pools.machines[pool].length;
      Arrays.fill(latest, 0, width, 0);
      for (int place = 0; place < size; place++) {
        int step = queue[place];
        raise(heads[pool], place * width, width, latest[machineOf[step]], plan.end[step]);
        latest[machineOf[step]] = plan.end[step];
      }
      Arrays.fill(latest, 0, width, 0);
      for (int place = 0; place < size; place++) {
        int step = queue[size - 1 - place];
        long next = latest[machineOf[step]];
        tail[step] = plan.time[step] + Math.max(plan.opposite.ready(step, tail), next);
        raise(tails[pool], place * width, width, next, tail[step]);
        latest[machineOf[step]] = tail[step];
      }
    }
  }

  /** Copies a rising row to the next, with one value raised. */
  private static void raise(long[] rows, int row, int width, long old, long now) {
    int at = row;
    for (; rows[at] != old; at++) {
      rows[at + width] = rows[at];
    }
    for (; at + 1 < row + width && rows[at + 1] < now; at++) {
      rows[at + width] = rows[at + 1];
    }
    rows[at + width] = now;
    for (at++; at < row + width; at++) {
      rows[at + width] = rows[at];
    }
  }

  /** A first step may go anywhere, and another just before or behind the next to start. */
  private void extend(PoolPlan plan, int option, int from, int until) {
    int step = floor.options.step[option];
    int pool = plan.poolOf(option);
    int[] queue = plan.queues[pool];
    int size = plan.sizes[pool];
    Arrays.fill(wayAt, 0, size + 1, 0);
    int next = 0;
    for (int way = from; way < until; way++) {
      long ready =
          Math.max(plan.direction.head()[step], ways[way].end + plan.direction.lag()[step]);
      while (next < size && plan.start(queue[next]) < ready) {
        next++;
      }
      while (next > 0 && plan.start(queue[next - 1]) >= ready) {
        next--;
      }
      for (int place = next; place <= (way == 0 ? size : Math.min(size, next + 1)); place++) {
        tryPlace(plan, option, way, place, ready);
      }
    }
  }

  private void tryPlace(PoolPlan plan, int option, int from, int place, long ready) {
    int pool = plan.poolOf(option);
    int width = pools.machines[pool].length;
    long[] free = heads[pool];
    long[] rest = tails[pool];
    int at = place * width;
    int last = at + width - 1;
    // The free time at `at` meets the tail at `mirror - at`.
    int mirror = (plan.sizes[pool] - place) * width + last;
    while (at < last && free[at + 1] <= ready) {
      at++;
    }
    long end = Math.max(ready, free[at]) + floor.runTime(option);
    double price =
        ways[from].price + price(end + plan.direction.tail()[floor.options.step[option]]);
    for (; at < last && free[at + 1] < end; at++) {
      price += price(free[at + 1] + rest[mirror - at]) - price(free[at] + rest[mirror - at]);
    }
    price += price(end + rest[mirror - at]) - price(free[at] + rest[mirror - at]);
    Way rival = ways[wayAt[place]];
    if (wayAt[place] == 0) {
      wayAt[place] = wayCount;
      add(from, option, place, end, price);
    } else if (price - rival.price < HASTE * (double) (rival.end - end) / floor.usualTime) {
      rival.from = from;
      rival.end = end;
      rival.price = price;
    }
  }

  private double price(long path) {
    double grains = (double) (path - target) * grainsATick;
    return EXPONENTIAL[REACH + (int) Math.max(-REACH, Math.min(REACH, grains))];
  }

  private void add(int from, int option, int place, long end, double price) {
    if (wayCount == ways.length) {
      ways = Arrays.copyOf(ways, 2 * wayCount + 64);
      Arrays.setAll(ways, index -> index < wayCount ? ways[index] : new Way());
    }
    Way way = ways[wayCount++];
    way.from = from;
    way.option = option;
    way.place = place;
    way.end = end;
    way.price = price;
  }
}
