package dev.batchline.search.jobshop;

import static org.assertj.core.api.Assertions.assertThat;

import dev.batchline.Internals;
import dev.batchline.Machine;
import dev.batchline.Order;
import dev.batchline.Problem;
import dev.batchline.Solver;
import dev.batchline.Step;
import dev.batchline.goal.Goal;
import dev.batchline.jobshop.AllPlans;
import dev.batchline.model.Budget;
import dev.batchline.objectives.Makespan;
import dev.batchline.objectives.MaxLateness;
import dev.batchline.search.anneal.RunLength;
import dev.batchline.search.anneal.SearchClock;
import dev.batchline.spi.Criterion;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import net.jqwik.api.Assume;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.PropertyDefaults;
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.statistics.Statistics;

@PropertyDefaults(shrinking = ShrinkingMode.OFF)
class OrderWalkTest {
  /** Stages are listed last first, some have a slower spare machine, and some orders skip one. */
  private static Problem flowShop(Random random, int orders, int stages, long unit) {
    List<Machine> machines = new ArrayList<>();
    for (int stage = stages - 1; stage >= 0; stage--) {
      for (int number = random.nextInt(Math.min(3, stages)); number >= 0; number--) {
        machines.add(Machine.named("M" + stage + "-" + number).withGroup("S" + stage));
      }
      machines.add(Machine.named("Spare" + stage));
    }
    Problem.Builder shop =
        Problem.jobShop().setup(unit * random.nextInt(2)).batchMachines(machines);
    boolean spares = random.nextBoolean();
    for (int order = 0; order < orders; order++) {
      List<Step> route = new ArrayList<>();
      for (int stage = 0; stage < stages; stage++) {
        long time = unit * random.nextInt(6);
        Step step =
            Step.of("" + stage, "S" + stage, time)
                .withSize(1)
                .withWait(unit * (random.nextInt(4) / 3));
        if (stage < stages - 1 || stage == 0 || random.nextInt(5) > 0) {
          route.add(spares && stage == 1 ? step.or("Spare1", 2 * time) : step);
        }
      }
      shop.add(
          Order.of("J" + order)
              .withSteps(route)
              .withRelease(unit * random.nextInt(4))
              .withDue(unit * random.nextInt(30)));
    }
    return shop.build();
  }

  private static Crew dispatched(Problem problem, Criterion criterion, long seed) {
    Floor floor = new Floor(Internals.jobShop(problem));
    Goal goal = SearchPartsTest.goal(floor.shop, criterion);
    SearchClock clock = new SearchClock(Budget.unlimited(), false, share -> {}, best -> {});
    Crew crew = new Crew(floor, goal, seed, clock, score -> false);
    DispatchRule rule = DispatchRule.wellKnown(floor.jobs).get(0);
    new RuleWalk(crew, new Urgencies(crew.scorer.tally), rule).consider(rule, () -> false);
    return crew;
  }

  private static OrderWalk walk(Crew crew) {
    Pools pools = new Pools(crew.scorer.tally.floor);
    assertThat(pools.flows).isTrue();
    return new OrderWalk(crew, pools, crew.best.best());
  }

  @Property(seed = "1", tries = 60)
  void theLengthIsTheMakespanOfThePlanAfterEveryMove(@ForAll long seed) {
    Random random = new Random(seed);
    long unit = random.nextBoolean() ? 1 : 1_000_000_000_000L;
    Crew crew = dispatched(flowShop(random, 2 + random.nextInt(12), 4, unit), new Makespan(), seed);
    OrderWalk walk = walk(crew);
    assertThat(walk.energy()).isLessThanOrEqualTo((double) crew.best.score().value());

    for (int move = 0; move < 50; move++) {
      double expected = walk.energy() + walk.propose(Double.MAX_VALUE);
      walk.accept();
      assertThat((double) crew.scorer.score(walk.plan.toPlan()).score().value())
          .isEqualTo(expected);
    }
  }

  @Property(seed = "2", tries = 60)
  void aShortRunReachesTheOptimumOfMostTinyShops(@ForAll long seed) {
    Random random = new Random(seed);
    Problem problem = flowShop(random, 3, 2, 1);
    Criterion criterion = random.nextBoolean() ? new Makespan() : new MaxLateness();
    long least = new AllPlans(problem, 1).least(criterion).orElseThrow().longValueExact();
    Crew crew = dispatched(problem, criterion, seed);
    Assume.that(crew.best.score().value() > least || random.nextInt(4) == 0);
    OrderWalk walk = walk(crew);
    crew.annealer.run(walk, walk, new RunLength(300, SearchClock.NEVER, false, 0), 0.3);

    assertThat(crew.best.score().value()).isGreaterThanOrEqualTo(least);
    Statistics.label("optimal")
        .collect(crew.best.score().value() == least)
        .coverage(found -> found.check(true).percentage(share -> share > 80));
  }

  @Example
  void aSearchOfAFlowShopBettersItsDispatchPlan() {
    Problem problem = flowShop(new Random(3), 40, 6, 1);
    BigDecimal start =
        Solver.builder().iterations(0).build().solve(problem, new MaxLateness()).value().get();

    assertThat(Solver.builder().iterations(20).build().solve(problem, new MaxLateness()).value())
        .hasValueSatisfying(value -> assertThat(value).isLessThan(start));
  }

  @Example
  void routesThatCrossAreNoFlow() {
    Problem problem =
        Problem.jobShop()
            .setup(0)
            .batchMachines(List.of(Machine.named("Saw"), Machine.named("Drill")))
            .add(Order.of("A").withSteps(List.of(Step.of("1", "Saw", 1), Step.of("2", "Drill", 2))))
            .add(Order.of("B").withSteps(List.of(Step.of("1", "Drill", 3), Step.of("2", "Saw", 4))))
            .build();

    assertThat(new Pools(new Floor(Internals.jobShop(problem))).flows).isFalse();
  }
}
