package dev.batchline.search.anneal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.batchline.Order;
import dev.batchline.Problem;
import dev.batchline.Schedule;
import dev.batchline.goal.Goal;
import dev.batchline.search.Searches;
import dev.batchline.search.bound.Bounds.Aim;
import dev.batchline.search.plan.Candidate;
import dev.batchline.search.plan.Evaluator;
import dev.batchline.search.plan.JobSort;
import dev.batchline.search.plan.Slots;
import dev.batchline.search.plan.SplitMix;
import dev.batchline.spi.Objective;
import dev.batchline.testing.Goals;
import dev.batchline.testing.RandomProblems;
import dev.batchline.testing.TestObjectives;
import java.util.Arrays;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.PropertyDefaults;
import net.jqwik.api.ShrinkingMode;
import org.junit.jupiter.api.Test;

/** Random walks through every kind of move, against whole plans worked out afresh. */
@PropertyDefaults(shrinking = ShrinkingMode.OFF, tries = 200)
class WorkingPlanTest {
  private static final int STEPS = 200;

  private static final class Walk {
    final Random random;
    final Problem problem;
    final Objective first;
    final Objective then;
    final Evaluator evaluator;
    final Energy energy;
    final WorkingPlan plan;
    final Moves moves;
    final MoveSelector mix;
    final SplitMix numbers;

    Walk(long seed) {
      random = new Random(seed);
      numbers = new SplitMix(seed);
      problem = RandomProblems.any(random, 40);
      first = TestObjectives.any(random);
      then = TestObjectives.any(random);
      Goal goal = Goals.of(problem, first, then);
      evaluator =
          Searches.evaluator(goal, random.nextBoolean() ? 0 : random.nextInt(problem.jobCount()));
      energy = new Energy(evaluator, random.nextBoolean() ? Aim.FIRST : Aim.SECOND);
      Candidate start = Searches.roughPlan(evaluator);
      energy.target(start, evaluator.run(start.slots()), 1, Searches.endless());
      energy.level(random.nextInt(3) / 2.0);
      long[] idle = new long[evaluator.timer.width];
      plan =
          new WorkingPlan(
              evaluator.timer,
              energy,
              start.slots().clone(),
              evaluator.space.kept,
              idle,
              TailEstimate.NONE);
      moves = new Moves(evaluator.space, plan, numbers);
      mix = new MoveSelector(evaluator.space, problem.jobCount());
    }

    boolean propose() {
      return mix.propose(moves, numbers) && evaluator.rules.allow(plan.trial, moves.from, moves.to);
    }

    int[] changed() {
      int[] slots = plan.slots.clone();
      System.arraycopy(plan.trial, moves.from, slots, moves.from, moves.to - moves.from);
      return slots;
    }

    double afresh(int[] slots) {
      return energy.sum(slots, 0, slots.length, evaluator.run(slots));
    }
  }

  @Property(seed = "1")
  void aMoveKeepsEveryJobAndThoseHeldInPlace(@ForAll long seed) {
    Walk walk = new Walk(seed);
    int[] given = JobSort.given(walk.problem.jobCount());
    int kept = walk.evaluator.space.kept;
    for (int step = 0; step < STEPS; step++) {
      if (walk.propose()) {
        int[] slots = walk.changed();
        int[] order = Slots.order(slots);
        assertThat(Slots.isLast(slots[walk.moves.to - 1])).isTrue();
        assertThat(Arrays.copyOf(order, kept)).isEqualTo(Arrays.copyOf(given, kept));
        assertThat(Arrays.stream(order).sorted().toArray()).isEqualTo(given);
        walk.plan.accept(walk.moves.from, walk.moves.to);
      }
    }
  }

  @Property(seed = "2")
  void aPriceIsTheTrueRiseUnlessThatIsTooHigh(@ForAll long seed) {
    Walk walk = new Walk(seed);
    for (int step = 0; step < STEPS; step++) {
      if (walk.propose()) {
        double before = walk.afresh(walk.plan.slots);
        double rise = walk.afresh(walk.changed()) - before;
        double rounding = 1e-11 * (1 + before + Math.abs(rise));
        assertThat(walk.plan.energy()).isCloseTo(before, within(rounding));
        // The hardest case for giving up early is a rise that is only just allowed.
        assertThat(walk.plan.price(walk.moves.from, walk.moves.to, rise + rounding))
            .isCloseTo(rise, within(rounding));
        assertThat(walk.plan.price(walk.moves.from, walk.moves.to, rise / 2))
            .isGreaterThanOrEqualTo(rise - rounding);
        if (rise <= 0 || walk.random.nextInt(4) == 0) {
          walk.plan.accept(walk.moves.from, walk.moves.to);
        }
      }
    }
  }

  @Property(seed = "3")
  void timesAndValuesAreThoseOfTheSimulator(@ForAll long seed) {
    Walk walk = new Walk(seed);
    for (int step = 1; step <= STEPS; step++) {
      if (walk.propose()) {
        walk.plan.accept(walk.moves.from, walk.moves.to);
      }
      if (step % 40 == 0) {
        compare(walk);
      }
    }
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
    Goal goal = Goals.of(problem, TestObjectives.BUILT_IN.get("weighted-tardiness"), null);
    Evaluator evaluator = Searches.evaluator(goal, 0);
    int[] slots = Searches.roughPlan(evaluator).slots();
    Energy energy = new Energy(evaluator, Aim.FIRST);
    assertThat(energy.level(1)).isTrue();
    assertThat(energy.sum(slots, 0, 2, evaluator.run(slots))).isEqualTo(3 * 2 + 5 * 6);
    assertThat(evaluator.value(slots).value()).isEqualTo(2 + 5 * 6);
    assertThat(energy.level(0)).isTrue();
    assertThat(energy.sum(slots, 0, 2, evaluator.run(slots))).isEqualTo(2 + 5 * 6);
  }

  private static void compare(Walk walk) {
    Evaluator evaluator = walk.evaluator;
    int[] slots = walk.plan.slots;
    Schedule replayed = Searches.replay(walk.problem, slots);
    for (int position = 0; position < slots.length; position++) {
      assertThat(evaluator.space.instance.toTime(walk.plan.done[position]))
          .isEqualByComparingTo(replayed.completion(Slots.job(slots[position])));
    }
    Candidate valued = evaluator.value(slots);
    assertThat(evaluator.costs.source.toValue(valued.value()))
        .isEqualByComparingTo(replayed.value(walk.first));
    assertThat(evaluator.then.source.toValue(valued.thenValue()))
        .isEqualByComparingTo(replayed.value(walk.then));
    if (!evaluator.rules.areImpossible()) {
      assertThat(valued.isFeasible()).isEqualTo(replayed.violations().isEmpty());
    }
  }
}
