package dev.batchline.search.line.sequence;

import dev.batchline.cost.CalendarCosts;
import dev.batchline.cost.Costs;
import dev.batchline.search.anneal.SearchClock;
import dev.batchline.search.line.bound.Bounds.RoundAim;
import dev.batchline.search.line.plan.Candidate;
import dev.batchline.search.line.plan.JobCosts;
import dev.batchline.search.line.plan.PlanCosts;
import dev.batchline.search.line.plan.SearchSpace;
import dev.batchline.search.line.timing.Evaluator;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Turns an aim into an {@link Energy}, and keeps that in step with the search: one objective, plus
 * a weighted penalty for each thing that a plan must keep. For one thread.
 *
 * <p>A maximum gives a search no slope to follow, since most moves leave it unchanged. So it
 * becomes a time limit for each job, just tight enough to beat the best plan, and the energy is the
 * total overrun. In a sum with other terms, the limits lie a little below the current plan's
 * maximum, and the overrun is scaled to the value that it stands for. While the second objective is
 * searched, the first is one more thing to keep.
 */
public final class EnergyWeights {
  private static final double FIRST_WEIGHT = 4;
  private static final double LEAST_WEIGHT = 1e-2;
  private static final double MOST_WEIGHT = 1e7;
  private static final double TIGHTEN = 1.25;
  private static final double LOOSEN = 0.93;

  /** An objective or a rule. Its terms share one weight. */
  private static final class EnergyPart {
    final List<EnergyTerm> terms = new ArrayList<>();

    /** What a plan has of it. */
    final ToDoubleFunction<Candidate> measure;

    /** Null for a rule. */
    final @Nullable PlanCosts costs;

    /** By term: what it is multiplied by, and the value for which a maximum's limits stand. */
    final double[] factor;

    final long[] level;
    double unit = 1;

    /** The weight at which the part counts as much as the first. */
    double par = 1;

    double weight = 1;

    /** The most that the measure can be in a plan that beats the best. */
    double allowed;

    EnergyPart(@Nullable PlanCosts costs, ToDoubleFunction<Candidate> measure) {
      this.costs = costs;
      this.measure = measure;
      factor = new double[costs == null ? 1 : costs.parts.length];
      level = new long[factor.length];
      Arrays.fill(factor, 1);
    }
  }

  public final RoundAim aim;
  public final Energy energy;

  private final Evaluator evaluator;
  private final SearchSpace space;
  private final SearchClock clock;
  private final TermClock termClock;
  private final List<EnergyPart> parts = new ArrayList<>();
  private final EnergyPart misplaced =
      new EnergyPart(null, plan -> plan.infeasibility().misplaced());
  private final List<PlanCosts> objectives = new ArrayList<>();

  public EnergyWeights(Evaluator evaluator, RoundAim aim, SearchClock clock) {
    this.evaluator = evaluator;
    this.aim = aim;
    this.clock = clock;
    space = evaluator.space;
    termClock =
        new TermClock(
            Stream.of(evaluator.costs, aim == RoundAim.SECOND ? evaluator.then : null)
                .filter(costs -> costs != null && aim != RoundAim.FEASIBILITY)
                .flatMap(costs -> Arrays.stream(costs.parts))
                .map(part -> part.source)
                .filter(source -> source.isSum && source instanceof CalendarCosts)
                .map(CalendarCosts.class::cast)
                .findAny()
                .orElse(null));
    if (aim == RoundAim.SECOND && evaluator.then != null) {
      addObjective(evaluator.then, plan -> (double) plan.thenValue());
    }
    if (aim != RoundAim.FEASIBILITY) {
      addObjective(evaluator.costs, plan -> (double) plan.value());
    }
    if (space.instance.hasDeadlines() || space.instance.shop.firstToClose() != null) {
      EnergyPart overrun = new EnergyPart(null, plan -> plan.infeasibility().overrun());
      overrun.unit = space.step;
      if (space.instance.hasDeadlines()) {
        overrun.terms.add(
            EnergyTerm.overrun(termClock.moments(space.instance.times.deadline().values), space));
      }
      parts.add(overrun);
    }
    if (space.mayMisplace()) {
      parts.add(misplaced);
    }
    for (EnergyPart part : parts.subList(Math.min(1, parts.size()), parts.size())) {
      part.par = parts.get(0).unit / part.unit;
      part.weight = aim == RoundAim.FEASIBILITY ? part.par : part.par * FIRST_WEIGHT;
    }
    List<EnergyTerm> terms = parts.stream().flatMap(part -> part.terms.stream()).toList();
    energy = new Energy(evaluator.timer, terms, objectives, termClock);
    applyWeights();
  }

  private void addObjective(PlanCosts costs, ToDoubleFunction<Candidate> measure) {
    EnergyPart part = new EnergyPart(costs, measure);
    part.unit = evaluator.usualBatchCost(costs);
    for (int index = 0; index < costs.parts.length; index++) {
      JobCosts jobs = costs.parts[index];
      EnergyTerm term =
          jobs.source.isSum
              ? EnergyTerm.of(jobs, space, termClock)
              : EnergyTerm.overrun(new long[space.jobs], space);
      part.terms.add(term);
      part.unit += term.unit;
    }
    part.unit = Math.max(1, part.unit);
    parts.add(part);
    objectives.add(costs);
  }

