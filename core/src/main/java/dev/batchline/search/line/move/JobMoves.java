package dev.batchline.search.line.move;

import dev.batchline.search.anneal.SplitMix;
import dev.batchline.search.line.plan.SearchSpace;
import dev.batchline.search.line.sequence.BatchSequence;
import dev.batchline.search.line.sequence.Change;
import dev.batchline.search.line.sequence.PricedBatch;

/** Moves of one to three jobs. Each returns whether it has written a change. */
final class JobMoves {
  private final Site site;
  private final SearchSpace space;
  private final Change change;
  private final SplitMix random;

  JobMoves(Site site) {
    this.site = site;
    space = site.space;
    change = site.plan.change;
    random = site.random;
  }

  boolean swap() {
    if (space.innerOrderMatters && site.batch().count > 1 && random.below(4) == 0) {
      int place = random.below(site.batch().count);
      PricedBatch batch = copy(site.from, site.source);
      batch.jobs[site.place] = batch.jobs[place];
      batch.jobs[place] = site.job;
      return place != site.place;
    }
    if (!site.seekFamily()) {
      return false;
    }
    int place = random.below(site.other().count);
    copy(site.from, site.source).jobs[site.place] = site.other().jobs[place];
    copy(site.to, site.target).jobs[place] = site.job;
    return true;
  }

  boolean swapForTwo() {
    if (!site.seekFamily() || site.other().count < 2) {
      return false;
    }
    PricedBatch batch = copy(site.from, site.source);
    PricedBatch other = copy(site.to, site.target);
    batch.jobs[site.place] = other.remove(random.below(other.count));
    batch.add(other.remove(random.below(other.count)));
    other.add(site.job);
    return true;
  }

  boolean join() {
    if (space.innerOrderMatters && site.batch().count > 2 && random.below(4) == 0) {
      PricedBatch batch = copy(site.from, site.source);
      insert(batch, batch.remove(site.place));
      return true;
    }
    if (!site.seekFamily()) {
      return false;
    }
    copy(site.from, site.source).remove(site.place);
    insert(copy(site.to, site.target), site.job);
    return true;
  }

  boolean alone() {
    copy(site.from, site.source).remove(site.place);
    putBeside(site).add(site.job);
    return true;
  }

  boolean displace() {
    if (!site.seekFamily()) {
      return false;
    }
    copy(site.from, site.source).remove(site.place);
    PricedBatch other = copy(site.to, site.target);
    int place = random.below(other.count);
    int displaced = other.jobs[place];
    other.jobs[place] = site.job;
    int machine = site.machineFor(displaced);
    BatchSequence third = site.plan.sequences[space.sequenceOf(machine)];
    int step = random.flip() ? 1 : -1;
    int near = third == site.to ? site.target : third.countUntil(site.to.timeBefore(site.target));
    near =
        Math.max(0, Math.min(third.size, near + step * (1 + random.below(1 << random.below(6)))));
    int found = random.below(4) == 0 ? -1 : site.nextOfFamily(third, near, step);
    if (found >= 0) {
      insert(copy(third, found), displaced);
    } else {
      change.replace(third, near, near);
      change.putNew(machine).add(displaced);
    }
    return true;
  }

  boolean ripple() {
    if (site.to != site.from || site.target == site.source) {
      return false;
    }
    int step = Integer.signum(site.target - site.source);
    PricedBatch batch = copy(site.from, site.source);
    batch.remove(site.place);
    int at = site.source;
    for (int left = Change.MOST_SPLICES - 1; left > 0 && (site.target - at) * step > 0; left--) {
      at = site.nextOfFamily(site.from, at + step, step);
      if (at < 0) {
        break;
      }
      PricedBatch next = copy(site.from, at);
      int passed = next.remove(nearest(next, step));
      batch.insert(step > 0 ? batch.count : 0, passed);
      batch = next;
    }
    insert(batch, site.job);
    return at != site.source;
  }

  /** Returns the place of the job that belongs first in a batch, or last if step is negative. */
  private int nearest(PricedBatch batch, int step) {
    if (space.innerOrderMatters) {
      return step > 0 ? 0 : batch.count - 1;
    }
    int one = random.below(batch.count);
    int other = random.below(batch.count);
    boolean sooner = site.plan.dueTime(batch.jobs[one]) < site.plan.dueTime(batch.jobs[other]);
    return sooner == step > 0 ? one : other;
  }

  /** Puts a new batch beyond the target or, if that is next to the source, perhaps between them. */
  static PricedBatch putBeside(Site site) {
    int gap = site.gap();
    if (site.to == site.from && Math.abs(site.target - site.source) == 1 && site.random.flip()) {
      gap = Math.max(site.target, site.source);
    }
    site.plan.change.replace(site.to, gap, gap);
    boolean any = site.to.machine == SearchSpace.ANY_MACHINE;
    return site.plan.change.putNew(any ? site.machineFor(site.job) : site.to.machine);
  }

  private void insert(PricedBatch batch, int job) {
    batch.insert(space.innerOrderMatters ? random.below(batch.count + 1) : batch.count, job);
  }

  private PricedBatch copy(BatchSequence sequence, int index) {
    return change.copy(sequence, index);
  }
}
