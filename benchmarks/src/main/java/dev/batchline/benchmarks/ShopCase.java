package dev.batchline.benchmarks;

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
 * Shops beyond the paper's model, with times from 1 to 100 and a setup of 50. Due dates scatter
 * around the completion times of a plain reference plan, which leaves about half its jobs late.
 */
public enum ShopCase implements Workload {
  /** Three component machines feed an oven that holds 10 jobs. */
  OVEN(Line.ASSEMBLY, 4, 100_000),
  /** The same oven with all jobs waiting before it, so that it is the bottleneck. */
  OVEN_ALONE(Line.ASSEMBLY, 1, 100_000),
  /** Three component machines and every rule at once: see {@link AllRules}. */
  ALL_RULES(Line.ASSEMBLY, 4, 10_000),
  /** A flow line of two machines. */
  FLOW_2(Line.FLOW, 2, 500),
  /** A flow line of five machines. */
  FLOW_5(Line.FLOW, 5, 100),
  /** Disassembly into three parts. */
  DISASSEMBLY(Line.DISASSEMBLY, 4, 200);

  static final int SETUP = 50;
  static final int LONGEST_TIME = 100;

  private static final int OVEN_SIZE = 10;

  private final Line line;
  private final int machines;
  private final int jobs;

  ShopCase(Line line, int machines, int jobs) {
    this.line = line;
    this.machines = machines;
    this.jobs = jobs;
  }

  /** Returns the number of jobs that the benchmark proves. */
  public int jobs() {
    return jobs;
  }

  @Override
  public Problem problem(int count, long seed) {
    if (this == ALL_RULES) {
      return new AllRules(count, seed).with(EnumSet.allOf(AllRules.Rule.class));
    }
    SplitMix random = new SplitMix(seed);
    List<Order> orders = new ArrayList<>();
    for (int job = 0; job < count; job++) {
      orders.add(order(job, machines, random));
    }
    Schedule reference = bestFixedSize(build(orders));
    for (int job = 0; job < count; job++) {
      orders.set(job, orders.get(job).withDue(dueNear(reference, job, random)));
    }
    return build(orders);
  }

  static Order order(int job, int machines, SplitMix random) {
    Number[] times = new Number[machines];
    for (int machine = 0; machine < machines; machine++) {
      times[machine] = random.between(1, LONGEST_TIME);
    }
    return Order.of("J" + (job + 1), times);
  }

  /** Scatters by the mean time between batches, which hides where the reference plan cuts. */
  static long dueNear(Schedule reference, int job, SplitMix random) {
    long end = reference.completion(reference.problem().jobCount() - 1).longValueExact();
    long spread = Math.max(SETUP + LONGEST_TIME, end / reference.batches().size());
    return reference.completion(job).longValueExact() - spread + random.below(2 * spread + 1);
  }

  private boolean isOven() {
    return this == OVEN || this == OVEN_ALONE;
  }

  private Problem build(List<Order> orders) {
    List<String> names = IntStream.rangeClosed(1, machines).mapToObj(m -> "m" + m).toList();
    Problem.Builder problem = Problem.builder(line, names).setup(SETUP);
    if (isOven()) {
      problem.batching(Batching.PARALLEL).maxBatchSize(OVEN_SIZE);
    }
    orders.forEach(problem::add);
    return problem.build();
  }

  /** Returns the plan of equal batches that has the least total completion time. */
  Schedule bestFixedSize(Problem problem) {
    int count = problem.jobCount();
    int largest = isOven() ? OVEN_SIZE : 3 * (int) Math.sqrt(count);
    return IntStream.rangeClosed(1, largest)
        .mapToObj(
            size ->
                Schedule.of(
                    problem,
                    IntStream.iterate(count, left -> left > 0, left -> left - size)
                        .map(left -> Math.min(left, size))
                        .toArray()))
        .min(Comparator.comparing(plan -> plan.value(new TotalCompletion())))
        .orElseThrow();
  }
}
