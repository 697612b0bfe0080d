package dev.batchline.replay.obstacle;

import dev.batchline.Status;
import dev.batchline.Violation;
import dev.batchline.cost.ShapedCosts;
import dev.batchline.goal.Feature;
import dev.batchline.goal.Goal;
import dev.batchline.goal.Outcome;
import dev.batchline.model.Column;
import dev.batchline.model.Instance;
import dev.batchline.replay.Breach;
import dev.batchline.shop.limit.BatchLimits;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Finds a job that is left without a batch of the minimum size, deadlines aside. */
final class SmallBatch {
  private SmallBatch() {}

  static @Nullable Breach inGivenOrder(Instance instance) {
    int[] earliestStart = new BatchLimits(instance).earliestStarts();
    int job = longestCut(earliestStart, instance.shop.minBatchSize());
    if (job == instance.jobs) {
      return null;
    }
    int works = 1;
    int fails = instance.shop.minBatchSize();
    while (fails - works > 1) {
      int middle = (works + fails) >>> 1;
      if (longestCut(earliestStart, middle) == instance.jobs) {
        works = middle;
      } else {
        fails = middle;
      }
    }
    int next = job;
    while (next < instance.jobs && earliestStart[next + 1] <= job) {
      next++;
    }
    long[] family = instance.traits.family().values;
    String cause =
        next == instance.jobs
            ? "the list ends"
            : instance.name(next)
                + (family[next] == family[job] ? " does not fit in" : " is of another family");
    return breach(
        instance,
        job,
        instance.name(job) + " is left without a large enough batch, as " + cause,
        works);
  }

  /** Returns the most leading jobs that can be cut into batches of at least {@code least}. */
  private static int longestCut(int[] earliestStart, int least) {
    // The last prefix, up to each length, that can be cut.
    int[] cut = new int[earliestStart.length];
    for (int j = 1; j < cut.length; j++) {
      cut[j] = j >= least && cut[j - least] >= earliestStart[j] ? j : cut[j - 1];
    }
    return cut[cut.length - 1];
  }

  static @Nullable Breach inEveryOrder(Goal goal, Function<Goal, Outcome> solver) {
    Instance instance = goal.instance();
    long[] family = instance.traits.family().values;
    int[] members = new int[instance.traits.familyNames().size()];
    Arrays.stream(family).forEach(each -> members[(int) each]++);
    for (int job = 0; job < instance.jobs; job++) {
      int count = members[(int) family[job]];
      if ((long) (count / instance.shop.minBatchSize()) * instance.shop.maxBatchSize() < count) {
        String which = count == instance.jobs ? "the list" : "the family of " + instance.name(job);
        String cause = " into batches of the allowed sizes, as its number of jobs is " + count;
        return breach(instance, job, "No order cuts " + which + cause, 1);
      }
    }
    Instance easier =
        instance.withDeadlines(Column.constant("", family.length, Column.ABSENT, 0).values);
    Goal anyPlan = new Goal(easier, ShapedCosts.none(easier), null, goal.keptFirst());
    return goal.has(Feature.MIN_BATCH_SIZE)
            && (!instance.hasDeadlines() || solver.apply(anyPlan).status() == Status.INFEASIBLE)
        ? breach(instance, 0, "No order fills every batch within its other limits", 1)
        : null;
  }

  private static Breach breach(Instance instance, int job, String reason, int works) {
    return new Breach(
        Violation.Rule.MIN_BATCH_SIZE,
        job,
        reason + ". A minimum of ",
        BigDecimal.valueOf(works),
        " would do; the minimum batch size is ",
        BigDecimal.valueOf(instance.shop.minBatchSize()));
  }
}
