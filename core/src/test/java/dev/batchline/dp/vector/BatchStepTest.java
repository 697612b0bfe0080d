package dev.batchline.dp.vector;

import static org.assertj.core.api.Assertions.assertThat;

import dev.batchline.Line;
import dev.batchline.Problem;
import dev.batchline.cost.Costs;
import dev.batchline.dp.state.Pass;
import dev.batchline.dp.state.Pruning;
import dev.batchline.goal.Goal;
import dev.batchline.model.Budget;
import dev.batchline.testing.Goals;
import dev.batchline.testing.RandomProblems;
import dev.batchline.testing.RandomProblems.Feature;
import dev.batchline.testing.TestObjectives;
import java.util.Random;
import java.util.Set;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;

/** The closed forms against the line's own physics, from arbitrary states. */
class BatchStepTest {
  @Property(seed = "5", tries = 600, shrinking = ShrinkingMode.OFF)
  void aClosedFormTimesAndPricesAsTheLineDoes(@ForAll long seed) {
    Random random = new Random(seed);
    Set<Feature> features = RandomProblems.some(random, Feature.CUTS.andBefore());
    features.remove(Feature.JOB_HANDOVER);
    Line line = random.nextBoolean() ? Line.FLOW : Line.DISASSEMBLY;
    Problem problem = RandomProblems.of(random, line, 1 + random.nextInt(40), features);
    Goal goal = Goals.of(problem, TestObjectives.any(random), null);
    Pass pass = new Pass(goal, Budget.unlimited(), Pruning.ALL);
    BatchStep plain = new BatchStep(pass);
    BatchStep closed = BatchStep.of(pass);
    assertThat(closed).isNotExactlyInstanceOf(BatchStep.class);
    for (int j = 1; j <= pass.instance.jobs; j += 1 + random.nextInt(8)) {
      plain.clear(j);
      closed.clear(j);
      for (int i = j - 1; i >= 0; i--) {
        plain.prepend();
        closed.prepend();
        long latest = 1 + pass.instance.horizon * i / pass.instance.jobs / 2;
        for (int label = random.nextInt(3); label > 0; label--) {
          long[] expected = random.longs(pass.instance.time.length, 0, latest).toArray();
          long[] state = expected.clone();
          assertThat(closed.advance(state, 0)).isEqualTo(plain.advance(expected, 0));
          assertThat(state).isEqualTo(expected);
          assertThat(closed.cost()).isEqualTo(plain.cost());
          assertThat(closed.leastCost())
              .isBetween(closed.isLeastCostExact() ? plain.cost() : Costs.NOTHING, plain.cost());
        }
      }
    }
  }
}
