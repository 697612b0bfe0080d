package dev.batchline.replay.obstacle;

import dev.batchline.goal.Feature;
import dev.batchline.goal.Goal;
import dev.batchline.goal.Outcome;
import dev.batchline.model.Instance;
import dev.batchline.replay.Breach;
import dev.batchline.replay.RuleCheck;
import dev.batchline.shop.limit.BatchLimits;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Explains why a goal has no plan: a job that cannot be served, and the rule that stops it. */
public final class Obstacles {
  private Obstacles() {}

  /**
   * Returns a reason that holds for every order that the goal allows, or null if time runs out.
   *
   * @param solver proves what it can about an easier goal
   */
  public static @Nullable Breach first(Goal goal, Function<Goal, Outcome> solver) {
    Instance instance = goal.instance();
    int misfit = new BatchLimits(instance).firstMisfit();
    boolean fixed = !goal.has(Feature.FREE_ORDER);
    if (misfit < instance.jobs) {
      // With a minimum size the jobs ahead depend on those behind, and cannot be judged alone.
      boolean judgesAhead = fixed && misfit > 0 && !goal.has(Feature.MIN_BATCH_SIZE);
      Breach sooner =
          judgesAhead && instance.hasDeadlines()
              ? new MissedDeadline(goal.select(IntStream.range(0, misfit).toArray()), solver).find()
              : null;
      return sooner == null ? RuleCheck.misfit(instance, misfit) : sooner;
    }
    Breach tooFew =
        fixed ? SmallBatch.inGivenOrder(instance) : SmallBatch.inEveryOrder(goal, solver);
    return tooFew == null ? new MissedDeadline(goal, solver).find() : tooFew;
  }
}
