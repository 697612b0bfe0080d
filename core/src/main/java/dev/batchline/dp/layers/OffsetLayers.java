package dev.batchline.dp.layers;

import static dev.batchline.goal.Feature.ANTICIPATORY_SETUPS;
import static dev.batchline.goal.Feature.BATCH_LIMITS;
import static dev.batchline.goal.Feature.CHANGEOVERS;
import static dev.batchline.goal.Feature.FORCED_CUTS;
import static dev.batchline.goal.Feature.STEP_SUM;

import dev.batchline.cost.ShapedCosts;
import dev.batchline.cost.range.DueOrder;
import dev.batchline.dp.prune.RestartRule;
import dev.batchline.dp.prune.SplitRule;
import dev.batchline.dp.relax.CostToGoRule;
import dev.batchline.dp.state.BackPointers;
import dev.batchline.dp.state.Pass;
import dev.batchline.goal.Outcome;
import dev.batchline.goal.Scope;
import dev.batchline.goal.ValuedPlan;
import dev.batchline.transform.SingleMachine;
import java.util.Arrays;
import java.util.function.IntUnaryOperator;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Pareto labels for one sum of step costs, on a line that has fallen far behind.
 *
 * <p>The <em>offset</em> of a label (t, g) at i is u = t - P[i]. Unless it waits, its batch to j
 * ends at T(j) = u + s + P[j] and gives a label of offset u + s. One that waits gives a higher
 * offset still. So the labels of one offset, a <em>layer</em>, can be extended in one pass over the
 * jobs once the lower layers are done, and a label is beaten just if a lower layer has one as cheap
 * at its prefix.
 *
 * <p>Within a layer, an older start pays for extra jobs, whose cost only rises with T(j). Once a
 * newer start is no worse it stays so, and {@link OpenStarts} drops the older. A start whose batch
 * would wait leaves the layer, and its waiting batches are tried until {@link SplitRule} ends them.
 * {@link RestartRule} ends all open batches at once, and on long lists so does {@link
 * CostToGoRule}. The time is O(nq) for q live offsets, as with queues, but no cost need be inverted
 * and each pass stays within the processor's cache.
 */
public final class OffsetLayers implements BackPointers.Holder {
  public static final Scope SCOPE =
      Scope.PAPERS_LINE.and(ANTICIPATORY_SETUPS, BATCH_LIMITS, FORCED_CUTS, CHANGEOVERS, STEP_SUM);

  private static final String NAME = "offset-layers";
  private static final long NO_LABEL = Long.MAX_VALUE;

  private static final int JOBS_A_BLOCK = 64;
  private static final int JOBS_WORTH_BOUNDING = 30_000;
  private static final int OFFSETS_WORTH_BOUNDING = 128;

  private final Pass pass;
  private final SingleMachine machine;
  private final @Nullable CostToGoRule toGo;
  private final ShapedCosts costs;
  private final DueOrder dues;
  private final BackPointers cuts;
  private final OpenStarts starts;
  private final PendingLabels pending;

  /** By prefix, the least cost in the layers so far. */
  private final long[] cheapest;

  /** The ranks of the jobs that may turn late inside an open batch, in the block at hand. */
  private final int[] turning;

  private int lastCut = BackPointers.START;

  /** Takes a machine whose setup is above 0, and on which every job fits in a batch. */
  public static Outcome solve(Pass pass, SingleMachine machine, int liveOffsets) {
    boolean bounds =
        machine.jobs >= JOBS_WORTH_BOUNDING
            && liveOffsets >= OFFSETS_WORTH_BOUNDING
            && CostToGoRule.applies(pass);
    return solve(pass, machine, bounds ? CostToGoRule.bySegments(pass, machine) : null);
  }

  static Outcome solve(Pass pass, SingleMachine machine, @Nullable CostToGoRule toGo) {
    Supplier<@Nullable ValuedPlan> search = () -> new OffsetLayers(pass, machine, toGo).search();
    return toGo == null
        ? Outcome.proved(pass.goal, search.get(), NAME)
        : toGo.outcomeOf(() -> toGo.guessing(search), NAME);
  }

  OffsetLayers(Pass pass, SingleMachine machine, @Nullable CostToGoRule toGo) {
    this.pass = pass;
    this.machine = machine;
    this.toGo = toGo;
    pass.budget.reserve(80L * machine.jobs);
    costs = (ShapedCosts) pass.costs;
    dues = new DueOrder(costs);
    cuts = new BackPointers(4 * machine.jobs, pass.budget);
    starts = new OpenStarts(machine.jobs);
    pending = new PendingLabels(machine.jobs, pass.budget);
    cheapest = new long[machine.jobs + 1];
    turning = new int[machine.jobs + 1];
    Arrays.fill(cheapest, NO_LABEL);
  }

  @Nullable ValuedPlan search() {
    pending.addWaited(0, 0, 0, BackPointers.START);
    while (pending.openLayer(machine.setup)) {
      for (int j = pending.nextPrefix; j <= machine.jobs; j = pending.nextPrefix) {
        if (admit(j) && !isHopeless(j, cheapest[j])) {
          extend(j);
        }
      }
    }
    long cost = cheapest[machine.jobs];
    return cost == NO_LABEL ? null : new ValuedPlan(cuts.plan(lastCut, machine.jobs), cost, 0);
  }

