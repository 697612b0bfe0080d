package dev.batchline.search.jobshop;

import dev.batchline.cost.Costs;
import dev.batchline.search.jobshop.Tally.CostTerm;

/**
 * The energy that the search minimises: a sum with one term for each order and each batch.
 *
 * <p>It weighs the two objectives, and adds a penalty for overruns and a slight pull towards a
 * compact plan. A maximum is replaced by a soft one, in which every order near the peak has a
 * share, so that a move which helps one of them counts. For one thread.
 */
final class Prices {
  private static final int SOFT_REACH = 12;

  private final Tally tally;
  private final Floor floor;
  private final CostTerm[] terms;

  /** By objective, about what it gains if every order ends a tick sooner. */
  final double[] gradient = new double[2];

  /** Among how many orders the first gradient is shared. */
  int ordersThatCount = 1;

  /** By objective, the energy of a unit. */
  final double[] weight = new double[2];

  /** The energy of a tick of overrun. */
  double penalty;

  /** The energy of a tick of {@link Score#spread}. */
  double pull;

  /** The energy of a moved step, beyond its price. */
  double movePull;

  // By term, if it is a maximum: the peak, how far below it costs count, and the energy there.
  private final double[] peak;
  private final double[] width;
  private final double[] height;
  private final double[] steepness;
  private double jobPull;
  private double busyPull;

  Prices(Tally tally) {
    this.tally = tally;
    floor = tally.floor;
    terms = tally.terms;
    peak = new double[terms.length];
    width = new double[terms.length];
    height = new double[terms.length];
    steepness = new double[terms.length];
    for (int index = 0; index < terms.length; index++) {
      Costs costs = terms[index].costs;
      double total = 0;
      int rising = 0;
      for (int job = 0; job < floor.jobs; job++) {
        double slope = Urgencies.slope(floor, costs, job);
        total += slope;
        rising += slope > 0 ? 1 : 0;
      }
      ordersThatCount = index == 0 && costs.isSum ? Math.max(1, rising) : ordersThatCount;
      steepness[index] = rising == 0 ? 1 : total / rising;
      gradient[terms[index].objective] += costs.isSum ? total : steepness[index];
    }
    for (int objective = 0; objective < tally.functions.size(); objective++) {
      var batches = tally.functions.get(objective).batches();
      if (gradient[objective] == 0) {
        long usual = (long) floor.usualTime;
        double cost = batches == null ? 0 : batches.rates.cost(usual, usual, 1);
        gradient[objective] = Math.max(1, cost) * floor.clocks.length / floor.usualTime;
      }
    }
  }

  /**
   * Centres each soft maximum on a plan, and takes in new weights.
   *
   * @param softness how many usual steps below the peak an order's share falls by a factor of e
   */
  void centre(BatchGraph graph, double softness) {
    jobPull = pull / floor.jobs;
    busyPull = pull / floor.clocks.length;
    for (int index = 0; index < terms.length; index++) {
      CostTerm term = terms[index];
      if (!term.costs.isSum) {
        peak[index] = (double) term.value();
        width[index] = softness * floor.usualTime * steepness[index];
        double shares = 0;
        for (int job = 0; job < floor.jobs; job++) {
          shares += share(index, term.costs.cost(job, graph.completion(job)));
        }
        height[index] = width[index] / shares;
      }
    }
  }

  /** About the exponential below the peak, and a parabola above it. */
  private double share(int term, long cost) {
    double past = ((double) cost - peak[term]) / width[term];
    if (past >= 0) {
      return 1 + past + past * past / 8;
    }
    double root = Math.max(0, 1 + past / SOFT_REACH);
    double fourth = root * root * root * root;
    return fourth * fourth * fourth;
  }

  double ofJob(int job, long completion) {
    double energy =
        jobPull * (double) completion
            + penalty * (double) Math.max(0, completion - tally.deadline[job]);
    for (int index = 0; index < terms.length; index++) {
      CostTerm term = terms[index];
      long cost = term.costs.cost(job, completion);
      energy +=
          weight[term.objective]
              * (term.costs.isSum ? (double) cost : height[index] * share(index, cost));
    }
    return energy;
  }

  double ofBatch(Node node) {
    double energy =
        busyPull * (double) (node.setup + node.work)
            + penalty * (double) (node.overrun() + node.frozenDelay());
    for (int objective = 0; objective < tally.functions.size(); objective++) {
      energy += weight[objective] * (double) tally.batchCost(objective, node, node.previous);
    }
    return energy;
  }

  double ofMovedStep() {
    return movePull
        + weight[0] * (tally.movePrice + (double) tally.moveRate(0))
        + weight[1] * (double) tally.moveRate(1);
  }
}
