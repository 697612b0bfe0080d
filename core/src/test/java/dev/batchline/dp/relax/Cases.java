package dev.batchline.dp.relax;

import static org.assertj.core.api.Assertions.assertThat;

import dev.batchline.Line;
import dev.batchline.Order;
import dev.batchline.Problem;
import dev.batchline.dp.Batcher;
import dev.batchline.dp.state.Pass;
import dev.batchline.dp.state.Pruning;
import dev.batchline.goal.Goal;
import dev.batchline.goal.Outcome;
import dev.batchline.goal.PlanTimes;
import dev.batchline.goal.Scope;
import dev.batchline.goal.ValuedPlan;
import dev.batchline.model.Budget;
import dev.batchline.model.Instance;
import dev.batchline.model.Plan;
import dev.batchline.shop.limit.BatchLimits;
import dev.batchline.testing.Backlogs;
import dev.batchline.testing.Goals;
import dev.batchline.testing.RandomHours;
import dev.batchline.testing.RandomProblems;
import dev.batchline.testing.TestCriteria;
import dev.batchline.testing.TestObjectives;
import java.util.Random;

/** Seeded goals for the relaxation's tests, with their optima by unpruned labels. */
final class Cases {
  record Case(Goal goal, ValuedPlan optimum) {
    Pass pass(Budget budget, Pruning pruning) {
      return new Pass(goal, budget, pruning);
    }

    private void checkBatches(Plan plan) {
      Instance instance = goal.instance();
      int[] earliestStart = new BatchLimits(instance).earliestStarts();
      int i = 0;
      for (int j : plan.ends) {
        assertThat(instance.mayStartBatch(i)).isTrue();
        assertThat(i).isBetween(earliestStart[j], j - instance.shop.minBatchSize());
        i = j;
      }
      assertThat(i).isEqualTo(instance.jobs);
    }

    /** Checks all that an outcome claims, whether or not it was stopped. */
    void check(Outcome outcome) {
      assertThat(outcome.bound().value()).isLessThanOrEqualTo(optimum.value());
      ValuedPlan best = outcome.best();
      if (best != null) {
        checkBatches(best.plan());
        ValuedPlan replayed = PlanTimes.valued(goal, best.plan());
        assertThat(best.value()).isEqualTo(replayed.value());
        assertThat(best.thenValue()).isEqualTo(replayed.thenValue());
        assertThat(best.beats(optimum)).isFalse();
      }
      if (outcome.isProved()) {
        assertThat(best).isNotNull();
        assertThat(optimum.beats(best)).isFalse();
      }
    }
  }

  /** Allows all rules, and counts how often one fires. */
  static final class Firings extends Pruning {
    private final Scope rule;
    long count;

    Firings(Scope rule) {
      super(true);
      this.rule = rule;
    }

    @Override
    public void fired(Scope fired) {
      count += fired == rule ? 1 : 0;
    }
  }

  private Cases() {}

  /** Returns a feasible goal within the scope. */
  static Case any(Random random, Scope scope, int mostJobs) {
    while (true) {
      int jobs = 1 + random.nextInt(mostJobs);
      Problem problem =
          switch (random.nextInt(6)) {
            case 0 -> Backlogs.of(random, Line.ASSEMBLY, jobs);
            case 1 -> withJobSetups(random, jobs);
            default ->
                RandomProblems.of(
                    random,
                    Line.ASSEMBLY,
                    jobs,
                    RandomProblems.some(random, RandomProblems.Feature.CUTS.andBefore()));
          };
      problem = random.nextInt(4) == 0 ? RandomHours.addedTo(random, problem) : problem;
      Goal goal =
          Goals.of(
              problem,
              random.nextBoolean() ? TestCriteria.any(random, problem) : TestObjectives.any(random),
              random.nextInt(4) == 0 ? TestObjectives.any(random) : null);
      ValuedPlan optimum = scope.covers(goal) ? optimum(goal) : null;
      if (optimum != null) {
        return new Case(goal, optimum);
      }
    }
  }

  static ValuedPlan optimum(Goal goal) {
    return Batcher.solve(new Pass(goal, Budget.unlimited(), Pruning.NONE)).best();
  }

  /** Returns a line that falls behind, on which setups differ so much that fronts grow crowded. */
  static Problem withJobSetups(Random random, int jobs) {
    Problem.Builder problem = Problem.builder("part", "assembly");
    for (int job = 1; job <= jobs; job++) {
      problem.add(
          Order.of("J" + job, random.nextInt(800), random.nextInt(1000))
              .withSetup(random.nextInt(1000))
              .withDue(500L * job + random.nextInt(10_000))
              .withWeight(1 + random.nextInt(9)));
    }
    return problem.build();
  }
}
