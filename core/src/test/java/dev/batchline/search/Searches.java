package dev.batchline.search;

import dev.batchline.Line;
import dev.batchline.Order;
import dev.batchline.Problem;
import dev.batchline.Schedule;
import dev.batchline.Solver;
import dev.batchline.goal.Goal;
import dev.batchline.model.Budget;
import dev.batchline.model.Plan;
import dev.batchline.search.plan.Candidate;
import dev.batchline.search.plan.Evaluator;
import dev.batchline.search.plan.JobSort;
import dev.batchline.search.plan.SearchClock;
import dev.batchline.search.plan.SearchSpace;
import dev.batchline.search.plan.Slots;
import dev.batchline.search.start.GreedyBatcher;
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
  static Solver.Builder solver(long iterations) {
    return Solver.builder().resequence(true).iterations(iterations).threads(2);
  }

  static Line anyLine(Random random) {
    return List.of(Line.values()).get(random.nextInt(Line.values().length));
  }

  /** Returns an assembly line without releases, with any other features. */
  public static Problem plainAssembly(Random random, int jobs) {
    Set<Feature> features = RandomProblems.some(random, Feature.MAX_TIME.andBefore());
    features.remove(Feature.RELEASES);
    return RandomProblems.of(random, Line.ASSEMBLY, jobs, features);
  }

  /**
   * Returns jobs with times from 1 to 100 on three machines, due at any time, and a setup of 50.
   */
  static Problem uniform(Line line, int jobs) {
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

  public static Evaluator evaluator(Goal goal, int kept) {
    return new Evaluator(new SearchSpace(goal, kept));
  }

  /** Returns the given order in batches of about one size. */
  public static Candidate roughPlan(Evaluator evaluator) {
    int jobs = evaluator.space.jobs;
    return new GreedyBatcher(evaluator, endless())
        .best(JobSort.given(jobs), jobs, SearchClock.NEVER);
  }

  /** Runs a plan through the simulator, which shares no code with the search. */
  public static Schedule replay(Problem problem, int[] slots) {
    Plan plan = Slots.toPlan(slots);
    int[] sizes =
        IntStream.range(0, plan.ends.length)
            .map(batch -> plan.ends[batch] - plan.first(batch))
            .toArray();
    return Schedule.of(problem, Slots.order(slots), sizes);
  }
}
