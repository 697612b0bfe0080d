package dev.batchline.search.line.sequence;

import dev.batchline.search.line.plan.SearchSpace;
import java.util.Arrays;

/**
 * A proposed change to a {@link WorkingPlan}. A move describes it as a few splices, each of which
 * replaces a range of batches by other ranges and by new batches. Batches that only move are
 * neither copied nor summarised again. Reused; for one thread.
 */
public final class Change {
  public static final int MOST_NEW = 48;
  public static final int MOST_SPLICES = 8;
  static final int MOST_PIECES = MOST_NEW + 4 * MOST_SPLICES;

  /** Placing a batch by its due time may turn a move's splice into two. */
  private static final int ALL_SPLICES = 2 * MOST_SPLICES;

  final Edit[] edits = new Edit[MOST_SPLICES];
  int editCount;

  /** The number of jobs in new batches, as a measure of effort. */
  int jobsCopied;

  private final BatchSequence[] sequences;
  private final SearchSpace space;
  private final Energy energy;
  private final PricedBatch[] fresh = new PricedBatch[MOST_NEW];
  private int freshCount;

  // Splice s replaces [from[s], to[s]) of sequence[s] by parts [firstPart[s], firstPart[s + 1]).
  private final int[] sequence = new int[ALL_SPLICES];
  private final int[] from = new int[ALL_SPLICES];
  private final int[] to = new int[ALL_SPLICES];
  private final int[] firstPart = new int[ALL_SPLICES + 1];
  private final int[] sorted = new int[ALL_SPLICES];

  /** By splice: orders those that put a batch into the same gap. */
  private final long[] due = new long[ALL_SPLICES];

  private final Edit parts = new Edit();
  private int splices;

  Change(BatchSequence[] sequences, SearchSpace space, Energy energy) {
    this.sequences = sequences;
    this.space = space;
    this.energy = energy;
    Arrays.setAll(edits, index -> new Edit());
    Arrays.setAll(fresh, index -> new PricedBatch());
  }

  public void clear() {
    splices = 0;
    freshCount = 0;
    parts.pieces = 0;
    jobsCopied = 0;
  }

  /** Starts a splice that removes batches [first, end). What is put next takes their place. */
  public void replace(BatchSequence target, int first, int end) {
    due[splices] = 0;
    sequence[splices] = target.index;
    from[splices] = first;
    to[splices] = end;
    firstPart[splices++] = parts.pieces;
  }

  /** Puts existing batches, which another splice must remove. */
  public void put(BatchSequence source, int first, int end) {
    if (first < end) {
      parts.add(source.index, first, end);
    }
  }

  /** Puts a new batch on a machine, for the caller to fill. It is left out if it stays empty. */
  public PricedBatch putNew(int machine) {
    PricedBatch batch = fresh[freshCount];
    batch.clear(machine);
    parts.add(Edit.NEW, freshCount, ++freshCount);
    return batch;
  }

  /** Replaces one batch by a new one on the same machine, for the caller to fill. */
  public PricedBatch rewrite(BatchSequence target, int index) {
    replace(target, index, index + 1);
    return putNew(target.batches[index].machine);
  }

  /** Replaces one batch by a copy, for the caller to change. */
  public PricedBatch copy(BatchSequence target, int index) {
    PricedBatch copy = rewrite(target, index);
    copy.addAll(target.batches[index], 0, target.batches[index].count);
    return copy;
  }

  public boolean hasRoomForNew() {
    return freshCount < MOST_NEW;
  }

  PricedBatch[] batchesOf(int source) {
    return source == Edit.NEW ? fresh : sequences[source].batches;
  }

