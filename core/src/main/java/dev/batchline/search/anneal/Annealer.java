package dev.batchline.search.anneal;

/**
 * Simulated annealing of any {@link AnnealedPlan}. For one thread.
 *
 * <p>A step draws a move, and takes it if the energy rises by at most the temperature times an
 * exponential random number (Metropolis's rule). That limit is drawn first, so that pricing can
 * stop once it is passed.
 *
 * <p>No temperature suits every objective and unit, so none is set. A run prescribes the share of
 * uphill moves to accept, which falls geometrically, and after each stage corrects the temperature
 * towards that share.
 */
public final class Annealer {
  /** Watches a run, and keeps its best plan. */
  public interface Observer {
    /** Returns the highest energy at which a plan is worth passing to {@link #offer}. */
    double threshold();

    /** Looks at the plan, and returns whether the run should go on. */
    boolean offer();

    /** Is called between stages with the share of the run done, when it may change the energy. */
    default void review(double progress) {}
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

  private final SplitMix random;
  private final SearchClock clock;
  private final int workPerLook;
  private long moved;
  private int uphill;
  private int climbed;

  /**
   * Looks at the clock after each {@code workPerLook} moves and units of {@link AnnealedPlan#work}.
   */
  public Annealer(SplitMix random, SearchClock clock, int workPerLook) {
    this.random = random;
    this.clock = clock;
    this.workPerLook = workPerLook;
  }

  /** Returns the number of moves tried in all runs so far. */
  public long moved() {
    return moved;
  }

  /** Anneals a plan, at first taking {@code firstShare} of the uphill moves. */
  public void run(AnnealedPlan plan, Observer observer, RunLength run, double firstShare) {
    double temperature = firstTemperature(plan, run) * firstShare;
    if (!offerIfLower(plan, observer)) {
      return;
    }
    long started = clock.now();
    long stage =
        Math.max(
            SHORTEST_STAGE,
            Math.min(Math.max(LONGEST_STAGE, 2L * plan.size()), run.moves() / STAGES));
    for (long tried = 0; tried < run.moves(); ) {
      double progress = (double) tried / (double) run.moves();
      long length = Math.min(stage, run.moves() - tried);
      if (run.timed()) {
        double span = (double) Math.max(1, run.until() - started);
        progress = Math.max(progress, (double) (clock.now() - started) / span);
        length = Math.min(length, SHORTEST_STAGE + tried / 16);
      }
      if (!stage(plan, observer, length, progress < QUENCH_FROM ? temperature : 0, run)) {
        return;
      }
      tried += length;
      clock.count((double) length * run.progress());
      double wanted = uphill * share(firstShare, progress);
      temperature *= StrictMath.pow((wanted + 1) / (climbed + 1), STEERING);
      temperature = Math.max(1e-9, Math.min(1e40, temperature));
      observer.review(progress);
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

  /** Returns the rise of a small uphill move. Downhill ones are made, as moves may be few. */
  private double firstTemperature(AnnealedPlan plan, RunLength run) {
    double noise = NOISE * Math.abs(plan.energy());
    double logs = 0;
    int count = 0;
    for (long left = Math.min(SAMPLES, run.moves());
        left > 0 && !clock.isPast(run.until());
        left--) {
      double rise = plan.propose(Double.MAX_VALUE);
      if (rise < -noise) {
        plan.accept();
      } else if (rise > noise && rise < Double.POSITIVE_INFINITY) {
        logs += StrictMath.log(rise);
        count++;
      }
    }
    return count == 0 ? 1 : StrictMath.exp(logs / count);
  }

  private static boolean offerIfLower(AnnealedPlan plan, Observer observer) {
    return plan.energy() > observer.threshold() + NOISE * Math.abs(plan.energy())
        || observer.offer();
  }

  /** Returns whether the run should go on. */
  private boolean stage(
      AnnealedPlan plan, Observer observer, long length, double temperature, RunLength run) {
    uphill = 0;
    climbed = 0;
    double noise = NOISE * Math.abs(plan.energy());
    double threshold = observer.threshold();
    boolean offersAtOnce = plan.size() <= MOST_JOBS_TO_WATCH;
    long nextLook = plan.work();
    for (long move = 0; move < length; move++) {
      if (plan.work() + move >= nextLook) {
        nextLook = plan.work() + move + workPerLook;
        if (clock.isPast(run.until())) {
          offerIfLower(plan, observer);
          return false;
        }
      }
      moved++;
      long workBefore = plan.work();
      double allowed = noise + temperature * random.exponential();
      double rise = plan.propose(allowed);
      boolean accepted = rise <= allowed;
      plan.record(plan.work() - workBefore, accepted && Math.abs(rise) > noise);
      if (rise > noise) {
        uphill++;
        climbed += accepted ? 1 : 0;
      }
      if (accepted) {
        plan.accept();
        if (offersAtOnce && Math.abs(rise) > noise && plan.energy() <= threshold + noise) {
          if (!observer.offer()) {
            return false;
          }
          threshold = observer.threshold();
        }
      }
    }
    return offersAtOnce || offerIfLower(plan, observer);
  }
}
