package dev.batchline.search.anneal;

import dev.batchline.search.bound.Bounds;
import dev.batchline.search.bound.Bounds.Aim;
import dev.batchline.search.plan.Candidate;
import dev.batchline.search.plan.Evaluator;
import dev.batchline.search.plan.SearchClock;
import dev.batchline.search.plan.SearchSpace;
import dev.batchline.search.plan.SplitMix;
import java.util.EnumMap;
import java.util.Map;

/** One thread's share of the search, and what it has learnt from round to round. */
public final class Worker {
  private static final double HOTTEST = 0.15;
  private static final double HEAT_BY_ROOT_OF_MOVES = 0.002;

  /** Cool runs refine the best plan and hot ones leave it. Which pays depends on the problem. */
  private static final double HEAT_SPREAD = 4;

  /** The share of a round that anneals the whole plan; windows get the rest. */
  private static final double WHOLE_SHARE = 0.7;

  /** A round with fewer moves for each pair of jobs needs them all for the whole plan. */
  private static final double FEWEST_FOR_WINDOWS = 8;

  private static final double LEVEL_UNTIL = 0.7;
  private static final double LEVEL_STEPS = 8;

  public final Evaluator evaluator;
  final SplitMix random;
  final Annealer annealer;

  private final SearchClock clock;
  private final Map<Aim, Energy> energies = new EnumMap<>(Aim.class);

  public Worker(Evaluator evaluator, long seed, SearchClock clock) {
    this.evaluator = evaluator;
    this.clock = clock;
    SearchSpace space = evaluator.space;
    random = new SplitMix(seed);
    annealer =
        new Annealer(
            evaluator,
            random,
            clock,
            StretchSearch.suits(space) ? StretchSearch.STRETCH : space.jobs);
  }

  Energy energy(Aim aim) {
    return energies.computeIfAbsent(aim, key -> new Energy(evaluator, key));
  }

  /** Returns the share of uphill moves to begin with: the more time to cool, the hotter. */
  double heat(double movesAJob) {
    double hottest = Math.min(HOTTEST, HEAT_BY_ROOT_OF_MOVES * Math.sqrt(Math.max(1, movesAJob)));
    return random.between(hottest / HEAT_SPREAD, hottest);
  }

  /**
   * Anneals the whole plan from {@code start} and then parts of it, and returns the best plan seen.
   */
  Candidate anneal(Candidate start, Aim aim, Bounds bounds, RunLength run, long expectedMoves) {
    Energy energy = energy(aim);
    energy.target(start, evaluator.run(start.slots()), 1, clock);
    long[] idle = new long[evaluator.timer.width];
    WorkingPlan plan =
        new WorkingPlan(
            evaluator.timer,
            energy,
            start.slots().clone(),
            evaluator.space.kept,
            idle,
            TailEstimate.NONE);
    BestPlan bestPlan = new BestPlan(start, energy, bounds);
    Moves moves = new Moves(evaluator.space, plan, random);
    long movesBefore = annealer.moved;
    double movesAJob = (double) expectedMoves / evaluator.space.jobs;
    double share = movesAJob < FEWEST_FOR_WINDOWS * evaluator.space.jobs ? 1 : WHOLE_SHARE;
    annealer.run(plan, moves, bestPlan, run.first(share, clock.now()), heat(share * movesAJob));
    bestPlan.endLevelling(plan);
    bestPlan.offer(plan);
    WindowSearch windows = new WindowSearch(this, energy, plan, moves);
    long last = movesBefore + run.moves();
    while (annealer.moved < last && !bestPlan.isDone() && !clock.isPast(run.until())) {
      windows.rework(bestPlan, run.after(annealer.moved - movesBefore));
    }
    return bestPlan.best;
  }

  /** Keeps the plan with the best exact values. */
  private final class BestPlan implements Annealer.Observer {
    private final Energy energy;
    private final Bounds bounds;
    private Candidate best;

    /**
     * In the heat, cheap jobs drift far past their due dates, and the others close ranks so that
     * they cannot return. So most runs begin with the rates levelled, and restore them as they
     * cool.
     */
    private boolean levels = random.below(4) > 0;

    BestPlan(Candidate best, Energy energy, Bounds bounds) {
      this.best = best;
      this.energy = energy;
      this.bounds = bounds;
    }

    @Override
    public double threshold() {
      return energy.threshold();
    }

    @Override
    public boolean offer(WorkingPlan plan) {
      Candidate winner = evaluator.value(plan.slots.clone(), plan.done);
      if (!winner.beats(best)) {
        return true;
      }
      best = winner;
      clock.found(best);
      if (energy.target(best, plan.done, 1, clock)) {
        plan.refresh();
      }
      if (bounds.areMetBy(best) && clock.isTimed) {
        clock.halt();
      }
      return !isDone();
    }

    boolean isDone() {
      return bounds.leaveNothingFor(energy.aim, best);
    }

    @Override
    public void review(WorkingPlan plan, double progress) {
      double left = levels ? Math.max(0, 1 - progress / LEVEL_UNTIL) : 0;
      boolean changed = energy.level(Math.ceil(left * LEVEL_STEPS) / LEVEL_STEPS);
      if (energy.adapt(plan.slots, plan.done) || changed) {
        plan.refresh();
      }
    }

    /** Goes back to the true rates, however far the run has come. */
    void endLevelling(WorkingPlan plan) {
      levels = false;
      energy.level(0);
      energy.target(best, evaluator.run(best.slots()), 1, clock);
      plan.refresh();
    }
  }
}
