package dev.batchline.search.line.exact;

import dev.batchline.dp.Batcher;
import dev.batchline.goal.BestPlans;
import dev.batchline.goal.Feature;
import dev.batchline.goal.Goal;
import dev.batchline.goal.Outcome;
import dev.batchline.goal.ValuedPlan;
import dev.batchline.model.Budget;
import dev.batchline.model.Instance;
import dev.batchline.model.Plan;
import dev.batchline.model.Shop;
import dev.batchline.search.line.plan.Slots;
import java.util.List;
import java.util.stream.IntStream;

/** The exact cuts for the order and the machines of a given plan. */
public final class FixedOrder {
  /** What a reordered job has besides its machine times. */
  private static final int OTHER_COLUMNS = 14;

  private FixedOrder() {}

  /** Adds the best of them to {@code best}, and returns whether the recursion ran to its end. */
  public static boolean batch(Goal goal, Plan plan, BestPlans best, Budget budget) {
    Instance instance = goal.instance();
    int[] order = IntStream.range(0, instance.jobs).map(plan::jobInOrder).toArray();
    boolean given =
        !goal.has(Feature.MACHINE_CHOICE)
            && IntStream.range(0, order.length).allMatch(at -> order[at] == at);
    long bytes = (long) Long.BYTES * order.length * (instance.time.length + OTHER_COLUMNS);
    if (!given && !budget.hasRoom(bytes)) {
      return false;
    }
    Goal fixed =
        given ? goal.inGivenOrder() : goal.select(assigned(instance, plan).select(order), order);
    Outcome outcome = Batcher.solve(fixed, budget);
    for (ValuedPlan found : outcome.plans()) {
      Plan inOrder = Slots.inOrder(found.plan(), order, instance);
      best.offer(new ValuedPlan(inOrder, found.value(), found.thenValue()));
    }
    return outcome.isProved();
  }

  /** Returns the instance in which each job may use only the machine that it has in the plan. */
  private static Instance assigned(Instance instance, Plan plan) {
    Shop shop = instance.shop;
    if (!shop.hasSeveralMachines()) {
      return instance;
    }
    long[] machineOf = new long[instance.jobs];
    for (long slot : Slots.of(plan)) {
      machineOf[Slots.job(slot)] = Slots.machine(slot);
    }
    List<int[]> lists =
        IntStream.range(0, shop.batchMachines().size())
            .mapToObj(machine -> new int[] {machine})
            .toList();
    return instance.withMachineLists(lists, machineOf);
  }
}
