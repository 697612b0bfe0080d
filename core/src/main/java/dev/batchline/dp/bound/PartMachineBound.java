package dev.batchline.dp.bound;

import dev.batchline.Line;
import dev.batchline.cost.ShapedCosts;
import dev.batchline.dp.state.Pass;
import dev.batchline.goal.Scope;
import dev.batchline.model.Column;
import dev.batchline.model.Instance;
import dev.batchline.transform.ReadyTimes;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Bounds the weight of the late jobs after each prefix of a disassembly line, as if it had only one
 * part machine; each is taken in turn. Every batch gets the least setup, and nothing but the limits
 * on a batch's contents is kept of the other rules, which only delay or forbid. Immutable.
 *
 * <p>The state is the prefix i, the number b of setups by which the batch machine is behind its
 * work, and the part machine's <i>offset</i>: its time less its work so far. A part ends at the
 * offset plus the work up to it. The offset is a running maximum over the batches, so rounding it
 * down to a cell c loses less than a cell, however many batches follow.
 *
 * <p>V(i, b, c) is the lesser of V(i, b, c + 1) and late(i..j] + V(j, b + 1, c), where (i..j] is
 * the longest batch that leaves the offset in its cell. No shorter one is better: taking a job off
 * the front of the next batch delays nothing. So each entry takes constant time.
 */
public final class PartMachineBound implements LateJobsBound {
  public static final Scope SCOPE = Scope.of().and(TwoMachineBound.SCOPE);

  private static final int MAX_ENTRIES = 1 << 25;
  private static final int MIN_CELLS = 12;
  private static final int MAX_CELLS = 192;

  private final long setup;

  /** Weights are rounded down to multiples of this, so that their sum fits in a char. */
  private final long unit;

  private final long[][] work;
  private final long cellTime;
  private final int rows;
  private final int cells;

  /** By machine; then by b and c; then by prefix. */
  private final char[][][] table;

  private PartMachineBound(Pass pass, long[][] work, int rows, int cells, long cellTime) {
    this.work = work;
    this.rows = rows;
    this.cells = cells;
    this.cellTime = cellTime;
    setup = pass.instance.times.setup().min;
    unit = ((ShapedCosts) pass.costs).totalRate / Character.MAX_VALUE + 1;
    pass.budget.reserve(2L * (work.length - 1) * rows * cells * (pass.instance.jobs + 16));
    table = new char[work.length][rows * cells][];
    int[] earliestStart = pass.goal.limits().earliestStarts();
    for (int machine = 1; machine < work.length; machine++) {
      fill(pass, machine, earliestStart);
    }
  }

  /** Returns null if the bound does not hold, or its grid would be too coarse to tell much. */
  static @Nullable PartMachineBound of(Pass pass) {
    Instance instance = pass.instance;
    long setup = instance.times.setup().min;
    if (!pass.uses(SCOPE) || instance.shop.line() != Line.DISASSEMBLY || setup == 0) {
      return null;
    }
    long[][] work = new long[instance.time.length][];
    Arrays.setAll(work, machine -> ReadyTimes.prefixSums(instance.time[machine]));
    long span = span(pass, work);
    long lead = 0;
    for (int machine = 1; machine < work.length; machine++) {
      for (int j = 0; j < instance.jobs; j++) {
        lead = Math.max(lead, work[machine][j] - work[0][j]);
      }
    }
    // With more setups than this, the offset is past the grid.
    int rows = (int) Math.min(instance.jobs, (span + lead) / setup) + 1;
    long most = MAX_ENTRIES / (work.length - 1L) / rows / (instance.jobs + 1);
    if (most < MIN_CELLS) {
      return null;
    }
    long cellTime = Math.max(setup / 2, span / (Math.min(most, MAX_CELLS) - 1) + 1);
    return new PartMachineBound(pass, work, rows, (int) (span / cellTime) + 2, cellTime);
  }

