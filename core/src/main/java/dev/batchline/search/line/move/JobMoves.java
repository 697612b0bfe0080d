package dev.batchline.search.line.move;

import dev.batchline.search.anneal.SplitMix;
import dev.batchline.search.line.plan.SearchSpace;
import dev.batchline.search.line.sequence.BatchSequence;
import dev.batchline.search.line.sequence.Change;
import dev.batchline.search.line.sequence.PricedBatch;

/** Moves of one or two jobs. Each returns whether it has written a change. */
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
