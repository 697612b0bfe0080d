package dev.batchline.replay.obstacle;

import dev.batchline.Violation;
import dev.batchline.goal.Feature;
import dev.batchline.goal.Goal;
import dev.batchline.goal.Outcome;
import dev.batchline.model.Bisection;
import dev.batchline.model.Breach;
import dev.batchline.model.Downtime;
import dev.batchline.model.Instance;
import dev.batchline.shop.limit.BatchLimits;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Finds a job that the minimum size or a forbidden cut leaves without a batch, whatever the times.
 */
final class NoCut {
  private NoCut() {}

  static @Nullable Breach inGivenOrder(Instance instance) {
    int[] earliestStart = new BatchLimits(instance).earliestStarts();
    int job = longestCut(instance, earliestStart, instance.shop.minBatchSize());
    if (job == instance.jobs) {
      return null;
    }
    int first = longestCut(instance, earliestStart, 1);
    if (first < instance.jobs) {
      String fault =
          instance.mayStartBatch(first)
              ? " and the jobs that must follow it in its batch do not fit in one"
              : " must share a batch with the job before it, but has none";
      return Breach.of(Violation.Rule.CUT, first, instance.name(first) + fault + "; allow a cut");
    }
    long fails =
        Bisection.first(
            1,
            instance.shop.minBatchSize(),
            least -> longestCut(instance, earliestStart, (int) least) < instance.jobs);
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
    String reason = instance.name(job) + " is left without a large enough batch, as " + cause;
    return breach(instance, job, reason, fails - 1);
  }

  /** Returns the most leading jobs that can be cut into batches of at least {@code least}. */
  private static int longestCut(Instance instance, int[] earliestStart, int least) {
    // The last prefix, up to each length, that can be cut.
    int[] cut = new int[earliestStart.length];
    for (int j = 1; j < cut.length && instance.mayStartBatch(0); j++) {
      boolean mayEnd = j == instance.jobs || instance.mayStartBatch(j);
      cut[j] = mayEnd && j >= least && cut[j - least] >= earliestStart[j] ? j : cut[j - 1];
    }
    return cut[cut.length - 1];
  }

  static @Nullable Breach inEveryPlan(Goal goal, Function<Goal, Outcome> solver) {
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
    boolean small = goal.has(Feature.MIN_BATCH_SIZE);
    Instance untimed =
        instance.shop.firstToClose() == null
            ? instance
            : instance.with(instance.shop.withDowntime(Downtime::neverClosing));
    if (!(small || goal.has(Feature.FORBIDDEN_CUTS))
        || !Obstacles.stillImpossible(goal, untimed.withoutDeadlines(), solver)) {
      return null;
    }
    return goal.has(Feature.FORBIDDEN_CUTS)
        ? Breach.of(
            Violation.Rule.CUT,
            IntStream.range(0, instance.jobs)
                .filter(job -> !instance.mayStartBatch(job))
                .findFirst()
                .orElse(0),
            "No plan avoids every forbidden cut within the limits on a batch; allow one, or loosen a limit")
        : breach(instance, 0, "No plan fills every batch within its other limits", 1);
  }

  private static Breach breach(Instance instance, int job, String reason, long works) {
    return new Breach(
        Violation.Rule.MIN_BATCH_SIZE,
        job,
        reason + ". A minimum of ",
        BigDecimal.valueOf(works),
        " would do; the minimum batch size is ",
        BigDecimal.valueOf(instance.shop.minBatchSize()));
  }
}