  /** Returns the offset past which every job is late, but for a few that are due far later. */
  private static long span(Pass pass, long[][] work) {
    long[] origin = ((ShapedCosts) pass.costs).origin;
    long[] slack = new long[origin.length];
    int count = 0;
    for (int job = 0; job < origin.length; job++) {
      if (origin[job] < pass.instance.horizon) {
        for (int machine = 1; machine < work.length; machine++) {
          if (pass.instance.time[machine][job] > 0) {
            slack[count] = Math.max(slack[count], origin[job] - work[machine][job + 1]);
          }
        }
        count++;
      }
    }
    Arrays.sort(slack, 0, count);
    return count == 0 ? 0 : Math.min(slack[count - 1], 2 * slack[count * 3 / 4]);
  }

  private void fill(Pass pass, int machine, int[] earliestStart) {
    int jobs = pass.instance.jobs;
    char[][] own = table[machine];
    int[] late = new int[jobs + 1];
    char[] most = new char[jobs + 1];
    Arrays.fill(most, 0, jobs, Character.MAX_VALUE);
    long leastLag = Long.MAX_VALUE;
    for (int i = 0; i < jobs; i++) {
      leastLag = Math.min(leastLag, work[0][i + 1] - work[machine][i]);
    }
    for (int cell = cells - 1; cell >= 0; cell--) {
      countLate(pass, machine, cell * cellTime, late);
      for (int row = rows - 1; row >= 0; row--) {
        boolean isLast = cell == cells - 1;
        char[] higher = isLast ? most : own[row * cells + cell + 1];
        long room = isLast ? Column.ABSENT : (cell + 1) * cellTime - (row + 1) * setup;
        if (room <= leastLag) {
          // No batch fits.
          own[row * cells + cell] = higher;
          continue;
        }
        pass.steps.add(jobs / 4, 0);
        char[] least = higher.clone();
        own[row * cells + cell] = least;
        char[] next = own[Math.min(rows - 1, row + 1) * cells + cell];
        tryBatches(least, next, late, work[machine], room, earliestStart);
      }
    }
  }

  /** Sums up the weights of the jobs whose part is late at an offset. */
  private void countLate(Pass pass, int machine, long offset, int[] late) {
    ShapedCosts costs = (ShapedCosts) pass.costs;
    long[] ends = work[machine];
    for (int job = 0; job < costs.rate.length; job++) {
      boolean isLate = ends[job + 1] > ends[job] && offset + ends[job + 1] > costs.origin[job];
      late[job + 1] = late[job] + (isLate ? (int) (costs.rate[job] / unit) : 0);
    }
  }

  /** Enters from each prefix the longest batch whose work, less the parts before, is in room. */
  private void tryBatches(
      char[] least, char[] next, int[] late, long[] parts, long room, int[] earliestStart) {
    long[] apart = work[0];
    for (int j = least.length - 1, i = j - 1; i >= 0; i--) {
      while (j > i && (apart[j] - parts[i] >= room || earliestStart[j] > i)) {
        j--;
      }
      if (j > i) {
        least[i] = (char) Math.min(least[i], late[j] - late[i] + next[j]);
      }
    }
  }

  @Override
  public Scope scope() {
    return SCOPE;
  }

  @Override
  public long rest(int j, long[] state, int at) {
    return rest(j, state, at, state[at]);
  }

  /** Carrying a batch on is no better than starting one whose setup is free. */
  @Override
  public long restIfLonger(int j, long[] state, int at) {
    return rest(j, state, at, state[at] - setup);
  }

  private long rest(int j, long[] state, int at, long free) {
    int row = (int) Math.min(rows - 1, (free - work[0][j]) / setup) * cells;
    int most = 0;
    for (int machine = 1; machine < work.length; machine++) {
      int cell = (int) Math.min(cells - 1, (state[at + machine] - work[machine][j]) / cellTime);
      most = Math.max(most, table[machine][row + cell][j]);
    }
    return most * unit;
  }
}
