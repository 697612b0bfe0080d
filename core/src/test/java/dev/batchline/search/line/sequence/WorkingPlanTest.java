package dev.batchline.search.line.sequence;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.batchline.Internals;
import dev.batchline.Order;
import dev.batchline.Problem;
import dev.batchline.Schedule;
import dev.batchline.Violation;
import dev.batchline.goal.Feature;
import dev.batchline.goal.Goal;
import dev.batchline.model.JobSort;
import dev.batchline.search.anneal.MoveSelector;
import dev.batchline.search.anneal.SplitMix;
import dev.batchline.search.line.Searches;
import dev.batchline.search.line.bound.BatchCounts;
import dev.batchline.search.line.bound.Bounds.RoundAim;
import dev.batchline.search.line.move.MoveKind;
import dev.batchline.search.line.move.Moves;
import dev.batchline.search.line.plan.Candidate;
import dev.batchline.search.line.plan.SearchSpace;
import dev.batchline.search.line.plan.Slots;
import dev.batchline.search.line.timing.Evaluator;
import dev.batchline.spi.Criterion;
import dev.batchline.testing.Goals;
import dev.batchline.testing.TestCriteria;
import dev.batchline.testing.TestObjectives;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.PropertyDefaults;
import net.jqwik.api.ShrinkingMode;
import org.junit.jupiter.api.Test;

/** Random walks through every kind of move, against whole plans worked out afresh. */
@PropertyDefaults(shrinking = ShrinkingMode.OFF, tries = 300)
class WorkingPlanTest {
  private static final int STEPS = 200;

  private static final class Walk {
    final Random random;
    final Problem problem;
    final Criterion first;
    final Criterion then;
    final Evaluator evaluator;
    final SearchSpace space;
    final EnergyWeights weights;
    final WorkingPlan plan;
    final Moves moves;
    final MoveSelector<MoveKind> selector;
    final SplitMix numbers;

    Walk(long seed) {
      random = new Random(seed);
      numbers = new SplitMix(seed);
      Problem drawn;
      Goal goal;
      do {
        drawn = Searches.anyShop(random, 3 + random.nextInt(38));
        goal = Goal.anyPlan(Internals.instance(drawn), 0);
      } while (BatchCounts.areImpossible(goal));
      problem = drawn;
      first = TestCriteria.any(random, problem);
      then = TestCriteria.any(random, problem);
      evaluator = Searches.evaluator(Goals.of(problem, first, then), kept(goal));
      space = evaluator.space;
      Candidate start = Searches.roughPlan(evaluator);
      weights =
          new EnergyWeights(
              evaluator,
              random.nextBoolean() ? RoundAim.FIRST : RoundAim.SECOND,
              Searches.endless());
      weights.target(start, 1);
      weights.adapt(start.slots());
      weights.level(random.nextInt(3) / 2.0);
      List<Surroundings> around =
          Arrays.stream(evaluator.timer.startStates())
              .map(state -> new Surroundings(state, TailEstimate.NONE, 0, space.kept))
              .toList();
      plan = new WorkingPlan(weights.energy, start.slots(), around);
      moves = new Moves(plan, numbers, MoveKind.selector(plan.space, 1));
      selector = MoveKind.selector(space, problem.jobCount());
    }

    /** Machines that share components hold their kept jobs outside the working plan. */
    private int kept(Goal goal) {
      if (random.nextBoolean() || new SearchSpace(goal).machineOf(0) == SearchSpace.ANY_MACHINE) {
        return 0;
      }
      return goal.has(Feature.MACHINE_CHOICE) && random.nextBoolean()
          ? problem.jobCount()
          : random.nextInt(problem.jobCount() - 1);
    }

    /** Returns the rise of a random move, or NaN. */
    double propose() {
      return moves.write(selector.draw(numbers), selector.distance(numbers))
          ? plan.price(Double.MAX_VALUE)
          : Double.NaN;
    }

    long[] slots() {
      long[] slots = new long[plan.jobs];
      plan.write(slots, 0);
      return slots;
    }
  }

  @Property(seed = "1")
  void aPriceIsTheTrueRiseUnlessThatIsTooHigh(@ForAll long seed) {
    Walk walk = new Walk(seed);
    for (int step = 0; step < STEPS; step++) {
      double rise = walk.propose();
      if (!Double.isNaN(rise)) {
        double before = walk.plan.energyOf(walk.slots());
        double rounding = 1e-9 * (1 + before + Math.abs(rise));

        // The hardest case for giving up early is a rise that is only just allowed.
        assertThat(walk.plan.price(rise + rounding)).isCloseTo(rise, within(rounding));
        assertThat(walk.plan.price(rise / 2)).isGreaterThanOrEqualTo(rise - rounding);
        if (rise <= 0 || walk.random.nextInt(3) == 0) {
          walk.plan.accept();
          assertThat(walk.plan.energyOf(walk.slots())).isCloseTo(before + rise, within(rounding));
          assertThat(walk.plan.energy()).isCloseTo(before + rise, within(rounding));
        }
      }
    }
  }

