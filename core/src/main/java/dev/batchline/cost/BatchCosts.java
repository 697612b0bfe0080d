package dev.batchline.cost;

import dev.batchline.cost.plugin.BatchPlugin;
import dev.batchline.cost.plugin.Terms;
import dev.batchline.model.Decimals;
import dev.batchline.model.Instance;
import dev.batchline.shop.OpenBatch;
import dev.batchline.spi.Job;
import dev.batchline.spi.PlannedBatch;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The batch objectives of a criterion on one instance. A cost is never negative. Immutable. */
public final class BatchCosts {
  /**
   * The cost of a batch, of a tick of setup and of work, of a unit of changeover cost, and of a
   * moved step.
   */
  public record Rates(
      long batch, long setupTime, long runTime, long changeoverCost, long movedStep) {
    public long cost(long setup, long work, long changeover) {
      return batch + setupTime * setup + runTime * work + changeoverCost * changeover;
    }
  }

  /** What the objectives that declare their rates charge together. */
  public final Rates rates;

  /** The objectives that only their own code can give the costs of. */
  private final List<Terms.Summand> undeclared;

  private final Instance given;
  private final int scale;
  private final long ceiling;

  /** Each job's index in the given instance, unless it is the same. */
  private final int @Nullable [] origins;

  BatchCosts(
      Rates rates,
      List<Terms.Summand> undeclared,
      Instance given,
      int scale,
      long ceiling,
      int @Nullable [] origins) {
    this.rates = rates;
    this.undeclared = undeclared;
    this.given = given;
    this.scale = scale;
    this.ceiling = ceiling;
    this.origins = origins;
  }

  /** Returns whether {@link #rates} is all there is to a cost. */
  public boolean isLinear() {
    return undeclared.isEmpty();
  }

  public long cost(OpenBatch batch) {
    return cost(
        batch.jobs,
        0,
        batch.count(),
        batch.machineName(),
        batch.setupTime(),
        batch.runTime(),
        batch.changeoverCost());
  }

  /**
   * Returns the cost of the jobs at [from, to) of the array or, if it is null, of the given order.
   */
  public long cost(
      int @Nullable [] jobs,
      int from,
      int to,
      String machine,
      long setup,
      long work,
      long changeover) {
    long cost = rates.cost(setup, work, changeover);
    if (isLinear()) {
      return cost;
    }
    List<Job> members = new ArrayList<>(to - from);
    for (int place = from; place < to; place++) {
      int job = jobs == null ? place : jobs[place];
      members.add(given.job(origins == null ? job : origins[job]));
    }
    return cost + undeclaredCost(given.batch(members, machine, setup, work, changeover));
  }

  /** Returns what a batch costs beyond the {@link #rates}. */
  public long undeclaredCost(PlannedBatch batch) {
    long cost = 0;
    for (Terms.Summand term : undeclared) {
      BatchPlugin objective = (BatchPlugin) term.objective();
      BigDecimal own = objective.cost(batch).multiply(term.factor());
      BigDecimal ticks = OpaqueCosts.inUnits(own, scale, objective.name);
      if (ticks.compareTo(BigDecimal.valueOf(ceiling)) > 0) {
        throw Decimals.overflow("The cost " + own + " of " + objective.name, scale);
      }
      cost += ticks.longValue();
    }
    return cost;
  }

  BatchCosts select(int[] order) {
    int[] selected = isLinear() ? null : order.clone();
    for (int place = 0; selected != null && origins != null && place < order.length; place++) {
      selected[place] = origins[order[place]];
    }
    return new BatchCosts(rates, undeclared, given, scale, ceiling, selected);
  }
}
