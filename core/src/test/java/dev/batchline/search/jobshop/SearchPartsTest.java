package dev.batchline.search.jobshop;

import static org.assertj.core.api.Assertions.assertThat;

import dev.batchline.Internals;
import dev.batchline.Problem;
import dev.batchline.Result;
import dev.batchline.Solver;
import dev.batchline.cost.CriterionCompiler;
import dev.batchline.goal.Goal;
import dev.batchline.jobshop.AllPlans;
import dev.batchline.jobshop.JobShopBruteForceTest;
import dev.batchline.jobshop.RandomJobShops;
import dev.batchline.model.jobshop.JobShop;
import dev.batchline.objectives.BatchCount;
import dev.batchline.objectives.Makespan;
import dev.batchline.objectives.MaxLateness;
import dev.batchline.objectives.RunTime;
import dev.batchline.objectives.SetupTime;
import dev.batchline.objectives.WeightedTardiness;
import dev.batchline.search.anneal.RunLength;
import dev.batchline.search.anneal.SearchClock;
import dev.batchline.search.anneal.SearchOptions;
import dev.batchline.search.anneal.SplitMix;
import dev.batchline.search.line.Searches;
import dev.batchline.spi.Criterion;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.PropertyDefaults;
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.statistics.Statistics;

@PropertyDefaults(shrinking = ShrinkingMode.OFF)
class SearchPartsTest {
  static Goal goal(JobShop shop, Criterion criterion) {
    return new Goal(
        shop.orders(),
        new CriterionCompiler(criterion, shop.orders()).compile(shop.orders(), 1),
        null,
        false,
        0);
  }

  private static void fires(String rule, boolean fired) {
    Statistics.label(rule)
        .collect(fired)
        .coverage(found -> found.check(true).count(count -> count > 10));
  }

  @Property(seed = "1", tries = 1200)
  void eachBoundAndCutKeepsTheOptimum(@ForAll long seed) {
    Random random = new Random(seed);
    Problem problem = RandomJobShops.any(random, 3 + random.nextInt(3), 1);
    List<Criterion> criteria =
        List.of(
            new Makespan(),
            new MaxLateness(),
            new BatchCount(),
            new SetupTime(),
            new RunTime(),
            new WeightedTardiness());
    Criterion criterion = criteria.get(random.nextInt(criteria.size()));
    BigDecimal least = new AllPlans(problem, 1).least(criterion).orElse(null);
    Assume.that(least != null);
    Floor floor = new Floor(Internals.jobShop(problem));
    Goal goal = goal(floor.shop, criterion);
    ShopBounds bounds = new ShopBounds(floor, () -> false);
    long bound = bounds.of(goal.first());
    Incumbents best = new Incumbents(goal);
    Enumeration enumeration =
        new Enumeration(new Scorer(floor, goal), best, Long.MAX_VALUE, () -> false);

    assertThat(StepObstacles.first(floor)).isNull();
    assertThat(goal.first().toValue(bound)).isLessThanOrEqualTo(least);
    assertThat(enumeration.run()).isTrue();
    assertThat(goal.first().toValue(best.score().value())).isEqualByComparingTo(least);
    fires("each order alone", goal.first().batches() == null && bounds.alone(goal.first()) > 0);
    fires("work centres", bound > bounds.alone(goal.first()));
    fires("shares of batches", goal.first().batches() != null && bound > 0);
    fires("cut", enumeration.cut > 0);
  }

