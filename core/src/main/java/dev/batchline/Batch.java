package dev.batchline;

import java.math.BigDecimal;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;

/** One batch of a {@link Schedule}. Immutable. */
public final class Batch {
  private final List<Integer> jobs;
  private final BigDecimal start;
  private final BigDecimal end;
  private final List<Integer> steps;
  private final BigDecimal setupTime;
  private final BigDecimal runTime;
  private final int machine;
  private final @Nullable BigDecimal frozenStart;

  Batch(
      List<Integer> jobs,
      List<Integer> steps,
      int machine,
      BigDecimal start,
      BigDecimal end,
      BigDecimal setupTime,
      BigDecimal runTime,
      @Nullable BigDecimal frozenStart) {
    this.jobs = jobs;
    this.steps = steps;
    this.machine = machine;
    this.start = start;
    this.end = end;
    this.setupTime = setupTime;
    this.runTime = runTime;
    this.frozenStart = frozenStart;
  }

  /** Returns the problem's indexes of the jobs in this batch, in processing order. */
  public List<Integer> jobs() {
    return jobs;
  }

  /** Returns for each of the {@link #jobs} an index into {@link Schedule#steps}. */
  public List<Integer> steps() {
    return steps;
  }

  /** Returns the time worked on its setups and changeovers. */
  public BigDecimal setupTime() {
    return setupTime;
  }

  /** Returns the time worked on its jobs, on batch machines. */
  public BigDecimal runTime() {
    return runTime;
  }

  /** Returns an index into {@link Problem#batchMachines}, if the problem has those. */
  public OptionalInt machine() {
    return machine < 0 ? OptionalInt.empty() : OptionalInt.of(machine);
  }

  /** Returns when the setup or its changeover starts; on a flow line, that of the first machine. */
  public BigDecimal start() {
    return start;
  }

  /**
   * Returns when the batch leaves the batch machine; on a flow line, the last. On the disassembly
   * and fabrication lines its jobs have work left then: see {@link Schedule#completion}.
   */
  public BigDecimal end() {
    return end;
  }

  /**
   * Returns the start that the problem's freeze gives this batch, if it is frozen or running.
   * Unless the batch is running, a later {@link #start} means that a rule delays it.
   */
  public Optional<BigDecimal> frozenStart() {
    return Optional.ofNullable(frozenStart);
  }

  /** Batches are equal if their jobs, machine and times are. */
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Batch that
        && machine == that.machine
        && steps.equals(that.steps)
        && start.equals(that.start)
        && end.equals(that.end);
  }

  @Override
  public int hashCode() {
    return Objects.hash(jobs, start, end);
  }

  @Override
  public String toString() {
    return "jobs " + jobs + " from " + start.toPlainString() + " to " + end.toPlainString();
  }
}
