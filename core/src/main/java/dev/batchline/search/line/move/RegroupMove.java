package dev.batchline.search.line.move;

import dev.batchline.search.anneal.SplitMix;
import dev.batchline.search.line.plan.JobBatch;
import dev.batchline.search.line.plan.SearchSpace;
import dev.batchline.search.line.sequence.Change;
import dev.batchline.search.line.sequence.PricedBatch;

/**
 * Empties a few batches of one oven that hold jobs of like times, and packs their jobs anew: the
 * longest first, roughly, each into a batch that has room. In a tight packing no one or two jobs
 * can move alone, but such a chain of batches can trade jobs all round. The batches must run by due
 * time, so that the new ones find their own places.
 */
final class RegroupMove {
  private static final int MOST_BATCHES = Change.MOST_SPLICES - 1;
  private static final int MOST_JOBS = 32;

  /** The next batch is the most alike of 4, 8 or 16 random ones. */
  private static final int FEWEST_DRAWS = 4;

  /** Once in so many times, a job begins a batch although another has room. */
  private static final int ALONE_ODDS = 12;

  /** Good plans have many full batches, so a job is drawn to one that it would fill. */
  private static final double PULL_OF_A_FULL_BATCH = 2;

  private final Site site;
  private final SearchSpace space;
  private final Change change;
  private final SplitMix random;
  private final long[] sizes;
  private final long capacity;
  private final JobBatch pool = new JobBatch();
  private final double[] keys = new double[MOST_JOBS];

  // The batches that are emptied, and the new ones, of which there may be one more.
  private final int[] emptied = new int[MOST_BATCHES];
  private final PricedBatch[] fresh = new PricedBatch[MOST_BATCHES + 1];
  private final long[] load = new long[fresh.length];
  private int count;
  private int begun;

  RegroupMove(Site site) {
    this.site = site;
    space = site.space;
    change = site.plan.change;
    random = site.random;
    sizes = space.instance.traits.size().values;
    capacity = Math.max(1, space.instance.shop.capacity());
  }

  /** Returns whether it has written a change. */
  boolean propose() {
    pool.clear(0);
    count = 0;
    begun = 0;
    empty(site.source);
    for (int left = 1 + random.below(MOST_BATCHES - 1); left > 0 && count > 0; left--) {
      empty(alike(site.from.batches[emptied[count - 1]]));
    }
    site.plan.work += 2L * pool.count;
    if (count < 2) {
      return false;
    }
    change.replace(site.from, site.source, site.source);
    fresh[count] = change.putNew(site.batch().machine);
    for (int place = 0; place < pool.count; place++) {
      if (!pack(pool.jobs[place])) {
        return false;
      }
    }
    return true;
  }

  /** Returns a batch with a job whose time is near that of one of this batch's, or -1. */
  private int alike(PricedBatch batch) {
    long time = space.batchTime[batch.jobs[random.below(batch.count)]];
    int nearest = -1;
    long least = Long.MAX_VALUE;
    for (int left = FEWEST_DRAWS << random.below(3); left > 0; left--) {
      int at = random.below(site.from.size);
      PricedBatch other = site.from.batches[at];
      long apart = Math.abs(space.batchTime[other.jobs[random.below(other.count)]] - time);
      if (apart < least && other.family == batch.family && !isEmptied(at)) {
        nearest = at;
        least = apart;
      }
    }
    return nearest;
  }

  private boolean isEmptied(int batch) {
    for (int index = 0; index < count; index++) {
      if (emptied[index] == batch) {
        return true;
      }
    }
    return false;
  }

  /** Sorts a batch's jobs into the pool, if there is such a batch and they are not too many. */
  private void empty(int index) {
    if (index < 0 || pool.count + site.from.batches[index].count > MOST_JOBS) {
      return;
    }
    PricedBatch batch = site.from.batches[index];
    emptied[count] = index;
    fresh[count++] = change.rewrite(site.from, index);
    for (int own = 0; own < batch.count; own++) {
      double key = (double) space.batchTime[batch.jobs[own]] * (1 + random.share());
      int place = pool.count;
      for (; place > 0 && keys[place - 1] < key; place--) {
        keys[place] = keys[place - 1];
      }
      keys[place] = key;
      pool.insert(place, batch.jobs[own]);
    }
  }

  /** Returns whether the job has found room. */
  private boolean pack(int job) {
    int at = random.below(ALONE_ODDS) == 0 ? -1 : withRoomFor(job);
    if (at >= 0 && site.fits(fresh[at], job)) {
      load[at] += sizes[job];
      return true;
    }
    if (begun > count) {
      return false;
    }
    load[begun] = sizes[job];
    fresh[begun++].add(job);
    return true;
  }

  /** Draws one of the begun batches whose capacity allows the job, or returns -1. */
  private int withRoomFor(int job) {
    int drawn = -1;
    double highest = -1;
    for (int at = 0; at < begun; at++) {
      if (load[at] + sizes[job] <= capacity) {
        double score = pull((double) (load[at] + sizes[job]) / (double) capacity) + random.share();
        drawn = score > highest ? at : drawn;
        highest = Math.max(highest, score);
      }
    }
    return drawn;
  }

  /** Rises with the eighth power of how full a batch is, so only the nearly full ones pull. */
  private static double pull(double full) {
    double fourth = full * full * (full * full);
    return PULL_OF_A_FULL_BATCH * fourth * fourth;
  }
}
