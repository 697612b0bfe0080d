package dev.batchline;

import dev.batchline.replay.Simulator;
import java.math.BigDecimal;
import java.util.OptionalInt;

/**
 * A span in which one machine is busy: one bar of a Gantt chart. Immutable.
 *
 * @param kind what the machine is doing
 * @param isChangeover whether this is the changeover that comes right before the rest of a setup
 * @param machine the stage, as an index into {@link Problem#machines}. Where that has several
 *     machines, {@link Batch#machine} tells which. On a fabrication line, one machine serves the
 *     stages 0 (common) and 1 (unique)
 * @param batch an index into {@link Schedule#batches}
 * @param job the problem's index of the job, for {@link Kind#JOB} only
 * @param end when the span ends, which may be when it starts
 */
public record Operation(
    Kind kind,
    boolean isChangeover,
    int machine,
    int batch,
    OptionalInt job,
    BigDecimal start,
    BigDecimal end) {
  /** What the machine is doing. */
  public enum Kind {
    /** Setting up for a batch, or {@link #isChangeover changing over} to its family. */
    SETUP,
    /** Working on a whole batch. */
    BATCH,
    /** Working on one job; a batch machine does so if jobs leave it one by one. */
    JOB
  }

  static Operation of(
      Simulator.BusyWith activity,
      int machine,
      int batch,
      int job,
      BigDecimal start,
      BigDecimal end) {
    Kind kind =
        switch (activity) {
          case CHANGEOVER, SETUP -> Kind.SETUP;
          case BATCH -> Kind.BATCH;
          case JOB -> Kind.JOB;
        };
    OptionalInt own = kind == Kind.JOB ? OptionalInt.of(job) : OptionalInt.empty();
    return new Operation(
        kind, activity == Simulator.BusyWith.CHANGEOVER, machine, batch, own, start, end);
  }

  @Override
  public String toString() {
    String span = " from " + start.toPlainString() + " to " + end.toPlainString();
    return kind + " of batch " + batch + " on machine " + machine + span;
  }
}
