package dev.batchline.benchmarks.instances;

import dev.batchline.Batching;
import dev.batchline.Line;
import dev.batchline.Order;
import dev.batchline.Problem;
import dev.batchline.Schedule;
import dev.batchline.objectives.TotalCompletion;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Assembly lines with times from 1 to 100 and a setup of 50. Due dates scatter around the
 * completion times of a plain reference plan, which leaves about half its jobs late.
 */
public enum ShopCase implements Workload {
  /** Three component machines feed an oven that holds 10 jobs. */
  OVEN,
  /** The same oven with all jobs waiting before it, so that it is the bottleneck. */
  OVEN_ALONE,
  /** Three component machines and many rules at once: see {@link AllRules}. */
  ALL_RULES;

  static final int SETUP = 50;
  static final int LONGEST_TIME = 100;
  private static final int OVEN_SIZE = 10;

  @Override
  public Problem problem(int jobs, long seed) {
    if (this == ALL_RULES) {
      return new AllRules(jobs, seed).with(EnumSet.allOf(AllRules.Rule.class));
    }
    int machines = this == OVEN ? 4 : 1;
    Dice random = new Dice(seed);
    List<Order> orders = new ArrayList<>();
    for (int job = 0; job < jobs; job++) {
      orders.add(order(job, machines, random));
    }
    Schedule reference = bestFixedSize(oven(machines, orders));
    for (int job = 0; job < jobs; job++) {
      orders.set(job, orders.get(job).withDue(dueNear(reference, job, random)));
    }
    return oven(machines, orders);
  }

  static List<String> names(int machines) {
    return IntStream.rangeClosed(1, machines).mapToObj(machine -> "m" + machine).toList();
  }

  static Order order(int job, int machines, Dice random) {
    Number[] times = new Number[machines];
    for (int machine = 0; machine < machines; machine++) {
      times[machine] = random.between(1, LONGEST_TIME);
    }
    return Order.of("J" + (job + 1), times);
  }

  /** Scatters by the mean time between batches, which hides where the reference plan cuts. */
  static long dueNear(Schedule reference, int job, Dice random) {
    long end = reference.completion(reference.problem().jobCount() - 1).longValueExact();
    long spread = Math.max(SETUP + LONGEST_TIME, end / reference.batches().size());
    return reference.completion(job).longValueExact() - spread + random.below(2 * spread + 1);
  }

  private static Problem oven(int machines, List<Order> orders) {
    Problem.Builder problem =
        Problem.builder(Line.ASSEMBLY, names(machines))
            .setup(SETUP)
            .batching(Batching.PARALLEL)
            .maxBatchSize(OVEN_SIZE);
    orders.forEach(problem::add);
    return problem.build();
  }

  /** Returns the plan of equal batches that has the least total completion time. */
  private static Schedule bestFixedSize(Problem problem) {
    return IntStream.rangeClosed(1, OVEN_SIZE)
        .mapToObj(
            size ->
                Schedule.of(
                    problem,
                    IntStream.iterate(problem.jobCount(), left -> left > 0, left -> left - size)
                        .map(left -> Math.min(left, size))
                        .toArray()))
        .min(Comparator.comparing(plan -> plan.value(new TotalCompletion())))
        .orElseThrow();
  }
}
