package dev.batchline.search.line.move;

import dev.batchline.model.Changeovers;
import dev.batchline.model.Column;
import dev.batchline.search.anneal.SplitMix;
import dev.batchline.search.line.sequence.BatchSequence;

/**
 * Aims the move of a block of batches at short changeovers. Such a move makes three new ones, and
 * in a good plan three random ones are hardly ever as short as those they replace. A look at the
 * table costs far less than timing a move, so the target and the block's length are chosen by it.
 */
final class ChangeoverMoves {
  private static final int MOST_GAPS = 40;
  private static final int LONGEST_BLOCK = 40;

  /** A move that adds more than this share of a mean changeover is not worth timing. */
  private static final double SLACK = 0.4;

  private final Site site;
  private final BatchMoves batches;
  private final SplitMix random;
  private final Changeovers changeovers;
  private boolean byCost;

  ChangeoverMoves(Site site, BatchMoves batches) {
    this.site = site;
    this.batches = batches;
    random = site.random;
    changeovers = site.space.instance.shop.changeovers();
  }

  /** The source is the block's first or last batch. Returns whether a change is written. */
  boolean relink() {
    byCost = changeovers.times.max == 0 || (changeovers.costs.max > 0 && random.flip());
    boolean leads = random.flip();
    int gap = bestGap(leads);
    if (gap < 0) {
      return false;
    }
    BatchSequence from = site.from;
    int room = leads ? from.size - site.source : site.source + 1;
    if (site.to == from && leads == gap > site.source) {
      room = leads ? gap - site.source - 1 : site.source - gap;
    }
    int step = leads ? 1 : -1;
    int edge = leads ? site.source : site.source + 1;
    int best = edge;
    long least = Long.MAX_VALUE;
    int longest = Math.min(room, 1 + random.below(LONGEST_BLOCK));
    for (int cut = edge + step; longest > 0; longest--, cut += step) {
      long rise =
          (leads
                  ? change(from, edge, from, cut) + change(from, cut, site.to, gap)
                  : change(from, cut, from, edge) + change(site.to, gap, from, cut))
              - change(from, cut, from, cut);
      if (rise < least) {
        least = rise;
        best = cut;
      }
    }
    least +=
        (leads ? change(site.to, gap, from, edge) : change(from, edge, site.to, gap))
            - change(site.to, gap, site.to, gap)
            - change(from, edge, from, edge);
    Column table = byCost ? changeovers.costs : changeovers.times;
    return best != edge
        && (double) least * table.values.length <= SLACK * (double) table.total
        && batches.move(Math.min(edge, best), Math.max(edge, best), gap);
  }

  /** Returns the gap near the target that suits the source best, or -1 if there is none. */
  private int bestGap(boolean leads) {
    int best = -1;
    long least = Long.MAX_VALUE;
    int gap = site.gap();
    for (int left = 1 + random.below(MOST_GAPS);
        left > 0 && gap >= 0 && gap <= site.to.size;
        left--, gap += site.direction) {
      long rise =
          (leads
                  ? change(site.to, gap, site.from, site.source)
                  : change(site.from, site.source + 1, site.to, gap))
              - change(site.to, gap, site.to, gap);
      boolean stays = site.to == site.from && (gap == site.source || gap == site.source + 1);
      if (rise < least && !stays) {
        least = rise;
        best = gap;
      }
    }
    return best;
  }

  /** Returns the changeover from the batch before one gap to the batch after another. */
  private long change(BatchSequence first, int before, BatchSequence second, int after) {
    if (after == second.size) {
      return 0;
    }
    int from = first.familyBefore(before);
    int to = second.batches[after].family;
    return byCost ? changeovers.cost(from, to) : changeovers.time(from, to);
  }
}
