package dev.batchline.benchmarks.instances;

import static org.assertj.core.api.Assertions.assertThat;

import dev.batchline.Problem;
import dev.batchline.Result;
import dev.batchline.Solver;
import dev.batchline.Status;
import dev.batchline.objectives.TardyJobs;
import dev.batchline.objectives.TotalCompletion;
import dev.batchline.objectives.TotalTardiness;
import dev.batchline.spi.Objective;
import java.util.EnumSet;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class ShopCaseTest {
  @ParameterizedTest
  @EnumSource
  void someJobsAreLateAndSomeAreNot(ShopCase shop) {
    int jobs = 1000;
    Result result = Solver.create().solve(shop.problem(jobs, 1), new TotalTardiness());
    assertThat(result.status()).isEqualTo(Status.OPTIMAL);
    assertThat(result.schedule().orElseThrow().value(new TardyJobs()).intValueExact())
        .isBetween(1, jobs * 3 / 4);
  }

  @ParameterizedTest
  @EnumSource
  void everyRuleBinds(AllRules.Rule rule) {
    AllRules shop = new AllRules(10_000, 1);
    Problem all = shop.with(EnumSet.allOf(AllRules.Rule.class));
    Problem others = shop.with(EnumSet.complementOf(EnumSet.of(rule)));
    for (Objective objective : List.of(new TotalCompletion(), new TotalTardiness())) {
      assertThat(Solver.create().solve(all, objective).value())
          .as(objective.name())
          .isPresent()
          .isNotEqualTo(Solver.create().solve(others, objective).value());
    }
  }
}
