package dev.batchline.cost.range;

import static dev.batchline.testing.TestObjectives.BUILT_IN;
import static org.assertj.core.api.Assertions.assertThat;

import dev.batchline.Line;
import dev.batchline.cost.ShapedCosts;
import dev.batchline.goal.Goal;
import dev.batchline.model.Budget;
import dev.batchline.model.StepCounter;
import dev.batchline.testing.Goals;
import dev.batchline.testing.RandomProblems;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.PropertyDefaults;
import net.jqwik.api.ShrinkingMode;

/** The structures for late jobs, against adding up each job's cost. */
@PropertyDefaults(shrinking = ShrinkingMode.OFF, tries = 150)
class RangeCostsTest {
  private static long clamp(long time, long least, long most) {
    return Math.max(least, Math.min(most, time));
  }

  private static Goal goal(Random random) {
    return Goals.of(
        RandomProblems.of(random, Line.ASSEMBLY, 1 + random.nextInt(300), Set.of()),
        BUILT_IN.get(random.nextBoolean() ? "weighted-tardiness" : "weighted-tardy-jobs"),
        null);
  }

  private static long sum(Goal goal, int i, int j, long end) {
    return IntStream.range(i, j).mapToLong(job -> goal.costs().cost(job, end)).sum();
  }

  @Property(seed = "1")
  void costsAndTheirInverseAreExact(@ForAll long seed) {
    Random random = new Random(seed);
    Goal goal = goal(random);
    ShapedCosts costs = (ShapedCosts) goal.costs();
    long horizon = goal.instance().horizon;
    DueIndex index = new DueIndex(costs, horizon);
    SumRanges ranges =
        SumRanges.of(
            costs,
            goal.instance().horizon,
            new StepCounter(Budget.unlimited(), goal.instance().jobs));
    for (int query = 0; query < 40; query++) {
      int j = 1 + random.nextInt(goal.instance().jobs);
      int i = j - 1 - random.nextInt(random.nextBoolean() ? j : Math.min(j, 3));
      long end = random.nextLong(horizon + 1);
      long expected = sum(goal, i, j, end);
      assertThat(index.cost(i, j, end)).isEqualTo(expected);
      assertThat(ranges.cost(i, j, end)).isEqualTo(expected);
      long amount = Math.max(1, expected + random.nextInt(3) - 1);
      long exact = ranges.reach(i, j, amount, 0, horizon);
      long from = random.nextLong(horizon + 1);
      long to = from + random.nextLong(horizon + 1 - from);
      assertThat(clamp(ranges.reach(i, j, amount, from, to), from, to + 1))
          .isEqualTo(clamp(exact, from, to + 1));
      for (long time : new long[] {index.reach(i, j, amount), exact}) {
        assertThat(time > horizon || sum(goal, i, j, time) >= amount).isTrue();
        assertThat(time <= 0 || sum(goal, i, j, Math.min(horizon, time - 1)) < amount).isTrue();
      }
    }
  }

  @Property(seed = "2")
  void lateJobsFollowABatchThatCreepsOrJumps(@ForAll long seed) {
    Random random = new Random(seed);
    Goal goal = goal(random);
    ShapedCosts costs = (ShapedCosts) goal.costs();
    int jobs = goal.instance().jobs;
    LateJobs late = new LateJobs(costs, new DueOrder(costs.origin, costs.rate));
    long pace = 2 + goal.instance().horizon / jobs;
    int i = 0;
    long end = 0;
    for (int j = 1; j <= jobs; j++) {
      boolean jumps = random.nextInt(20) == 0;
      i = jumps ? random.nextInt(j) : Math.min(j - 1, i + random.nextInt(2));
      end = jumps ? random.nextLong(pace * j) : end + random.nextLong(pace);
      late.moveTo(i, j, end);
      long rate = 0;
      long rateTimesDue = 0;
      for (int job = i; job < j; job++) {
        if (costs.origin[job] < end) {
          rate += costs.rate[job];
          rateTimesDue += costs.rate[job] * costs.origin[job];
        }
      }
      assertThat(late.rate).isEqualTo(rate);
      assertThat(late.rateTimesDue).isEqualTo(rateTimesDue);
    }
  }
}
