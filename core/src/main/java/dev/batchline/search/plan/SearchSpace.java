package dev.batchline.search.plan;

import dev.batchline.goal.Feature;
import dev.batchline.goal.Goal;
import dev.batchline.goal.Scope;
import dev.batchline.model.Column;
import dev.batchline.model.Instance;
import dev.batchline.model.Shop;
import dev.batchline.model.Stage;
import dev.batchline.shop.line.LineType;
import java.util.stream.IntStream;

/** Which plans the search has to consider, whatever the objective. Shared by all threads. */
public final class SearchSpace {
  /** Where the bounds, the exhaustive methods and {@link #singles} are proved. */
  public static final Scope SCOPE =
      Scope.ANY_BATCH_MACHINE
          .and(Scope.ANY_JOB_COSTS)
          .and(Feature.OTHER_LINES, Feature.DEADLINES, Feature.FREE_ORDER);

  public final Goal goal;

  public final Instance instance;
  public final int jobs;

  /** The number of leading jobs that keep their places. */
  public final int kept;

  /**
   * Whether some best plan for every order has one job a batch.
   *
   * <p>So it is with serial batches, no setups and no minimum size. Cut a batch after its first
   * job: on every machine each part is ready no later than the whole was, and the two parts take as
   * long as the whole. No job ends later, and smaller batches keep every other rule.
   */
  public final boolean singles;

  /** Whether the order of the jobs inside a batch can change a time. */
  public final boolean innerOrderMatters;

  public final boolean hasFamilies;

  /** About the time that one job adds to a plan, and at least 1: the search's unit of time. */
  public final double step;

  public SearchSpace(Goal goal, int keepFirst) {
    this.goal = goal;
    instance = goal.instance();
    jobs = instance.jobs;
    kept = Math.min(keepFirst, jobs);
    Shop shop = instance.shop;
    Column setup = instance.times.setup();
    singles =
        shop.maxBatchSize() == 1
            || (SCOPE.covers(goal)
                && setup.max == 0
                && !shop.parallel()
                && shop.minBatchSize() == 1);
    LineType line = LineType.of(instance);
    innerOrderMatters =
        !isPlainAssembly()
            && IntStream.range(0, line.width)
                .anyMatch(machine -> line.stage(machine) != Stage.BATCH);
    hasFamilies = !instance.traits.family().isConstant();
    long busiest = 0;
    for (Column machine : instance.times.machines()) {
      busiest = Math.max(busiest, machine.total);
    }
    step = Math.max(1, ((double) busiest + setup.total / 2.0) / jobs);
  }

  /** Returns whether this is an assembly line whose ready times depend only on the jobs done. */
  public boolean isPlainAssembly() {
    return !goal.has(Feature.OTHER_LINES) && !goal.has(Feature.RELEASES);
  }
}
