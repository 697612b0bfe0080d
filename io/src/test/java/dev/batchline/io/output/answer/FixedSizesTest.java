package dev.batchline.io.output.answer;

import static org.assertj.core.api.Assertions.assertThat;

import dev.batchline.Batching;
import dev.batchline.Line;
import dev.batchline.Order;
import dev.batchline.Problem;
import dev.batchline.Schedule;
import dev.batchline.io.output.Plans;
import dev.batchline.spi.Objective;
import java.math.BigDecimal;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

final class FixedSizesTest {
  /** Ruling sizes out must change nothing, so each size is tried here without any shortcut. */
  @Property(tries = 1500, seed = "1")
  void agreesWithTryingEverySize(@ForAll Line line, @ForAll long seed) {
    Assume.that(line != Line.JOB_SHOP);
    Random random = new Random(seed);
    Problem problem = withRules(line, random);
    Objective objective = Plans.ALL.all().get(random.nextInt(Plans.ALL.all().size()));
    BigDecimal best = null;
    int bestSize = 0;
    for (int size = 1; size <= problem.jobCount(); size++) {
      BigDecimal value = valueOf(problem, objective, size);
      if (value != null && (best == null || value.compareTo(best) < 0)) {
        best = value;
        bestSize = size;
      }
    }
    FixedSizes sizes = new FixedSizes(problem, objective, 1 + random.nextInt(problem.jobCount()));
    assertThat(sizes.isComplete()).isTrue();
    assertThat(sizes.unbatched()).isEqualTo(valueOf(problem, objective, 1));
    assertThat(sizes.bestValue()).isEqualTo(best);
    if (best != null) {
      assertThat(sizes.bestSize()).isEqualTo(bestSize);
    }
  }

  @Property(tries = 30, seed = "2")
  void aSearchCutShortKeepsToItsTriesAndReportsATrueValue(@ForAll long seed) {
    Problem problem = Plans.random(Line.ASSEMBLY, 200, seed).build();
    FixedSizes sizes = new FixedSizes(problem, Plans.COMPLETION, 3, 8);
    assertThat(sizes.isComplete()).isFalse();
    assertThat(sizes.sizesTried()).isEqualTo(8);
    assertThat(sizes.bestValue()).isEqualTo(valueOf(problem, Plans.COMPLETION, sizes.bestSize()));
  }

  private static BigDecimal valueOf(Problem problem, Objective objective, int size) {
    int jobs = problem.jobCount();
    Schedule schedule =
        Schedule.of(
            problem,
            IntStream.iterate(jobs, left -> left > 0, left -> left - size)
                .map(left -> Math.min(size, left))
                .toArray());
    return schedule.violations().isEmpty() ? schedule.value(objective) : null;
  }

  private static Problem withRules(Line line, Random random) {
    Problem.Builder builder =
        Problem.builder(line, List.of("a", "b", "c"))
            .setup(random.nextInt(6))
            .batching(random.nextBoolean() ? Batching.SERIAL : Batching.PARALLEL)
            .anticipatorySetup(random.nextBoolean())
            .capacity(random.nextInt(3) == 0 ? 2 + random.nextInt(8) : 100)
            .minBatchSize(random.nextInt(4) == 0 ? 1 + random.nextInt(3) : 1)
            .maxBatchSize(random.nextInt(3) == 0 ? 3 + random.nextInt(4) : 100);
    int jobs = 1 + random.nextInt(12);
    int familyLength = random.nextInt(3) == 0 ? 1 + random.nextInt(6) : jobs;
    for (int job = 0; job < jobs; job++) {
      Order order =
          Order.of("J" + job, random.nextInt(4), random.nextInt(4), random.nextInt(4))
              .withDue(random.nextInt(40))
              .withRelease(random.nextInt(4) == 0 ? random.nextInt(20) : 0)
              .withSize(random.nextInt(3))
              .withFamily("F" + job / familyLength);
      builder.add(random.nextInt(6) == 0 ? order.withDeadline(15 + 5 * job) : order);
    }
    return builder.build();
  }
}
