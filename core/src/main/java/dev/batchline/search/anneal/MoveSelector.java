package dev.batchline.search.anneal;

import java.util.Arrays;
import java.util.List;

/**
 * Chooses the kind and the reach of each move. Every pair of them gets some of the effort, and the
 * rest goes to those that have lately changed the energy most often for their cost.
 */
public final class MoveSelector<K> {

  private static final int TICKETS = 2048;
  private static final int MOVES_A_REVIEW = 8192;
  private static final double EVEN_SHARE = 0.3;
  private static final double MEMORY = 0.9;

  /** What a move costs before any job is timed, in jobs. */
  private static final int OVERHEAD = 6;

  private final List<K> kinds;
  private final int reaches;
  private final int[] tickets = new int[TICKETS];
  private final double[] tries;
  private final double[] effort;
  private final double[] successes;
  private final double[] chance;
  private int chosen;
  private int untilReview = MOVES_A_REVIEW;

  /**
   * Reaches double from 1 until they span {@code positions}; with 0, there is just the shortest.
   */
  public MoveSelector(List<K> kinds, int positions) {
    this.kinds = kinds;
    reaches =
        positions == 0
            ? 1
            : Integer.SIZE + 1 - Integer.numberOfLeadingZeros(Math.max(1, positions - 2));
    int options = reaches * kinds.size();
    tries = new double[options];
    effort = new double[options];
    successes = new double[options];
    chance = new double[options];
    Arrays.fill(tries, 1);
    Arrays.setAll(effort, option -> OVERHEAD + (1 << option % reaches));
    review();
  }

  /** Chooses the next move, and returns its kind. */
  public K draw(SplitMix random) {
    chosen = tickets[random.below(TICKETS)];
    return kinds.get(chosen / reaches);
  }

  /** Returns a distance, 1 or more, within the reach of the move last drawn. */
  public int distance(SplitMix random) {
    int half = (1 << chosen % reaches) / 2;
    return half + 1 + (half > 1 ? random.below(half) : 0);
  }

  /** Notes how the move last proposed has fared. */
  public void record(long work, boolean changedEnergy) {
    tries[chosen]++;
    effort[chosen] += (double) (OVERHEAD + work);
    if (changedEnergy) {
      successes[chosen]++;
    }
    if (--untilReview == 0) {
      untilReview = MOVES_A_REVIEW;
      review();
    }
  }

  private void review() {
    double merits = Double.MIN_NORMAL;
    for (int option = 0; option < chance.length; option++) {
      chance[option] = Math.sqrt(successes[option] / effort[option]);
      merits += chance[option];
    }
    double total = 0;
    for (int option = 0; option < chance.length; option++) {
      double share = EVEN_SHARE / chance.length + (1 - EVEN_SHARE) * chance[option] / merits;
      chance[option] = share * tries[option] / effort[option];
      total += chance[option];
    }
    int ticket = 0;
    double covered = 0;
    for (int option = 0; option < chance.length; option++) {
      covered += chance[option];
      // Every option holds a ticket, so none fades out of the record.
      int end = option + 1 + (int) Math.round((TICKETS - chance.length) * covered / total);
      Arrays.fill(tickets, ticket, end, option);
      ticket = end;
      tries[option] *= MEMORY;
      effort[option] *= MEMORY;
      successes[option] *= MEMORY;
    }
  }
}
