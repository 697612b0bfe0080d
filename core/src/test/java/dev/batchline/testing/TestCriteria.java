package dev.batchline.testing;

import dev.batchline.Objectives;
import dev.batchline.Problem;
import dev.batchline.spi.BatchObjective;
import dev.batchline.spi.Criterion;
import dev.batchline.spi.Job;
import dev.batchline.spi.WeightedSum;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;

/** Objectives of jobs and of batches, declared or not, and sums of them. */
public final class TestCriteria {
  /** It may fall as a batch grows, and depends on the machine. */
  public static final BatchObjective ODD =
      batch ->
          BigDecimal.valueOf(batch.jobs().size() % 2 * 3L + batch.machine().charAt(1) % 2)
              .add(batch.jobs().stream().map(Job::release).reduce(BigDecimal::max).orElseThrow())
              .add(batch.setupTime().max(batch.runTime()))
              .add(batch.changeoverCost());

  private static final List<Number> FACTORS = List.of(0, 1, 1, 2, 7, 40, 0.5);

  private TestCriteria() {}

  public static Criterion any(Random random, Problem problem) {
    if (random.nextInt(3) == 0) {
      return one(random, problem);
    }
    WeightedSum sum = WeightedSum.of(factor(random), one(random, problem));
    for (int more = random.nextInt(3); more > 0; more--) {
      sum = sum.plus(factor(random), one(random, problem));
    }
    return sum;
  }

  public static Criterion ofBatches(Random random, Problem problem) {
    List<Criterion> all = new ArrayList<>(List.of(ODD));
    TestObjectives.BUILT_IN.criteria().stream()
        .filter(
            criterion ->
                criterion instanceof BatchObjective && Objectives.applies(criterion, problem))
        .forEach(all::add);
    return all.get(random.nextInt(all.size()));
  }

  private static Criterion one(Random random, Problem problem) {
    return random.nextInt(5) < 2 ? ofBatches(random, problem) : TestObjectives.any(random);
  }

  private static Number factor(Random random) {
    return FACTORS.get(random.nextInt(FACTORS.size()));
  }
}
