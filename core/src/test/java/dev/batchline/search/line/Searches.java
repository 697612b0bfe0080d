package dev.batchline.search.line;

import dev.batchline.Line;
import dev.batchline.Order;
import dev.batchline.Problem;
import dev.batchline.Result;
import dev.batchline.Schedule;
import dev.batchline.Solver;
import dev.batchline.goal.Goal;
import dev.batchline.model.Budget;
import dev.batchline.model.JobSort;
import dev.batchline.model.Plan;
import dev.batchline.search.anneal.SearchClock;
import dev.batchline.search.line.plan.Candidate;
import dev.batchline.search.line.plan.SearchSpace;
import dev.batchline.search.line.start.GreedyBatcher;
import dev.batchline.search.line.timing.Evaluator;
import dev.batchline.spi.Criterion;
import dev.batchline.testing.RandomHours;
import dev.batchline.testing.RandomProblems;
import dev.batchline.testing.RandomProblems.Feature;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;

/** What the tests of the search share. */
public final class Searches {
  private Searches() {}

  /** Returns settings under which a search repeats. */
  public static Solver.Builder solver(long iterations) {
    return Solver.builder().resequence(true).iterations(iterations).threads(2);
  }

  public static Line anyLine(Random random) {
    return RandomProblems.LINES.get(random.nextInt(4));
  }

  /** Returns an assembly line without releases, with any rules on batches. */
  public static Problem plainAssembly(Random random, int jobs) {
    Set<Feature> features = RandomProblems.some(random, Feature.MAX_TIME.andBefore());
    features.remove(Feature.RELEASES);
    return RandomProblems.of(random, Line.ASSEMBLY, jobs, features);
  }

  /** Returns any line with any features; every other problem has several machines. */
  public static Problem anyShop(Random random, int jobs) {
    Problem problem = withoutHours(random, jobs);
    return random.nextInt(4) == 0 ? RandomHours.addedTo(random, problem) : problem;
  }

  private static Problem withoutHours(Random random, int jobs) {
    if (random.nextBoolean()) {
      return severalMachines(random, jobs, random.nextInt(3) > 0);
    }
    return RandomProblems.of(
        random, anyLine(random), jobs, RandomProblems.some(random, Feature.CUTS.andBefore()));
  }

  /** Returns several machines with any features, more often without components than with. */
  public static Problem severalMachines(Random random, int jobs, boolean choice) {
    Set<Feature> features = RandomProblems.some(random, Feature.CUTS.andBefore());
    features.add(Feature.ASSIGNED);
    if (choice) {
      features.add(Feature.MACHINE_CHOICE);
    }
    boolean components = random.nextInt(3) == 0;
    while (true) {
      Problem problem = RandomProblems.of(random, Line.ASSEMBLY, jobs, features);
      if (problem.machines().size() > 1 == components) {
        return problem;
      }
    }
  }

  /**
   * Returns jobs with times from 1 to 100 on three machines, due at any time, and a setup of 50.
   */
  public static Problem uniform(Line line, int jobs) {
    Random random = new Random(jobs);
    Problem.Builder problem = Problem.builder(line, List.of("a", "b", "c")).setup(50);
    for (int job = 0; job < jobs; job++) {
      Number[] times = random.ints(3, 1, 101).boxed().toArray(Number[]::new);
      problem.add(
          Order.of("J" + job, times)
              .withDue(random.nextInt(60 * jobs))
              .withWeight(1 + random.nextInt(10)));
    }
    return problem.build();
  }

  public static SearchClock endless() {
    return new SearchClock(Budget.unlimited(), false, fraction -> {}, best -> {});
  }

  /** Returns the goal with all but the first jobs free to move. */
  public static Goal freeOrder(Goal goal, int kept) {
    return new Goal(goal.instance(), goal.first(), goal.second(), goal.isTradeoff(), kept);
  }

  public static Evaluator evaluator(Goal goal, int kept) {
    return new Evaluator(new SearchSpace(freeOrder(goal, kept)));
  }

  /** Returns the given order in batches of about one size. */
  public static Candidate roughPlan(Evaluator evaluator) {
    int jobs = evaluator.space.jobs;
    return new GreedyBatcher(evaluator, endless())
        .best(JobSort.given(jobs), jobs, false, SearchClock.NEVER);
  }

  /** Runs a plan through the simulator, which shares no code with the search. */
  public static Schedule replay(Problem problem, Plan plan) {
    int[] order = IntStream.range(0, problem.jobCount()).map(plan::jobInOrder).toArray();
    if (problem.batchMachines().isEmpty()) {
      int[] sizes =
          IntStream.range(0, plan.ends.length)
              .map(batch -> plan.ends[batch] - plan.first(batch))
              .toArray();
      return Schedule.of(problem, order, sizes);
    }
    int[] machineOf = new int[order.length];
    int[] batchOf = new int[order.length];
    for (int batch = 0; batch < plan.ends.length; batch++) {
      for (int position = plan.first(batch); position < plan.ends[batch]; position++) {
        machineOf[plan.job(position)] = plan.machine(batch);
        batchOf[plan.job(position)] = batch;
      }
    }
    return Schedule.onMachines(problem, order, machineOf, batchOf);
  }

  /** Takes null for no second criterion. */
  public static Result solve(Solver solver, Problem problem, Criterion first, Criterion then) {
    return then == null ? solver.solve(problem, first) : solver.solve(problem, first, then);
  }
}
