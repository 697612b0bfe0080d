package dev.batchline.search.line.bound;

import dev.batchline.cost.Costs;
import dev.batchline.model.Column;
import dev.batchline.model.Instance;
import dev.batchline.model.JobSort;
import dev.batchline.model.Shop;
import dev.batchline.model.Stage;
import dev.batchline.shop.line.LineType;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * One machine of a line, as if all others had room for every job at once.
 *
 * <p>In every plan, take any set of its {@link #jobs} and the last of them, j. Then j ends no
 * sooner than the set's least {@link #head}, plus the set's {@link #share}s, plus j's {@link
 * #tail}. On a batch machine, what a batch's jobs have in common (the setup, and an oven's time) is
 * split so that their shares never add up to more than the batch takes. Of m batch machines side by
 * side, the one that ends last has at least 1 / m of the set, so each share is divided by m.
 */
final class RelaxedStage {
  private static final long FINEST = 1 << 12;

  /** Those with a share above 0. The others may skip the machine. */
  final int[] jobs;

  final long[] head;

  /** In units of 1 / {@link #precision} tick. */
  final long[] share;

  final long[] tail;

  private final long precision;
  private final Instance instance;
  private final Shop shop;

  /** Takes a column of times. On the fabrication line the first two are one machine. */
  RelaxedStage(Instance instance, int machine, int batchMachines) {
    precision =
        Math.max(
            1, Math.min(FINEST, Long.highestOneBit(Costs.MAX_VALUE / 2 / (instance.horizon + 1))));
    this.instance = instance;
    shop = instance.shop;
    head = instance.times.release().values.clone();
    tail = new long[instance.jobs];
    int machines = instance.time.length;
    boolean maker = LineType.of(instance).width < machines && machine < 2;
    addStages(instance, 0, maker ? 0 : machine, machine, head);
    addStages(instance, maker ? 2 : machine + 1, machines, machine, tail);
    if (maker || LineType.of(instance).stage(machine) == Stage.BATCH) {
      share = batchShares(instance.time[maker ? 0 : machine]);
      Arrays.setAll(share, job -> share[job] / batchMachines);
    } else {
      share = Arrays.stream(instance.time[machine]).map(time -> time * precision).toArray();
    }
    if (maker) {
      Arrays.setAll(share, job -> share[job] + instance.time[1][job] * precision);
    }
    jobs = IntStream.range(0, instance.jobs).filter(job -> share[job] > 0).toArray();
  }

  /** Returns when each job would end if it had the line to itself. */
  static long[] earliestEnds(Instance instance) {
    long[] ends = instance.times.release().values.clone();
    addStages(instance, 0, instance.time.length, -1, ends);
    return ends;
  }

  /** Adds each job's least time through machines [from, to), but for those beside {@code own}. */
  private static void addStages(Instance instance, int from, int to, int own, long[] sums) {
    LineType line = LineType.of(instance);
    boolean skipsParts = own >= 0 && line.stage(own) == Stage.SIDE_BY_SIDE;
    long[] setup = instance.times.setup().values;
    long[] longestPart = new long[instance.jobs];
    for (int machine = from; machine < to; machine++) {
      long[] time = instance.time[machine];
      if (line.stage(machine) == Stage.BATCH) {
        boolean waits = setupFollowsArrival(instance.shop);
        Arrays.setAll(sums, job -> sums[job] + time[job] + (waits ? setup[job] : 0));
      } else if (line.stage(machine) == Stage.IN_TURN) {
        Arrays.setAll(sums, job -> sums[job] + time[job]);
      } else if (!skipsParts) {
        Arrays.setAll(longestPart, job -> Math.max(longestPart[job], time[job]));
      }
    }
    Arrays.setAll(sums, job -> sums[job] + longestPart[job]);
  }

  /** Splits common time by count or by size, whichever limits a batch more. */
  private long[] batchShares(long[] time) {
    Column setup = instance.times.setup();
    Column size = instance.traits.size();
    long most = Math.min(shop.maxBatchSize(), instance.jobs);
    boolean bySize =
        shop.capacity() != Column.ABSENT
            && size.max <= shop.capacity()
            && (double) size.total * (double) most > (double) shop.capacity() * instance.jobs;
    // With batches of any size the setups' shares are tiny; one whole setup first says more.
    boolean sharesSetups = bySize || most < instance.jobs;
    long[] shares = new long[instance.jobs];
    for (int job = 0; job < instance.jobs; job++) {
      long common = (sharesSetups ? setup.values[job] : 0) + (shop.parallel() ? time[job] : 0);
      long own = shop.parallel() ? 0 : time[job];
      shares[job] =
          own * precision
              + (bySize
                  ? part(common * precision, size.values[job], shop.capacity())
                  : common * precision / most);
      if (!setupFollowsArrival(shop)) {
        // The setup of the set's first batch may come before any head.
        head[job] =
            sharesSetups ? Math.max(0, head[job] - setup.max) : Math.max(head[job], setup.min);
      } else if (!sharesSetups) {
        head[job] += setup.values[job];
      }
    }
    return shares;
  }

  /** Returns {@code time * size / capacity}, rounded down. */
  private static long part(long time, long size, long capacity) {
    return Math.multiplyHigh(time, size) == 0 && time * size >= 0
        ? time * size / capacity
        : BigInteger.valueOf(time)
            .multiply(BigInteger.valueOf(size))
            .divide(BigInteger.valueOf(capacity))
            .longValue();
  }

  private static boolean setupFollowsArrival(Shop shop) {
    return !shop.anticipatory() && !shop.jobHandover();
  }

  /** Returns the whole ticks that a sum of shares takes at least. */
  long ticks(long shares) {
    return (shares + precision - 1) / precision;
  }

  /** Like {@link #ticks}, but rounded down. */
  long fullTicks(long shares) {
    return shares / precision;
  }

  long least(long[] values) {
    return Arrays.stream(jobs).mapToLong(job -> values[job]).min().orElse(0);
  }

  /**
   * Looks for a set of jobs that cannot all end by their limits, whichever is last. It tries the
   * sets that must leave the machine soonest, and returns the one that misses by most, if any.
   */
  int[] overrunning(long[] limit) {
    long[] leaveBy = new long[limit.length];
    int[] limited = Arrays.stream(jobs).filter(job -> limit[job] != Column.ABSENT).toArray();
    Arrays.setAll(leaveBy, job -> limit[job] - tail[job]);
    int[] order = JobSort.by(limited, leaveBy);
    long leastHead = Long.MAX_VALUE;
    long work = 0;
    long worst = 0;
    int count = 0;
    for (int place = 0; place < order.length; place++) {
      int job = order[place];
      leastHead = Math.min(leastHead, head[job]);
      work += share[job];
      if (leastHead + ticks(work) - leaveBy[job] > worst) {
        worst = leastHead + ticks(work) - leaveBy[job];
        count = place + 1;
      }
    }
    return Arrays.copyOf(order, count);
  }
}
