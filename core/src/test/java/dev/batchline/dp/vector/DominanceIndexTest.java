package dev.batchline.dp.vector;

import static org.assertj.core.api.Assertions.assertThat;

import dev.batchline.cost.Costs;
import dev.batchline.model.Budget;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class DominanceIndexTest {
  private static final int KEYS = 3;
  private static final int POINTS = 200;

  @Test
  void suspectsEveryPointThatIsNoHigherAndFewOthers() {
    Random random = new Random(1);
    DominanceIndex index = new DominanceIndex(KEYS, Budget.unlimited());
    for (long range : new long[] {3, 1000, Costs.MAX_VALUE}) {
      long[] points = random.longs(KEYS * POINTS, -range, range).toArray();
      index.fit(points, POINTS / 4);
      int lower = 0;
      int suspected = 0;
      for (int point = 0; point < POINTS; point++) {
        int own = point * KEYS;
        index.locate(points, own);
        for (int other = 0; other < point; other++) {
          int at = other * KEYS;
          boolean isLower =
              IntStream.range(0, KEYS).allMatch(key -> points[at + key] <= points[own + key]);
          boolean isSuspected = (index.suspects(other / 64) >>> other & 1) == 1;
          assertThat(isSuspected || !isLower).isTrue();
          lower += isLower ? 1 : 0;
          suspected += isSuspected ? 1 : 0;
        }
        index.add(point);
      }
      assertThat(suspected).isBetween(1, lower * 5 / 4);
    }
  }
}
