package dev.batchline;

import static org.assertj.core.api.Assertions.assertThat;

import dev.batchline.spi.Criterion;
import dev.batchline.spi.Objective;
import dev.batchline.testing.AllOrders;
import dev.batchline.testing.BruteForce;
import dev.batchline.testing.RandomProblems;
import dev.batchline.testing.TestCriteria;
import dev.batchline.testing.TestObjectives;
import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.PropertyDefaults;
import net.jqwik.api.ShrinkingMode;

/** Whenever a solve is stopped, what it claims is true. */
@PropertyDefaults(shrinking = ShrinkingMode.OFF)
class StoppingTest {
  @Property(seed = "1", tries = 1200)
  void inTheGivenOrder(@ForAll long seed) {
    Random random = new Random(seed);
    Problem problem = RandomProblems.any(random, 9);
    stopEverywhere(random, problem, BruteForce.schedules(problem), Solver.builder());
  }

  @Property(seed = "6", tries = 300)
  void byThePapersRecursion(@ForAll long seed) {
    Random random = new Random(seed);
    Problem problem =
        RandomProblems.of(
            random,
            Line.ASSEMBLY,
            1 + random.nextInt(9),
            RandomProblems.some(random, RandomProblems.Feature.RELEASES));
    stopEverywhere(
        problem,
        TestObjectives.any(random),
        null,
        BruteForce.schedules(problem),
        Solver.builder().algorithm(Algorithm.BLOCKS));
  }

  /** No quick plan meets such a deadline, so the solve is stopped while it asks for any plan. */
  @Property(seed = "5", tries = 150)
  void underADeadlineThatFewPlansMeet(@ForAll long seed) {
    BigDecimal soonest =
        BruteForce.schedules(withLastDeadline(seed, BigDecimal.valueOf(1000))).stream()
            .map(plan -> plan.completion(9))
            .min(BigDecimal::compareTo)
            .orElseThrow();
    Problem problem = withLastDeadline(seed, soonest);
    Objective then = seed % 3 == 0 ? TestObjectives.any(new Random(seed)) : null;
    Objective lateness = TestObjectives.BUILT_IN.get("max-lateness");
    stopEverywhere(problem, lateness, then, BruteForce.schedules(problem), Solver.builder());
  }

  /** Returns ten jobs whose due dates are so far off that the optimum is below 0. */
  private static Problem withLastDeadline(long seed, BigDecimal deadline) {
    Random random = new Random(seed);
    List<Line> lines = RandomProblems.LINES;
    Problem.Builder problem =
        Problem.builder(lines.get(random.nextInt(lines.size())), List.of("a", "b", "c"))
            .batching(random.nextBoolean() ? Batching.PARALLEL : Batching.SERIAL)
            .setup(1 + random.nextInt(10));
    for (int job = 0; job < 10; job++) {
      Order order =
          Order.of("J" + job, random.nextInt(20), random.nextInt(20), random.nextInt(20))
              .withDue(300 + 20 * job + random.nextInt(100));
      problem.add(job == 9 ? order.withDeadline(deadline) : order);
    }
    return problem.build();
  }

  @Property(seed = "3", tries = 800)
  void inARealShop(@ForAll long seed) {
    Random random = new Random(seed);
    Problem problem = RandomProblems.anyShop(random, 8);
    Criterion then = random.nextInt(3) == 0 ? TestCriteria.any(random, problem) : null;
    stopEverywhere(
        problem,
        TestCriteria.any(random, problem),
        then,
        BruteForce.schedules(problem),
        Solver.builder());
  }

  @Property(seed = "4", tries = 300)
  void onACurve(@ForAll long seed) {
    Random random = new Random(seed);
    Problem problem = RandomProblems.anyShop(random, 8);
    Criterion first = TestCriteria.any(random, problem);
    Criterion against = TestCriteria.any(random, problem);
    List<List<BigDecimal>> exact = BruteForce.curve(BruteForce.schedules(problem), first, against);
    for (long steps = 0; ; steps += 1 + steps / 2) {
      Tradeoff curve =
          Internals.stoppingAfter(steps, Solver.builder())
              .build()
              .tradeoff(problem, first, against);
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

  @Property(seed = "2", tries = 80)
  void inAnyOrder(@ForAll long seed) {
    Random random = new Random(seed);
    Problem problem = RandomProblems.any(random, 5);
    int kept = random.nextInt(2);
    Solver.Builder solver = Solver.builder().resequence(true).keepFirst(kept).threads(1);
    stopEverywhere(random, problem, AllOrders.schedules(problem, kept), solver);
  }

  private static void stopEverywhere(
      Random random, Problem problem, List<Schedule> all, Solver.Builder settings) {
    Objective first = TestObjectives.any(random);
    Objective then = random.nextInt(3) == 0 ? TestObjectives.any(random) : null;
    stopEverywhere(problem, first, then, all, settings);
  }

  private static void stopEverywhere(
      Problem problem,
      Criterion first,
      Criterion then,
      List<Schedule> all,
      Solver.Builder settings) {
    Optional<BigDecimal> optimum = BruteForce.least(all, first);
    for (long steps = 0; ; steps += 1 + steps / 3) {
      Solver solver = Internals.stoppingAfter(steps, settings).build();
      Result result =
          then == null ? solver.solve(problem, first) : solver.solve(problem, first, then);
      String where = first.name() + " after " + steps + " steps";
      if (optimum.isEmpty()) {
        assertThat(result.status()).as(where).isIn(Status.INFEASIBLE, Status.UNKNOWN);
      } else {
        assertThat(result.status()).as(where).isNotEqualTo(Status.INFEASIBLE);
        assertThat(result.bound().orElseThrow()).as(where).isLessThanOrEqualTo(optimum.get());
        assertThat(result.value().orElse(optimum.get())).isGreaterThanOrEqualTo(optimum.get());
      }
      if (result.status() == Status.OPTIMAL) {
        assertThat(result.value()).as(where).isEqualTo(optimum);
        if (then != null) {
          assertThat(result.thenValue())
              .as(where)
              .isEqualTo(BruteForce.least(BruteForce.optimal(all, first), then));
        }
      }
      boolean proved = result.status() == Status.OPTIMAL || result.status() == Status.INFEASIBLE;
      assertThat(result.limit().isEmpty()).as(where).isEqualTo(proved);
      if (proved) {
        return;
      }
    }
  }
}
