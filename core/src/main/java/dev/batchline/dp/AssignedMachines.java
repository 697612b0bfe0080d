package dev.batchline.dp;

import dev.batchline.Status;
import dev.batchline.cost.Costs;
import dev.batchline.dp.state.Pass;
import dev.batchline.goal.BestPlans;
import dev.batchline.goal.Goal;
import dev.batchline.goal.LowerBound;
import dev.batchline.goal.Outcome;
import dev.batchline.goal.ValuedPlan;
import dev.batchline.model.Plan;
import dev.batchline.model.SideBySide;
import dev.batchline.transform.MachineSplit;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/**
 * Batches several machines whose jobs are all assigned, each on its own.
 *
 * <p>The machines share nothing, so a sum is least when each machine's part is, and so is one
 * maximum. A trade-off's points are sums of one point of each machine's curve, and a partial sum
 * that another betters in both values can be dropped at once.
 */
final class AssignedMachines {
  /** Below this, starting threads takes longer than solving. */
  private static final int JOBS_WORTH_THREADS = 5_000;

  /** A plan for each of the first few machines, with their values together. */
  private record Combination(@Nullable Combination before, Plan plan, long value, long thenValue) {}

  private AssignedMachines() {}

  static Outcome solve(Pass pass) {
    List<MachineSplit.Share> shares = MachineSplit.of(pass.instance);
    // The small machines go first, so that a time limit leaves few unproved.
    shares.sort(Comparator.comparingInt(share -> share.jobs().length));
    long bound = pass.costs.empty();
    boolean proved = true;
    Set<String> algorithms = new TreeSet<>();
    List<Combination> choices =
        List.of(new Combination(null, Plan.singleJobs(0), pass.costs.empty(), 0));
    for (Outcome outcome : solveEach(pass, shares)) {
      if (outcome.status() == Status.INFEASIBLE) {
        return Outcome.infeasible(pass.goal, outcome.algorithm());
      }
      bound = pass.costs.combine(bound, outcome.bound().value());
      proved &= outcome.isProved();
      algorithms.add(outcome.algorithm());
      choices = combine(pass.costs, choices, outcome.plans());
    }
    BestPlans best = new BestPlans(pass.goal);
    for (Combination choice : choices) {
      List<Plan> plans = new ArrayList<>();
      for (Combination part = choice; part.before != null; part = part.before) {
        plans.add(0, part.plan);
      }
      best.offer(new ValuedPlan(MachineSplit.join(shares, plans), choice.value, choice.thenValue));
    }
    String name = String.join(", ", algorithms);
    return proved
        ? Outcome.provedAll(pass.goal, best, name)
        : Outcome.unprovedAll(pass.goal, best, name).atLeast(new LowerBound(pass.goal, bound));
  }

  /**
   * The threads take a machine each, unless one machine has most of the jobs and needs them all.
   */
  private static List<Outcome> solveEach(Pass pass, List<MachineSplit.Share> shares) {
    int jobs = pass.instance.jobs;
    boolean apart =
        jobs >= JOBS_WORTH_THREADS
            && shares.stream().allMatch(share -> share.jobs().length <= jobs / 2);
    return SideBySide.map(
        shares,
        apart ? pass.threads : 1,
        pass.budget,
        share -> {
          Goal own = pass.goal.select(share.instance(), share.jobs());
          return Batcher.solve(new Pass(own, pass.budget, pass.pruning, apart ? 1 : pass.threads));
        });
  }

  private static List<Combination> combine(
      Costs costs, List<Combination> choices, List<ValuedPlan> plans) {
    List<Combination> sums = new ArrayList<>();
    for (Combination choice : choices) {
      for (ValuedPlan plan : plans) {
        long value = costs.combine(choice.value, plan.value());
        sums.add(new Combination(choice, plan.plan(), value, choice.thenValue + plan.thenValue()));
      }
    }
    sums.sort(
        Comparator.comparingLong(Combination::thenValue).thenComparingLong(Combination::value));
    List<Combination> best = new ArrayList<>();
    for (Combination sum : sums) {
      if (best.isEmpty() || sum.value < best.get(best.size() - 1).value) {
        best.add(sum);
      }
    }
    return best;
  }
}
