package dev.batchline.search.line;

import static org.assertj.core.api.Assertions.assertThat;

import dev.batchline.Batching;
import dev.batchline.Order;
import dev.batchline.Problem;
import dev.batchline.Result;
import dev.batchline.Schedule;
import dev.batchline.Solver;
import dev.batchline.Status;
import dev.batchline.spi.Criterion;
import dev.batchline.testing.TestObjectives;
import java.math.BigDecimal;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Where any plan is on time, the one returned has full loads and ends early. */
class CompactPlanTest {
  private static Criterion named(String name) {
    return TestObjectives.BUILT_IN.parse(name);
  }

  /** Each family has as many sizes of 3 as of 7, so all loads can be full. */
  @ParameterizedTest
  @CsvSource({
    "8, weighted-tardiness",
    "40, weighted-tardiness",
    "40, tardy-jobs",
    "400, total-tardiness"
  })
  void anOnTimeListIsPackedIntoTheFewestLoads(int jobs, String objective) {
    Problem.Builder furnace =
        Problem.builder("furnace").batching(Batching.PARALLEL).capacity(10).setup(1);
    for (int job = 0; job < jobs; job++) {
      furnace.add(
          Order.of("J" + job, 4)
              .withFamily("F" + job % 2)
              .withSize(job < jobs / 2 ? 3 : 7)
              .withDue(1_000_000));
    }
    Result result =
        Solver.builder().resequence(true).build().solve(furnace.build(), named(objective));
    Schedule plan = result.schedule().orElseThrow();

    assertThat(result.status()).isEqualTo(Status.OPTIMAL);
    assertThat(result.value()).contains(BigDecimal.ZERO);
    assertThat(plan.batches()).hasSize(jobs / 2);
    assertThat(plan.value(named("makespan"))).isEqualTo(BigDecimal.valueOf(5L * jobs / 2));
  }

  @ParameterizedTest
  @CsvSource({"6", "60"})
  void jobsThatGoAloneAreSparedNeedlessChangeovers(int jobs) {
    Problem.Builder press = Problem.builder("press").changeover("*", "*", 30);
    for (int job = 0; job < jobs; job++) {
      press.add(Order.of("J" + job, 10).withFamily("F" + job % 3).withDue(1_000_000));
    }
    Result result = Searches.solver(1000).build().solve(press.build(), named("total-tardiness"));

    assertThat(result.schedule().orElseThrow().value(named("makespan")))
        .isEqualTo(BigDecimal.valueOf(10L * jobs + 60));
  }
}