  private void applyWeights() {
    for (int index = 0; index < parts.size(); index++) {
      EnergyPart part = parts.get(index);
      for (int term = 0; term < part.terms.size(); term++) {
        part.terms.get(term).weight = part.weight * part.factor[term];
      }
      if (part.costs != null) {
        energy.batchWeight[index] = part.weight;
      } else if (part.equals(misplaced)) {
        energy.misplacedWeight = part.weight;
      } else if (space.hasDowntime) {
        energy.closingWeight = part.weight;
      }
    }
  }

  /**
   * Sets out to beat a plan.
   *
   * @param margin by how much, if the objective is a maximum
   * @return whether that has changed the energy of plans
   */
  public boolean target(Candidate best, long margin) {
    boolean changed = false;
    for (int index = 0; index < parts.size(); index++) {
      EnergyPart part = parts.get(index);
      PlanCosts costs = part.costs;
      if (costs != null || aim == RoundAim.FEASIBILITY) {
        part.allowed = part.measure.applyAsDouble(best) - (index == 0 && costs != null ? 0.5 : 0);
      }
      if (costs != null && costs.isMaximum) {
        long value = index == 0 && aim == RoundAim.SECOND ? best.thenValue() : best.value();
        limit(part, 0, index == 0 ? value - margin : value);
        changed = true;
      }
    }
    return changed;
  }

  private void limit(EnergyPart part, int term, long most) {
    JobCosts costs = Objects.requireNonNull(part.costs).parts[term];
    long[] limit = part.terms.get(term).origin;
    part.level[term] = most;
    for (int job = 0; job < limit.length; job++) {
      if (costs.isOpaque() && clock.isPast(SearchClock.NEVER)) {
        return;
      }
      limit[job] = termClock.moment(costs.source.latest(job, most, space.instance.horizon));
    }
  }

  /** Returns the energy above which a plan is not worth valuing, after that {@link #target}. */
  public double threshold(Candidate best, long margin) {
    if (margin > 1 && !objectives.isEmpty() && objectives.get(0).isMaximum) {
      // Limits this tight are passed by better plans too.
      return energy.of(best.slots(), evaluator.timer.startStates());
    }
    double threshold = 0;
    for (EnergyPart part : parts) {
      PlanCosts costs = part.costs;
      double allowed = costs != null && costs.isMaximum ? 0 : part.allowed;
      for (int term = 0; costs != null && !costs.isMaximum && term < costs.parts.length; term++) {
        allowed -= part.terms.get(term).offset + (double) part.level[term];
      }
      threshold += part.weight * allowed;
    }
    return threshold;
  }

  /** Returns whether {@link #adapt} has anything to do. */
  public boolean adapts() {
    return (parts.size() > 1 && aim != RoundAim.FEASIBILITY)
        || objectives.stream().anyMatch(PlanCosts::mixesMaxima);
  }

  /**
   * Raises each penalty that this whole plan pays and lowers the others, which holds the search
   * near the edge of what is allowed.
   */
  public void adapt(long[] slots) {
    if (!adapts()) {
      return;
    }
    Candidate plan = evaluator.value(slots);
    for (int index = 0; index < parts.size() && aim != RoundAim.FEASIBILITY; index++) {
      EnergyPart part = parts.get(index);
      if (index > 0) {
        double weight =
            part.weight * (part.measure.applyAsDouble(plan) > part.allowed ? TIGHTEN : LOOSEN);
        part.weight = Math.max(part.par * LEAST_WEIGHT, Math.min(part.par * MOST_WEIGHT, weight));
      }
      PlanCosts costs = part.costs;
      for (int term = 0;
          costs != null && costs.mixesMaxima() && term < costs.parts.length;
          term++) {
        if (!costs.parts[term].source.isSum) {
          follow(part, costs, term);
        }
      }
    }
    applyWeights();
  }

  /** Puts the limits of a maximum where the plan just valued would be, were it one job faster. */
  private void follow(EnergyPart part, PlanCosts costs, int term) {
    long[] done = evaluator.done;
    long now = Costs.NOTHING;
    long sooner = Costs.NOTHING;
    for (int job = 0; job < done.length; job++) {
      now = Math.max(now, costs.parts[term].cost(job, done[job]));
      sooner =
          Math.max(sooner, costs.parts[term].cost(job, Math.max(0, done[job] - (long) space.step)));
    }
    limit(part, term, sooner);
    double overrun = 0;
    for (int job = 0; job < done.length; job++) {
      overrun +=
          (double) Math.max(0, termClock.moment(done[job]) - part.terms.get(term).origin[job]);
    }
    if (overrun > 0) {
      part.factor[term] = (double) (now - sooner) / overrun;
    }
  }

  /** Levels the objective's rates as in {@link EnergyTerm#level}; 0 restores them. */
  public boolean level(double share) {
    boolean changed = false;
    for (EnergyTerm term : parts.isEmpty() ? List.<EnergyTerm>of() : parts.get(0).terms) {
      changed |= term.level(share);
    }
    return changed;
  }

  /** Makes the penalties so high that no gain is worth them. */
  public void forbid() {
    for (int index = 1; index < parts.size() && aim != RoundAim.FEASIBILITY; index++) {
      parts.get(index).weight = parts.get(index).par * MOST_WEIGHT;
    }
    applyWeights();
  }
}
