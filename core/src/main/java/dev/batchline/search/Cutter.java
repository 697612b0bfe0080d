package dev.batchline.search;

import dev.batchline.model.Shop;
import java.util.Arrays;

/** Cuts an order into batches of about one size, quickly and within the firm rules. */
final class Cutter {
  private static final int NONE = -1;

  /** How many jobs that would pass the capacity are passed over before a batch is closed. */
  private static final int MOST_PASSED = 8;

  private static final double SIZE_STEP = 1.5;

  private final Judge judge;
  private final Floor floor;
  private final Shop shop;
  private final Clock clock;
  private final int largest;

  /** The size that did best last time. */
  private int hint;

  Cutter(Judge judge, Clock clock) {
    this.judge = judge;
    this.clock = clock;
    floor = judge.floor;
    shop = floor.instance.shop;
    largest = floor.singles ? 1 : Math.min(floor.jobs, shop.maxBatchSize());
    hint = Math.min(largest, Math.max(shop.minBatchSize(), (int) Math.cbrt(floor.jobs)));
  }

  /**
   * Returns the plan of the best size that it finds by {@code until}, having tried at least one.
   *
   * @param kept the number of leading jobs that stay; later ones may move up to fill a batch
   */
  Candidate best(int[] order, int kept, long until) {
    int first = hint;
    Candidate best = judge.value(cut(order, kept, first));
    for (double factor : new double[] {SIZE_STEP, 1 / SIZE_STEP}) {
      int misses = 0;
      for (int size = next(first, factor);
          misses < 2 && size >= shop.minBatchSize() && size <= largest && !clock.isPast(until);
          size = next(size, factor)) {
        Candidate candidate = judge.value(cut(order, kept, size));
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
    long[] sizes = floor.instance.traits.size().values;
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
      long load = 0;
      int before = first;
      int passed = 0;
      for (int at = first; at != NONE && filled < end && passed < MOST_PASSED; at = following[at]) {
        if (placed[at] || (at != first && load + sizes[order[at]] > shop.capacity())) {
          passed = placed[at] ? passed : at < kept ? MOST_PASSED : passed + 1;
          before = at;
          continue;
        }
        placed[at] = true;
        load += sizes[order[at]];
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
    long[] family = floor.instance.traits.family().values;
    int[] latest = new int[(int) floor.instance.traits.family().max + 1];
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
