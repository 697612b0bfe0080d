package dev.batchline.search.start;

import dev.batchline.model.Shop;
import dev.batchline.search.plan.Candidate;
import dev.batchline.search.plan.Evaluator;
import dev.batchline.search.plan.SearchClock;
import dev.batchline.search.plan.SearchSpace;
import dev.batchline.search.plan.Slots;
import dev.batchline.shop.limit.BatchLimits;
import java.util.Arrays;

/** Cuts an order into batches of about one size, quickly and within the firm rules. */
public final class GreedyBatcher {
  private static final int NONE = -1;

  /** How many jobs that do not fit are passed over before a batch is closed. */
  private static final int MOST_PASSED = 8;

  private static final double SIZE_STEP = 1.5;

  private final Evaluator evaluator;
  private final SearchSpace space;
  private final Shop shop;
  private final BatchLimits limits;
  private final SearchClock clock;
  private final int largest;

  /** The size that did best last time. */
  private int hint;

  public GreedyBatcher(Evaluator evaluator, SearchClock clock) {
    this.evaluator = evaluator;
    this.clock = clock;
    space = evaluator.space;
    shop = space.instance.shop;
    limits = new BatchLimits(space.instance);
    largest = space.singles ? 1 : Math.min(space.jobs, shop.maxBatchSize());
    hint = Math.min(largest, Math.max(shop.minBatchSize(), (int) Math.cbrt(space.jobs)));
  }

  /**
   * Returns the plan of the best size that it finds by {@code until}, having tried at least one.
   *
   * @param kept the number of leading jobs that stay; later ones may move up to fill a batch
   */
  public Candidate best(int[] order, int kept, long until) {
    int first = hint;
    Candidate best = evaluator.value(cut(order, kept, first));
    for (double factor : new double[] {SIZE_STEP, 1 / SIZE_STEP}) {
      int misses = 0;
      for (int size = next(first, factor);
          misses < 2 && size >= shop.minBatchSize() && size <= largest && !clock.isPast(until);
          size = next(size, factor)) {
        Candidate candidate = evaluator.value(cut(order, kept, size));
        misses++;
        if (candidate.beats(best)) {
          best = candidate;
          hint = size;
          misses = 0;
        }
      }
    }
    return best;
  }

  private int next(int size, double factor) {
    return factor > 1
        ? Math.max(size + 1, Math.min(largest, (int) (size * factor)))
        : Math.min(size - 1, Math.max(shop.minBatchSize(), (int) (size * factor)));
  }

  /** Each batch opens with the first job left, and fills up from the rest of that job's group. */
  private int[] cut(int[] order, int kept, int size) {
    int[] batch = new int[largest];
    int[] following = new int[order.length];
    int[] left = new int[order.length];
    int[] group = link(order, kept, following, left);
    boolean[] placed = new boolean[order.length];
    int[] slots = new int[order.length];
    int filled = 0;
    for (int first = 0; first < order.length; first++) {
      if (placed[first]) {
        continue;
      }
      int wanted = evenSize(left[group[first]], size);
      int end = filled + wanted;
      int count = 0;
      int before = first;
      int passed = 0;
      for (int at = first; at != NONE && filled < end && passed < MOST_PASSED; at = following[at]) {
        batch[count] = order[at];
        if (placed[at] || (at != first && !limits.allow(batch, 0, count + 1))) {
          passed = placed[at] ? passed : at < kept ? MOST_PASSED : passed + 1;
          before = at;
          continue;
        }
        placed[at] = true;
        count++;
        left[group[first]]--;
        slots[filled++] = Slots.of(order[at], false);
        following[before] = following[at];
      }
      slots[filled - 1] |= Slots.LAST;
    }
    return slots;
  }

  /**
   * Chains the positions that may share a batch, and returns each one's group, named by its first
   * position. A group is a run of one family among the kept jobs, or all the free jobs of one
   * family together with the last run if that is theirs.
   */
  private int[] link(int[] order, int kept, int[] following, int[] members) {
    long[] family = space.instance.traits.family().values;
    int[] latest = new int[(int) space.instance.traits.family().max + 1];
    Arrays.fill(latest, NONE);
    int[] group = new int[order.length];
    for (int at = 0; at < order.length; at++) {
      int before = latest[(int) family[order[at]]];
      boolean joins = before != NONE && before >= Math.min(at, kept) - 1;
      if (joins) {
        following[before] = at;
      }
      group[at] = joins ? group[before] : at;
      members[group[at]]++;
      following[at] = NONE;
      latest[(int) family[order[at]]] = at;
    }
    return group;
  }

  /** Returns a size near {@code size} that leaves no remainder below the minimum, if one does. */
  private int evenSize(int jobs, int size) {
    int fewest = (jobs - 1) / largest + 1;
    int batches = Math.max(fewest, Math.min(jobs / shop.minBatchSize(), (jobs + size / 2) / size));
    return (jobs - 1) / batches + 1;
  }
}