  @Property(seed = "2")
  void movesKeepTheFirmRulesAndValuesAreThoseOfTheSimulator(@ForAll long seed) {
    Walk walk = new Walk(seed);
    for (int step = 1; step <= STEPS; step++) {
      if (!Double.isNaN(walk.propose())) {
        walk.plan.accept();
      }
      if (step % 40 == 0) {
        compare(walk);
      }
    }
  }

  private static void compare(Walk walk) {
    long[] slots = walk.slots();
    assertThat(Arrays.stream(slots).mapToInt(Slots::job).sorted().toArray())
        .isEqualTo(JobSort.given(slots.length));
    assertThat(walk.space.keepsOrder(slots)).isTrue();

    Candidate valued = walk.evaluator.value(slots);
    Schedule replayed = Searches.replay(walk.problem, walk.evaluator.toPlan(valued));
    assertThat(valued.isFeasible()).isEqualTo(replayed.violations().isEmpty());
    if (valued.infeasibility().misplaced() == 0) {
      Goal goal = walk.space.goal;
      assertThat(goal.first().toValue(valued.value()))
          .isEqualByComparingTo(replayed.value(walk.first));
      assertThat(goal.second().toValue(valued.thenValue()))
          .isEqualByComparingTo(replayed.value(walk.then));
    }
  }

  @Test
  void regroupingKeepsEveryJobAndRuleAndIsPricedTruly() {
    Random random = new Random(5);
    int gains = 0;
    for (int tried = 0; tried < 40; ) {
      Problem problem = Searches.plainAssembly(random, 30);
      Goal goal = Goals.of(problem, TestObjectives.any(random), null);
      Evaluator evaluator = Searches.evaluator(goal, 0);
      Candidate start =
          MoveKind.REGROUP.suits(evaluator.space) ? Searches.roughPlan(evaluator) : null;
      if (start == null
          || BatchCounts.areImpossible(evaluator.space.goal)
          || evaluator.space.mayMisplace()) {
        continue;
      }
      EnergyWeights weights = new EnergyWeights(evaluator, RoundAim.FIRST, Searches.endless());
      weights.target(start, 5);
      WorkingPlan plan = whole(evaluator, weights);
      Moves moves = new Moves(plan, new SplitMix(tried++), MoveKind.selector(plan.space, 1));
      long[] slots = new long[plan.jobs];
      for (int step = 0; step < STEPS; step++) {
        double before = plan.energy();
        double rise = moves.write(MoveKind.REGROUP, 1) ? plan.price(Double.MAX_VALUE) : Double.NaN;
        if (!Double.isNaN(rise)) {
          plan.accept();
          plan.write(slots, 0);
          gains += rise < 0 ? 1 : 0;
          assertThat(plan.energyOf(slots)).isCloseTo(before + rise, within(1e-6 * (1 + before)));
          assertThat(
                  Searches.replay(problem, evaluator.toPlan(evaluator.value(slots))).violations())
              .allMatch(broken -> broken.rule() == Violation.Rule.DEADLINE);
        }
      }
    }
    assertThat(gains).isGreaterThan(100);
  }

  /** Rates of 1 and 5 have the mean 3, and the jobs are late by 2 and 6. */
  @Test
  void levellingRaisesCheapJobsAndCanBeUndone() {
    Problem problem =
        Problem.builder("assembly")
            .setup(0)
            .add(Order.of("cheap", 2).withDue(0).withWeight(1))
            .add(Order.of("dear", 4).withDue(0).withWeight(5))
            .build();
    Evaluator evaluator =
        Searches.evaluator(
            Goals.of(problem, TestObjectives.BUILT_IN.get("weighted-tardiness"), null), 0);
    EnergyWeights weights = new EnergyWeights(evaluator, RoundAim.FIRST, Searches.endless());

    assertThat(weights.level(1)).isTrue();
    assertThat(whole(evaluator, weights).energy()).isEqualTo(3 * 2 + 5 * 6);
    assertThat(weights.level(0)).isTrue();
    assertThat(whole(evaluator, weights).energy()).isEqualTo(2 + 5 * 6);
  }

  private static WorkingPlan whole(Evaluator evaluator, EnergyWeights weights) {
    Surroundings none = new Surroundings(evaluator.timer.startStates()[0], TailEstimate.NONE, 0, 0);
    return new WorkingPlan(weights.energy, Searches.roughPlan(evaluator).slots(), List.of(none));
  }
}
