package dev.batchline.dp.bound;

import dev.batchline.Line;
import dev.batchline.cost.ShapedCosts;
import dev.batchline.dp.state.Pass;
import dev.batchline.goal.Feature;
import dev.batchline.goal.Scope;
import dev.batchline.model.Column;
import dev.batchline.model.Instance;
import dev.batchline.shop.line.LineType;
import dev.batchline.transform.ReadyTimes;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Bounds the weight of the late jobs after each prefix of a flow line, as if only its first and
 * last machines could hold a batch up. Unlike one machine, two remember that a long batch has
 * opened a lag that no later batch closes. Immutable.
 *
 * <p>The state is the prefix and both machines' times, less the work that they must have done by
 * then, on a grid. V never falls with either time, so rounding down keeps it a lower bound; and
 * with cells of one setup, a path is rounded only where it changes machine. Jobs that the last
 * machine can be a whole grid behind for are taken to cost nothing, so past the grid all others are
 * late. For batches of up to L jobs it takes O(n L cells^2) time.
 */
public final class TwoMachineBound implements LateJobsBound {
  public static final Scope SCOPE =
      Scope.LINE_RULES
          .without(Feature.OVEN, Feature.JOB_HANDOVER)
          .and(Scope.ANY_SECOND, Scope.ANY_BATCH_COSTS)
          .and(Feature.STEP_SUM);

  private static final int MAX_CELLS = 1 << 24;
  private static final int MAX_SIDE = 160;

  private final ShapedCosts costs;
  private final int last;
  private final int side;
  private final long cellTime;
  private final long cutDelay;
  private final long[] firstBase;
  private final long[] lastBase;

  /** The weight of the jobs after each prefix that are late past the grid. */
  private final int[] allLate;

  /** By prefix; then by the first machine's cell, and the last's. */
  private final int[][] table;

  private TwoMachineBound(Pass pass, int side, long[] lastBase) {
    Instance instance = pass.instance;
    this.side = side;
    this.lastBase = lastBase;
    costs = (ShapedCosts) pass.costs;
    last = instance.time.length - 1;
    cellTime = instance.times.setup().max;
    firstBase = ReadyTimes.prefixSums(instance.time[0]);
    allLate = new int[instance.jobs + 1];
    pass.budget.reserve(4L * (instance.jobs + 1) * side * side);
    table = new int[instance.jobs + 1][];
    table[instance.jobs] = new int[side * side];
    RelaxedMachine first = new RelaxedMachine(pass, LineType.of(instance), 0);
    cutDelay = first.cutDelay;
    int[] batchCost = new int[side];
    for (int i = instance.jobs - 1; i >= 0; i--) {
      allLate[i] = allLate[i + 1] + (counts(i) ? (int) costs.rate[i] : 0);
      table[i] = new int[side * side];
      Arrays.fill(table[i], allLate[i]);
      for (int j = i + 1; first.allows(i, j); j++) {
        first.run(i, j);
        // The cells in which the last machine ends the batch, from each machine's first cell.
        long viaFirst = Math.floorDiv(firstBase[i] + first.offset[0] - lastBase[j], cellTime);
        long setup = first.advance - (firstBase[j] - firstBase[i]);
        if (viaFirst >= side) {
          break;
        }
        pass.steps.add(j - i + side * side / 8, instance.jobs - i);
        priceBatch(i, j, batchCost);
        tryBatch(table[i], table[j], batchCost, viaFirst, (int) Math.min(side, setup / cellTime));
      }
      fillEarlierCells(table[i]);
    }
  }

  /** Returns null if the bound does not hold, or its grid would cover too few due dates. */
  static @Nullable TwoMachineBound of(Pass pass) {
    Instance instance = pass.instance;
    if (!pass.uses(SCOPE)
        || instance.shop.line() != Line.FLOW
        || instance.times.setup().max == 0
        || !(pass.costs instanceof ShapedCosts costs)
        || costs.totalRate > Integer.MAX_VALUE) {
      return null;
    }
    long[] base = ReadyTimes.prefixSums(instance.time[instance.time.length - 1]);
    long[] cells = new long[instance.jobs];
    int count = 0;
    for (int job = 0; job < instance.jobs; job++) {
      if (costs.origin[job] != Column.ABSENT) {
        cells[count++] =
            Math.max(0, costs.origin[job] - base[job + 1]) / instance.times.setup().max + 2;
      }
    }
    Arrays.sort(cells, 0, count);
    // A short list is solved sooner than a wide grid is filled.
    int most = Math.min(MAX_SIDE, instance.jobs);
    most = Math.min(most, (int) Math.sqrt((double) MAX_CELLS / (instance.jobs + 1)));
    return count == 0 || cells[count * 3 / 4] > most
        ? null
        : new TwoMachineBound(pass, (int) Math.min(most, cells[count - 1]), base);
  }

  private boolean counts(int job) {
    return costs.origin[job] - lastBase[job + 1] < side * cellTime;
  }

  /** Finds the batch's cost for each cell in which it may end. */
  private void priceBatch(int i, int j, int[] batchCost) {
    Arrays.fill(batchCost, 0);
    for (int job = i; job < j; job++) {
      if (counts(job)) {
        long slack = costs.origin[job] - lastBase[j];
        int cell = slack < 0 ? 0 : (int) (slack / cellTime) + 1;
        if (cell < side) {
          batchCost[cell] += (int) costs.rate[job];
        }
      }
    }
    for (int cell = 1; cell < side; cell++) {
      batchCost[cell] += batchCost[cell - 1];
    }
  }

  /** Enters the batch in the cells from which the last machine need not wait for it. */
  private void tryBatch(int[] from, int[] to, int[] batchCost, long viaFirst, int setupCells) {
    for (int first = 0; first < side && first + viaFirst < side; first++) {
      int before = first * side - setupCells;
      int after = Math.min(side - 1, first + setupCells) * side;
      for (int end = (int) Math.max(setupCells, first + viaFirst); end < side; end++) {
        from[before + end] = Math.min(from[before + end], batchCost[end] + to[after + end]);
      }
    }
  }

  /** A last machine that is free earlier can wait. */
  private void fillEarlierCells(int[] cells) {
    for (int row = 0; row < side * side; row += side) {
      for (int cell = row + side - 2; cell >= row; cell--) {
        cells[cell] = Math.min(cells[cell], cells[cell + 1]);
      }
    }
  }

  @Override
  public Scope scope() {
    return SCOPE;
  }

  @Override
  public long rest(int j, long[] state, int at) {
    return rest(j, state[at], state[at + last]);
  }

  @Override
  public long restIfLonger(int j, long[] state, int at) {
    return rest(j, state[at] - cutDelay, state[at + last] - cutDelay);
  }

  private long rest(int j, long firstFree, long lastFree) {
    long first = firstFree - firstBase[j];
    long behind = lastFree - lastBase[j];
    if (first < 0 || behind < 0) {
      return 0;
    }
    return behind >= side * cellTime
        ? allLate[j]
        : table[j][(int) Math.min(side - 1, first / cellTime) * side + (int) (behind / cellTime)];
  }
}
