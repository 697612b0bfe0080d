package dev.batchline.search;

/**
 * Simulated annealing over order and cuts together. For one thread.
 *
 * <p>No temperature suits every objective and unit, so none is set. A run prescribes the share of
 * uphill moves to take, falling geometrically, and steers the temperature to match. The rise that a
 * move may cause is drawn before the move is priced, which lets pricing give up early.
 */
final class Annealer {
  /** Watches a run, and keeps its best plan. */
  interface Keeper {
    /** Returns the energy up to which {@link #offer} wants to see a draft. */
    double bar();

    /** Looks at the draft, and returns whether the run should go on. */
    boolean offer(Draft draft);

    /** Is called between stages with the share of the run done, when it may change the energy. */
    void review(Draft draft, double progress);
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
  private static final double NOISE = 1e-14;

  /** The number of moves tried so far. */
  long moved;

  private final Judge judge;
  private final Dice dice;
  private final Clock clock;
  private final MoveMix mix;
  private final int workPerLook;
  private int uphill;
  private int climbed;

  Annealer(Judge judge, Dice dice, Clock clock, int positions) {
    this.judge = judge;
    this.dice = dice;
    this.clock = clock;
    mix = new MoveMix(judge.floor, positions);
    workPerLook = judge.isOpaque() ? 128 : 1 + 32768 / (4 + judge.runner.width);
  }

  /** Anneals a draft, at first taking {@code firstShare} of the uphill moves. */
  void run(Draft draft, Moves moves, Keeper keeper, Stint stint, double firstShare) {
    double temperature = firstTemperature(draft, moves, stint) * firstShare;
    long started = clock.now();
    long stage = Math.max(SHORTEST_STAGE, Math.min(LONGEST_STAGE, stint.moves() / STAGES));
    for (long tried = 0; tried < stint.moves(); ) {
      double progress = (double) tried / (double) stint.moves();
      long length = Math.min(stage, stint.moves() - tried);
      if (stint.timed()) {
        double span = (double) Math.max(1, stint.until() - started);
        progress = Math.max(progress, (double) (clock.now() - started) / span);
        length = Math.min(length, SHORTEST_STAGE + tried / 16);
      }
      if (!stage(draft, moves, keeper, length, progress < QUENCH_FROM ? temperature : 0, stint)) {
        return;
      }
      tried += length;
      clock.count((double) length * stint.progress());
      double wanted = uphill * share(firstShare, progress);
      temperature *= StrictMath.pow((wanted + 1) / (climbed + 1), STEERING);
      temperature = Math.max(1e-9, Math.min(1e40, temperature));
      keeper.review(draft, progress);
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
  private double firstTemperature(Draft draft, Moves moves, Stint stint) {
    double noise = NOISE * Math.abs(draft.energy());
    double logs = 0;
    int count = 0;
    for (int sample = 0; sample < SAMPLES && !clock.isPast(stint.until()); sample++) {
      double rise = price(draft, moves, Double.MAX_VALUE);
      if (rise > noise && rise < Draft.REJECTED) {
        logs += StrictMath.log(rise);
        count++;
      }
    }
    return count == 0 ? 1 : StrictMath.exp(logs / count);
  }

  /** Returns NaN if no move was found that keeps the firm rules. */
  private double price(Draft draft, Moves moves, double allowed) {
    return mix.propose(moves, dice) && judge.rules.allow(draft.trial, moves.from, moves.to)
        ? draft.price(moves.from, moves.to, allowed)
        : Double.NaN;
  }

  /** Returns whether the run should go on. */
  private boolean stage(
      Draft draft, Moves moves, Keeper keeper, long length, double temperature, Stint stint) {
    uphill = 0;
    climbed = 0;
    double noise = NOISE * Math.abs(draft.energy());
    double bar = keeper.bar();
    long nextLook = draft.work;
    for (long move = 0; move < length; move++) {
      if (draft.work + move >= nextLook) {
        nextLook = draft.work + move + workPerLook;
        if (clock.isPast(stint.until())) {
          return false;
        }
      }
      moved++;
      long workBefore = draft.work;
      double allowed = noise + temperature * dice.patience();
      double rise = price(draft, moves, allowed);
      boolean accepted = rise <= allowed;
      mix.record(draft.work - workBefore, accepted && Math.abs(rise) > noise);
      if (rise > noise) {
        uphill++;
        climbed += accepted ? 1 : 0;
      }
      if (accepted) {
        draft.accept(moves.from, moves.to);
        if (Math.abs(rise) > noise && draft.energy() <= bar + noise) {
          if (!keeper.offer(draft)) {
            return false;
          }
          bar = keeper.bar();
        }
      }
    }
    return true;
  }
}
