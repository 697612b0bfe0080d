package dev.batchline.dp.start;

import static org.assertj.core.api.Assertions.assertThat;

import dev.batchline.Line;
import dev.batchline.Problem;
import dev.batchline.Schedule;
import dev.batchline.dp.Batcher;
import dev.batchline.dp.state.Pass;
import dev.batchline.dp.state.Pruning;
import dev.batchline.goal.Goal;
import dev.batchline.goal.Outcome;
import dev.batchline.model.Budget;
import dev.batchline.model.Plan;
import dev.batchline.spi.Objective;
import dev.batchline.testing.Backlogs;
import dev.batchline.testing.Goals;
import dev.batchline.testing.RandomProblems;
import dev.batchline.testing.TestObjectives;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;

class QuickPlansTest {
  private static Outcome refined(Goal goal) {
    return QuickPlans.refined(new Pass(goal, Budget.unlimited(), Pruning.NONE));
  }

  @Property(seed = "1", tries = 150, shrinking = ShrinkingMode.OFF)
  void aPlanKeepsEveryRuleAndHasTheValueClaimed(@ForAll long seed) {
    Random random = new Random(seed);
    Problem problem = RandomProblems.any(random, 120);
    Objective objective = TestObjectives.any(random);
    Goal goal = Goals.of(problem, objective, null);
    Outcome outcome = refined(goal);
    Plan plan = outcome.best() == null ? null : outcome.best().plan();
    if (plan == null) {
      assertThat(outcome.isProved() || goal.instance().hasDeadlines()).isTrue();
      return;
    }
    int[] sizes =
        IntStream.range(0, plan.ends.length).map(b -> plan.ends[b] - plan.first(b)).toArray();
    Schedule schedule = Schedule.of(problem, sizes);
    assertThat(schedule.violations()).isEmpty();
    assertThat(schedule.value(objective)).isEqualTo(goal.first().toValue(outcome.best().value()));
  }

  @Property(seed = "2", tries = 20, shrinking = ShrinkingMode.OFF)
  void totalCompletionIsWithinTwoPercentOnABacklog(@ForAll long seed) {
    Problem problem = Backlogs.of(new Random(seed), Line.ASSEMBLY, 1000);
    Goal goal = Goals.of(problem, TestObjectives.BUILT_IN.get("total-completion"), null);
    long optimum = Batcher.solve(goal, Budget.unlimited()).best().value();
    assertThat(refined(goal).best().value()).isBetween(optimum, optimum + optimum / 50);
  }
}
