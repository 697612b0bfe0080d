package dev.batchline.dp.relax;

import static org.assertj.core.api.Assertions.assertThat;

import dev.batchline.cost.range.RangeCosts;
import dev.batchline.dp.relax.Cases.Case;
import dev.batchline.dp.state.Pass;
import dev.batchline.dp.state.Pruning;
import dev.batchline.goal.Feature;
import dev.batchline.goal.PlanTimes;
import dev.batchline.goal.Scope;
import dev.batchline.model.Budget;
import dev.batchline.transform.SingleMachine;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class SegmentRelaxationTest {
  private static final int TRIES = Integer.getInteger("relaxation.tries", 1000);

  @Test
  void noGridPutsTheCostToGoAboveThatOfAnOptimalPlan() {
    Random random = new Random(1);
    int positive = 0;
    for (int tried = 0; tried < TRIES; tried++) {
      Case one = Cases.any(random, SegmentRelaxation.SCOPE, tried % 10 == 0 ? 90 : 30);
      Pass pass = one.pass(Budget.unlimited(), Pruning.ALL);
      SingleMachine machine = pass.machine();
      for (int grid = 0; grid < 6; grid++) {
        long spacing = 1 + random.nextLong(1 + (machine.setup + machine.longestTime) / (1 + grid));
        SegmentRelaxation relaxation =
            new SegmentRelaxation(
                pass,
                new Segments(machine, random.nextBoolean() ? 1 : 1 + random.nextInt(6)),
                spacing,
                1 + random.nextInt(random.nextBoolean() ? 6 : 150),
                1 + random.nextInt(4));
        if (relaxation.solveWithin(Long.MAX_VALUE)) {
          checkAlong(one, pass, relaxation);
          positive += relaxation.leastCost() > 0 ? 1 : 0;
        }
      }
    }
    assertThat(positive).isGreaterThan(3 * TRIES);
  }

  private static void checkAlong(Case one, Pass pass, SegmentRelaxation relaxation) {
    RangeCosts costs = RangeCosts.of(pass.costs, pass.instance.horizon, pass.steps);
    long[] done = PlanTimes.of(pass.instance, one.optimum().plan());
    long[] toGo = new long[done.length + 1];
    for (int job = done.length - 1; job >= 0; job--) {
      toGo[job] = toGo[job + 1] + costs.cost(job, job + 1, done[job]);
    }
    assertThat(relaxation.leastCost()).isLessThanOrEqualTo(toGo[0]);
    for (int j : one.optimum().plan().ends) {

      assertThat(relaxation.costToGo(j, done[j - 1])).isLessThanOrEqualTo((double) toGo[j]);
    }
  }

  @Test
  void singleJobsOnAGridOfEveryTickGiveTheOptimum() {
    Scope exact =
        Scope.PAPERS_LINE.and(
            Feature.JOB_SETUPS,
            Feature.ANTICIPATORY_SETUPS,
            Feature.BATCH_LIMITS,
            Feature.LINEAR_SUM,
            Feature.HINGE_SUM,
            Feature.MIXED_SUM);
    Random random = new Random(2);
    for (int tried = 0; tried < 150; ) {
      Case one = Cases.any(random, exact, 20);
      Pass pass = one.pass(Budget.unlimited(), Pruning.ALL);
      // With larger figures, the margin for rounding is more than a unit.
      if (pass.instance.horizon < 2000
          && Math.abs(one.optimum().value()) < 100_000
          && IntStream.range(0, pass.instance.jobs)
              .allMatch(job -> pass.costs.slope(job) < 10_000)) {
        Segments jobs = new Segments(pass.machine(), 1);
        SegmentRelaxation relaxation = new SegmentRelaxation(pass, jobs, 1, 2000, 1);
        assertThat(relaxation.solveWithin(Long.MAX_VALUE)).isTrue();
        long initial = RangeCosts.of(pass.costs, pass.instance.horizon, pass.steps).initial();
        assertThat(initial + relaxation.leastCost()).isEqualTo(one.optimum().value());
        tried++;
      }
    }
  }
}
