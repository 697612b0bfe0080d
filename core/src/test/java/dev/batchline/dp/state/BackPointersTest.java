package dev.batchline.dp.state;

import static org.assertj.core.api.Assertions.assertThat;

import dev.batchline.model.Budget;
import java.util.Arrays;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class BackPointersTest {
  @Property(seed = "1", tries = 50)
  void heldCutsKeepTheirPlansThroughReclaiming(@ForAll long seed) {
    Random random = new Random(seed);
    int[] held = new int[1 + random.nextInt(6)];
    int[][] plans = new int[held.length][0];
    BackPointers cuts = new BackPointers(2, Budget.unlimited());
    for (int j = 1; j <= 200; j++) {
      cuts.reserve(
          1, renumbering -> Arrays.setAll(held, label -> renumbering.applyAsInt(held[label])));
      int parent = random.nextInt(held.length);
      int child = random.nextInt(held.length);
      held[child] = cuts.add(j, held[parent]);
      plans[child] = Arrays.copyOf(plans[parent], plans[parent].length + 1);
      plans[child][plans[child].length - 1] = j;
    }
    for (int label = 0; label < held.length; label++) {
      assertThat(cuts.plan(held[label]).ends).isEqualTo(plans[label]);
    }
  }
}
