package dev.batchline.dp.bound;

import dev.batchline.cost.Costs;
import dev.batchline.cost.ShapedCosts;
import dev.batchline.dp.bound.LinePaths.Transfer;
import dev.batchline.dp.state.Pass;
import dev.batchline.goal.Feature;
import dev.batchline.goal.Scope;

/**
 * A Lagrangian bound on what can follow a state of the line. Immutable.
 *
 * <p>A job costs at least its price times (completion - origin), for any price up to its rate; a
 * maximum is at least any weighted mean of its terms. A job's completion is at least any mean of
 * the {@link LinePaths} to it. So send each job's price back along paths, as a flow that is fixed
 * before the cuts are. The total of flow times length is then linear in the state, plus a sum over
 * the batches, whose least value H(i) = min over j of length(i..j] + H(j) needs no labels. Any flow
 * gives a true bound, in whole numbers; {@link PathPrices} looks for a good one.
 *
 * <p>Each batch gets the least setup. Changeovers, downtime, deadlines, batch costs, the minimum
 * size and forbidden cuts are dropped. All that can only lower the bound.
 */
public final class PathBound {
  public static final Scope SCOPE =
      Scope.LINE_RULES
          .without(Feature.OVEN, Feature.JOB_HANDOVER)
          .and(Scope.SLOPED_SUM, Scope.ANY_SECOND, Scope.ANY_BATCH_COSTS)
          .and(Feature.MAXIMUM);

  /** The end of the best batch from each prefix. */
  final int[] next;

  private final int machines;
  private final int jobs;
  private final long[] divisor;

  /** For each prefix, the flow that passes it on each machine. */
  private final long[] passing;

  /** For each prefix, that flow times the machines' setups. */
  private final long[] setups;

  /** For each prefix and each transfer that depends on the cuts: later flow, left and entered. */
  private final long[] terms;

  private final int stride;
  private final long[] least;

  /** For each prefix, the part of the total that depends on neither the state nor the cuts. */
  private final long[] fixed;

  /**
   * Finds the best batches against a flow.
   *
   * @param taken the flow, by transfer and job
   * @param price by job
   * @param divisor by prefix: what the later jobs' total is divided by to give their cost
   */
  PathBound(
      Pass pass,
      LinePaths paths,
      long[][] taken,
      long[] price,
      long[] divisor,
      int[] earliestStart) {
    jobs = pass.instance.jobs;
    machines = paths.machines;
    this.divisor = divisor;
    passing = new long[(jobs + 1) * machines];
    setups = new long[jobs + 1];
    fixed = new long[jobs + 1];
    least = new long[jobs + 1];
    next = new int[jobs + 1];
    int columns = 0;
    for (Transfer transfer : paths.transfers) {
      columns += paths.dependsOnCuts(transfer) ? 3 : 0;
    }
    stride = columns;
    terms = new long[(jobs + 1) * stride];
    int column = 0;
    for (int index = 0; index < paths.transfers.size(); index++) {
      Transfer transfer = paths.transfers.get(index);
      add(transfer, taken[index], paths.dependsOnCuts(transfer) ? column : -1);
      column += paths.dependsOnCuts(transfer) ? 3 : 0;
    }
    long[] origin = ((ShapedCosts) pass.costs).origin;
    long origins = 0;
    next[jobs] = jobs;
    for (int i = jobs - 1; i >= 0; i--) {
      origins += price[i] * origin[i];
      fixed[i] -= origins;
      for (int machine = 0; machine < machines; machine++) {
        fixed[i] -= passing[i * machines + machine] * paths.work[machine][i];
      }
      chooseBatch(i, earliestStart);
      pass.steps.add(next[i + 1] - i + machines, jobs - i);
    }
  }

  private void add(Transfer transfer, long[] taken, int column) {
    long later = 0;
    long own = 0;
    for (int i = jobs; i >= 0; i--) {
      if (i < jobs) {
        later += taken[i];
        own += taken[i] * transfer.own()[i];
      }
      fixed[i] += own;
      setups[i] += later * transfer.setups();
      if (transfer.from() != LinePaths.RELEASE) {
        passing[i * machines + transfer.from()] += later;
      }
      if (transfer.to() < machines) {
        passing[i * machines + transfer.to()] -= later;
      }
      if (column >= 0) {
        terms[i * stride + column] = later;
        terms[i * stride + column + 1] = transfer.left()[i];
        terms[i * stride + column + 2] = transfer.entered()[i];
      }
    }
  }

  /**
   * Later flow falls along the list and work rises, so the lengths have the Monge property: the
   * best batch from i ends no later than the best from i + 1.
   */
  private void chooseBatch(int i, int[] earliestStart) {
    long best = Long.MAX_VALUE;
    for (int j = i + 1; j <= next[i + 1] && earliestStart[j] <= i; j++) {
      long total = length(i, j) + least[j];
      if (total < best) {
        best = total;
        next[i] = j;
      }
    }
    least[i] = best;
  }

  private long length(int i, int j) {
    long length = setups[i];
    for (int from = i * stride, to = j * stride, end = from + stride;
        from < end;
        from += 3, to += 3) {
      length += (terms[from] - terms[to]) * (terms[to + 1] - terms[from + 2]);
    }
    return length;
  }

  /** Returns the least that the jobs after j can cost from a state, or {@link Costs#NOTHING}. */
  public long rest(int j, long[] state, int at) {
    long total = least[j] + fixed[j];
    for (int machine = 0; machine < machines; machine++) {
      total += passing[j * machines + machine] * state[at + machine];
    }
    return divisor[j] == 0 ? Costs.NOTHING : -Math.floorDiv(-total, divisor[j]);
  }

  /** Returns how much may be added to {@link #rest} at i if the next batch is (i..j]. */
  public long extra(int i, int j) {
    return share(i, length(i, j) + least[j] - least[i]);
  }

  /**
   * Like {@link #extra}, for every batch from i that ends at j or later. Cutting one at j lengthens
   * the paths that pass there by a setup, and no other.
   */
  public long extraIfLonger(int i, int j) {
    return share(i, length(i, j) + least[j] - least[i] - setups[j]);
  }

  private long share(int i, long total) {
    return total <= 0 || divisor[i] == 0 ? 0 : total / divisor[i];
  }
}
