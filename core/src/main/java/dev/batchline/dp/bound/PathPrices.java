package dev.batchline.dp.bound;

import dev.batchline.cost.Costs;
import dev.batchline.cost.ShapedCosts;
import dev.batchline.dp.bound.LinePaths.Transfer;
import dev.batchline.dp.state.Pass;
import dev.batchline.goal.Feature;
import dev.batchline.model.Column;
import dev.batchline.model.Plan;
import dev.batchline.spi.Shape.Kind;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Looks for the flow that gives the highest {@link PathBound}, by the Frank-Wolfe method.
 *
 * <p>It keeps a mean of plans. Each round sends the flow along the paths that are longest in that
 * mean, softly, so that paths within about a temperature of the longest share it. The plan that is
 * best against this flow then joins the mean, and the temperature falls. Nothing here needs to be
 * accurate: it only decides how high the bound is.
 */
public final class PathPrices {
  /** The first temperature, as a share of the time that a batch takes. */
  private static final double FIRST_TEMPERATURE = 0.25;

  /** The plan to start from counts in the mean as much as those of this many rounds. */
  private static final int SAMPLE_WEIGHT = 4;

  private static final List<Feature> DROPPED =
      List.of(
          Feature.JOB_SETUPS,
          Feature.CHANGEOVERS,
          Feature.DOWNTIME,
          Feature.DEADLINES,
          Feature.BATCH_COSTS);

  private static final double NO_PATH = -1e30;

  private final Pass pass;
  private final ShapedCosts costs;
  private final LinePaths paths;
  private final Transfer[] transfers;
  private final int jobs;
  private final int[] earliestStart;

  /** The most flow that can be sent without overflow. */
  private final long capacity;

  /** By transfer and job: what it adds in the mean plan, and the share of flow that takes it. */
  private final double[][] mean;

  private final double[][] share;

  /** When each job ends in the mean plan, by its longest path and by all of them softly. */
  private final double[] end;

  private final double[] softEnd;
  private final long[][] taken;
  private final long[] price;
  private final double batchTime;
  private int rounds;
  private long value = Costs.NOTHING;
  private @Nullable PathBound best;

  private PathPrices(Pass pass, LinePaths paths, long capacity, Plan sample) {
    this.pass = pass;
    this.paths = paths;
    this.capacity = capacity;
    costs = (ShapedCosts) pass.costs;
    jobs = pass.instance.jobs;
    transfers = paths.transfers.toArray(new Transfer[0]);
    pass.budget.reserve(128L * jobs * (transfers.length + 1));
    earliestStart = pass.goal.limits().earliestStarts();
    mean = new double[transfers.length][jobs];
    share = new double[transfers.length][jobs];
    taken = new long[transfers.length][jobs];
    end = new double[jobs];
    softEnd = new double[jobs];
    price = new long[jobs];
    double work = 0;
    for (long[] machine : paths.work) {
      work += (double) machine[jobs];
    }
    batchTime = 1 + (double) paths.setup[0] + work / paths.machines / sample.ends.length;
    for (int batch = 0, i = 0; batch < sample.ends.length; i = sample.ends[batch++]) {
      mix(i, sample.ends[batch], batch + 1, 1);
    }
  }

  /** Returns whether the bound holds for a goal, and its figures fit in whole numbers. */
  public static boolean holds(Pass pass) {
    return pass.uses(PathBound.SCOPE)
        && pass.costs instanceof ShapedCosts shaped
        && shaped.kind != Kind.STEP
        && shaped.totalRate > 0
        && LinePaths.suits(pass.instance)
        && capacity(pass) / 1024 >= shaped.totalRate;
  }

  /** Returns whether the bound holds, and is the one to start with. It is not if it drops much. */
  public static boolean suits(Pass pass) {
    return DROPPED.stream().noneMatch(pass.goal::has) && holds(pass);
  }

  /** Starts from any cuts, allowed or not, on a goal for which the bound {@link #holds}. */
  public static PathPrices of(Pass pass, Plan sample) {
    return new PathPrices(pass, new LinePaths(pass.instance), capacity(pass), sample);
  }

  /** A unit of flow adds an origin and, for each machine, a few terms of up to a horizon. */
  private static long capacity(Pass pass) {
    long reach = pass.instance.horizon + 1;
    for (long origin : ((ShapedCosts) pass.costs).origin) {
      reach = origin == Column.ABSENT ? reach : Math.max(reach, Math.abs(origin));
    }
    return Costs.MAX_VALUE / reach / (4L * pass.instance.time.length + 8);
  }

