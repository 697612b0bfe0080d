package dev.batchline.search.anneal;

import dev.batchline.search.anneal.Moves.Kind;
import dev.batchline.search.plan.Evaluator;
import dev.batchline.search.plan.SplitMix;

/**
 * Iterated local search on a cooled plan: disturbs one random window after another, lets it settle,
 * and undoes those that turn out clearly worse. For one thread and one round.
 *
 * <p>One cooling seldom gets every part of a plan right, so some rounds reheat the windows. But
 * heat moves the cheap jobs long before the costly ones, and some optima differ in just those. So
 * the other rounds move a few jobs whatever that costs, and then only go downhill.
 */
final class WindowSearch {
  private record Range(double least, double most) {
    double draw(SplitMix random) {
      return random.between(least, most);
    }
  }

  private static final Range WIDTH = new Range(8, 64);
  private static final Range HEAT = new Range(0.04, 0.4);
  private static final Range SHAKEN_JOBS = new Range(2, 12);

  // In moves for each pair of positions in the window.
  private static final Range COOLING = new Range(1, 20);
  private static final Range DESCENT = new Range(0.5, 3);

  /** How much worse a window may leave the plan, against the usual rise. */
  private static final Range TOLERANCE = new Range(0.1, 3);

  private static final double NEXT_TO_NO_HEAT = 1e-5;
  private static final int TRIES_A_JOB = 32;

  private final Evaluator evaluator;
  private final SplitMix random;
  private final Annealer annealer;
  private final Energy energy;
  private final WorkingPlan plan;
  private final Moves moves;
  private final int[] before;
  private final boolean shakes;
  private final double tolerance;
  private double usualRise;

  WindowSearch(Worker worker, Energy energy, WorkingPlan plan, Moves moves) {
    evaluator = worker.evaluator;
    random = worker.random;
    annealer = worker.annealer;
    this.energy = energy;
    this.plan = plan;
    this.moves = moves;
    before = new int[plan.slots.length];
    shakes = random.flip();
    tolerance = TOLERANCE.draw(random);
  }

  /** Works on one window, within what is {@code left} of the round. */
  void rework(Annealer.Observer observer, RunLength left) {
    int jobs = before.length;
    System.arraycopy(plan.slots, 0, before, 0, jobs);
    int width = (int) Math.min(jobs, WIDTH.draw(random));
    int centre = plan.fixed + random.below(jobs - plan.fixed);
    int first = Math.max(0, Math.min(jobs - width, centre - width / 2));
    moves.focus(first, first + width);
    if (shakes) {
      shake(width);
    }
    long length = (long) Math.ceil((shakes ? DESCENT : COOLING).draw(random) * width * width);
    RunLength own =
        new RunLength(Math.min(length, left.moves()), left.until(), false, left.progress());
    annealer.run(plan, moves, observer, own, shakes ? NEXT_TO_NO_HEAT : HEAT.draw(random));
    // The energy may have changed meanwhile, so the old plan is valued again.
    double rise = plan.energy() - energy.sum(before, 0, jobs, evaluator.run(before));
    if (rise > 0) {
      // A running mean, in which one disaster counts for little.
      usualRise += (Math.min(rise, 4 * usualRise + 1) - usualRise) / 10;
      if (rise > tolerance * usualRise * random.exponential()) {
        plan.restore(before);
      }
    }
  }

  private void shake(int width) {
    int left = (int) SHAKEN_JOBS.draw(random);
    for (int tries = TRIES_A_JOB * left; tries > 0 && left > 0; tries--) {
      Kind carry = evaluator.space.singles || random.flip() ? Kind.ALONE : Kind.JOIN;
      if (moves.propose(random.flip() ? Kind.SWAP : carry, 1 + random.below(width))
          && evaluator.rules.allow(plan.trial, moves.from, moves.to)) {
        plan.accept(moves.from, moves.to);
        left--;
      }
    }
  }
}
