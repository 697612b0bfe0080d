package dev.batchline.search.anneal;

import dev.batchline.search.move.MoveKind;
import dev.batchline.search.move.MoveSelector;
import dev.batchline.search.move.Moves;
import dev.batchline.search.plan.SearchClock;
import dev.batchline.search.plan.SplitMix;
import dev.batchline.search.sequence.WorkingPlan;
import dev.batchline.search.timing.Evaluator;

/**
 * Simulated annealing over order, cuts and machines together. For one thread.
 *
 * <p>The state is a {@link WorkingPlan}. A step draws a move, and takes it if the energy rises by
 * at most the temperature times an exponential random number (Metropolis's rule). That limit is
 * drawn first, so that pricing can stop once it is passed. A step costs the jobs that must be timed
 * again.
 *
 * <p>No temperature suits every objective and unit, so none is set. A run prescribes the share of
 * uphill moves to accept, which falls geometrically, and after each stage corrects the temperature
 * towards that share.
 */
final class Annealer {
  /** Watches a run, and keeps its best plan. */
  interface Observer {
    /** Returns the highest energy at which a plan is worth passing to {@link #offer}. */
    double threshold();

    /** Looks at the plan, and returns whether the run should go on. */
    boolean offer(WorkingPlan plan);

    /** Offers the plan if it is worth that, and returns whether the run should go on. */
    default boolean offerIfLower(WorkingPlan plan) {
      return plan.energy() > threshold() + NOISE * Math.abs(plan.energy()) || offer(plan);
    }

    /** Is called between stages with the share of the run done, when it may change the energy. */
    void review(WorkingPlan plan, double progress);
  }

  /** A plan takes its shape while the share falls this far, so that gets most of the run. */
  private static final double SLOW_FALL = 8;

  private static final double SLOW_UNTIL = 0.8;
  private static final double LAST_SHARE = 0.001;
  private static final double QUENCH_FROM = 0.97;
  private static final double STEERING = 0.3;
  private static final int STAGES = 128;
  private static final int SHORTEST_STAGE = 64;
  private static final int LONGEST_STAGE = 4096;
  private static final int SAMPLES = 32;

  /** Differences below this share of the energy are rounding. */
  private static final double NOISE = 1e-13;

  /** A longer plan takes so long to value that it is offered only after each stage. */
  private static final int MOST_JOBS_TO_WATCH = 600;

  /** The number of moves tried so far. */
  long moved;

  private final SplitMix random;
  private final SearchClock clock;
  private final MoveSelector allKinds;
  private final int workPerLook;
  private MoveSelector mix;
  private int uphill;
  private int climbed;

  Annealer(Evaluator evaluator, SplitMix random, SearchClock clock, int positions) {
    this.random = random;
    this.clock = clock;
    allKinds = new MoveSelector(evaluator.space, positions);
    mix = allKinds;
    workPerLook = evaluator.isOpaque() ? 128 : 1 + 32768 / (4 + evaluator.timer.width);
  }

  /** Anneals a plan, at first taking {@code firstShare} of the uphill moves. */
  void run(WorkingPlan plan, Moves moves, Observer observer, RunLength run, double firstShare) {
    double temperature = firstTemperature(plan, moves, run) * firstShare;
    long started = clock.now();
    long stage =
        Math.max(
            SHORTEST_STAGE,
            Math.min(Math.max(LONGEST_STAGE, 2L * plan.jobs), run.moves() / STAGES));
    for (long tried = 0; tried < run.moves(); ) {
      double progress = (double) tried / (double) run.moves();
      long length = Math.min(stage, run.moves() - tried);
      if (run.timed()) {
        double span = (double) Math.max(1, run.until() - started);
        progress = Math.max(progress, (double) (clock.now() - started) / span);
        length = Math.min(length, SHORTEST_STAGE + tried / 16);
      }
      if (!stage(plan, moves, observer, length, progress < QUENCH_FROM ? temperature : 0, run)) {
        return;
      }
      tried += length;
      clock.count((double) length * run.progress());
      double wanted = uphill * share(firstShare, progress);
      temperature *= StrictMath.pow((wanted + 1) / (climbed + 1), STEERING);
      temperature = Math.max(1e-9, Math.min(1e40, temperature));
      observer.review(plan, progress);
    }
  }

  /** Like {@link #run}, with one kind of move. */
  void runWith(
      MoveKind kind,
      WorkingPlan plan,
      Moves moves,
      Observer observer,
      RunLength run,
      double share) {
    mix = new MoveSelector(kind);
    try {
      run(plan, moves, observer, run, share);
    } finally {
      mix = allKinds;
    }
  }

  private static double share(double first, double progress) {
    double cool = first / SLOW_FALL;
    if (progress < SLOW_UNTIL) {
      return first * StrictMath.pow(cool / first, progress / SLOW_UNTIL);
    }
    double rest = (progress - SLOW_UNTIL) / (1 - SLOW_UNTIL);
    return cool * StrictMath.pow(Math.min(1, LAST_SHARE / cool), rest);
  }

  /** Returns the rise of a small uphill move. */
  private double firstTemperature(WorkingPlan plan, Moves moves, RunLength run) {
    double noise = NOISE * Math.abs(plan.energy());
    double logs = 0;
    int count = 0;
    for (int sample = 0; sample < SAMPLES && !clock.isPast(run.until()); sample++) {
      double rise = price(plan, moves, Double.MAX_VALUE);
      if (rise > noise && rise < WorkingPlan.REJECTED) {
        logs += StrictMath.log(rise);
        count++;
      }
    }
    return count == 0 ? 1 : StrictMath.exp(logs / count);
  }

  /** Returns NaN if no move was found that keeps the firm rules. */
  private double price(WorkingPlan plan, Moves moves, double allowed) {
    return mix.propose(moves, random) ? plan.price(allowed) : Double.NaN;
  }

  /** Returns whether the run should go on. */
  private boolean stage(
      WorkingPlan plan,
      Moves moves,
      Observer observer,
      long length,
      double temperature,
      RunLength run) {
    uphill = 0;
    climbed = 0;
    double noise = NOISE * Math.abs(plan.energy());
    double threshold = observer.threshold();
    boolean offersAtOnce = plan.jobs <= MOST_JOBS_TO_WATCH;
    long nextLook = plan.work;
    for (long move = 0; move < length; move++) {
      if (plan.work + move >= nextLook) {
        nextLook = plan.work + move + workPerLook;
        if (clock.isPast(run.until())) {
          observer.offerIfLower(plan);
          return false;
        }
      }
      moved++;
      long workBefore = plan.work;
      double allowed = noise + temperature * random.exponential();
      double rise = price(plan, moves, allowed);
      boolean accepted = rise <= allowed;
      mix.record(plan.work - workBefore, accepted && Math.abs(rise) > noise);
      if (rise > noise) {
        uphill++;
        climbed += accepted ? 1 : 0;
      }
      if (accepted) {
        plan.accept();
        if (offersAtOnce && Math.abs(rise) > noise && plan.energy() <= threshold + noise) {
          if (!observer.offer(plan)) {
            return false;
          }
          threshold = observer.threshold();
        }
      }
    }
    return offersAtOnce || observer.offerIfLower(plan);
  }
}
