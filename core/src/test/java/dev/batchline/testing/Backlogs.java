package dev.batchline.testing;

import dev.batchline.Line;
import dev.batchline.Order;
import dev.batchline.Problem;
import java.util.List;
import java.util.Random;

/** Seeded two-machine problems whose second machine falls behind, so that labels are many. */
public final class Backlogs {
  private Backlogs() {}

  public static Problem of(Random random, Line line, int jobs) {
    int unit = random.nextBoolean() ? 10 : 10_000;
    int longestPart = unit * (7 + random.nextInt(5));
    int setup = unit * (1 + random.nextInt(8));
    int slack = 1 + setup * (1 + random.nextInt(40));
    Problem.Builder problem = Problem.builder(line, List.of("part", "assembly")).setup(setup);
    long ready = 0;
    long done = 0;
    for (int job = 1; job <= jobs; job++) {
      int part = random.nextInt(longestPart);
      int assembly = random.nextInt(8) == 0 ? 0 : random.nextInt(12 * unit);
      ready += part;
      done = Math.max(done, ready) + assembly;
      problem.add(
          Order.of("J" + job, part, assembly)
              .withDue(done + random.nextInt(slack))
              .withWeight(random.nextInt(5)));
    }
    return problem.build();
  }
}
