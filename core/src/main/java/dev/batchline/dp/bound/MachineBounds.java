package dev.batchline.dp.bound;

import dev.batchline.cost.CalendarCosts;
import dev.batchline.cost.ShapedCosts;
import dev.batchline.dp.state.Pass;
import dev.batchline.goal.Feature;
import dev.batchline.goal.PlanTimes;
import dev.batchline.goal.Scope;
import dev.batchline.model.Column;
import dev.batchline.model.Instance;
import dev.batchline.model.Plan;
import dev.batchline.shop.line.LineType;
import dev.batchline.spi.Shape.Kind;
import org.jspecify.annotations.Nullable;

/**
 * Bounds what can follow a state of the line. Each machine in turn is taken to be the only one that
 * can hold a batch up, and downtime, batch costs, the minimum size and forbidden cuts are dropped.
 * That only makes jobs end earlier, and leaves a recursion in one time, which is solved backwards
 * for the cost and for the deadlines.
 */
public final class MachineBounds {
  public static final Scope SCOPE = Scope.LINE_RULES.and(Scope.ANY_COSTS);

  /** The bound of a state from which some deadline must be missed. */
  public static final long NO_PLAN = Long.MAX_VALUE;

  private static final long MAX_STEPS = 2_000_000_000;
  private static final int MAX_CELLS = 1 << 23;
  private static final int CELLS_A_SETUP = 4;
  private static final int FEW_CELLS = 64;

  private final int width;
  private final long[] cutDelay;
  private final long @Nullable [][] latest;
  private final CostToGo @Nullable [] costs;

  /** What the later jobs cost at the least, wherever the machines stand. */
  private final long[] leastCost;

  /** Takes any plan, or null, to see how far the machines fall behind. */
  public MachineBounds(Pass pass, LineType line, @Nullable Plan sample) {
    Instance instance = pass.instance;
    width = line.width;
    cutDelay = new long[width];
    leastCost = new long[instance.jobs + 1];
    long[] earliest = EarliestTimes.of(pass.goal);
    leastCost[instance.jobs] = pass.costs.empty();
    for (int job = instance.jobs - 1; job >= 0; job--) {
      leastCost[job] = pass.costs.combine(leastCost[job + 1], pass.costs.cost(job, earliest[job]));
    }
    // Every batch length up to this is tried; n m L^2 steps at worst.
    int longest = (int) Math.sqrt((double) MAX_STEPS / instance.jobs / width / (1 + width / 8)) + 1;
    latest = instance.hasDeadlines() ? new long[width][] : null;
    // The relaxed times reach three horizons, which the costs must be able to take.
    boolean declared =
        pass.costs instanceof ShapedCosts shaped
            ? shaped.totalRate > 0 && shaped.fitsTimesUpTo(6 * instance.horizon)
            // A grid takes costs to be 0 or more.
            : pass.costs instanceof CalendarCosts dated && dated.dated.isNeverNegative();
    costs = pass.costs.isSum && declared ? new CostToGo[width] : null;
    for (int index = 0; index < width; index++) {
      RelaxedMachine machine = new RelaxedMachine(pass, line, index);
      cutDelay[index] = machine.cutDelay;
      if (latest != null) {
        latest[index] = machine.latestTimes(longest);
      }
      if (costs != null) {
        costs[index] = costToGo(pass, machine, sample, longest);
      }
    }
  }

  private CostToGo costToGo(Pass pass, RelaxedMachine machine, @Nullable Plan sample, int longest) {
    Instance instance = pass.instance;
    long[] base = machine.leastWork();
    if (pass.goal.has(Feature.LINEAR_SUM)) {
      return new CostToGo(pass, machine, base, 1, 1, longest);
    }
    long lag = 0;
    long[] times = sample == null ? null : PlanTimes.of(instance, sample);
    for (int job = 0; job < instance.jobs; job++) {
      lag = Math.max(lag, (times == null ? instance.horizon : times[job]) - base[job]);
    }
    // Past the last cell a delay costs nothing, so the grid reaches twice as far as the sample
    // lags.
    long span = Math.min(instance.horizon, 2 * lag);
    int cellsASetup = CELLS_A_SETUP;
    long setup = Math.max(1, instance.times.setup().max);
    if (pass.costs instanceof ShapedCosts shaped && shaped.kind == Kind.STEP) {
      // Nor does it cost anything once every job is late.
      long slack = 0;
      for (int job = 0; job < instance.jobs; job++) {
        long origin = shaped.origin[job];
        slack = origin == Column.ABSENT ? slack : Math.max(slack, origin - base[job]);
      }
      span = Math.min(span, slack + setup);
      cellsASetup = (int) Math.min(CELLS_A_SETUP, 1 + FEW_CELLS / (1 + span / setup));
    }
    long most = Math.max(2, Math.min(8L * instance.jobs, MAX_CELLS / width / (instance.jobs + 1)));
    // Cells that divide the setup lose nothing from batch to batch.
    long parts = (long) Math.min(cellsASetup, (double) most * (double) setup / (span + 1.0));
    long cellTime = parts == 0 ? span / most + 1 : Math.max(1, setup / parts);
    int cells = (int) Math.max(2, Math.min(most, span / cellTime + 1));
    return new CostToGo(pass, machine, base, cells, cellTime, longest);
  }

  /** Returns the least that the jobs after j can cost from a state, or {@link #NO_PLAN}. */
  public long rest(int j, long[] state, int at) {
    return rest(j, state, at, 0);
  }

  /** Like {@link #rest}, if the batch that led to the state went on to take more jobs. */
  public long restIfLonger(int j, long[] state, int at) {
    return rest(j, state, at, 1);
  }

  private long rest(int j, long[] state, int at, int cutsSaved) {
    long least = leastCost[j];
    for (int machine = 0; machine < width; machine++) {
      long free = state[at + machine] - cutsSaved * cutDelay[machine];
      if (latest != null && free > latest[machine][j]) {
        return NO_PLAN;
      }
      if (costs != null) {
        least = Math.max(least, costs[machine].at(j, free));
      }
    }
    return least;
  }
}
