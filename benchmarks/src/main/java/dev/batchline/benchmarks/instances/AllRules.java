package dev.batchline.benchmarks.instances;

import dev.batchline.Order;
import dev.batchline.Problem;
import dev.batchline.Schedule;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * An assembly line under every rule at once. The rules are drawn around a hidden plan that keeps
 * them all, so the instance is feasible. Orders arrive in waves: the queue before the batch machine
 * grows and drains by turns, so that both large and small batches are wanted.
 */
final class AllRules {
  enum Rule {
    RELEASES,
    DEADLINES,
    FAMILIES,
    JOB_SETUPS,
    CAPACITY,
    MIN_BATCH_SIZE,
    MAX_BATCH_SIZE,
    ANTICIPATORY_SETUP
  }

  private static final int FEWEST = 2;
  private static final int MOST = 8;
  private static final int CAPACITY = 40;
  private static final int LARGEST_SIZE = 10;
  private static final int FAMILIES = 5;
  private static final int BATCHES_A_FAMILY = 5;
  private static final int JOBS_A_WAVE = 40;

  /** The time between arrivals, on average. The hidden plan needs about 68 a job. */
  private static final long PACE = 72;

  private record Draw(Order order, long release, int family, int setup, int size) {}

  private final List<Draw> draws = new ArrayList<>();
  private final @Nullable Long[] due;
  private final @Nullable Long[] deadline;

  AllRules(int jobs, long seed) {
    due = new Long[jobs];
    deadline = new Long[jobs];
    Dice random = new Dice(seed);
    int[] batchSizes = drawJobs(jobs, random);
    Schedule hidden = Schedule.of(with(EnumSet.allOf(Rule.class)), batchSizes);
    for (int job = 0; job < jobs; job++) {
      due[job] = ShopCase.dueNear(hidden, job, random);
      if (random.oneIn(10)) {
        deadline[job] = hidden.completion(job).longValueExact() + random.below(ShopCase.SETUP);
      }
    }
  }

  /** Returns the sizes of the hidden plan's batches. */
  private int[] drawJobs(int jobs, Dice random) {
    IntStream.Builder batchSizes = IntStream.builder();
    long release = 0;
    int family = 0;
    while (draws.size() < jobs) {
      int left = jobs - draws.size();
      int count = left <= MOST ? left : random.between(FEWEST, Math.min(MOST, left - FEWEST));
      batchSizes.add(count);
      if (random.oneIn(BATCHES_A_FAMILY)) {
        family = (family + random.between(1, FAMILIES - 1)) % FAMILIES;
      }
      for (int size : sizesThatFit(count, random)) {
        if (random.oneIn(JOBS_A_WAVE)) {
          release = PACE * draws.size();
        }
        int setup = random.oneIn(4) ? random.between(1, ShopCase.LONGEST_TIME) : ShopCase.SETUP;
        draws.add(new Draw(ShopCase.order(draws.size(), 4, random), release, family, setup, size));
      }
    }
    return batchSizes.build().toArray();
  }

  private static int[] sizesThatFit(int count, Dice random) {
    int[] sizes;
    do {
      sizes = IntStream.generate(() -> random.between(1, LARGEST_SIZE)).limit(count).toArray();
    } while (IntStream.of(sizes).sum() > CAPACITY);
    return sizes;
  }

  /** Returns the instance under just these rules. */
  Problem with(Set<Rule> rules) {
    Problem.Builder problem =
        Problem.builder("a", "b", "c", "assembly")
            .setup(ShopCase.SETUP)
            .anticipatorySetup(rules.contains(Rule.ANTICIPATORY_SETUP))
            .minBatchSize(rules.contains(Rule.MIN_BATCH_SIZE) ? FEWEST : 1)
            .maxBatchSize(rules.contains(Rule.MAX_BATCH_SIZE) ? MOST : Integer.MAX_VALUE);
    if (rules.contains(Rule.CAPACITY)) {
      problem.capacity(CAPACITY);
    }
    for (int job = 0; job < draws.size(); job++) {
      Draw draw = draws.get(job);
      Order order =
          draw.order
              .withSize(draw.size)
              .withRelease(rules.contains(Rule.RELEASES) ? draw.release : 0)
              .withFamily(rules.contains(Rule.FAMILIES) ? "F" + draw.family : "")
              .withSetup(rules.contains(Rule.JOB_SETUPS) ? draw.setup : ShopCase.SETUP);
      Long soft = due[job];
      Long hard = rules.contains(Rule.DEADLINES) ? deadline[job] : null;
      order = soft == null ? order : order.withDue(soft);
      problem.add(hard == null ? order : order.withDeadline(hard));
    }
    return problem.build();
  }
}
