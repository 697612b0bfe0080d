package dev.batchline;

import java.math.BigDecimal;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** One batch of a {@link Schedule}. Immutable. */
public final class Batch {
  private final List<Integer> jobs;
  private final BigDecimal start;
  private final BigDecimal end;

  Batch(List<Integer> jobs, BigDecimal start, BigDecimal end) {
    this.jobs = jobs;
    this.start = start;
    this.end = end;
  }

  /** Returns the problem's indexes of the jobs in this batch, in processing order. */
  public List<Integer> jobs() {
    return jobs;
  }

  /** Returns when the setup starts; on a flow line, that of the first machine. */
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

  /** Batches are equal if their jobs and times are. */
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Batch that
        && jobs.equals(that.jobs)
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
