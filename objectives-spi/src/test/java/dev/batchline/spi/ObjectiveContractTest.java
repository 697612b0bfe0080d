package dev.batchline.spi;

import static dev.batchline.spi.Figure.Standard.DUE;
import static dev.batchline.spi.Figure.Standard.ONE;
import static dev.batchline.spi.Figure.Standard.WEIGHT;
import static dev.batchline.spi.Figure.Standard.ZERO;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.params.provider.Arguments.argumentSet;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicLong;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

class ObjectiveContractTest {
  private record Declared(Aggregation aggregation, Shape claimed, Objective costs)
      implements Objective {
    @Override
    public BigDecimal cost(Job job, BigDecimal completion) {
      return costs.cost(job, completion);
    }

    @Override
    public Optional<Shape> shape() {
      return Optional.of(claimed);
    }
  }

  private static final class LatePenalty extends ShapedObjective {
    LatePenalty(String name) {
      super(name, "penalties", Aggregation.SUM, Shape.step(Figure.column("penalty"), DUE));
    }

    @Override
    public Set<String> columns() {
      return Set.of("penalty");
    }
  }

  static List<Objective> sound() {
    return List.of(
        (job, time) -> job.tardiness(time).pow(2),
        (job, time) -> time.subtract(job.release()).multiply(job.weight()),
        new LatePenalty("late-penalty"),
        new Declared(Aggregation.SUM, Shape.hinge(ONE, DUE), Job::tardiness),
        new Declared(Aggregation.MAX, Shape.hinge(ONE, DUE), Job::tardiness));
  }

  @ParameterizedTest
  @MethodSource("sound")
  void acceptsRegularObjectives(Objective objective) {
    assertThatCode(() -> ObjectiveContract.verify(objective)).doesNotThrowAnyException();
  }

  static List<Arguments> broken() {
    AtomicLong calls = new AtomicLong();
    BigDecimal day = BigDecimal.valueOf(1440);
    return List.of(
        fails("earliness", "never fall", (job, time) -> lateness(job, time).abs()),
        fails("time of day", "never fall", (job, time) -> time.remainder(day)),
        fails("negative due", "never fall", (job, time) -> time.multiply(job.due().orElse(day))),
        fails("state", "asked again", (job, time) -> BigDecimal.valueOf(calls.incrementAndGet())),
        fails("scale", "asked again", (job, time) -> time.add(time.ulp().movePointLeft(4))),
        fails("no due date", "no due date", (job, time) -> time.subtract(job.due().orElseThrow())),
        fails("zero weight", "weight 0", (job, time) -> time.divideToIntegralValue(job.weight())),
        fails("thirds", "Round costs", (job, time) -> time.divide(day, MathContext.DECIMAL128)),
        fails("null", "returned null", (job, time) -> null),
        fails("unlisted column", "Objective.columns()", (job, time) -> job.column("penalty")),
        fails("name", "its name must", new LatePenalty("late penalty")),
        fails(
            "weight left out",
            "declared shape gives",
            new Declared(Aggregation.SUM, Shape.hinge(WEIGHT, DUE), Job::tardiness)),
        fails(
            "late at the due date",
            "declared shape gives 0",
            new Declared(
                Aggregation.SUM,
                Shape.step(ONE, DUE),
                (job, time) ->
                    job.due().filter(due -> time.compareTo(due) >= 0).isPresent()
                        ? BigDecimal.ONE
                        : BigDecimal.ZERO)),
        fails(
            "a zero that hides early jobs",
            "declared shape leaves it out",
            new Declared(Aggregation.MAX, Shape.linear(ONE, DUE), ObjectiveContractTest::lateness)),
        fails(
            "negative rate",
            "Rates are 0 or more",
            new Declared(
                Aggregation.SUM,
                Shape.linear(job -> Optional.of(day.negate()), ZERO),
                (job, time) -> time)));
  }

  @ParameterizedTest
  @MethodSource("broken")
  void rejectsBrokenObjectives(String reason, Objective objective) {
    assertThatThrownBy(() -> ObjectiveContract.verify(objective))
        .isInstanceOf(AssertionError.class)
        .hasMessageContaining(reason);
  }

  @Test
  void theCounterexampleGivesTheJobAndBothCosts() {
    assertThatThrownBy(() -> ObjectiveContract.verify((job, time) -> time.negate()))
        .hasMessageStartingWith("The objective custom breaks its contract: job J1 (weight ")
        .hasMessageEndingWith(
            ") costs 0 at time 0, but costs -1 at time 1. A cost must never fall with time.");
  }

  @Test
  void theDefaultNameComesFromTheClass() {
    record SquaredTardiness() implements Objective {
      @Override
      public BigDecimal cost(Job job, BigDecimal completion) {
        return job.tardiness(completion).pow(2);
      }
    }
    assertThat(new SquaredTardiness().name()).isEqualTo("squared-tardiness");
  }

  private static BigDecimal lateness(Job job, BigDecimal time) {
    return job.due().map(time::subtract).orElse(BigDecimal.ZERO);
  }

  private static Arguments fails(String name, String reason, Objective objective) {
    return argumentSet(name, reason, objective);
  }
}
