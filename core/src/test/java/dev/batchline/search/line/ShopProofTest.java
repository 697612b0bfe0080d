package dev.batchline.search.line;

import static org.assertj.core.api.Assertions.assertThat;

import dev.batchline.Internals;
import dev.batchline.Problem;
import dev.batchline.Result;
import dev.batchline.Schedule;
import dev.batchline.Solver;
import dev.batchline.Status;
import dev.batchline.Tradeoff;
import dev.batchline.spi.Criterion;
import dev.batchline.testing.AllOrders;
import dev.batchline.testing.BruteForce;
import dev.batchline.testing.TestCriteria;
import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.PropertyDefaults;
import net.jqwik.api.ShrinkingMode;

/** Orders and machines in a real shop, against every order, assignment and batching. */
@PropertyDefaults(shrinking = ShrinkingMode.OFF)
class ShopProofTest {
  /** A small problem with its plans, in which none, some or all of the jobs keep their places. */
  private record Case(Random random, Problem problem, int kept, List<Schedule> all) {
    static Case of(long seed) {
      Random random = new Random(seed);
      int free = random.nextInt(4) == 0 ? 0 : 2 + random.nextInt(3);
      int kept =
          free == 0 ? 2 + random.nextInt(5) : random.nextInt(3) == 0 ? 1 + random.nextInt(2) : 0;
      Problem problem =
          free == 0
              ? Searches.severalMachines(random, kept, true)
              : Searches.anyShop(random, Math.min(5, kept + free));
      return new Case(random, problem, kept, AllOrders.schedules(problem, kept));
    }

    Criterion criterion() {
      return TestCriteria.any(random, problem);
    }

    Solver.Builder solver() {
      return Solver.builder().resequence(true).keepFirst(kept).threads(1);
    }
  }

  @Property(seed = "1", tries = 200)
  void provesTheOptimum(@ForAll long seed) {
    Case small = Case.of(seed);
    for (int trial = 0; trial < 4; trial++) {
      Criterion first = small.criterion();
      Criterion then = trial % 2 == 0 ? null : small.criterion();
      Result result =
          Searches.solve(small.solver().iterations(trial / 2).build(), small.problem, first, then);

      assertThat(result.limit()).isEmpty();
      assertTrueClaims(small, result, first, then);
      assertSame(
          result.givenOrderValue(), BruteForce.least(BruteForce.schedules(small.problem), first));
      result
          .schedule()
          .ifPresent(
              plan ->
                  assertThat(plan.order().subList(0, small.kept))
                      .isSorted()
                      .allMatch(job -> job < small.kept));
    }
  }

  @Property(seed = "2", tries = 70)
  void claimsOnlyWhatIsTrueWhenStopped(@ForAll long seed) {
    Case small = Case.of(seed);
    Criterion first = small.criterion();
    Criterion then = small.random.nextInt(3) == 0 ? small.criterion() : null;
    for (long steps = 0; ; steps += 1 + steps / 2) {
      Result result =
          Searches.solve(
              Internals.stoppingAfter(steps, small.solver()).build(), small.problem, first, then);
      assertTrueClaims(small, result, first, then);
      if (result.limit().isEmpty()) {
        return;
      }
    }
  }

  @Property(seed = "3", tries = 80)
  void provesACurveOnlyWhenItIsWhole(@ForAll long seed) {
    Case small = Case.of(seed);
    Criterion first = small.criterion();
    Criterion against = small.criterion();
    List<List<BigDecimal>> exact = BruteForce.curve(small.all, first, against);
    for (long steps = 0; ; steps += 1 + steps) {
      Tradeoff curve =
          Internals.stoppingAfter(steps, small.solver())
              .build()
              .tradeoff(small.problem, first, against);
      if (curve.limit().isEmpty()) {
        assertThat(curve.status()).isEqualTo(exact.isEmpty() ? Status.INFEASIBLE : Status.OPTIMAL);
        assertThat(BruteForce.points(curve)).isEqualTo(exact);
        return;
      }
      assertThat(curve.status()).isIn(Status.FEASIBLE, Status.UNKNOWN);
      for (Result point : curve.points()) {
        assertThat(point.bound().orElseThrow())
            .isLessThanOrEqualTo(exact.get(exact.size() - 1).get(1));
      }
    }
  }

  private static void assertTrueClaims(Case small, Result result, Criterion first, Criterion then) {
    Optional<BigDecimal> optimum = BruteForce.least(small.all, first);
    boolean proved = result.status() == Status.OPTIMAL || result.status() == Status.INFEASIBLE;
    assertThat(result.limit().isEmpty()).isEqualTo(proved);
    if (optimum.isEmpty()) {
      assertThat(result.status()).isIn(Status.INFEASIBLE, Status.UNKNOWN);
      return;
    }
    assertThat(result.status()).isNotEqualTo(Status.INFEASIBLE);
    assertThat(optimum.get())
        .as(first.name())
        .isBetween(result.bound().orElseThrow(), result.value().orElse(optimum.get()));
    if (proved) {
      assertSame(result.value(), optimum);
      if (then != null) {
        assertSame(
            result.thenValue(), BruteForce.least(BruteForce.optimal(small.all, first), then));
      }
    }
  }

  private static void assertSame(Optional<BigDecimal> found, Optional<BigDecimal> expected) {
    assertThat(found.map(BigDecimal::stripTrailingZeros))
        .isEqualTo(expected.map(BigDecimal::stripTrailingZeros));
  }
}
