package dev.batchline.replay.obstacle;

import dev.batchline.Status;
import dev.batchline.Violation;
import dev.batchline.cost.Costs;
import dev.batchline.cost.ShapedCosts;
import dev.batchline.goal.Feature;
import dev.batchline.goal.Goal;
import dev.batchline.goal.Outcome;
import dev.batchline.model.Bisection;
import dev.batchline.model.Breach;
import dev.batchline.model.Column;
import dev.batchline.model.Instance;
import dev.batchline.model.JobSort;
import java.math.BigDecimal;
import java.util.function.Function;
import java.util.function.LongPredicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Finds the first deadline that cannot be met together with those before it, by bisection. */
final class MissedDeadline {
  private final Goal goal;
  private final Instance instance;
  private final Function<Goal, Outcome> solver;
  private final boolean freeOrder;

  /** The jobs in the given order or, if the order is free, by deadline. */
  private final int[] jobs;

  MissedDeadline(Goal goal, Function<Goal, Outcome> solver) {
    this.goal = goal;
    this.solver = solver;
    instance = goal.instance();
    freeOrder = goal.has(Feature.FREE_ORDER);
    long[] deadline = instance.times.deadline().values;
    int[] limited =
        IntStream.range(0, instance.jobs).filter(job -> deadline[job] != Column.ABSENT).toArray();
    jobs = freeOrder ? JobSort.by(limited, deadline) : limited;
  }

  @Nullable Breach find() {
    if (jobs.length == 0) {
      return null;
    }
    LongPredicate tooMany = count -> solve((int) count, -1).status() == Status.INFEASIBLE;
    int met = (int) Bisection.first(0, jobs.length, tooMany) - 1;
    int job = jobs[met];
    Column deadline = instance.times.deadline();
    boolean searched = goal.needsSearch();
    String plans = freeOrder ? "In any order" : "With any choice of machines";
    long earliest = solve(searched ? 0 : met, job).bound().value();
    String when = searched ? plans + ", " : "";
    if (searched && earliest <= deadline.values[job]) {
      // That these deadlines cannot all be met is proved, even if no better figure is.
      earliest = Math.max(deadline.values[job] + 1, solve(met, job).bound().value());
      when = plans + " that keeps the earlier deadlines, ";
    }
    if (earliest <= deadline.values[job]) {
      return null;
    }
    String opening = when + instance.name(job) + " cannot finish before ";
    BigDecimal end = instance.toTime(instance.completion(job, earliest));
    BigDecimal limit = instance.deadlineMoments().get(job);
    return new Breach(Violation.Rule.DEADLINE, job, opening, end, "; its deadline is ", limit);
  }

  /** Keeps the first so many deadlines, and seeks the earliest end of a job; with -1, any plan. */
  private Outcome solve(int count, int job) {
    long[] deadlines = Column.constant("deadline", instance.jobs, Column.ABSENT, 0).values;
    for (int place = 0; place < count; place++) {
      deadlines[jobs[place]] = instance.times.deadline().values[jobs[place]];
    }
    Instance easier = instance.withDeadlines(deadlines);
    Costs costs = job < 0 ? ShapedCosts.none(easier) : ShapedCosts.completionOf(easier, job);
    return solver.apply(new Goal(easier, costs, null, goal.keptFirst()));
  }
}
