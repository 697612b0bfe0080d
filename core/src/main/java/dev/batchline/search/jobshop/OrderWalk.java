package dev.batchline.search.jobshop;

import dev.batchline.cost.Costs;
import dev.batchline.model.Plan;
import dev.batchline.search.anneal.AnnealedPlan;
import dev.batchline.search.anneal.Annealer;
import dev.batchline.search.anneal.SplitMix;
import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;

/**
 * Annealing's view of one sequence of the orders, for the shops that {@link TabuSearch} suits.
 *
 * <p>All first steps are placed in that sequence, then all second steps as they become ready, and
 * so on, each on the machine that ends it soonest. That is far quicker than a {@link Dispatcher},
 * and as good where the orders flow through the shop in one direction.
 */
final class OrderWalk implements AnnealedPlan, Annealer.Observer {
  /** A maximum says nothing of the other machines, though one that ends early has time to spare. */
  private static final double ENDS_PULL = 1;

  private static final int NEAR = 8;

  private final Crew crew;
  private final Floor floor;
  private final SplitMix random;
  private final Costs costs;
  private final double gradient;
  private final long[] free;

  // The orders that have steps left, by when the next is ready.
  private final int[] queue;
  private final long[] ready;

  /** The options taken, in turn. */
  private final int[] taken;

  private int[] sequence;
  private int[] proposed;
  private double energy;
  private double proposedEnergy;
  private long value;
  private long bestValue = Long.MAX_VALUE;
  private int[] bestTaken;
  private long runs;

  OrderWalk(Crew crew) {
    this.crew = crew;
    Tally tally = crew.scorer.tally;
    floor = tally.floor;
    random = crew.random;
    costs = tally.terms[0].costs;
    gradient = new Prices(tally).gradient[0];
    free = new long[floor.clocks.length];
    queue = new int[floor.jobs];
    ready = new long[floor.jobs];
    taken = new int[floor.steps.count];
    bestTaken = taken;
    // Palmer's rule: first the orders whose work comes late in their routes.
    double[] slope = new double[floor.jobs];
    for (int step = 0; step < taken.length; step++) {
      int job = floor.steps.job[step];
      double middle = (floor.steps.first[job] + floor.steps.first[job + 1] - 1) / 2.0;
      slope[job] += (middle - step) * (double) floor.leastTime[step];
    }
    sequence =
        IntStream.range(0, floor.jobs)
            .boxed()
            .sorted(Comparator.comparingDouble(job -> slope[job]))
            .mapToInt(job -> job)
            .toArray();
    proposed = sequence.clone();
    energy = place();
    keepIfBest();
  }

  /** It needs routes that are chains, as they are listed. */
  static boolean suits(Floor floor) {
    return IntStream.range(0, floor.steps.count)
        .allMatch(
            step ->
                Arrays.equals(
                    floor.before[step],
                    floor.steps.place(step) == 0 ? new int[0] : new int[] {step - 1}));
  }

  /** Places all steps by the proposed sequence, and returns the energy. */
  private double place() {
    runs++;
    Arrays.fill(free, 0);
    int count = queue.length;
    for (int rank = 0; rank < count; rank++) {
      queue[rank] = floor.steps.first[proposed[rank]];
      ready[rank] = floor.steps.release[queue[rank]];
    }
    value = costs.empty();
    for (int placed = 0; count > 0; ) {
      int left = 0;
      for (int rank = 0; rank < count; rank++) {
        int step = queue[rank];
        long done = place(step, ready[rank], placed++) + floor.steps.wait[step];
        if (floor.isLast[step]) {
          value = Math.max(value, costs.cost(floor.steps.job[step], Math.min(floor.horizon, done)));
          continue;
        }
        int at = left++;
        for (; at > 0 && ready[at - 1] > done; at--) {
          queue[at] = queue[at - 1];
          ready[at] = ready[at - 1];
        }
        queue[at] = step + 1;
        ready[at] = done;
      }
      count = left;
    }
    return (double) value / gradient + ENDS_PULL * (double) Arrays.stream(free).sum() / free.length;
  }

  private long place(int step, long from, int turn) {
    long soonest = Long.MAX_VALUE;
    int best = 0;
    for (int option : floor.usable[step]) {
      long end = Math.max(from, free[floor.options.machine[option]]) + floor.runTime(option);
      best = end < soonest ? option : best;
      soonest = Math.min(soonest, end);
    }
    free[floor.options.machine[best]] = soonest;
    taken[turn] = best;
    return soonest;
  }

  /** Swaps two orders or moves one, often nearby, and often at the ends, where machines stand. */
  @Override
  public double propose(double allowed) {
    int last = sequence.length - 1;
    int edge = random.below(Math.min(NEAR, last + 1));
    int from = random.below(4) > 0 ? random.below(last + 1) : random.flip() ? edge : last - edge;
    int near = Math.max(0, Math.min(last, from + random.below(2 * NEAR + 1) - NEAR));
    int to = random.flip() ? near : random.below(last + 1);
    System.arraycopy(sequence, 0, proposed, 0, last + 1);
    if (random.flip()) {
      proposed[from] = sequence[to];
    } else {
      System.arraycopy(
          sequence,
          from < to ? from + 1 : to,
          proposed,
          from < to ? from : to + 1,
          Math.abs(from - to));
    }
    proposed[to] = sequence[from];
    proposedEnergy = place();
    keepIfBest();
    return proposedEnergy - energy;
  }

  private void keepIfBest() {
    if (value < bestValue) {
      bestValue = value;
      bestTaken = taken.clone();
    }
  }

  Plan bestPlan() {
    return Plan.ofSteps(
        Arrays.stream(bestTaken).map(option -> floor.options.step[option]).toArray(),
        IntStream.rangeClosed(1, taken.length).toArray(),
        Arrays.stream(bestTaken).map(option -> floor.options.machine[option]).toArray());
  }

  @Override
  public void accept() {
    int[] old = sequence;
    sequence = proposed;
    proposed = old;
    energy = proposedEnergy;
  }

  @Override
  public double energy() {
    return energy;
  }

  @Override
  public long work() {
    return runs * taken.length / 8;
  }

  @Override
  public int size() {
    return 1;
  }

  @Override
  public double threshold() {
    return Double.MAX_VALUE;
  }

  @Override
  public boolean offer() {
    return !crew.isDone();
  }
}