  /** Turns the splices into edits. Returns false if they overlap or break a firm rule. */
  boolean complete() {
    for (int index = 0; index < freshCount; index++) {
      jobsCopied += fresh[index].count;
      if (fresh[index].count > 0 && !space.admits(fresh[index])) {
        return false;
      }
    }
    for (int index = 0; index < freshCount; index++) {
      if (fresh[index].count > 0) {
        energy.summarise(fresh[index]);
      }
    }
    firstPart[splices] = parts.pieces;
    if (space.runsByDueTime) {
      placeByDueTime();
    }
    sortSplices();
    editCount = 0;
    for (int place = 0; place < splices; ) {
      Edit edit = edits[editCount++];
      BatchSequence target = sequences[sequence[sorted[place]]];
      edit.sequence = target.index;
      edit.from = from[sorted[place]];
      edit.to = edit.from;
      edit.pieces = 0;
      for (; place < splices && sequence[sorted[place]] == target.index; place++) {
        if (!append(edit, sorted[place], target)) {
          return false;
        }
      }
      edit.add(target.index, edit.to, target.size);
      if (space.kept > 0 && !keepsOrder(edit, target)) {
        return false;
      }
    }
    return true;
  }

  /** Moves each new batch that is alone in its splice to where it is due. */
  private void placeByDueTime() {
    for (int splice = 0, written = splices; splice < written; splice++) {
      int part = firstPart[splice];
      if (firstPart[splice + 1] != part + 1
          || parts.source[part] != Edit.NEW
          || fresh[parts.first[part]].count == 0) {
        continue;
      }
      BatchSequence target = sequences[sequence[splice]];
      due[splice] = fresh[parts.first[part]].dueTime();
      int gap = target.gapFor(due[splice], from[splice], to[splice]);
      if (from[splice] < to[splice]) {
        replace(target, from[splice], to[splice]);
      }
      from[splice] = gap;
      to[splice] = gap;
    }
    firstPart[splices] = parts.pieces;
  }

  private void sortSplices() {
    for (int splice = 0; splice < splices; splice++) {
      int place = splice;
      for (; place > 0 && precedes(splice, sorted[place - 1]); place--) {
        sorted[place] = sorted[place - 1];
      }
      sorted[place] = splice;
    }
  }

  private boolean precedes(int splice, int other) {
    if (sequence[splice] != sequence[other]) {
      return sequence[splice] < sequence[other];
    }
    int ahead = from[other] + to[other] - from[splice] - to[splice];
    return ahead > 0 || (ahead == 0 && due[splice] < due[other]);
  }

  private boolean append(Edit edit, int splice, BatchSequence target) {
    if (from[splice] < edit.to) {
      return false;
    }
    if (from[splice] > edit.to) {
      edit.add(target.index, edit.to, from[splice]);
    }
    edit.to = to[splice];
    for (int part = firstPart[splice]; part < firstPart[splice + 1]; part++) {
      int source = parts.source[part];
      if (source == Edit.NEW && fresh[parts.first[part]].count == 0) {
        continue;
      }
      if (source != Edit.NEW && source != target.index && !space.machinesAreAlike) {
        for (int index = parts.first[part]; index < parts.end[part]; index++) {
          PricedBatch batch = sequences[source].batches[index];
          if (batch.penalty > 0 || !space.allows(batch, target.machine)) {
            return false;
          }
        }
      }
      edit.add(source, parts.first[part], parts.end[part]);
    }
    return true;
  }

  /** Each piece is in order already, so only the seams need a look. */
  private boolean keepsOrder(Edit edit, BatchSequence target) {
    int rank = edit.from == 0 ? target.rankBefore : space.lastRank(target.batches[edit.from - 1]);
    for (int piece = 0; piece < edit.pieces; piece++) {
      if (edit.first[piece] < edit.end[piece]) {
        PricedBatch[] batches = batchesOf(edit.source[piece]);
        if (space.rank(batches[edit.first[piece]].jobs[0]) < rank) {
          return false;
        }
        rank = space.lastRank(batches[edit.end[piece] - 1]);
      }
    }
    return rank <= target.rankAfter;
  }

  /** Gives up the new batches, which the plan has taken over. */
  void release() {
    for (int index = 0; index < freshCount; index++) {
      fresh[index] = new PricedBatch();
    }
  }
}
