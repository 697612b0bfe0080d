package dev.batchline.search.line.plan;

import dev.batchline.cost.BatchCosts;
import dev.batchline.cost.CostFunction;
import dev.batchline.cost.ShapedCosts;
import dev.batchline.model.Instance;
import dev.batchline.model.Shop;
import dev.batchline.model.Stage;
import java.util.Arrays;
import java.util.Collections;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One thread's view of an objective: a plan's value is that of all parts, plus its batch costs. */
public final class PlanCosts {
  /** Sums, each of one shape, and then maxima. */
  public final JobCosts[] parts;

  /** Whether the objective is one maximum and nothing else. */
  public final boolean isMaximum;

  public final @Nullable BatchCosts batches;

  private final Shop shop;
  private final int stages;

  public PlanCosts(CostFunction function, Instance instance) {
    parts =
        Stream.concat(function.jobs().terms(), function.maxima().stream())
            .filter(costs -> !ShapedCosts.isNone(costs))
            .map(costs -> new JobCosts(costs, instance.jobs))
            .toArray(JobCosts[]::new);
    isMaximum = !function.jobs().isSum;
    batches = function.batches();
    shop = instance.shop;
    stages = Collections.frequency(shop.stages(), Stage.BATCH);
  }

  /** Returns whether a maximum is added to other terms. */
  public boolean mixesMaxima() {
    return !isMaximum && parts.length > 0 && !parts[parts.length - 1].source.isSum;
  }

  /** Returns whether costs come from plug-in code, which may be slow. */
  public boolean isOpaque() {
    return Arrays.stream(parts).anyMatch(JobCosts::isOpaque)
        || (batches != null && !batches.isLinear());
  }

  /** Returns the cost of a summarised batch on a machine that is set up for {@code lastFamily}. */
  public long batchCost(JobBatch batch, int machine, int lastFamily) {
    if (batches == null) {
      return 0;
    }
    long setup = (shop.changeovers().time(lastFamily, batch.family) + batch.setup) * stages;
    long change = shop.changeovers().cost(lastFamily, batch.family);
    String name = batches.isLinear() ? "" : shop.batchMachines().get(machine).name();
    return batches.cost(batch.jobs, 0, batch.count, name, setup, batch.work, change);
  }

  /** Returns the value of all jobs, which end at {@code done}. */
  public long valueOfJobs(long[] done) {
    long value = 0;
    for (JobCosts part : parts) {
      value += part.value(done);
    }
    return value;
  }
}
