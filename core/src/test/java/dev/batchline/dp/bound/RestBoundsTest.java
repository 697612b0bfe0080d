package dev.batchline.dp.bound;

import static org.assertj.core.api.Assertions.assertThat;

import dev.batchline.Line;
import dev.batchline.Problem;
import dev.batchline.cost.Costs;
import dev.batchline.dp.state.Pass;
import dev.batchline.dp.state.Pruning;
import dev.batchline.goal.Goal;
import dev.batchline.goal.Scope;
import dev.batchline.model.Budget;
import dev.batchline.model.Plan;
import dev.batchline.shop.OpenBatch;
import dev.batchline.shop.limit.BatchLimits;
import dev.batchline.shop.line.LineType;
import dev.batchline.testing.Goals;
import dev.batchline.testing.RandomHours;
import dev.batchline.testing.RandomProblems;
import dev.batchline.testing.RandomProblems.Feature;
import dev.batchline.testing.TestObjectives;
import java.util.Random;
import java.util.function.Function;
import org.junit.jupiter.api.Test;

/**
 * Each bound against brute force, in every state that any cuts reach. A solve would hide a bound
 * that is too high wherever its first plan is the best already.
 */
class RestBoundsTest {
  private static final long NO_PLAN = Long.MAX_VALUE;

  /** What a bound claims of the jobs after i, from a state. */
  interface Claims {
    long rest(int i, long[] state);

    /** If the next batch ends at j. */
    default long through(int i, long[] state, int j) {
      return Costs.NOTHING;
    }

    /** If the next batch ends at j or later; {@code after} is the state if it ends at j. */
    long throughOrPast(int i, long[] state, int j, long batchCost, long[] after);
  }

  private long positiveAndTight;

  @Test
  void machineBounds() {
    for (Line line : new Line[] {Line.FLOW, Line.DISASSEMBLY, Line.FABRICATION}) {
      check(line, MachineBounds.SCOPE, RestBoundsTest::machines);
    }
  }

  @Test
  void pathBound() {
    check(Line.FLOW, PathBound.SCOPE, RestBoundsTest::paths);
    check(Line.DISASSEMBLY, PathBound.SCOPE, RestBoundsTest::paths);
  }

  @Test
  void twoMachineBound() {
    check(Line.FLOW, TwoMachineBound.SCOPE, RestBoundsTest::lateJobs);
  }

  @Test
  void partMachineBound() {
    check(Line.DISASSEMBLY, PartMachineBound.SCOPE, RestBoundsTest::lateJobs);
  }

  private static Claims machines(Pass pass) {
    MachineBounds bound = new MachineBounds(pass, LineType.of(pass.instance), null);
    return new Claims() {
      @Override
      public long rest(int i, long[] state) {
        return bound.rest(i, state, 0);
      }

      @Override
      public long throughOrPast(int i, long[] state, int j, long batchCost, long[] after) {
        long rest = bound.restIfLonger(j, after, 0);
        return rest == NO_PLAN ? rest : pass.costs.combine(batchCost, rest);
      }
    };
  }

  private static Claims lateJobs(Pass pass) {
    LateJobsBound bound = LateJobsBound.of(pass);
    return bound == null
        ? null
        : new Claims() {
          @Override
          public long rest(int i, long[] state) {
            return bound.rest(i, state, 0);
          }

          @Override
          public long throughOrPast(int i, long[] state, int j, long batchCost, long[] after) {
            return batchCost + bound.restIfLonger(j, after, 0);
          }
        };
  }

  private static Claims paths(Pass pass) {
    if (!PathPrices.holds(pass)) {
      return null;
    }
    PathPrices prices = PathPrices.of(pass, Plan.singleJobs(pass.instance.jobs));
    prices.improve(1 + (int) (pass.instance.horizon % 20), Costs.MAX_VALUE);
    PathBound bound = prices.best();
    return new Claims() {
      @Override
      public long rest(int i, long[] state) {
        return bound.rest(i, state, 0);
      }

      @Override
      public long through(int i, long[] state, int j) {
        return rest(i, state) + bound.extra(i, j);
      }

      @Override
      public long throughOrPast(int i, long[] state, int j, long batchCost, long[] after) {
        return rest(i, state) + bound.extraIfLonger(i, j);
      }
    };
  }

  private void check(Line line, Scope scope, Function<Pass, Claims> bound) {
    Random random = new Random(7);
    positiveAndTight = 0;
    for (int tried = 0; tried < 250; ) {
      Problem problem =
          RandomProblems.of(
              random,
              line,
              1 + random.nextInt(10),
              RandomProblems.some(random, Feature.CUTS.andBefore()));
      problem = random.nextInt(4) == 0 ? RandomHours.addedTo(random, problem) : problem;
      Goal goal = Goals.of(problem, TestObjectives.any(random), null);
      BatchLimits limits = goal.limits();
      if (scope.covers(goal) && limits.firstMisfit() == goal.instance().jobs) {
        Pass pass = new Pass(goal, Budget.unlimited(), Pruning.ALL);
        Claims claims = bound.apply(pass);
        if (claims != null) {
          long[] start = new long[LineType.of(pass.instance).width];
          leastRest(pass, claims, limits.earliestStarts(), 0, start);
          tried++;
        }
      }
    }
    assertThat(positiveAndTight).isPositive();
  }

  /** Tries all cuts, as the bounds do without a minimum size or forbidden cuts. */
  private long leastRest(Pass pass, Claims claims, int[] earliestStart, int i, long[] state) {
    int jobs = pass.instance.jobs;
    long least = i == jobs ? pass.costs.empty() : NO_PLAN;
    OpenBatch batch = new OpenBatch(pass.instance);
    long[] completion = new long[jobs];
    for (int j = jobs; j > i; j--) {
      batch.clear(0, pass.instance.familyBefore(i));
      for (int job = i; job < j; job++) {
        batch.add(job);
      }
      long[] after = state.clone();
      if (earliestStart[j] > i
          || LineType.of(pass.instance).advance(batch, after, 0, completion) > 0
          || !pass.instance.meetsDeadlines(i, j, completion)) {
        continue;
      }
      long cost = pass.costs.cost(i, j, completion);
      long rest = leastRest(pass, claims, earliestStart, j, after);
      long total = rest == NO_PLAN ? rest : pass.costs.combine(cost, rest);
      least = Math.min(least, total);
      assertThat(claims.through(i, state, j)).isLessThanOrEqualTo(total);
      assertThat(claims.throughOrPast(i, state, j, cost, after)).isLessThanOrEqualTo(least);
    }
    long claimed = claims.rest(i, state);
    assertThat(claimed).isLessThanOrEqualTo(least);
    positiveAndTight += claimed > 0 && claimed == least ? 1 : 0;
    return least;
  }
}
