package dev.batchline;

import java.math.BigDecimal;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;

/**
 * One batch of a {@link Schedule}. Immutable.
 *
 * @param jobs the problem's indexes of the jobs in this batch, in processing order
 * @param steps for each of the jobs an index into {@link Schedule#steps}
 * @param machine an index into {@link Problem#batchMachines}, if the problem has those
 * @param start when the setup or its changeover starts; on a flow line, that of the first machine
 * @param end when the batch leaves the batch machine; on a flow line, the last. On the disassembly
 *     and fabrication lines its jobs have work left then: see {@link Schedule#completion}
 * @param setupTime the time worked on its setups and changeovers
 * @param runTime the time worked on its jobs, on batch machines
 * @param frozenStart the start that the problem's freeze gives this batch, if it is frozen or
 *     running. Unless the batch is running, a later {@code start} means that a rule delays it
 */
public record Batch(
    List<Integer> jobs,
    List<Integer> steps,
    OptionalInt machine,
    BigDecimal start,
    BigDecimal end,
    BigDecimal setupTime,
    BigDecimal runTime,
    Optional<BigDecimal> frozenStart) {

  /** Batches are equal if their jobs, machine and times are, whether or not they are frozen. */
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Batch that
        && machine.equals(that.machine)
        && steps.equals(that.steps)
        && start.equals(that.start)
        && end.equals(that.end);
  }

  @Override
  public int hashCode() {
    return Objects.hash(steps, start, end);
  }

  @Override
  public String toString() {
    return "jobs " + jobs + " from " + start.toPlainString() + " to " + end.toPlainString();
  }
}
