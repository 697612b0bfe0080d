package dev.batchline.dp;

import dev.batchline.cost.Costs;
import dev.batchline.cost.Goal;
import dev.batchline.line.OpenBatch;
import dev.batchline.line.Timing;
import dev.batchline.model.Budget;
import dev.batchline.model.Instance;
import dev.batchline.model.Plan;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Batches a fixed order exactly, by Pareto labels. */
public final class Batcher {
  @SuppressWarnings("ArrayRecordComponent")
  private record Label(long[] state, long cost, long then, int jobs, @Nullable Label before) {
    boolean beats(Label other, boolean isSum) {
      for (int machine = 0; machine < state.length; machine++) {
        if (state[machine] > other.state[machine]) {
          return false;
        }
      }
      return (isSum && cost < other.cost) || (cost <= other.cost && then <= other.then);
    }
  }

  private Batcher() {}

  /** Returns the optimum or, once the budget is spent, the best plan so far with a true bound. */
  public static Outcome solve(Goal goal, Budget budget) {
    Instance instance = goal.instance();
    Costs costs = goal.costs();
    Costs then = goal.then();
    Timing timing = Timing.of(instance);
    OpenBatch batch = new OpenBatch(instance);
    long[] completion = new long[instance.jobs];
    List<List<Label>> fronts = new ArrayList<>();
    for (int j = 0; j <= instance.jobs; j++) {
      fronts.add(new ArrayList<>());
    }
    fronts
        .get(0)
        .add(
            new Label(
                new long[timing.width], costs.empty(), then == null ? 0 : then.empty(), 0, null));
    for (int i = 0; i < instance.jobs; i++) {
      batch.clear();
      for (int j = i + 1; j <= instance.jobs && batch.add(j - 1); j++) {
        if (!batch.isLargeEnough()) {
          continue;
        }
        for (Label label : fronts.get(i)) {
          long[] state = label.state.clone();
          timing.advance(batch, state, 0, completion);
          long cost = label.cost;
          long second = label.then;
          boolean met = true;
          for (int job = i; job < j; job++) {
            met &= completion[job - i] <= instance.times.deadline().values[job];
            cost = costs.combine(cost, costs.cost(job, completion[job - i]));
            second = then == null ? 0 : then.combine(second, then.cost(job, completion[job - i]));
          }
          Label next = new Label(state, cost, second, j, label);
          if (met && fronts.get(j).stream().noneMatch(known -> known.beats(next, costs.isSum))) {
            fronts.get(j).removeIf(known -> next.beats(known, costs.isSum));
            fronts.get(j).add(next);
          }
        }
      }
    }
    Label best = null;
    for (Label label : fronts.get(instance.jobs)) {
      if (best == null
          || label.cost < best.cost
          || (label.cost == best.cost && label.then < best.then)) {
        best = label;
      }
    }
    if (best == null) {
      return Outcome.infeasible("labels");
    }
    List<Integer> ends = new ArrayList<>();
    for (Label label = best; label.before != null; label = label.before) {
      ends.add(0, label.jobs);
    }
    return Outcome.optimal(
        new Plan(ends.stream().mapToInt(end -> end).toArray()), best.cost, best.then, "labels");
  }
}
