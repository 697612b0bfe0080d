package dev.batchline.search;

import dev.batchline.search.Energy.Aim;
import java.util.EnumMap;
import java.util.Map;

/** One thread's share of the search, and what it has learnt from round to round. */
final class Worker {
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

  final Judge judge;
  final Dice dice;
  final Annealer annealer;

  private final Clock clock;
  private final Map<Aim, Energy> energies = new EnumMap<>(Aim.class);

  Worker(Judge judge, long seed, Clock clock) {
    this.judge = judge;
    this.clock = clock;
    Floor floor = judge.floor;
    dice = new Dice(seed);
    annealer = new Annealer(judge, dice, clock, Sweep.suits(floor) ? Sweep.STRETCH : floor.jobs);
  }

  Energy energy(Aim aim) {
    return energies.computeIfAbsent(aim, key -> new Energy(judge, key));
  }

  /** Returns the share of uphill moves to begin with: the more time to cool, the hotter. */
  double heat(double movesAJob) {
    double hottest = Math.min(HOTTEST, HEAT_BY_ROOT_OF_MOVES * Math.sqrt(Math.max(1, movesAJob)));
    return dice.between(hottest / HEAT_SPREAD, hottest);
  }

  /**
   * Anneals the whole plan from {@code start} and then parts of it, and returns the best plan seen.
   */
  Candidate anneal(Candidate start, Aim aim, Bounds bounds, Stint stint, long expectedMoves) {
    Energy energy = energy(aim);
    energy.target(start, judge.run(start.slots), 1, clock);
    long[] idle = new long[judge.runner.width];
    Draft draft =
        new Draft(judge.runner, energy, start.slots.clone(), judge.floor.kept, idle, Tail.NONE);
    Champion champion = new Champion(start, energy, bounds);
    Moves moves = new Moves(judge.floor, draft, dice);
    long movesBefore = annealer.moved;
    double movesAJob = (double) expectedMoves / judge.floor.jobs;
    double share = movesAJob < FEWEST_FOR_WINDOWS * judge.floor.jobs ? 1 : WHOLE_SHARE;
    annealer.run(draft, moves, champion, stint.first(share, clock.now()), heat(share * movesAJob));
    champion.endLevelling(draft);
    champion.offer(draft);
    Windows windows = new Windows(this, energy, draft, moves);
    long last = movesBefore + stint.moves();
    while (annealer.moved < last && !champion.isDone() && !clock.isPast(stint.until())) {
      windows.rework(champion, stint.after(annealer.moved - movesBefore));
    }
    return champion.best;
  }

  /** Keeps the plan with the best exact values. */
  private final class Champion implements Annealer.Keeper {
    private final Energy energy;
    private final Bounds bounds;
    private Candidate best;

    /**
     * In the heat, cheap jobs drift far past their due dates, and the others close ranks so that
     * they cannot return. So most runs begin with the rates levelled, and restore them as they
     * cool.
     */
    private boolean levels = dice.below(4) > 0;

    Champion(Candidate best, Energy energy, Bounds bounds) {
      this.best = best;
      this.energy = energy;
      this.bounds = bounds;
    }

    @Override
    public double bar() {
      return energy.bar();
    }

    @Override
    public boolean offer(Draft draft) {
      Candidate winner = judge.challenge(best, draft.slots, draft.done);
      if (!winner.beats(best)) {
        return true;
      }
      best = winner;
      clock.found(best);
      if (energy.target(best, draft.done, 1, clock)) {
        draft.refresh();
      }
      if (bounds.areMetBy(best) && clock.isRacing) {
        clock.halt();
      }
      return !isDone();
    }

    boolean isDone() {
      return bounds.leaveNothingFor(energy.aim, best);
    }

    @Override
    public void review(Draft draft, double progress) {
      double left = levels ? Math.max(0, 1 - progress / LEVEL_UNTIL) : 0;
      boolean changed = energy.level(Math.ceil(left * LEVEL_STEPS) / LEVEL_STEPS);
      if (energy.adapt(draft.slots, draft.done) || changed) {
        draft.refresh();
      }
    }

    /** Goes back to the true rates, however far the run has come. */
    void endLevelling(Draft draft) {
      levels = false;
      energy.level(0);
      energy.target(best, judge.run(best.slots), 1, clock);
      draft.refresh();
    }
  }
}
