package dev.batchline.search.line.round;

import dev.batchline.search.anneal.Annealer;
import dev.batchline.search.anneal.RunLength;
import dev.batchline.search.anneal.SplitMix;
import dev.batchline.search.line.move.MoveKind;
import dev.batchline.search.line.move.Moves;
import dev.batchline.search.line.sequence.WorkingPlan;
import java.util.Arrays;

/**
 * Iterated local search on a cooled plan: disturbs one random window after another, lets it settle,
 * and undoes those that turn out clearly worse. For one thread and one round.
 *
 * <p>One cooling seldom gets every part of a plan right, so some rounds reheat the windows. But
 * heat moves the cheap jobs long before the costly ones, and some optima differ in just those. So
 * the other rounds move a few jobs whatever that costs, and then only go downhill.
 */
final class WindowSearch {
  private record RandomRange(double least, double most) {
    double draw(SplitMix random) {
      return random.between(least, most);
    }
  }

  /** In jobs. */
  private static final RandomRange WIDTH = new RandomRange(8, 64);

  private static final RandomRange HEAT = new RandomRange(0.04, 0.4);
  private static final RandomRange SHAKEN_JOBS = new RandomRange(2, 12);

  // In moves for each pair of jobs in the window.
  private static final RandomRange COOLING = new RandomRange(1, 20);
  private static final RandomRange DESCENT = new RandomRange(0.5, 3);

  /** How much worse a window may leave the plan, against the usual rise. */
  private static final RandomRange TOLERANCE = new RandomRange(0.1, 3);

  private static final double NEXT_TO_NO_HEAT = 1e-5;
  private static final int TRIES_A_JOB = 32;

  private final SplitMix random;
  private final Annealer annealer;
  private final WorkingPlan plan;
  private final Moves moves;
  private final long[] before;
  private final boolean shakes;
  private final double tolerance;
  private double usualRise;

  /** How far the plan has risen above its lowest. Counting it keeps small rises from adding up. */
  private double drift;

  WindowSearch(Worker worker, WorkingPlan plan, Moves moves) {
    random = worker.random;
    annealer = worker.annealer;
    this.plan = plan;
    this.moves = moves;
    before = new long[plan.jobs];
    shakes = random.flip();
    tolerance = TOLERANCE.draw(random);
  }

  /** Works on one window, within what is {@code left} of the round. */
  void rework(Annealer.Observer observer, RunLength left) {
    plan.write(before, 0);
    double jobs = Math.min(plan.jobs + 1, WIDTH.draw(random));
    int batches = Arrays.stream(plan.sequences).mapToInt(sequence -> sequence.size).sum();
    int width = Math.max(3, (int) (jobs * batches / (plan.jobs + 1) / plan.sequences.length));
    moves.focus(width);
    if (shakes) {
      shake(width);
    }
    RunLength own = left.atMost((shakes ? DESCENT : COOLING).draw(random) * jobs * jobs);
    annealer.run(moves, observer, own, shakes ? NEXT_TO_NO_HEAT : HEAT.draw(random));
    // The energy may have changed meanwhile, so the old plan is valued again.
    double rise = plan.energy() - plan.energyOf(before);
    if (rise > 0) {
      // A running mean, in which one disaster counts for little.
      usualRise += (Math.min(rise, 4 * usualRise + 1) - usualRise) / 10;
      if (rise + drift > tolerance * usualRise * random.exponential()) {
        plan.restore(before);
        return;
      }
    }
    drift = Math.max(0, drift + rise);
  }

  private void shake(int width) {
    int left = (int) SHAKEN_JOBS.draw(random);
    for (int tries = TRIES_A_JOB * left; tries > 0 && left > 0; tries--) {
      if (moves.write(shakingKind(), 1 + random.below(width))
          && plan.price(Double.MAX_VALUE) < WorkingPlan.REJECTED) {
        plan.accept();
        left--;
      }
    }
  }

  private MoveKind shakingKind() {
    if (plan.space.kept == plan.space.jobs) {
      return MoveKind.REASSIGN_ROWS;
    }
    if (plan.space.singles) {
      return random.flip() ? MoveKind.SWAP_BATCHES : MoveKind.MOVE_BATCH;
    }
    return random.flip() ? MoveKind.SWAP_JOBS : random.flip() ? MoveKind.ALONE : MoveKind.JOIN;
  }
}
