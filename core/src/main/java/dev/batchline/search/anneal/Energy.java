package dev.batchline.search.anneal;

import dev.batchline.search.bound.Bounds.Aim;
import dev.batchline.search.plan.Candidate;
import dev.batchline.search.plan.EnergyTerm;
import dev.batchline.search.plan.Evaluator;
import dev.batchline.search.plan.JobCosts;
import dev.batchline.search.plan.SearchClock;
import dev.batchline.search.plan.SearchSpace;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What annealing minimises: one objective, plus a weighted penalty for each thing that a plan must
 * keep. For one thread.
 *
 * <p>A maximum gives a search no slope to follow, since most moves leave it unchanged. So it
 * becomes a time limit for each job, just tight enough to beat the best plan, and the energy is the
 * total overrun. While the second objective is searched, the first is one more thing to keep.
 */
final class Energy {

  private static final double FIRST_WEIGHT = 4;
  private static final double LEAST_WEIGHT = 1e-2;
  private static final double MOST_WEIGHT = 1e7;
  private static final double TIGHTEN = 1.25;
  private static final double LOOSEN = 0.93;

  private static final class Part {
    final EnergyTerm term;

    /** The objective that the term stands for; null for a rule. */
    final @Nullable JobCosts costs;

    /** The weight at which the term counts as much as the first. */
    double par = 1;

    double weight = 1;

    /** The most that the term can be in a plan that beats the best. */
    double allowed;

    Part(EnergyTerm term, @Nullable JobCosts costs) {
      this.term = term;
      this.costs = costs;
    }
  }

  final Aim aim;
  private final Evaluator evaluator;
  private final Part[] parts;

  Energy(Evaluator evaluator, Aim aim) {
    this.evaluator = evaluator;
    this.aim = aim;
    List<Part> list = new ArrayList<>();
    if (aim == Aim.SECOND && evaluator.then != null) {
      list.add(part(evaluator.then));
    }
    if (aim != Aim.FEASIBILITY) {
      list.add(part(evaluator.costs));
    }
    if (evaluator.space.instance.hasDeadlines()) {
      list.add(new Part(evaluator.deadlines, null));
    }
    if (evaluator.rules.canBend()) {
      list.add(new Part(evaluator.rules, null));
    }
    parts = list.toArray(new Part[0]);
    for (int index = 1; index < parts.length; index++) {
      Part part = parts[index];
      part.par = parts[0].term.unit() / part.term.unit();
      part.weight = aim == Aim.FEASIBILITY ? part.par : part.par * FIRST_WEIGHT;
    }
  }

  private Part part(JobCosts costs) {
    SearchSpace space = evaluator.space;
    return new Part(
        costs.source.isSum
            ? EnergyTerm.of(costs, space)
            : new EnergyTerm.Overrun(new long[space.jobs], space.step),
        costs);
  }

  /**
   * Sets out to beat a plan whose jobs end at {@code done}.
   *
   * @param margin by how much, if the objective is a maximum
   * @return whether that has changed the energy of plans
   */
  boolean target(Candidate best, long[] done, long margin, SearchClock clock) {
    boolean changed = false;
    for (int index = 0; index < parts.length; index++) {
      Part part = parts[index];
      JobCosts costs = part.costs;
      if (costs != null && part.term instanceof EnergyTerm.Overrun overrun) {
        long value = index == 0 && aim == Aim.SECOND ? best.thenValue() : best.value();
        limit(overrun.limit, costs, index == 0 ? value - margin : value, clock);
        changed = true;
      } else if (costs != null || aim == Aim.FEASIBILITY) {
        double reached = part.term.sum(best.slots(), 0, best.slots().length, done);
        part.allowed = index == 0 && costs != null ? reached - 0.5 : reached;
      }
    }
    return changed;
  }

  private void limit(long[] limit, JobCosts costs, long most, SearchClock clock) {
    for (int job = 0; job < limit.length; job++) {
      if (costs.isOpaque() && clock.isPast(SearchClock.NEVER)) {
        return;
      }
      limit[job] = costs.source.latest(job, most, evaluator.space.instance.horizon);
    }
  }

  /** Returns the energy above which a plan is not worth valuing exactly. */
  double threshold() {
    double threshold = 0;
    for (Part part : parts) {
      threshold += part.weight * part.allowed;
    }
    return threshold;
  }

  double sum(int[] slots, int from, int to, long[] done) {
    double sum = parts[0].term.sum(slots, from, to, done);
    for (int index = 1; index < parts.length; index++) {
      sum += parts[index].weight * parts[index].term.sum(slots, from, to, done);
    }
    return sum;
  }

  double slope(int job) {
    double slope = 0;
    for (Part part : parts) {
      slope += part.weight * part.term.slope(job);
    }
    return slope;
  }

  /**
   * Raises each penalty that this whole plan pays and lowers the others, which holds the search
   * near the edge of what is allowed.
   *
   * @return whether there are any
   */
  boolean adapt(int[] slots, long[] done) {
    for (int index = 1; index < parts.length && aim != Aim.FEASIBILITY; index++) {
      Part part = parts[index];
      boolean pays = part.term.sum(slots, 0, slots.length, done) > part.allowed;
      double weight = part.weight * (pays ? TIGHTEN : LOOSEN);
      part.weight = Math.max(part.par * LEAST_WEIGHT, Math.min(part.par * MOST_WEIGHT, weight));
    }
    return parts.length > 1 && aim != Aim.FEASIBILITY;
  }

  /** Levels the objective's rates as in {@link EnergyTerm#level}; 0 restores them. */
  boolean level(double share) {
    return parts[0].term.level(share);
  }

  /** Makes the penalties so high that no gain is worth them. */
  void forbid() {
    for (int index = 1; index < parts.length && aim != Aim.FEASIBILITY; index++) {
      parts[index].weight = parts[index].par * MOST_WEIGHT;
    }
  }
}
