package dev.batchline.search;

import dev.batchline.search.Energy.Aim;
import java.util.EnumMap;
import java.util.Map;

/** One thread's share of the search, and what it has learnt from round to round. */
final class Worker {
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
    double hottest =
        Math.min(Tune.get("hot", 0.15), Tune.get("ramp", 0.001) * Math.sqrt(movesAJob));
    return dice.between(hottest / Tune.get("spread", 3), hottest);
  }

  /** Anneals the whole plan from {@code start}, and returns the best plan seen. */
  Candidate anneal(Candidate start, Aim aim, Bounds bounds, Stint stint, long expectedMoves) {
    Energy energy = energy(aim);
    energy.target(start, judge.run(start.slots), 1, clock);
    long[] idle = new long[judge.runner.width];
    Draft draft =
        new Draft(judge.runner, energy, start.slots.clone(), judge.floor.kept, idle, Tail.NONE);
    Champion champion = new Champion(start, energy, bounds);
    annealer.run(draft, champion, stint, heat((double) expectedMoves / judge.floor.jobs));
    champion.offer(draft);
    return champion.best;
  }

  /** Keeps the plan with the best exact values. */
  private final class Champion implements Annealer.Keeper {
    private final Energy energy;
    private final Bounds bounds;
    private Candidate best;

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
      return !bounds.leaveNothingFor(energy.aim, best);
    }

    @Override
    public void review(Draft draft) {
      energy.adapt(draft.slots, draft.done);
      draft.refresh();
    }
  }
}
