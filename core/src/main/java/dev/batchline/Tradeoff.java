package dev.batchline;

import java.time.Duration;
import java.util.List;
import java.util.Optional;

/** The plans that no other plan betters in two criteria at once. Immutable. */
public final class Tradeoff {
  private final Result summary;
  private final List<Result> points;

  Tradeoff(Result summary, List<Result> points) {
    this.summary = summary;
    this.points = points;
  }

  /** Returns what was proved. Optimal means that the curve is exact and complete. */
  public Status status() {
    return summary.status();
  }

  /**
   * Returns one result for each point. {@link Result#thenValue} is the second criterion's value,
   * which rises along the list while {@link Result#value} falls.
   */
  public List<Result> points() {
    return points;
  }

  /** If the status is infeasible, returns why, as {@link Result#obstacle} does. */
  public Optional<Violation> obstacle() {
    return summary.obstacle();
  }

  /** Returns what stopped the solve, if the status is feasible or unknown. */
  public Optional<Limit> limit() {
    return summary.limit();
  }

  /** Returns the time from the problem in memory to the checked schedules. */
  public Duration solveTime() {
    return summary.solveTime();
  }

  @Override
  public String toString() {
    return points.isEmpty() ? summary.toString() : status() + ", " + points.size() + " points";
  }
}
