package dev.batchline.search.line.move;

import dev.batchline.search.anneal.SplitMix;
import dev.batchline.search.line.plan.JobBatch;
import dev.batchline.search.line.plan.SearchSpace;
import dev.batchline.search.line.sequence.Change;
import dev.batchline.search.line.sequence.PricedBatch;

/** Moves that sort several jobs into batches anew. Each returns whether it has written a change. */
final class PackingMoves {
  /** Sorting and first fit take quadratic time, so larger batches are left to other moves. */
  private static final int MOST_JOBS = 48;

  private final Site site;
  private final SearchSpace space;
  private final Change change;
  private final SplitMix random;
  private final JobBatch pool = new JobBatch();
  private final long[] keys = new long[MOST_JOBS];

  PackingMoves(Site site) {
    this.site = site;
    space = site.space;
    change = site.plan.change;
    random = site.random;
  }

  boolean repack() {
    if (!site.seekFamily()) {
      return false;
    }
    boolean forward = site.from.timeBefore(site.source) < site.to.timeBefore(site.target);
    PricedBatch earlier = forward ? site.batch() : site.other();
    PricedBatch later = forward ? site.other() : site.batch();
    pool.clear(0);
    pool.addAll(earlier, 0, earlier.count);
    pool.addAll(later, 0, later.count);
    PricedBatch rest = change.rewrite(site.from, site.source);
    PricedBatch filled = change.rewrite(site.to, site.target);
    if (pool.count > MOST_JOBS || !space.isPacking) {
      filled.addAll(pool, 0, pool.count);
      return true;
    }
    sortPool(forward);
    int most = random.below(4) == 0 ? 1 + random.below(pool.count) : pool.count;
    for (int place = 0; place < pool.count; place++) {
      if (filled.count == most || !site.fits(filled, pool.jobs[place])) {
        rest.add(pool.jobs[place]);
      }
    }
    return true;
  }

  boolean split() {
    PricedBatch batch = site.batch();
    if (batch.count < 2) {
      return false;
    }
    pool.clear(0);
    pool.addAll(batch, 0, batch.count);
    int cut = 1 + random.below(pool.count - 1);
    boolean back = site.direction > 0;
    if (pool.count <= MOST_JOBS && !space.innerOrderMatters) {
      sortPool(back);
      back = false;
    }
    change.rewrite(site.from, site.source).addAll(pool, back ? 0 : cut, back ? cut : pool.count);
    JobMoves.putBeside(site).addAll(pool, back ? cut : 0, back ? pool.count : cut);
    return true;
  }

  boolean fill() {
    PricedBatch batch = site.batch();
    if (batch.count > MOST_JOBS || !site.seekFamily()) {
      return false;
    }
    long start = Math.max(batch.ready, site.from.timeBefore(site.source));
    PricedBatch filled = change.copy(site.from, site.source);
    if (random.flip()) {
      // One job makes room, and takes the place of the first that comes in.
      filled.remove(site.place);
    }
    boolean homeless = filled.count < batch.count;
    int before = filled.count;
    int at = site.target;
    for (int left = Change.MOST_SPLICES - 1; left > 0 && at >= 0; left--) {
      PricedBatch other = site.to.batches[at];
      PricedBatch rest = null;
      for (int place = Math.min(other.count, MOST_JOBS) - 1; place >= 0; place--) {
        int job = other.jobs[place];
        boolean beneath = !space.isOven || space.batchTime[job] <= batch.work;
        if (job != site.job && beneath && space.ready[job] <= start && site.fits(filled, job)) {
          rest = rest == null ? change.copy(site.to, at) : rest;
          rest.remove(place);
        }
      }
      if (homeless && rest != null) {
        rest.add(site.job);
        homeless = false;
      }
      at = site.nextOfFamily(site.to, at + site.direction, site.direction);
    }
    return filled.count > before;
  }

  boolean dissolve() {
    PricedBatch batch = site.batch();
    if (batch.count > MOST_JOBS || !site.seekFamily()) {
      return false;
    }
    PricedBatch rest = change.copy(site.from, site.source);
    int at = site.target;
    for (int left = Change.MOST_SPLICES - 1; left > 0 && at >= 0 && rest.count > 0; left--) {
      PricedBatch other = site.to.batches[at];
      pool.clear(other.machine);
      pool.addAll(other, 0, other.count);
      for (int place = rest.count - 1; place >= 0; place--) {
        if (site.fits(pool, rest.jobs[place])) {
          rest.remove(place);
        }
      }
      if (pool.count > other.count) {
        change.rewrite(site.to, at).addAll(pool, 0, pool.count);
      }
      at = site.nextOfFamily(site.to, at + site.direction, site.direction);
    }
    return rest.count < batch.count;
  }

  /**
   * Sorts the pool by time in the oven, by ready time or by due time, so that the jobs come first
   * that best suit a batch which is {@code later} than the rest, or else earlier.
   */
  private void sortPool(boolean later) {
    int rule = space.isOven && random.flip() ? 0 : space.hasReadyTimes && random.flip() ? 1 : 2;
    for (int next = 0; next < pool.count; next++) {
      int job = pool.jobs[next];
      long time = rule == 1 ? space.ready[job] : site.plan.dueTime(job);
      long key = rule == 0 ? -space.batchTime[job] : later ? -time : time;
      int place = next;
      for (; place > 0 && keys[place - 1] > key; place--) {
        keys[place] = keys[place - 1];
        pool.jobs[place] = pool.jobs[place - 1];
      }
      keys[place] = key;
      pool.jobs[place] = job;
    }
  }
}
