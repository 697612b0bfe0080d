package dev.batchline.api;

import static org.assertj.core.api.Assertions.assertThat;

import dev.batchline.DowntimePeriod;
import dev.batchline.FamilyChange;
import dev.batchline.Machine;
import dev.batchline.Order;
import dev.batchline.Problem;
import dev.batchline.Solver;
import dev.batchline.spi.Criterion;
import dev.batchline.testing.RandomProblems;
import dev.batchline.testing.TestCriteria;
import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

/** A problem, its orders and its machines can be read back and compared. */
class ReadBackTest {
  private static final Order PLAIN = Order.of("A", 2);
  private static final List<Order> VARIANTS =
      List.of(
          PLAIN,
          Order.of("B", 2),
          Order.of("A", 2.5),
          PLAIN.withDue(-1),
          PLAIN.withWeight(0),
          PLAIN.withRelease(1),
          PLAIN.withDeadline(0),
          PLAIN.withSetup(1),
          PLAIN.withSize(1),
          PLAIN.withMaxTime(9),
          PLAIN.withFamily("red"),
          PLAIN.withMachines(List.of("P2", "P1")),
          PLAIN.withCutBefore(Order.Cut.FORBIDDEN),
          PLAIN.withCutBefore(Order.Cut.FORCED),
          PLAIN.withColumn("penalty", 0));

  private static Problem.Builder presses() {
    return Problem.builder("press")
        .setup(1)
        .batchMachines(List.of(Machine.named("P1").withMaxBatchSize(3), Machine.named("P2")));
  }

  @Test
  void anOrderComesBackAsItWasGivenWhateverTheOthersHave() {
    Order other = Order.of("Z", 0.125).withColumn("bonus", 1).withSetup(3).withSize(0.5);
    for (Order order : VARIANTS) {
      Order back = presses().add(other).add(order).build().order(1);
      assertThat(VARIANTS)
          .filteredOn(back::equals)
          .singleElement()
          .isSameAs(order)
          .hasSameHashCodeAs(back);
    }
    assertThat(Order.of("A", 2.0).withWeight(1L)).isEqualTo(PLAIN);
  }

  @Test
  void rulesComeBackAndLaterUseOfTheBuilderChangesNone() {
    Problem.Builder builder =
        presses()
            .changeover("b", "a", 4, 0.5)
            .changeover("*", "*", 1.5)
            .downtime("P2", 7, null)
            .add(PLAIN);
    Problem problem = builder.build();

    assertThat(builder.changeover("a", "b", 0.25).downtime(1, 2).build()).isNotEqualTo(problem);
    assertThat(problem.changeovers())
        .containsExactly(
            new FamilyChange("b", "a", new BigDecimal("4"), Optional.of(new BigDecimal("0.5"))),
            new FamilyChange("*", "*", new BigDecimal("1.5"), Optional.empty()));
    assertThat(problem.downtime())
        .containsExactly(
            new DowntimePeriod(Optional.of("P2"), new BigDecimal("7"), Optional.empty()));
    assertThat(problem.batchMachine(0))
        .isEqualTo(Machine.named("P1").withMaxBatchSize(3))
        .isNotEqualTo(Machine.named("P1"));
    assertThat(problem.withOrders(List.of(VARIANTS.get(1)))).isNotEqualTo(problem);
  }

  @Property(seed = "1", tries = 300)
  void aRebuiltProblemIsEqualAndHasTheSameOptimum(@ForAll long seed) {
    Random random = new Random(seed);
    Problem problem = RandomProblems.anyShop(random, 8);
    Problem copy = problem.toBuilder().build();
    Criterion criterion = TestCriteria.any(random, problem);

    assertThat(copy).isEqualTo(problem).hasSameHashCodeAs(problem);
    assertThat(Solver.create().solve(copy, criterion).value())
        .isEqualTo(Solver.create().solve(problem, criterion).value());
  }
}
