package dev.batchline.goal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.batchline.Line;
import dev.batchline.Order;
import dev.batchline.Problem;
import dev.batchline.Result;
import dev.batchline.Solver;
import dev.batchline.Status;
import dev.batchline.cost.ShapedCosts;
import dev.batchline.dp.Batcher;
import dev.batchline.model.Budget;
import dev.batchline.spi.Aggregation;
import dev.batchline.spi.Figure;
import dev.batchline.spi.Job;
import dev.batchline.spi.Objective;
import dev.batchline.spi.Shape;
import dev.batchline.testing.Goals;
import dev.batchline.testing.TestObjectives;
import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;

class OutcomeTest {
  private final Problem problem =
      Problem.builder("press")
          .setup(1)
          .add(Order.of("A", 2).withDue(9))
          .add(Order.of("B", 3).withDue(20))
          .build();
  private final Goal lateness =
      Goals.of(problem, TestObjectives.BUILT_IN.get("max-lateness"), null);
  private final Goal anyPlan =
      new Goal(lateness.instance(), ShapedCosts.none(lateness.instance()), null);

  @Test
  void aProofForAnyPlanClaimsNothingAboutAnotherObjective() {
    Outcome any = Batcher.solve(anyPlan, Budget.unlimited());
    assertThat(any.revalued(lateness).status()).isEqualTo(Status.FEASIBLE);
    assertThatThrownBy(() -> any.about(lateness)).isInstanceOf(IllegalStateException.class);
    assertThatThrownBy(() -> Outcome.unproved(lateness, null, "").atLeast(any.bound()))
        .isInstanceOf(IllegalStateException.class);
  }

  @Test
  void aBoundForTheGivenOrderIsNoneForAllOrders() {
    Goal free = new Goal(lateness.instance(), lateness.costs(), null, 0);
    Outcome given = Batcher.solve(lateness, Budget.unlimited());
    assertThatThrownBy(() -> Outcome.unproved(free, null, "").atLeast(given.bound()))
        .isInstanceOf(IllegalStateException.class);
  }

  @Test
  void aMaximumOfHingesIsZeroWithoutDueDates() {
    Objective tardiness =
        new Objective() {
          @Override
          public BigDecimal cost(Job job, BigDecimal completion) {
            return job.tardiness(completion);
          }

          @Override
          public Aggregation aggregation() {
            return Aggregation.MAX;
          }

          @Override
          public Optional<Shape> shape() {
            return Optional.of(Shape.hinge(Figure.Standard.ONE, Figure.Standard.DUE));
          }
        };
    for (Line line : List.of(Line.ASSEMBLY, Line.FLOW)) {
      Problem.Builder undated = Problem.builder(line, List.of("a", "b")).setup(1);
      Problem two = undated.add(Order.of("A", 1, 2)).add(Order.of("B", 2, 1)).build();
      for (boolean free : List.of(false, true)) {
        Result result = Solver.builder().resequence(free).build().solve(two, tardiness);
        assertThat(result.status()).isEqualTo(Status.OPTIMAL);
        assertThat(result.value()).contains(BigDecimal.ZERO);
      }
    }
  }
}
