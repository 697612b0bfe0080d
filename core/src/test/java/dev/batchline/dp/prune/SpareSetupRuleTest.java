package dev.batchline.dp.prune;

import static org.assertj.core.api.Assertions.assertThat;

import dev.batchline.Line;
import dev.batchline.cost.ShapedCosts;
import dev.batchline.cost.range.SumRanges;
import dev.batchline.dp.state.ParetoFront;
import dev.batchline.dp.state.Pass;
import dev.batchline.dp.state.Pruning;
import dev.batchline.goal.Goal;
import dev.batchline.model.Budget;
import dev.batchline.testing.Backlogs;
import dev.batchline.testing.Goals;
import dev.batchline.testing.TestObjectives;
import dev.batchline.transform.SingleMachine;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;

/** A whole solve seldom shows a gain that is a little too high, so this tests the gain itself. */
class SpareSetupRuleTest {
  private static final int JOBS = 40;
  private static final long COST = 1_000_000_000;

  private SingleMachine machine;
  private SumRanges costs;
  private final Map<List<Long>, Long> known = new HashMap<>();

  @Test
  void aLaterLabelThatWouldTieIsNeverDropped() {
    Random random = new Random(1);
    int trims = 0;
    int exclusions = 0;
    for (int tried = 0; tried < 150; tried++) {
      Pass pass = anyPass(random);
      int measuredAt = random.nextInt(JOBS / 2);
      long measured = machine.ready[measuredAt + 2 + random.nextInt(JOBS / 3)];
      int j = measuredAt + 1;
      for (int pair = 0; pair < 6; pair++) {
        long early =
            measured + machine.times[measuredAt] + machine.setup * (random.nextInt(8) - 4) / 2;
        early = Math.max(machine.ready[j + 1], early);
        long late = early + 1 + random.nextInt(3 * (int) machine.setup);
        long tie = costToGo(j, late) - costToGo(j, early);
        for (long saving : new long[] {tie, tie / 16}) {
          SpareSetupRule rule = new SpareSetupRule(pass, machine, costs);
          rule.measure(measuredAt, measured);
          ParetoFront front =
              new ParetoFront(new SlopeRule(new Pass(pass.goal, Budget.unlimited(), Pruning.NONE)));
          front.open(j, 0);
          front.offer(early, COST + saving, 0, 0);
          front.offer(late, COST, 0, 0);
          rule.trim(front, j);
          boolean trimmed = saving > 0 && front.size == 1;
          front.size = 1;
          boolean excluded = rule.excludes(front, j, late, COST);
          assertThat((trimmed || excluded) && saving == tie).isFalse();
          trims += trimmed ? 1 : 0;
          exclusions += excluded ? 1 : 0;
        }
      }
    }
    assertThat(Math.min(trims, exclusions)).isGreaterThan(50);
  }

  @Test
  void aPriceHoldsAtEveryPrefixThatItIsFor() {
    Random random = new Random(2);
    int priced = 0;
    for (int tried = 0; tried < 150; tried++) {
      SpareSetupRule rule = new SpareSetupRule(anyPass(random), machine, costs);
      int i = random.nextInt(JOBS / 3);
      int last = i + 1 + random.nextInt(JOBS / 3);
      rule.measure(i, machine.ready[i + 2 + random.nextInt(JOBS / 2)]);
      SpareSetupRule.Price price = rule.priceOver(i, last);
      for (int j = i + 1; j <= last && price.margin() > 0; j++) {
        long early = price.from() + machine.work[j] + random.nextInt(2) * machine.setup;
        assertThat(costToGo(j, early + machine.setup) - costToGo(j, early))
            .isGreaterThanOrEqualTo(price.margin());
        priced++;
      }
    }
    assertThat(priced).isGreaterThan(50);
  }

  private Pass anyPass(Random random) {
    String objective = random.nextBoolean() ? "weighted-completion" : "weighted-tardiness";
    Goal goal =
        Goals.of(
            Backlogs.of(random, Line.ASSEMBLY, JOBS), TestObjectives.BUILT_IN.get(objective), null);
    Pass pass = new Pass(goal, Budget.unlimited(), Pruning.ALL);
    machine = pass.machine();
    costs = SumRanges.of((ShapedCosts) pass.costs, pass.instance.horizon, pass.steps);
    known.clear();
    return pass;
  }

  private long costToGo(int i, long free) {
    List<Long> state = List.of((long) i, free);
    if (i < JOBS && !known.containsKey(state)) {
      long least = Long.MAX_VALUE;
      for (int j = i + 1; j <= JOBS; j++) {
        long end =
            Math.max(free, machine.ready[j]) + machine.setup + machine.work[j] - machine.work[i];
        least = Math.min(least, costs.cost(i, j, end) + costToGo(j, end));
      }
      known.put(state, least);
    }
    return known.getOrDefault(state, 0L);
  }
}
