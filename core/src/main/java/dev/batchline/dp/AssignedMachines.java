package dev.batchline.dp;

import dev.batchline.Status;
import dev.batchline.cost.Costs;
import dev.batchline.dp.state.Pass;
import dev.batchline.goal.BestPlans;
import dev.batchline.goal.LowerBound;
import dev.batchline.goal.Outcome;
import dev.batchline.goal.ValuedPlan;
import dev.batchline.model.Plan;
import dev.batchline.model.SideBySide;
import dev.batchline.transform.MachineSplit;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.atomic.AtomicInteger;
import org.jspecify.annotations.Nullable;

/**
 * Batches several machines whose jobs are all assigned, each on its own and side by side.
 *
 * <p>The machines share nothing, so a sum is least when each machine's part is, and so is one
 * maximum. A trade-off's points are sums of one point of each machine's curve, and a partial sum
 * that another betters in both values can be dropped at once.
 */
final class AssignedMachines {
  /** Below this, starting threads takes longer than solving. */
  private static final int JOBS_WORTH_THREADS = 5_000;

  /** A plan for each of the first few machines, with their values together. */
  private record Choice(@Nullable Choice before, Plan plan, long value, long thenValue) {}

  private AssignedMachines() {}

  static Outcome solve(Pass pass) {
    List<MachineSplit.Part> parts = MachineSplit.assigned(pass.instance);
    // The small machines go first, so that a time limit leaves few unproved.
    parts.sort(Comparator.comparingInt(part -> part.jobs.length));
    AtomicInteger unfinished = new AtomicInteger(parts.size());
    List<Outcome> outcomes =
        SideBySide.map(
            parts,
            pass.instance.jobs < JOBS_WORTH_THREADS ? 1 : pass.threads,
            pass.budget,
            part -> {
              Outcome outcome =
                  Batcher.solve(pass.with(pass.goal.select(part.instance, part.jobs), unfinished));
              unfinished.decrementAndGet();
              return outcome;
            });
    long bound = pass.costs.empty();
    boolean proved = true;
    Set<String> algorithms = new TreeSet<>();
    for (Outcome outcome : outcomes) {
      if (outcome.status() == Status.INFEASIBLE) {
        return Outcome.infeasible(pass.goal, outcome.algorithm());
      }
      bound = pass.costs.combine(bound, outcome.bound().value());
      proved &= outcome.isProved();
      algorithms.add(outcome.algorithm());
    }
    BestPlans best = new BestPlans(pass.goal);
    for (Choice choice : combine(pass.costs, outcomes)) {
      List<Plan> plans = new ArrayList<>();
      for (Choice part = choice; part != null; part = part.before()) {
        plans.add(part.plan());
      }
      Collections.reverse(plans);
      best.offer(
          new ValuedPlan(
              MachineSplit.join(null, parts, plans), choice.value(), choice.thenValue()));
    }
    String name = String.join(", ", algorithms);
    return proved
        ? Outcome.provedAll(pass.goal, best, name)
        : Outcome.unprovedAll(pass.goal, best, name).atLeast(new LowerBound(pass.goal, bound));
  }

  private static List<Choice> combine(Costs costs, List<Outcome> outcomes) {
    List<Choice> choices = new ArrayList<>();
    for (ValuedPlan plan : outcomes.get(0).plans()) {
      choices.add(new Choice(null, plan.plan(), plan.value(), plan.thenValue()));
    }
    for (Outcome outcome : outcomes.subList(1, outcomes.size())) {
      List<Choice> sums = new ArrayList<>();
      for (Choice choice : choices) {
        for (ValuedPlan plan : outcome.plans()) {
          sums.add(
              new Choice(
                  choice,
                  plan.plan(),
                  costs.combine(choice.value(), plan.value()),
                  choice.thenValue() + plan.thenValue()));
        }
      }
      sums.sort(Comparator.comparingLong(Choice::thenValue).thenComparingLong(Choice::value));
      choices = new ArrayList<>();
      for (Choice sum : sums) {
        if (choices.isEmpty() || sum.value() < choices.get(choices.size() - 1).value()) {
          choices.add(sum);
        }
      }
    }
    return choices;
  }
}
