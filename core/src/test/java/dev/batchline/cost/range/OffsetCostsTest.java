package dev.batchline.cost.range;

import static org.assertj.core.api.Assertions.assertThat;

import dev.batchline.Line;
import dev.batchline.cost.ShapedCosts;
import dev.batchline.dp.state.Pass;
import dev.batchline.dp.state.Pruning;
import dev.batchline.model.Budget;
import dev.batchline.testing.Backlogs;
import dev.batchline.testing.Goals;
import dev.batchline.testing.TestObjectives;
import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class OffsetCostsTest {
  private static final int JOBS = 40;

  @ParameterizedTest
  @ValueSource(strings = {"weighted-completion", "weighted-tardiness", "weighted-tardy-jobs"})
  void noBatchThatIsCheaperThanItsLimitIsSkipped(String objective) {
    Random random = new Random(1);
    int skipped = 0;
    for (int tries = 0; tries < 200; tries++) {
      Pass pass =
          new Pass(
              Goals.of(
                  Backlogs.of(random, Line.ASSEMBLY, JOBS),
                  TestObjectives.BUILT_IN.get(objective),
                  null),
              Budget.unlimited(),
              Pruning.ALL);
      SumRanges sums = SumRanges.of((ShapedCosts) pass.costs, pass.instance.horizon, pass.steps);
      long[] work = pass.machine().work;
      long setup = pass.machine().setup;
      int base = random.nextInt(JOBS / 2);
      OffsetCosts costs = sums.byOffset(work, base, JOBS);
      for (long offset = random.nextInt(20) * setup; offset < 30 * setup; offset += setup) {
        int i = random.nextInt(base, JOBS);
        long before = random.nextInt(100);
        long[] limits = new long[JOBS + 1 - base];
        int firstCheaper = JOBS + 1;
        for (int j = JOBS; j > i; j--) {
          // Each total ties with its limit, or misses it by 1 to either side.
          int room = random.nextInt(6) == 0 ? 1 : -random.nextInt(2);
          limits[j - base] = before + sums.cost(i, j, offset + work[j]) + room;
          firstCheaper = room > 0 ? j : firstCheaper;
        }
        int kept = costs.skipDear(i, before, offset, i + 1, JOBS, limits);
        assertThat(kept).isBetween(i + 1, firstCheaper);
        skipped += kept - (i + 1);
      }
    }
    assertThat(skipped).isGreaterThan(1000);
  }
}