  /** Returns whether the layer's batches that have at least this cost at j need go no further. */
  private boolean isHopeless(int j, long cost) {
    return toGo != null && toGo.closes(j, pending.offset + machine.setup + machine.work[j], cost);
  }

  /** Takes the layer's next label, and returns whether a batch may start from it. */
  private boolean admit(int j) {
    pending.take();
    if (pending.cost >= cheapest[j]) {
      return false;
    }
    cheapest[j] = pending.cost;
    starts.cut[j] = pending.cut;
    if (j == machine.jobs) {
      lastCut = pending.cut;
    }
    return j < machine.jobs;
  }

  /** Follows the layer from a label at i for as long as it has an open batch. */
  private void extend(int i) {
    int j = i;
    int rank = dues.countBefore(pending.offset + machine.setup + machine.work[i]);
    starts.add(i, cheapest[i]);
    while (j < machine.jobs && !starts.isEmpty()) {
      int last = Math.min(machine.jobs, j + JOBS_A_BLOCK);
      long end = pending.offset + machine.setup + machine.work[last];
      int firstRank = rank;
      int count = 0;
      // Sign bits instead of a branch: few due dates concern these batches, and not predictably.
      for (int oldest = starts.oldest; dues.due[rank] < end; rank++) {
        turning[count] = rank;
        count += ((dues.job[rank] - last) & ~(dues.job[rank] - oldest)) >>> 31;
      }
      turning[count] = rank;
      j = extendBlock(j, last, firstRank);
      pass.steps.add(JOBS_A_BLOCK + rank - firstRank, i);
      if (!starts.isEmpty() && isHopeless(j, starts.oldestCost)) {
        break;
      }
    }
    starts.clear();
  }

  /** Takes the jobs (first..last] while a batch is open, and returns the prefix reached. */
  private int extendBlock(int first, int last, int firstRank) {
    long offset = pending.offset;
    long end = offset + machine.setup + machine.work[first];
    int next = 0;
    long nextDue = dues.due[turning[0]];
    int j = first;
    for (; j < last && !starts.isEmpty(); j++) {
      starts.chargeAll(costs.rate[j] & (costs.origin[j] - end) >> 63);
      for (end = offset + machine.setup + machine.work[j + 1];
          nextDue < end;
          nextDue = dues.due[turning[++next]]) {
        int job = dues.job[turning[next]];
        if (job >= starts.oldest && job <= j) {
          starts.chargeUpTo(job, dues.rate[turning[next]]);
        }
      }
      close(j + 1, offset, next == 0 ? firstRank : turning[next - 1] + 1);
    }
    return j;
  }

  /** Offers the best batch that ends at j, and opens one from the layer's label there. */
  private void close(int j, long offset, int rank) {
    while (!starts.isEmpty()
        && (offset + machine.work[starts.oldest] < machine.ready[j]
            || starts.oldest < machine.earliestStart(j))) {
      offerWaiting(j, offset, rank);
      starts.dropOldest();
    }
    boolean opens = pending.nextPrefix == j && admit(j);
    if (!starts.isEmpty()) {
      if (starts.oldestCost < cheapest[j]) {
        pending.addNext(j, starts.oldestCost, oldestCut(j, opens));
      } else {
        starts.clear();
      }
    }
    if (opens) {
      starts.add(j, cheapest[j]);
    }
  }

  /**
   * Offers the oldest start's batches from {@code first} on, which all wait.
   *
   * @param rank its cost holds just those of its jobs whose due dates rank before this
   */
  private void offerWaiting(int first, long offset, int rank) {
    int i = starts.oldest;
    long splitsFrom = Math.max(offset + machine.work[i], machine.ready[i + 1]) + machine.setup;
    long cost = starts.oldestCost;
    long time = offset + machine.setup + machine.work[first];
    for (int j = first;
        j <= machine.jobs && machine.ready[j] < splitsFrom && i >= machine.earliestStart(j);
        j++) {
      long end = machine.end(0, j, machine.setup, machine.work[j] - machine.work[i]);
      if (dues.due[Math.min(machine.jobs, rank + j - i)] < end) {
        cost = starts.ownCost[i];
        for (int job = i; job < j; job++) {
          cost += costs.cost(job, end);
        }
        rank = dues.countBefore(end);
      } else {
        cost += j > first ? costs.cost(j - 1, time) : 0;
        for (; dues.due[rank] < end; rank++) {
          cost += dues.job[rank] >= i && dues.job[rank] < j ? dues.rate[rank] : 0;
        }
      }
      time = end;
      if (cost < cheapest[j]) {
        pending.addWaited(j, end - machine.work[j], cost, oldestCut(j, false));
      }
    }
  }

  /** Returns the cut at the oldest start. Making it may renumber that of a label just admitted. */
  private int oldestCut(int j, boolean justAdmitted) {
    int i = starts.oldest;
    if (i > 0 && !starts.oldestHasOwnCut) {
      starts.admitted = justAdmitted ? j : i;
      cuts.reserve(1, this);
      starts.cut[i] = cuts.add(i, starts.cut[i]);
      starts.oldestHasOwnCut = true;
    }
    return starts.cut[i];
  }

  @Override
  public void renumber(IntUnaryOperator renumbering) {
    lastCut = renumbering.applyAsInt(lastCut);
    starts.renumber(renumbering);
    pending.renumber(renumbering);
  }
}