  /** Runs more rounds, or fewer if the bound reaches {@code enough}. */
  public void improve(int more, long enough) {
    long[] start = new long[paths.machines];
    for (int last = rounds + more; rounds < last && value < enough; rounds++) {
      double temperature = FIRST_TEMPERATURE * batchTime / Math.sqrt(rounds + 1.0);
      timePaths(temperature);
      long[] divisor = costs.isSum ? priceSum(temperature) : priceMaximum(temperature, enough);
      sendFlow();
      PathBound bound = new PathBound(pass, paths, taken, price, divisor, earliestStart);
      long reached = bound.rest(0, start, 0);
      if (best == null || reached > value) {
        best = bound;
        value = reached;
      }
      for (int i = 0, batch = 1; i < jobs; i = bound.next[i]) {
        mix(i, bound.next[i], batch++, 1.0 / (SAMPLE_WEIGHT + rounds + 1));
      }
    }
  }

  /** Returns the highest bound so far, if a round has been run. */
  public @Nullable PathBound best() {
    return best;
  }

  /** Returns what that bound says of the whole list. */
  public long value() {
    return value;
  }

  private void mix(int i, int j, int batch, double weight) {
    for (int index = 0; index < transfers.length; index++) {
      Transfer transfer = transfers[index];
      long common = transfer.left()[j] - transfer.entered()[i] + batch * transfer.setups();
      long[] own = transfer.own();
      double[] added = mean[index];
      for (int job = i; job < j; job++) {
        added[job] =
            own[job] == LinePaths.CLOSED
                ? NO_PATH
                : added[job] + weight * ((double) (common + own[job]) - added[job]);
      }
    }
  }

  /** Goes through the jobs with the longest path onto each machine so far. */
  private void timePaths(double temperature) {
    int done = paths.machines;
    double[] longest = new double[done + 1];
    double[] soft = new double[done + 1];
    double coldness = 1 / temperature;
    for (int job = 0; job < jobs; job++) {
      longest[done] = 2 * NO_PATH;
      soft[done] = 2 * NO_PATH;
      for (int index = 0; index < transfers.length; index++) {
        int from = transfers[index].from();
        int to = transfers[index].to();
        double length = mean[index][job] + (from == LinePaths.RELEASE ? 0 : longest[from]);
        longest[to] = length > longest[to] ? length : longest[to];
        length = mean[index][job] + (from == LinePaths.RELEASE ? 0 : soft[from]);
        double lead = (length - soft[to]) * coldness;
        share[index][job] = SoftMaximum.share(lead);
        soft[to] = (lead > 0 ? length : soft[to]) + temperature * SoftMaximum.excess(lead);
      }
      end[job] = longest[done];
      softEnd[job] = soft[done];
    }
  }

  /** Prices each job at its rate, or at a part of that if it may well be on time. */
  private long[] priceSum(double temperature) {
    long unit = Math.min(1 << 24, capacity / costs.totalRate);
    for (int job = 0; job < jobs; job++) {
      double late =
          costs.kind == Kind.LINEAR
              ? 1
              : SoftMaximum.share((end[job] - (double) costs.origin[job]) / temperature);
      price[job] = counts(job) ? costs.rate[job] * (long) (late * (double) unit) : 0;
    }
    long[] divisor = new long[jobs + 1];
    Arrays.fill(divisor, unit);
    return divisor;
  }

  /** Weighs the jobs by how far they pass the time at which they would cost {@code target}. */
  private long[] priceMaximum(double temperature, long target) {
    double latest = NO_PATH;
    for (int job = 0; job < jobs; job++) {
      if (counts(job)) {
        softEnd[job] -= (double) costs.origin[job] + (double) target / (double) costs.rate[job];
        latest = Math.max(latest, softEnd[job]);
      }
    }
    long unit = Math.min(1L << 40, capacity / costs.totalRate);
    long[] divisor = new long[jobs + 1];
    for (int job = jobs - 1; job >= 0; job--) {
      long weight = 0;
      if (counts(job)) {
        double part = SoftMaximum.ratio((latest - softEnd[job]) / temperature);
        weight = (long) (part * (double) unit);
      }
      price[job] = weight * costs.rate[job];
      divisor[job] = divisor[job + 1] + weight;
    }
    return divisor;
  }

  private boolean counts(int job) {
    return costs.rate[job] > 0 && costs.origin[job] != Column.ABSENT;
  }

  /** Sends each price back from its job. Whole numbers keep every unit of it on some path. */
  private void sendFlow() {
    long[] flow = new long[paths.machines + 1];
    for (int job = jobs - 1; job >= 0; job--) {
      flow[paths.machines] = price[job];
      for (int index = transfers.length - 1; index >= 0; index--) {
        int from = transfers[index].from();
        int to = transfers[index].to();
        double part = mean[index][job] == NO_PATH ? 0 : share[index][job];
        long amount = part == 1 ? flow[to] : Math.min(flow[to], (long) (part * (double) flow[to]));
        taken[index][job] = amount;
        flow[to] -= amount;
        if (from != LinePaths.RELEASE) {
          flow[from] += amount;
        }
      }
    }
  }
}
