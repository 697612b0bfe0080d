package dev.batchline.search.line.sequence;

import dev.batchline.model.Column;
import dev.batchline.search.line.plan.SearchSpace;
import java.util.List;

/**
 * The plan that a thread is changing, or a stretch of it. A move writes into {@link #change}, which
 * is then priced and perhaps accepted. Only the sequences that it touches are looked at.
 */
public final class WorkingPlan {
  public static final double REJECTED = Double.POSITIVE_INFINITY;

  public final BatchSequence[] sequences;
  public final Change change;
  public final SearchSpace space;

  /** The number of jobs. */
  public final int jobs;

  /** The number of jobs copied and batches timed so far: effort that repeats exactly. */
  public long work;

  private final Energy energy;
  private final List<Surroundings> around;
  private double total;

  /** Holds the batches of {@code slots}, with one of {@code around} for each sequence. */
  public WorkingPlan(Energy energy, long[] slots, List<Surroundings> around) {
    this.energy = energy;
    this.around = around;
    space = energy.timer.space;
    jobs = slots.length;
    sequences = new BatchSequence[space.sequences];
    for (int index = 0; index < sequences.length; index++) {
      sequences[index] =
          new BatchSequence(index, space.machineOf(index), energy, around.get(index));
    }
    change = new Change(sequences, space, energy);
    restore(slots);
  }

  public double energy() {
    return total;
  }

  /** Returns the energy that another plan of the same jobs would have, if nothing follows it. */
  public double energyOf(long[] slots) {
    return energy.of(
        slots, around.stream().map(each -> each.start().clone()).toArray(long[][]::new));
  }

  /** Returns the time after which a job starts to add energy, or {@link Column#ABSENT}. */
  public long dueTime(int job) {
    return energy.dueTime(job);
  }

  /** Takes on another plan of the same jobs. */
  public void restore(long[] slots) {
    for (BatchSequence sequence : sequences) {
      sequence.size = 0;
    }
    for (int position = 0; position < slots.length; ) {
      PricedBatch batch = new PricedBatch();
      position = batch.read(slots, position);
      sequences[space.sequenceOf(batch.machine)].append(batch);
    }
    refresh();
  }

  /** Works everything out afresh, as is needed once the energy has changed. */
  public void refresh() {
    for (BatchSequence sequence : sequences) {
      for (int index = 0; index < sequence.size; index++) {
        energy.summarise(sequence.batches[index]);
      }
      if (space.runsByDueTime) {
        sequence.sortByDueTime();
      }
      sequence.settle(0, sequence.size, sequence.size);
    }
    addUp();
  }

  /** Writes the batches into {@code slots} from {@code position} on, one sequence after another. */
  public void write(long[] slots, int position) {
    for (BatchSequence sequence : sequences) {
      for (int index = 0; index < sequence.size; index++) {
        position = sequence.batches[index].write(slots, position);
      }
    }
  }

  /**
   * Returns what the energy would rise by under {@link #change}: {@link #REJECTED} as soon as that
   * is sure to be more than {@code allowed}, and NaN if the change breaks a firm rule.
   */
  public double price(double allowed) {
    boolean valid = change.complete();
    work += change.jobsCopied;
    if (!valid) {
      return Double.NaN;
    }
    double rise = estimate();
    if (rise <= allowed) {
      rise = 0;
      for (int index = 0; index < change.editCount && rise < REJECTED; index++) {
        double others = rise;
        for (int later = index + 1; later < change.editCount; later++) {
          others += change.edits[later].estimate;
        }
        Edit edit = change.edits[index];
        rise += sequences[edit.sequence].price(change, edit, allowed - others);
      }
    } else {
      rise = REJECTED;
    }
    countWork();
    return rise;
  }

  private double estimate() {
    double rise = 0;
    for (int index = 0; index < change.editCount; index++) {
      Edit edit = change.edits[index];
      edit.estimate = sequences[edit.sequence].estimate(edit);
      rise += edit.estimate;
    }
    return rise;
  }

  /** Makes the change that was just priced. */
  public void accept() {
    for (int index = 0; index < change.editCount; index++) {
      sequences[change.edits[index].sequence].collect(change, change.edits[index]);
    }
    for (int index = 0; index < change.editCount; index++) {
      sequences[change.edits[index].sequence].apply(change.edits[index]);
    }
    change.release();
    countWork();
    addUp();
  }

  private void countWork() {
    for (int index = 0; index < change.editCount; index++) {
      BatchSequence sequence = sequences[change.edits[index].sequence];
      work += sequence.work;
      sequence.work = 0;
    }
  }

  private void addUp() {
    total = 0;
    for (BatchSequence sequence : sequences) {
      total += sequence.total();
    }
  }
}
