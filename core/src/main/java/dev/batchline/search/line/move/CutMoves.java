package dev.batchline.search.line.move;

import dev.batchline.search.anneal.SplitMix;
import dev.batchline.search.line.plan.JobBatch;
import dev.batchline.search.line.plan.SearchSpace;
import dev.batchline.search.line.sequence.BatchSequence;
import dev.batchline.search.line.sequence.Change;
import dev.batchline.search.line.sequence.PricedBatch;
import java.util.Arrays;

/** Moves that keep the order of the jobs. Each returns whether it has written a change. */
final class CutMoves {
  private static final int MOST_BATCHES = 16;
  private static final int MOST_ROWS = 8;

  private final Site site;
  private final SearchSpace space;
  private final Change change;
  private final SplitMix random;
  private final JobBatch pool = new JobBatch();

  /** For {@link #reassignRows}: each job, then a number for its batch, then whether it moves. */
  private long[] rows = new long[64];

  CutMoves(Site site) {
    this.site = site;
    space = site.space;
    change = site.plan.change;
    random = site.random;
  }

  boolean cut(int distance) {
    int choice = random.below(3);
    int batches = choice == 0 ? 1 : 2;
    if (site.source + batches > site.from.size) {
      return false;
    }
    gather(site.source, site.source + batches);
    int shifted = site.batch().count + site.direction * distance;
    int cut = choice == 0 ? site.place : choice == 1 ? pool.count : shifted;
    if (cut <= 0 || cut > pool.count) {
      return false;
    }
    change.putNew(site.batch().machine).addAll(pool, 0, cut);
    change
        .putNew(site.from.batches[site.source + batches - 1].machine)
        .addAll(pool, cut, pool.count);
    return true;
  }

  private void gather(int first, int end) {
    pool.clear(0);
    for (int index = first; index < end; index++) {
      pool.addAll(site.from.batches[index], 0, site.from.batches[index].count);
    }
    change.replace(site.from, first, end);
  }

  /**
   * Takes the jobs of two machines in the order of their rows. The source job changes machine, and
   * with it either its batch, the next few jobs, or only the last of those.
   */
  boolean reassignRows(int distance) {
    site.to = site.sequenceFor(site.job);
    if (site.to == site.from || site.job >= space.kept) {
      return false;
    }
    int mode = random.below(space.singles ? 2 : 3);
    int more = mode == 2 ? 0 : (distance - 1) % MOST_ROWS;
    int lowest = mode == 2 ? site.batch().jobs[0] : site.job;
    int highest = mode == 2 ? space.lastRank(site.batch()) : site.job;
    int first = Math.max(0, site.source - 1);
    int end = Math.min(site.from.size, site.source + more + 2);
    int otherFirst = Math.max(0, site.countBelow(site.to, lowest) - 1);
    int otherEnd = Math.min(site.to.size, site.countBelow(site.to, highest) + more + 1);
    if (otherEnd - otherFirst > MOST_BATCHES) {
      return false;
    }
    int count =
        list(site.to, otherFirst, otherEnd, MOST_BATCHES, list(site.from, first, end, 0, 0));
    Arrays.sort(rows, 0, count);
    int passed = 0;
    for (int place = 0; place < count && passed <= more; place++) {
      if (mode == 2) {
        rows[place] |= batchOf(rows[place]) == site.source - first ? 1 : 0;
      } else if (jobOf(rows[place]) >= site.job) {
        rows[place] |= mode == 0 || passed == 0 || passed == more ? 1 : 0;
        passed++;
      }
    }
    change.replace(site.from, first, end);
    if (!deal(site.from.machine, false, count)) {
      return false;
    }
    change.replace(site.to, otherFirst, otherEnd);
    return deal(site.to.machine, true, count);
  }

  private int list(BatchSequence sequence, int first, int end, int firstNumber, int count) {
    for (int index = first; index < end; index++) {
      PricedBatch batch = sequence.batches[index];
      if (count + batch.count > rows.length) {
        rows = Arrays.copyOf(rows, 2 * (count + batch.count));
      }
      for (int place = 0; place < batch.count; place++) {
        rows[count++] =
            (long) batch.jobs[place] << Integer.SIZE | (firstNumber + index - first) << 1;
      }
    }
    return count;
  }

  /** Batches one machine's jobs. Old cuts stay, and where jobs come or go, chance decides. */
  private boolean deal(int machine, boolean isTarget, int count) {
    PricedBatch open = null;
    long last = 0;
    boolean lostOne = false;
    for (int place = 0; place < count; place++) {
      long row = rows[place];
      boolean wasHere = batchOf(row) >= MOST_BATCHES == isTarget;
      if (wasHere == ((row & 1) != 0)) {
        lostOne |= wasHere;
        continue;
      }
      boolean joins = false;
      if (open != null && !space.singles) {
        boolean seam = lostOne || ((row | last) & 1) != 0;
        open.add(jobOf(row));
        joins =
            batchOf(row) == batchOf(last)
                || (seam
                    && random.below(3) > 0
                    && (space.limitsAreSoft || space.allows(open, machine)));
        open.count -= joins ? 0 : 1;
      }
      if (!joins) {
        if (!change.hasRoomForNew()) {
          return false;
        }
        open = change.putNew(machine);
        open.add(jobOf(row));
      }
      last = row;
      lostOne = false;
    }
    return true;
  }

  private static int jobOf(long row) {
    return (int) (row >>> Integer.SIZE);
  }

  private static int batchOf(long row) {
    return (int) row >> 1;
  }
}
