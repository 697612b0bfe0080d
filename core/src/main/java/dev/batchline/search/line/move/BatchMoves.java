package dev.batchline.search.line.move;

import dev.batchline.search.anneal.SplitMix;
import dev.batchline.search.line.sequence.BatchSequence;
import dev.batchline.search.line.sequence.Change;

/** Moves of whole batches. Each returns whether it has written a change. */
final class BatchMoves {
  private static final int LONGEST_CAMPAIGN = 256;

  private final Site site;
  private final Change change;
  private final SplitMix random;

  BatchMoves(Site site) {
    this.site = site;
    change = site.plan.change;
    random = site.random;
  }

  boolean moveBatch() {
    if (site.space.hasChangeovers && site.space.familiesRepeat && random.flip()) {
      site.seekFamily();
    }
    return move(site.source, site.source + 1, site.gap());
  }

  /** The block grows away from the target, so that the distance is what it passes. */
  boolean moveBlock() {
    int length = 2 + random.below(2 << random.below(site.space.hasChangeovers ? 4 : 2));
    int first = site.direction > 0 ? Math.max(0, site.source + 1 - length) : site.source;
    return move(
        first,
        Math.min(site.from.size, site.direction > 0 ? site.source + 1 : first + length),
        site.gap());
  }

  boolean moveCampaign() {
    int part = random.below(4);
    int first = part == 0 ? site.source : campaignStart(site.from, site.source);
    int end = part == 1 ? site.source + 1 : campaignEnd(site.from, site.source);
    if (site.to == site.from) {
      int passed = site.direction > 0 ? end - 1 - site.source : first - site.source;
      site.target = Math.max(0, Math.min(site.to.size - 1, site.target + passed));
    }
    if (site.to.size == 0 || (random.flip() && site.seekFamily() && random.flip())) {
      return move(first, end, site.gap());
    }
    return move(
        first,
        end,
        site.direction > 0
            ? campaignEnd(site.to, site.target)
            : campaignStart(site.to, site.target));
  }

  boolean swapBatches() {
    return swap(site.source, site.source + 1, site.target, site.target + 1);
  }

  boolean swapBlocks() {
    int longest = site.space.hasChangeovers && random.flip() ? 8 : 3;
    int end = Math.min(site.from.size, site.source + 1 + random.below(longest));
    return swap(site.source, end, site.target, site.target + 1 + random.below(longest));
  }

  boolean swapCampaigns() {
    return site.to.size > 0
        && swap(
            campaignStart(site.from, site.source),
            campaignEnd(site.from, site.source),
            campaignStart(site.to, site.target),
            campaignEnd(site.to, site.target));
  }

  boolean swapTails() {
    return swap(site.source, site.from.size, site.gap(), site.to.size);
  }

  boolean reassign() {
    int machine = site.machineFor(site.job);
    change.replace(site.from, site.source, site.source + 1);
    change.putNew(machine).addAll(site.batch(), 0, site.batch().count);
    return machine != site.batch().machine;
  }

  boolean move(int first, int end, int gap) {
    if (site.to == site.from && gap >= first && gap <= end) {
      return false;
    }
    change.replace(site.from, first, end);
    change.replace(site.to, gap, gap);
    change.put(site.from, first, end);
    return true;
  }

  private boolean swap(int first, int end, int otherFirst, int otherEnd) {
    if (otherEnd > site.to.size || (site.to == site.from && otherFirst < end && first < otherEnd)) {
      return false;
    }
    change.replace(site.from, first, end);
    change.put(site.to, otherFirst, otherEnd);
    change.replace(site.to, otherFirst, otherEnd);
    change.put(site.from, first, end);
    return true;
  }

  private static int campaignStart(BatchSequence sequence, int batch) {
    int family = sequence.batches[batch].family;
    int first = batch;
    while (first > Math.max(0, batch - LONGEST_CAMPAIGN)
        && sequence.batches[first - 1].family == family) {
      first--;
    }
    return first;
  }

  private static int campaignEnd(BatchSequence sequence, int batch) {
    int family = sequence.batches[batch].family;
    int end = batch + 1;
    while (end < Math.min(sequence.size, batch + LONGEST_CAMPAIGN)
        && sequence.batches[end].family == family) {
      end++;
    }
    return end;
  }
}
