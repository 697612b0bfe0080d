package dev.batchline.differential;

import dev.batchline.spi.BatchObjective;
import dev.batchline.spi.Criterion;
import dev.batchline.spi.Objective;
import dev.batchline.spi.WeightedSum;
import dev.batchline.testing.TestObjectives;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;

/**
 * A random criterion, stated twice: for the product, and in plain numbers. A plan's value is the
 * total of its parts: first all that adds up over jobs and batches, then each maximum.
 */
final class Formula {
  private enum Kind {
    COMPLETION,
    LATENESS,
    TARDINESS,
    TARDY,
    SQUARED_TARDINESS
  }

  private record JobCost(Objective objective, Kind kind, boolean weighted, boolean isMaximum) {}

  private record JobTerm(Kind kind, boolean weighted, long factor, int part) {}

  private static final List<JobCost> SUMS =
      List.of(
          jobCost("total-completion", Kind.COMPLETION, false, false),
          jobCost("weighted-completion", Kind.COMPLETION, true, false),
          jobCost("total-tardiness", Kind.TARDINESS, false, false),
          jobCost("weighted-tardiness", Kind.TARDINESS, true, false),
          jobCost("tardy-jobs", Kind.TARDY, false, false),
          jobCost("weighted-tardy-jobs", Kind.TARDY, true, false),
          jobCost("weighted-lateness", Kind.LATENESS, true, false));
  private static final List<JobCost> MAXIMA =
      List.of(
          jobCost("makespan", Kind.COMPLETION, false, true),
          jobCost("makespan", Kind.COMPLETION, false, true),
          jobCost("max-lateness", Kind.LATENESS, false, true),
          jobCost("max-weighted-tardiness", Kind.TARDINESS, true, true),
          jobCost("max-weighted-lateness", Kind.LATENESS, true, true),
          jobCost("heaviest-tardy-job", Kind.TARDY, true, true));
  private static final JobCost SQUARED =
      new JobCost(TestObjectives.SQUARED_TARDINESS, Kind.SQUARED_TARDINESS, false, false);
  private static final List<Criterion> BATCH_COSTS =
      List.of(
          TestObjectives.BUILT_IN.parse("batch-count"),
          TestObjectives.BUILT_IN.parse("setup-time"),
          TestObjectives.BUILT_IN.parse("run-time"),
          TestObjectives.BUILT_IN.parse("changeover-cost"),
          // It declares nothing, and may fall as a batch grows.
          (BatchObjective)
              batch ->
                  BigDecimal.valueOf(batch.jobs().size() % 2 * 3L)
                      .add(batch.setupTime().max(batch.runTime())));
  private static final int[] FACTORS = {0, 1, 1, 1, 2, 3, 7, 40};

  Criterion criterion;
  int parts = 1;

  private final ShopData shop;
  private final long[] batchRates = new long[BATCH_COSTS.size()];
  private JobTerm[] terms = {};

  private Formula(ShopData shop) {
    this.shop = shop;
  }

  static Formula any(SplittableRandom random, ShopData shop) {
    Formula formula = new Formula(shop);
    if (random.nextInt(5) > 0) {
      formula.criterion = formula.addAny(random, 1);
      return formula;
    }
    int factor = FACTORS[random.nextInt(FACTORS.length)];
    WeightedSum sum = WeightedSum.of(factor, formula.addAny(random, factor));
    for (int more = random.nextInt(4) == 0 ? 2 : 1; more > 0; more--) {
      factor = FACTORS[random.nextInt(FACTORS.length)];
      boolean ofBatches = random.nextBoolean();
      sum =
          sum.plus(
              factor,
              ofBatches ? formula.addBatchCost(random, factor) : formula.addAny(random, factor));
    }
    formula.criterion = sum;
    return formula;
  }

  static Formula ofBatches(SplittableRandom random, ShopData shop) {
    Formula formula = new Formula(shop);
    formula.criterion = formula.addBatchCost(random, 1);
    return formula;
  }

  private Criterion addAny(SplittableRandom random, int factor) {
    int choice = random.nextInt(50);
    if (choice < 5) {
      return addBatchCost(random, factor);
    }
    List<JobCost> costs = choice == 5 ? List.of(SQUARED) : choice < 17 ? MAXIMA : SUMS;
    JobCost cost = costs.get(random.nextInt(costs.size()));
    terms = Arrays.copyOf(terms, terms.length + 1);
    terms[terms.length - 1] =
        new JobTerm(cost.kind, cost.weighted, factor, cost.isMaximum ? parts++ : 0);
    return random.nextInt(16) == 0 ? TestObjectives.undeclared(cost.objective) : cost.objective;
  }

  private Criterion addBatchCost(SplittableRandom random, int factor) {
    int which = random.nextInt(12) == 0 ? 4 : random.nextInt(shop.hasChangeovers() ? 4 : 3);
    batchRates[which] += factor;
    return BATCH_COSTS.get(which);
  }

  /** Sets the parts, which begin at {@code at}, to those of no jobs. */
  void clear(long[] values, int at) {
    values[at] = 0;
    for (int part = 1; part < parts; part++) {
      values[at + part] = Long.MIN_VALUE;
    }
  }

  void addJob(long[] values, int at, int job, long done) {
    int due = shop.due[job];
    for (JobTerm term : terms) {
      if (due == ShopData.NONE && term.kind == Kind.LATENESS) {
        continue;
      }
      long tardiness = Math.max(0, done - due);
      long cost =
          term.factor
              * (term.weighted ? shop.weight[job] : 1)
              * switch (term.kind) {
                case COMPLETION -> done;
                case LATENESS -> done - due;
                case TARDINESS -> tardiness;
                case TARDY -> Long.signum(tardiness);
                case SQUARED_TARDINESS -> tardiness * tardiness;
              };
      int part = at + term.part;
      values[part] = term.part == 0 ? values[part] + cost : Math.max(values[part], cost);
    }
  }

  /** Adds the parts of some other jobs, which lie at the same places. */
  void addAll(long[] values, int at, long[] others) {
    values[at] += others[at];
    for (int part = at + 1; part < at + parts; part++) {
      values[part] = Math.max(values[part], others[part]);
    }
  }

  long batchCost(PlainBatch batch) {
    long setupTime = batch.setupTime();
    long runTime = batch.runTime();
    return batchRates[0]
        + batchRates[1] * setupTime
        + batchRates[2] * runTime
        + batchRates[3] * batch.changeoverCost
        + batchRates[4] * ((batch.to - batch.from) % 2 * 3L + Math.max(setupTime, runTime));
  }

  long value(long[] values, int at) {
    return Arrays.stream(values, at, at + parts).sum();
  }

  private static JobCost jobCost(String name, Kind kind, boolean weighted, boolean isMaximum) {
    Objective objective =
        TestObjectives.ALL.stream().filter(one -> one.name().equals(name)).findAny().orElseThrow();
    return new JobCost(objective, kind, weighted, isMaximum);
  }
}
