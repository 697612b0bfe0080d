package dev.batchline.io.output.answer;

import dev.batchline.Problem;
import dev.batchline.Schedule;
import dev.batchline.Violation;
import dev.batchline.spi.Criterion;
import dev.batchline.spi.Objective;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What a planner gets without Batchline: the given order cut into batches of one size, with the
 * remainder last. Only plans that keep every rule count. The problem must not have several batch
 * machines, where sizes alone make no plan.
 *
 * <p>Each size costs a replay of the whole plan, so a long list cannot try them all. The order of
 * trial is size 1, a likely size, its doublings, and then the neighbours of the best so far.
 */
public final class FixedSizes {
  /**
   * The work allowed, in visits of a job to a machine. It suffices for every size of 2,000 jobs on
   * three machines.
   */
  private static final long WORK = 16_000_000;

  /** What scoring a job costs, in the same unit, when the objective declares no shape. */
  private static final int UNSHAPED_COST = 12;

  private static final int FEWEST_TRIES = 8;

  private final Problem problem;
  private final Criterion objective;
  private final BitSet tried = new BitSet();
  private long triesLeft;

  // Sizes outside this range are known to break a rule.
  private int least = 1;
  private int most;

  private @Nullable BigDecimal unbatched;
  private @Nullable BigDecimal bestValue;
  private int bestSize;

  public FixedSizes(Problem problem, Criterion objective, int likelySize) {
    this(problem, objective, likelySize, affordableTries(problem, objective));
  }

  public FixedSizes(Problem problem, Criterion objective, int likelySize, long tries) {
    this.problem = problem;
    this.objective = objective;
    most = problem.jobCount();
    triesLeft = tries;
    bestSize = likelySize;
    attempt(1);
    attempt(likelySize);
    // The best fixed size is mostly a little above the mean size of a good plan.
    for (long size = 2L * likelySize; size <= most && triesLeft > tries / 2; size *= 2) {
      attempt((int) size);
    }
    for (int step = Math.max(1, bestSize / 2); step > 0 && triesLeft > 0; ) {
      int centre = bestSize;
      attempt(centre - step);
      attempt(centre + step);
      step = bestSize == centre ? step / 2 : step;
    }
    while (triesLeft > 0 && !isComplete()) {
      attempt(nearestUntried());
    }
  }

  private static long affordableTries(Problem problem, Criterion objective) {
    boolean shaped = objective instanceof Objective ofJobs && ofJobs.shape().isPresent();
    long perJob = problem.machines().size() + (shaped ? 1L : UNSHAPED_COST);
    return Math.max(FEWEST_TRIES, WORK / (perJob * problem.jobCount()));
  }

  /** Returns the value with every job a batch of its own; null if that breaks a rule. */
  public @Nullable BigDecimal unbatched() {
    return unbatched;
  }

  /** Returns the best value found; null if every size that was tried breaks a rule. */
  public @Nullable BigDecimal bestValue() {
    return bestValue;
  }

  /** Returns the smallest size that was found to reach {@link #bestValue}. */
  public int bestSize() {
    return bestSize;
  }

  /** Returns whether every size was tried or ruled out. */
  public boolean isComplete() {
    return tried.nextClearBit(least) > most;
  }

  public int sizesTried() {
    return tried.cardinality();
  }

  private int nearestUntried() {
    int centre = Math.max(least, Math.min(most, bestSize));
    int below = tried.previousClearBit(centre);
    int above = tried.nextClearBit(centre);
    return below >= least && (above > most || centre - below <= above - centre) ? below : above;
  }

  private void attempt(int size) {
    if (triesLeft == 0 || size < least || size > most || tried.get(size)) {
      return;
    }
    triesLeft--;
    tried.set(size);
    int jobs = problem.jobCount();
    int[] sizes = new int[(jobs + size - 1) / size];
    Arrays.fill(sizes, size);
    sizes[sizes.length - 1] = jobs - size * (sizes.length - 1);
    Schedule schedule = Schedule.of(problem, sizes);
    List<Violation> broken = schedule.violations();
    if (!broken.isEmpty()) {
      narrow(size, broken);
      return;
    }
    BigDecimal value = schedule.value(objective);
    if (size == 1) {
      unbatched = value;
    }
    int order = bestValue == null ? -1 : value.compareTo(bestValue);
    if (order < 0 || (order == 0 && size < bestSize)) {
      bestValue = value;
      bestSize = size;
    }
  }

  /**
   * The first batch of a larger size holds this one, so it is at least as full, as mixed and as
   * late. A rule that the first batch breaks therefore rules out a whole range of sizes.
   */
  private void narrow(int size, List<Violation> broken) {
    for (Violation violation : broken) {
      if (violation.job() >= size) {
        return;
      }
      switch (violation.rule()) {
        case MIN_BATCH_SIZE -> least = violation.allowed().intValueExact();
        case MAX_BATCH_SIZE -> most = Math.min(most, violation.allowed().intValueExact());
        case CAPACITY, FAMILY, DEADLINE, MAX_TIME -> most = Math.min(most, size - 1);
        default -> {
          // Any other rule excludes only the size that broke it.
        }
      }
    }
  }
}
