package dev.batchline.search.jobshop;

import dev.batchline.cost.Costs;
import dev.batchline.model.Column;
import dev.batchline.search.jobshop.Tally.CostTerm;
import java.util.Arrays;

/**
 * What the objective says of each order, in the terms that dispatch rules know: from when it costs
 * more, and how much a tick then. Both are read off the costs, so plug-ins have them too.
 */
final class Urgencies {
  /** A slope is taken over so many usual steps. */
  private static final int SPAN = 20;

  final double[] due;
  final double[] rate;

  Urgencies(Tally tally) {
    Floor floor = tally.floor;
    due = new double[floor.jobs];
    rate = new double[floor.jobs];
    Arrays.setAll(due, job -> Math.min(floor.horizon, tally.deadline[job]));
    for (CostTerm term : tally.terms) {
      if (term.objective != tally.terms[0].objective) {
        break;
      }
      Costs costs = term.costs;
      long peak = Costs.NOTHING;
      for (int job = 0; job < floor.jobs; job++) {
        peak = Math.max(peak, leastCost(floor, costs, job));
      }
      for (int job = 0; job < floor.jobs; job++) {
        long allowed = costs.isSum ? leastCost(floor, costs, job) : peak;
        due[job] = Math.min(due[job], (double) costs.latest(job, allowed, floor.horizon));
        rate[job] += slope(floor, costs, job);
      }
    }
    double highest = Arrays.stream(rate).max().orElse(0);
    for (int job = 0; job < floor.jobs; job++) {
      boolean hasDeadline = tally.deadline[job] != Column.ABSENT;
      rate[job] = highest == 0 ? 1 : hasDeadline ? 2 : Math.max(1e-3, rate[job] / highest);
    }
  }

  static long leastCost(Floor floor, Costs costs, int job) {
    return costs.cost(job, Math.min(floor.horizon, floor.earliestCompletion[job]));
  }

  /** Returns how steeply an order's cost rises once it does. */
  static double slope(Floor floor, Costs costs, int job) {
    long least = leastCost(floor, costs, job);
    long from = costs.latest(job, least, floor.horizon);
    if (from == Column.ABSENT) {
      return 0;
    }
    long to = Math.min(floor.horizon, from + (long) Math.min(1e18, SPAN * floor.usualTime));
    return (double) (costs.cost(job, to) - least) / (double) Math.max(1, to - from);
  }
}
