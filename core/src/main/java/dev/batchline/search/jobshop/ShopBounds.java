package dev.batchline.search.jobshop;

import dev.batchline.cost.BatchCosts;
import dev.batchline.cost.CostFunction;
import dev.batchline.cost.Costs;
import dev.batchline.shop.jobshop.MachineClock;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/** Values that no plan of a job shop beats. Each term of an objective is bounded on its own. */
final class ShopBounds {
  /** Only so many sets of machines are looked at, with about so many steps in all. */
  private static final int MOST_CENTRES = 300;

  private static final int MOST_MEMBERS = 3_000_000;

  /**
   * The steps that only a set of machines can do.
   *
   * @param busy a time that the machines must spend on them, setups aside
   * @param heads the earliest times at which the first few can be ready, rising
   */
  @SuppressWarnings("ArrayRecordComponent")
  private record Centre(int[] steps, long busy, long[] heads) {}

  private final Floor floor;
  private final BooleanSupplier mustStop;
  private final List<Centre> centres = new ArrayList<>();

  ShopBounds(Floor floor, BooleanSupplier mustStop) {
    this.floor = floor;
    this.mustStop = mustStop;
  }

  /** Returns a function's bound with each order alone in the shop. */
  long alone(CostFunction function) {
    long[] completion = floor.earliestCompletion.clone();
    Arrays.setAll(completion, job -> Math.min(floor.horizon, completion[job]));
    return function.valueOfJobs(completion) + ofBatches(function.batches());
  }

  /** Adds to {@link #alone} what the crowding of machines proves for each maximum. */
  long of(CostFunction function) {
    long bound = alone(function);
    for (Costs maximum : function.allMaxima()) {
      if (centres.isEmpty()) {
        findCentres();
      }
      long least = Costs.NOTHING;
      long most = Costs.NOTHING;
      for (int job = 0; job < floor.jobs; job++) {
        least = Math.max(least, Urgencies.leastCost(floor, maximum, job));
        most = Math.max(most, maximum.cost(job, floor.horizon));
      }
      long low = least;
      while (low < most && !mustStop.getAsBoolean()) {
        long middle = (low + most) >> 1;
        if (isOutOfReach(maximum, middle)) {
          low = middle + 1;
        } else {
          most = middle;
        }
      }
      bound += low - least;
    }
    return bound;
  }

  /**
   * Suppose that k of a centre's machines do its steps. Each begins with a step that is ready, and
   * ends with one that leaves its order time to meet the threshold. So their work must fit between
   * the k earliest heads and the k latest ends. If it does for no k, the threshold cannot be met.
   */
  private boolean isOutOfReach(Costs maximum, long threshold) {
    long[] latest = new long[floor.jobs];
    Arrays.setAll(
        latest, job -> Math.min(floor.horizon, maximum.latest(job, threshold, floor.horizon)));
    for (Centre centre : centres) {
      long[] ends = new long[centre.heads.length];
      Arrays.fill(ends, Long.MIN_VALUE / 2);
      for (int step : centre.steps) {
        long end = latest[floor.steps.job[step]] - floor.tail[step];
        for (int rank = 0; rank < ends.length && end > ends[rank]; rank++) {
          ends[Math.max(0, rank - 1)] = ends[rank];
          ends[rank] = end;
        }
      }
      long missing = centre.busy;
      for (int used = 0; used < ends.length && missing > 0; used++) {
        missing -= Math.max(0, ends[ends.length - 1 - used] - centre.heads[used]);
      }
      if (missing > 0) {
        return true;
      }
    }
    return false;
  }

  private void findCentres() {
    BitSet all = new BitSet();
    Map<BitSet, List<Integer>> own = new LinkedHashMap<>();
    for (int step = 0; step < floor.steps.count; step++) {
      BitSet machines = new BitSet();
      Arrays.stream(floor.usable[step]).forEach(at -> machines.set(floor.options.machine[at]));
      if (!floor.steps.isRunning(step)) {
        own.computeIfAbsent(machines, set -> new ArrayList<>()).add(step);
        all.or(machines);
      }
    }
    List<BitSet> sets = new ArrayList<>(own.keySet());
    sets.sort((one, other) -> one.cardinality() - other.cardinality());
    sets.add(0, all);
    int members = 0;
    for (BitSet set : sets.subList(0, Math.min(sets.size(), MOST_CENTRES))) {
      int[] steps =
          own.entrySet().stream()
              .filter(entry -> entry.getKey().stream().allMatch(set::get))
              .flatMapToInt(entry -> entry.getValue().stream().mapToInt(step -> step))
              .toArray();
      long[] heads =
          Arrays.stream(steps)
              .mapToLong(step -> floor.earliestReady[step])
              .sorted()
              .limit(set.cardinality())
              .toArray();
      centres.add(new Centre(steps, Math.max(busy(steps, true), busy(steps, false)), heads));
      members += steps.length;
      if (members > MOST_MEMBERS || mustStop.getAsBoolean()) {
        return;
      }
    }
  }

  /**
   * A parallel batch lasts as long as any of its steps, and their shares of its room add up to at
   * most 1. So it lasts at least the sum of each one's time times its share.
   */
  private long busy(int[] steps, boolean bySize) {
    long whole = 0;
    double shared = 0;
    for (int step : steps) {
      double least = Double.MAX_VALUE;
      boolean shares = false;
      for (int option : floor.usable[step]) {
        MachineClock clock = floor.clockOf(option);
        shares |= clock.parallel;
        least =
            Math.min(
                least,
                (double) floor.options.time[option]
                    * (clock.parallel ? share(step, clock, bySize) : 1));
      }
      whole += shares ? 0 : floor.leastTime[step];
      shared += shares ? least : 0;
    }
    return whole + roundedUp(shared);
  }

  private double share(int step, MachineClock clock, boolean bySize) {
    return clock.mostSteps == 1
        ? 1
        : bySize
            ? (double) floor.steps.size[step] / Math.max(1, clock.capacity)
            : 1.0 / clock.mostSteps;
  }

  /**
   * Returns the least whole number that a sum can stand for, whatever it has gained by rounding.
   */
  private static long roundedUp(double sum) {
    return (long) Math.ceil(sum * (1 - 1e-9));
  }

  /**
   * Each step bears its share of what its batch costs for being one, for its setup and for its
   * work, or in a serial batch all of its own work. A family's steps share with no others.
   */
  private long ofBatches(@Nullable BatchCosts costs) {
    if (costs == null) {
      return 0;
    }
    long best = 0;
    for (boolean bySize : new boolean[] {true, false}) {
      double[] batches = new double[floor.shop.families().size()];
      double times = 0;
      for (int step : floor.free) {
        double leastShare = 1;
        double least = Double.MAX_VALUE;
        for (int option : floor.usable[step]) {
          MachineClock clock = floor.clockOf(option);
          double share = share(step, clock, bySize);
          double work = (double) floor.options.time[option] * (clock.parallel ? share : 1);
          double setup = (double) floor.leastSetup(option) * share;
          leastShare = Math.min(leastShare, share);
          least =
              Math.min(
                  least,
                  (double) costs.rates.runTime() * work + (double) costs.rates.setupTime() * setup);
        }
        batches[floor.steps.family[step]] += leastShare;
        times += least;
      }
      long count = Arrays.stream(batches).mapToLong(ShopBounds::roundedUp).sum();
      best = Math.max(best, costs.rates.batch() * count + roundedUp(times));
    }
    return best;
  }
}
