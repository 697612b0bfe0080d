package dev.batchline.search.line.sequence;

/**
 * An estimate of the energy of the jobs after a stretch, given the state in which the stretch
 * leaves the machines: a price for each tick that a machine is later or earlier than it is now.
 */
public final class TailEstimate {
  /** Follows a whole plan. */
  public static final TailEstimate NONE =
      new TailEstimate(new long[0], new long[0], new double[0], new double[0]);

  /** The most that is saved for each tick by which all machines are earlier. */
  public final double slope;

  private final long[] now;
  private final long[] latest;
  private final double[] laterPrice;
  private final double[] earlierPrice;

  /** No machine may be free after its time in {@code latest}. */
  public TailEstimate(long[] now, long[] latest, double[] laterPrice, double[] earlierPrice) {
    this.now = now;
    this.latest = latest;
    this.laterPrice = laterPrice;
    this.earlierPrice = earlierPrice;
    double steepest = 0;
    for (int machine = 0; machine < latest.length; machine++) {
      steepest += Math.max(laterPrice[machine], earlierPrice[machine]);
    }
    slope = steepest;
  }

  double energy(long[] state) {
    double energy = 0;
    for (int machine = 0; machine < latest.length; machine++) {
      if (state[machine] > latest[machine]) {
        return WorkingPlan.REJECTED;
      }
      long delay = state[machine] - now[machine];
      energy += (double) delay * (delay > 0 ? laterPrice[machine] : earlierPrice[machine]);
    }
    return energy;
  }
}