  @Property(seed = "2", tries = 150)
  void timingWhatChangesGivesTheTimesOfTimingAll(@ForAll long seed) {
    Random random = new Random(seed);
    Problem problem = RandomJobShops.easy(random, 10 + random.nextInt(30));
    if (random.nextBoolean()) {
      Result yesterday = Solver.builder().iterations(0).build().solve(problem, new Makespan());
      Assume.that(yesterday.schedule().isPresent());
      problem = problem.toBuilder().previous(yesterday.schedule().get().steps()).build();
    }
    Floor floor = new Floor(Internals.jobShop(problem));
    Assume.that(StepObstacles.first(floor) == null);
    Goal goal = goal(floor.shop, JobShopBruteForceTest.criterion(random, problem));
    Scorer walked = new Scorer(floor, goal);
    Scorer whole = new Scorer(floor, goal);
    SplitMix mix = new SplitMix(seed);
    DispatchRule rule = DispatchRule.wellKnown(floor.jobs).get(random.nextInt(4)).varied(mix);
    Assume.that(
        new Dispatcher(walked.graph, new Urgencies(walked.tally), rule).run(rule, () -> false));
    assertThat(walked.score(walked.graph.toPlan()).score()).isNotEqualTo(Score.BROKEN);
    Retiming retiming = new Retiming(walked.graph, walked.tally);
    GraphMoves moves = new GraphMoves(retiming, mix);
    retiming.start();
    retiming.reprice(1);

    int accepted = 0;
    Set<GraphMoves.EditKind> made = EnumSet.noneOf(GraphMoves.EditKind.class);
    for (int move = 0; move < 400; move++) {
      GraphMoves.EditKind kind =
          List.of(GraphMoves.EditKind.values())
              .get(random.nextInt(GraphMoves.EditKind.values().length));
      if (moves.propose(kind)
          && retiming.price(Double.MAX_VALUE, false) < Retiming.REFUSED
          && random.nextBoolean()) {
        retiming.accept();
        accepted++;
        made.add(kind);
        Score exact = whole.score(walked.graph.toPlan()).score();
        assertThat(exact).isNotEqualTo(Score.BROKEN);
        if (floor.hasMaxWaits) {
          assertThat(walked.tally.score().value()).isGreaterThanOrEqualTo(exact.value());
        } else {
          assertThat(walked.tally.score()).isEqualTo(exact);
        }
      } else {
        retiming.reject();
      }
    }
    assertThat(accepted).isPositive();
    Arrays.stream(GraphMoves.EditKind.values())
        .forEach(kind -> fires(kind.name(), made.contains(kind)));
  }

  @Property(seed = "4", tries = 80)
  void breedingKeepsItsPlansTimedAndMostlyReachesTheOptimum(@ForAll long seed) {
    Random random = new Random(seed);
    Problem problem = RandomJobShops.any(random, 3 + random.nextInt(3), 1);
    BigDecimal least = new AllPlans(problem, 1).least(new WeightedTardiness()).orElse(null);
    Assume.that(least != null);
    Floor floor = new Floor(Internals.jobShop(problem));
    Goal goal = goal(floor.shop, new WeightedTardiness());
    SearchClock clock = Searches.endless();
    Crews crews = new Crews(floor, goal, new SearchOptions(0, seed, 1, 1), clock, score -> false);
    crews.dispatch();
    ScoredPlan start = crews.best.best();
    Assume.that(start != null && floor.free.length > 0);
    crews.anneal(start, RunAim.FIRST, new RunLength(1, SearchClock.NEVER, false, 0));
    crews.breed(start, new RunLength(4000, SearchClock.NEVER, false, 0));

    Score score = crews.best.score();
    assertThat(new Scorer(floor, goal).score(crews.best.best().plan()).score()).isEqualTo(score);
    int order = score.isFeasible() ? goal.first().toValue(score.value()).compareTo(least) : 1;
    assertThat(order).isNotNegative();
    Statistics.label("optimal")
        .collect(order == 0)
        .coverage(found -> found.check(true).percentage(share -> share > 90));
  }

  @Property(seed = "3", tries = 25)
  void theSameSeedGivesTheSamePlanAndASearchBettersItsStart(@ForAll long seed) {
    Random random = new Random(seed);
    Problem problem = RandomJobShops.easy(random, 60);
    Criterion criterion = JobShopBruteForceTest.criterion(random, problem);
    Solver solver = Solver.builder().iterations(10).threads(2).build();
    Result start = Solver.builder().iterations(0).build().solve(problem, criterion);
    Assume.that(start.value().isPresent());
    Result result = solver.solve(problem, criterion);

    assertThat(solver.solve(problem, criterion).schedule().orElseThrow().steps())
        .isEqualTo(result.schedule().orElseThrow().steps());
    assertThat(result.value().orElseThrow())
        .isBetween(result.bound().orElseThrow(), start.value().orElseThrow());
    fires("better", result.value().orElseThrow().compareTo(start.value().orElseThrow()) < 0);
  }
}
