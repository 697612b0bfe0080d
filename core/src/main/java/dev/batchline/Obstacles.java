package dev.batchline;

import dev.batchline.Violation.Rule;
import dev.batchline.cost.Goal;
import dev.batchline.cost.ShapedCosts;
import dev.batchline.dp.Batcher;
import dev.batchline.dp.Outcome;
import dev.batchline.line.OpenBatch;
import dev.batchline.model.Budget;
import dev.batchline.model.Column;
import dev.batchline.model.Decimals;
import dev.batchline.model.Instance;
import dev.batchline.model.Shop;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Explains why the given order has no plan: the first job that cannot be served, and the rule. */
final class Obstacles {
  private Obstacles() {}

  /** Returns null if the budget runs out first. */
  static @Nullable Violation first(Instance instance, Budget budget) {
    Violation oversize = oversize(instance);
    if (oversize != null) {
      Violation sooner = lateBefore(oversize.job(), instance, budget);
      return sooner == null ? oversize : sooner;
    }
    int stranded = stranded(instance, instance.shop.minBatchSize());
    return stranded < instance.jobs ? tooFew(instance, stranded) : late(instance, budget);
  }

  /** With a minimum size the jobs ahead depend on those behind, and cannot be judged alone. */
  private static @Nullable Violation lateBefore(int job, Instance instance, Budget budget) {
    return job == 0 || !instance.hasDeadlines() || instance.shop.minBatchSize() > 1
        ? null
        : late(instance.select(IntStream.range(0, job).toArray()), budget);
  }

  private static @Nullable Violation oversize(Instance instance) {
    Column size = instance.traits.size();
    long capacity = instance.shop.capacity();
    for (int job = 0; job < instance.jobs; job++) {
      if (size.values[job] > capacity) {
        return new Violation(
            Rule.CAPACITY,
            job,
            instance.name(job) + " fits in no batch: its size is ",
            size.get(job),
            "; the capacity is ",
            Decimals.fromTicks(capacity, size.scale));
      }
    }
    return null;
  }

  /** Returns the most leading jobs that can be cut into batches of at least {@code least}. */
  private static int stranded(Instance instance, int least) {
    int[] earliestStart = OpenBatch.earliestStarts(instance);
    // The last prefix, up to each length, that can be cut.
    int[] cut = new int[instance.jobs + 1];
    for (int j = 1; j <= instance.jobs; j++) {
      cut[j] = j >= least && cut[j - least] >= earliestStart[j] ? j : cut[j - 1];
    }
    return cut[instance.jobs];
  }

  private static Violation tooFew(Instance instance, int job) {
    Shop shop = instance.shop;
    int works = 1;
    int fails = shop.minBatchSize();
    while (fails - works > 1) {
      int middle = (works + fails) >>> 1;
      if (stranded(instance, middle) == instance.jobs) {
        works = middle;
      } else {
        fails = middle;
      }
    }
    OpenBatch batch = new OpenBatch(instance);
    int next = job;
    while (next < instance.jobs && batch.add(next)) {
      next++;
    }
    long[] family = instance.traits.family().values;
    String cause =
        next == instance.jobs
            ? "the list ends"
            : family[next] != family[job]
                ? instance.name(next) + " is of another family"
                : instance.name(next) + " would pass the capacity";
    return new Violation(
        Rule.MIN_BATCH_SIZE,
        job,
        instance.name(job)
            + " is left without a large enough batch, as "
            + cause
            + ". A minimum of ",
        BigDecimal.valueOf(works),
        " would do; the minimum batch size is ",
        BigDecimal.valueOf(shop.minBatchSize()));
  }

  /** Finds the first deadline that cannot be met together with those before it, if any. */
  private static @Nullable Violation late(Instance instance, Budget budget) {
    int met = 0;
    int missed = instance.jobs;
    while (missed - met > 1) {
      int middle = (met + missed) >>> 1;
      Instance relaxed = withFirstDeadlines(instance, middle);
      Outcome outcome = Batcher.solve(new Goal(relaxed, ShapedCosts.none(relaxed), null), budget);
      if (outcome.plan() != null) {
        met = middle;
      } else if (outcome.proved()) {
        missed = middle;
      } else {
        return null;
      }
    }
    Instance relaxed = withFirstDeadlines(instance, met);
    Outcome earliest =
        Batcher.solve(new Goal(relaxed, ShapedCosts.completionOf(relaxed, met), null), budget);
    Column deadline = instance.times.deadline();
    if (earliest.bound() <= deadline.values[met]) {
      return null;
    }
    return new Violation(
        Rule.DEADLINE,
        met,
        instance.name(met) + " cannot finish before ",
        instance.toTime(earliest.bound()),
        "; its deadline is ",
        deadline.get(met));
  }

  private static Instance withFirstDeadlines(Instance instance, int jobs) {
    long[] deadlines = instance.times.deadline().values.clone();
    Arrays.fill(deadlines, jobs, deadlines.length, Column.ABSENT);
    return instance.withDeadlines(deadlines);
  }
}
