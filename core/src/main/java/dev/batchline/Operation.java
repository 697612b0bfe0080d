package dev.batchline;

import dev.batchline.replay.Simulator;
import java.math.BigDecimal;
import java.util.Objects;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;

/** A span in which one machine is busy: one bar of a Gantt chart. Immutable. */
public final class Operation {
  /** What the machine is doing. */
  public enum Kind {
    /** Setting up for a batch, or {@link #isChangeover changing over} to its family. */
    SETUP,
    /** Working on a whole batch. */
    BATCH,
    /** Working on one job; a batch machine does so if jobs leave it one by one. */
    JOB
  }

  private final Kind kind;
  private final boolean changeover;
  private final int machine;
  private final int batch;
  private final int job;
  private final BigDecimal start;
  private final BigDecimal end;

  Operation(
      Simulator.Activity activity,
      int machine,
      int batch,
      int job,
      BigDecimal start,
      BigDecimal end) {
    kind =
        switch (activity) {
          case CHANGEOVER, SETUP -> Kind.SETUP;
          case BATCH -> Kind.BATCH;
          case JOB -> Kind.JOB;
        };
    changeover = activity == Simulator.Activity.CHANGEOVER;
    this.machine = machine;
    this.batch = batch;
    this.job = job;
    this.start = start;
    this.end = end;
  }

  /** Returns what the machine is doing. */
  public Kind kind() {
    return kind;
  }

  /** Returns whether this is the changeover that comes right before the rest of a setup. */
  public boolean isChangeover() {
    return changeover;
  }

  /**
   * Returns the stage, as an index into {@link Problem#machines}. Where that has several machines,
   * {@link Batch#machine} tells which. On a fabrication line, one machine serves the stages 0
   * (common) and 1 (unique).
   */
  public int machine() {
    return machine;
  }

  /** Returns an index into {@link Schedule#batches}. */
  public int batch() {
    return batch;
  }

  /** Returns the problem's index of the job, for {@link Kind#JOB} only. */
  public OptionalInt job() {
    return kind == Kind.JOB ? OptionalInt.of(job) : OptionalInt.empty();
  }

  /** Returns when the span starts. */
  public BigDecimal start() {
    return start;
  }

  /** Returns when the span ends, which may be when it starts. */
  public BigDecimal end() {
    return end;
  }

  /** Operations are equal if all their parts are. */
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Operation that
        && kind == that.kind
        && changeover == that.changeover
        && machine == that.machine
        && batch == that.batch
        && job == that.job
        && start.equals(that.start)
        && end.equals(that.end);
  }

  @Override
  public int hashCode() {
    return Objects.hash(kind, machine, batch, job, start, end);
  }

  @Override
  public String toString() {
    String span = " from " + start.toPlainString() + " to " + end.toPlainString();
    return kind + " of batch " + batch + " on machine " + machine + span;
  }
}
