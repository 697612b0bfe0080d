package dev.batchline.jobshop;

import static org.assertj.core.api.Assertions.assertThat;

import dev.batchline.Internals;
import dev.batchline.Objectives;
import dev.batchline.PlannedStep;
import dev.batchline.Problem;
import dev.batchline.Result;
import dev.batchline.Schedule;
import dev.batchline.Solver;
import dev.batchline.Status;
import dev.batchline.Tradeoff;
import dev.batchline.jobshop.AllPlans.Timed;
import dev.batchline.spi.Criterion;
import dev.batchline.spi.Objective;
import dev.batchline.spi.WeightedSum;
import dev.batchline.testing.TestObjectives;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.PropertyDefaults;
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.statistics.Statistics;

@PropertyDefaults(shrinking = ShrinkingMode.OFF)
public class JobShopBruteForceTest {
  private static final long HUGE = 100_000_000_003L;
  private static final Objective HALF_ROOT =
      (job, completion) ->
          new BigDecimal(job.tardiness(completion).toBigInteger().sqrt())
              .multiply(new BigDecimal("0.5"));

  /** Returns a built-in objective, a plug-in of no declared shape, or a sum of two of these. */
  public static Criterion criterion(Random random, Problem problem) {
    List<Criterion> all = new ArrayList<>(List.of(HALF_ROOT));
    TestObjectives.BUILT_IN.criteria().stream()
        .filter(one -> Objectives.applies(one, problem))
        .forEach(all::add);
    Criterion one = all.get(random.nextInt(all.size()));
    return random.nextInt(3) > 0
        ? one
        : WeightedSum.of(one).plus(1 + random.nextInt(3), all.get(random.nextInt(all.size())));
  }

  private static String plain(BigDecimal value) {
    return value.stripTrailingZeros().toPlainString();
  }

  @Property(seed = "1", tries = 700)
  void optimaTiesAndCurvesAreThoseOfBruteForce(@ForAll long seed) {
    Random random = new Random(seed);
    long unit = random.nextInt(5) == 0 ? HUGE : 1;
    Problem problem = RandomJobShops.any(random, 1 + random.nextInt(5), unit);
    AllPlans plans = new AllPlans(problem, unit);
    Criterion first = criterion(random, problem);
    Criterion then = criterion(random, problem);
    Solver solver = Solver.builder().iterations(1).threads(1).build();
    Result result = solver.solve(problem, first, then);
    Statistics.label("status")
        .collect(result.status())
        .coverage(
            found -> {
              found.check(Status.OPTIMAL).percentage(share -> share > 50);
              found.check(Status.INFEASIBLE).percentage(share -> share > 5);
            });
    if (plans.feasible().isEmpty()) {
      assertThat(result.status()).isEqualTo(Status.INFEASIBLE);
      assertThat(result.obstacle()).isPresent();
      return;
    }
    List<String> curve = new ArrayList<>();
    BigDecimal lowest = null;
    for (Timed plan :
        plans.feasible().stream()
            .sorted(
                Comparator.<Timed, BigDecimal>comparing(one -> plans.value(one, first))
                    .thenComparing(one -> plans.value(one, then)))
            .toList()) {
      if (lowest == null || plans.value(plan, then).compareTo(lowest) < 0) {
        lowest = plans.value(plan, then);
        curve.add(plain(plans.value(plan, first)) + " " + plain(lowest));
      }
    }
    assertThat(result.status()).isEqualTo(Status.OPTIMAL);
    assertThat(point(result)).isEqualTo(curve.get(0));
    assertThat(solver.solve(problem, first).value().orElseThrow())
        .isEqualByComparingTo(plans.least(first).orElseThrow());
    Tradeoff tradeoff = solver.tradeoff(problem, first, then);
    assertThat(tradeoff.status()).isEqualTo(Status.OPTIMAL);
    assertThat(tradeoff.points())
        .map(JobShopBruteForceTest::point)
        .containsExactlyInAnyOrderElementsOf(curve);
  }

  private static String point(Result result) {
    return plain(result.value().orElseThrow()) + " " + plain(result.thenValue().orElseThrow());
  }

  @Property(seed = "2", tries = 500)
  void aStoppedSolveClaimsNothingFalse(@ForAll long seed) {
    Random random = new Random(seed);
    Problem problem = RandomJobShops.any(random, 3 + random.nextInt(3), 1);
    Criterion criterion = criterion(random, problem);
    BigDecimal least = new AllPlans(problem, 1).least(criterion).orElse(null);
    Solver.Builder solver = Solver.builder().threads(1);
    Result result =
        (random.nextBoolean()
                ? solver.iterations(0)
                : Internals.stoppingAfter(random.nextInt(60), solver))
            .build()
            .solve(problem, criterion);
    Statistics.label("status")
        .collect(result.status())
        .coverage(found -> found.check(Status.FEASIBLE).percentage(share -> share > 15));
    if (least == null) {
      assertThat(result.status()).isIn(Status.INFEASIBLE, Status.UNKNOWN);
      return;
    }
    assertThat(result.bound().orElseThrow()).isLessThanOrEqualTo(least);
    result.value().ifPresent(value -> assertThat(value).isGreaterThanOrEqualTo(least));
    if (result.status() == Status.OPTIMAL) {
      assertThat(result.value().orElseThrow()).isEqualByComparingTo(least);
    } else {
      assertThat(result.limit()).isPresent();
    }
  }

  @Property(seed = "3", tries = 400)
  void aGivenPlanIsTimedAsEarlyAsItCanBeOrItsFaultIsNamed(@ForAll long seed) {
    Random random = new Random(seed);
    Problem problem = RandomJobShops.any(random, 2 + random.nextInt(3), 1);
    List<Timed> all = new AllPlans(problem, 1).all;
    for (int draw = 0; draw < 12; draw++) {
      Timed plan = all.get(random.nextInt(all.size()));
      Schedule schedule = Schedule.ofSteps(problem, plan.steps());
      assertThat(schedule.violations().isEmpty())
          .as("%s", schedule.violations())
          .isEqualTo(plan.isFeasible());
      if (plan.isFeasible()) {
        assertThat(schedule.steps())
            .map(JobShopBruteForceTest::times)
            .isEqualTo(plan.steps().stream().map(JobShopBruteForceTest::times).toList());
      }
    }
  }

  private static List<Object> times(PlannedStep step) {
    return List.of(step.machine(), step.start(), step.end());
  }
}
