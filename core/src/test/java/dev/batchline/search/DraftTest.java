package dev.batchline.search;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.batchline.Order;
import dev.batchline.Problem;
import dev.batchline.Schedule;
import dev.batchline.goal.Goal;
import dev.batchline.search.Energy.Aim;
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
class DraftTest {
  private static final int STEPS = 200;

  private static final class Walk {
    final Random random;
    final Problem problem;
    final Objective first;
    final Objective then;
    final Judge judge;
    final Energy energy;
    final Draft draft;
    final Moves moves;
    final MoveMix mix;
    final Dice dice;

    Walk(long seed) {
      random = new Random(seed);
      dice = new Dice(seed);
      problem = RandomProblems.any(random, 40);
      first = TestObjectives.any(random);
      then = TestObjectives.any(random);
      Goal goal = Goals.of(problem, first, then);
      judge = Searches.judge(goal, random.nextBoolean() ? 0 : random.nextInt(problem.jobCount()));
      energy = new Energy(judge, random.nextBoolean() ? Aim.FIRST : Aim.SECOND);
      Candidate start = Searches.roughPlan(judge);
      energy.target(start, judge.run(start.slots), 1, Searches.endless());
      energy.level(random.nextInt(3) / 2.0);
      long[] idle = new long[judge.runner.width];
      draft =
          new Draft(judge.runner, energy, start.slots.clone(), judge.floor.kept, idle, Tail.NONE);
      moves = new Moves(judge.floor, draft, dice);
      mix = new MoveMix(judge.floor, problem.jobCount());
    }

    boolean propose() {
      return mix.propose(moves, dice) && judge.rules.allow(draft.trial, moves.from, moves.to);
    }

    int[] changed() {
      int[] slots = draft.slots.clone();
      System.arraycopy(draft.trial, moves.from, slots, moves.from, moves.to - moves.from);
      return slots;
    }

    double afresh(int[] slots) {
      return energy.sum(slots, 0, slots.length, judge.run(slots));
    }
  }

  @Property(seed = "1")
  void aMoveKeepsEveryJobAndThoseHeldInPlace(@ForAll long seed) {
    Walk walk = new Walk(seed);
    int[] given = Ranking.given(walk.problem.jobCount());
    int kept = walk.judge.floor.kept;
    for (int step = 0; step < STEPS; step++) {
      if (walk.propose()) {
        int[] slots = walk.changed();
        int[] order = Slots.order(slots);
        assertThat(Slots.isLast(slots[walk.moves.to - 1])).isTrue();
        assertThat(Arrays.copyOf(order, kept)).isEqualTo(Arrays.copyOf(given, kept));
        assertThat(Arrays.stream(order).sorted().toArray()).isEqualTo(given);
        walk.draft.accept(walk.moves.from, walk.moves.to);
      }
    }
  }

  @Property(seed = "2")
  void aPriceIsTheTrueRiseUnlessThatIsTooHigh(@ForAll long seed) {
    Walk walk = new Walk(seed);
    for (int step = 0; step < STEPS; step++) {
      if (walk.propose()) {
        double before = walk.afresh(walk.draft.slots);
        double rise = walk.afresh(walk.changed()) - before;
        double rounding = 1e-11 * (1 + before + Math.abs(rise));
        assertThat(walk.draft.energy()).isCloseTo(before, within(rounding));
        // The hardest case for giving up early is a rise that is only just allowed.
        assertThat(walk.draft.price(walk.moves.from, walk.moves.to, rise + rounding))
            .isCloseTo(rise, within(rounding));
        assertThat(walk.draft.price(walk.moves.from, walk.moves.to, rise / 2))
            .isGreaterThanOrEqualTo(rise - rounding);
        if (rise <= 0 || walk.random.nextInt(4) == 0) {
          walk.draft.accept(walk.moves.from, walk.moves.to);
        }
      }
    }
  }

  @Property(seed = "3")
  void timesAndValuesAreThoseOfTheSimulator(@ForAll long seed) {
    Walk walk = new Walk(seed);
    for (int step = 1; step <= STEPS; step++) {
      if (walk.propose()) {
        walk.draft.accept(walk.moves.from, walk.moves.to);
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
    Judge judge = Searches.judge(goal, 0);
    int[] slots = Searches.roughPlan(judge).slots;
    Energy energy = new Energy(judge, Aim.FIRST);
    assertThat(energy.level(1)).isTrue();
    assertThat(energy.sum(slots, 0, 2, judge.run(slots))).isEqualTo(3 * 2 + 5 * 6);
    assertThat(judge.value(slots).value).isEqualTo(2 + 5 * 6);
    assertThat(energy.level(0)).isTrue();
    assertThat(energy.sum(slots, 0, 2, judge.run(slots))).isEqualTo(2 + 5 * 6);
  }

  private static void compare(Walk walk) {
    Judge judge = walk.judge;
    int[] slots = walk.draft.slots;
    Schedule replayed = Searches.replay(walk.problem, slots);
    for (int position = 0; position < slots.length; position++) {
      assertThat(judge.floor.instance.toTime(walk.draft.done[position]))
          .isEqualByComparingTo(replayed.completion(Slots.job(slots[position])));
    }
    Candidate valued = judge.value(slots);
    assertThat(judge.costs.source.toValue(valued.value))
        .isEqualByComparingTo(replayed.value(walk.first));
    assertThat(judge.then.source.toValue(valued.thenValue))
        .isEqualByComparingTo(replayed.value(walk.then));
    if (!judge.rules.areImpossible()) {
      assertThat(valued.isFeasible()).isEqualTo(replayed.violations().isEmpty());
    }
  }
}
