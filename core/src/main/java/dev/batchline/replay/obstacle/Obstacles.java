package dev.batchline.replay.obstacle;

import dev.batchline.Status;
import dev.batchline.goal.Feature;
import dev.batchline.goal.Goal;
import dev.batchline.goal.Outcome;
import dev.batchline.model.Breach;
import dev.batchline.model.Instance;
import dev.batchline.replay.RuleCheck;
import dev.batchline.shop.limit.BatchLimits;
import dev.batchline.transform.MachineSplit;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Explains why a goal has no plan: a job that cannot be served, and the rule that stops it. */
public final class Obstacles {
  private Obstacles() {}

  /**
   * Returns a reason that holds for every order and assignment that the goal allows, or null if
   * time runs out.
   *
   * @param solver proves what it can about an easier goal
   */
  public static @Nullable Breach first(Goal goal, Function<Goal, Outcome> solver) {
    Instance instance = goal.instance();
    int misfit = new BatchLimits(instance).firstMisfit();
    boolean fixed = !goal.needsSearch();
    if (misfit < instance.jobs) {
      Breach sooner = fixed ? deadlineBefore(misfit, goal, solver) : null;
      return sooner == null ? RuleCheck.misfit(instance, misfit) : sooner;
    }
    if (fixed && goal.has(Feature.SEVERAL_MACHINES)) {
      return onOneMachine(instance, solver);
    }
    Breach breach = fixed ? NoCut.inGivenOrder(instance) : NoCut.inEveryPlan(goal, solver);
    breach = breach == null ? Closing.find(goal, solver) : breach;
    return breach == null ? new MissedDeadline(goal, solver).find() : breach;
  }

  private static @Nullable Breach deadlineBefore(
      int job, Goal goal, Function<Goal, Outcome> solver) {
    // Under these rules the jobs ahead depend on those behind, and cannot be judged alone.
    if (job == 0
        || !goal.has(Feature.DEADLINES)
        || goal.has(Feature.MIN_BATCH_SIZE)
        || goal.has(Feature.FORBIDDEN_CUTS)) {
      return null;
    }
    Goal ahead = Goal.anyPlan(goal.instance().firstJobs(job), job);
    return solver.apply(ahead).status() == Status.INFEASIBLE ? first(ahead, solver) : null;
  }

  private static @Nullable Breach onOneMachine(Instance instance, Function<Goal, Outcome> solver) {
    for (MachineSplit.Share share : MachineSplit.of(instance)) {
      Goal anyPlan = Goal.anyPlan(share.instance(), share.jobs().length);
      if (solver.apply(anyPlan).status() == Status.INFEASIBLE) {
        Breach breach = first(anyPlan, solver);
        String machine = instance.shop.batchMachines().get(share.machine()).name();
        return breach == null
            ? null
            : breach.about(share.jobs()[breach.job()], "On " + machine + ", ");
      }
    }
    return null;
  }

  /** Returns whether the goal, which has no plan, is proved to have none on an easier instance. */
  static boolean stillImpossible(Goal goal, Instance easier, Function<Goal, Outcome> solver) {
    return easier == goal.instance()
        || solver.apply(Goal.anyPlan(easier, goal.keptFirst())).status() == Status.INFEASIBLE;
  }
}
