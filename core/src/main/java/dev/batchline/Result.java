package dev.batchline;

import java.math.BigDecimal;
import java.time.Duration;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** What a solve found and what it proved. Immutable. Values are exact, in the user's own units. */
public final class Result {
  /** A replayed schedule with its values. */
  record Replayed(Schedule schedule, BigDecimal value, @Nullable BigDecimal thenValue) {}

  /** How a solve ended, which is the same for all points of a trade-off. */
  record Ending(
      Status status,
      Optional<Violation> obstacle,
      @Nullable Limit limit,
      String algorithm,
      Duration time) {}

  /** What a search's result can be set beside. */
  record Baselines(
      @Nullable BigDecimal givenOrderValue,
      @Nullable BigDecimal carriedOnValue,
      @Nullable BigDecimal movePrice) {}

  private final Ending ending;
  private final @Nullable Replayed found;
  private final @Nullable BigDecimal bound;
  private final Baselines baselines;

  Result(Ending ending, @Nullable Replayed found, @Nullable BigDecimal bound, Baselines baselines) {
    this.ending = ending;
    this.found = found;
    this.bound = bound;
    this.baselines = baselines;
  }

  /** Returns what was proved. With a second objective, optimal means optimal in both. */
  public Status status() {
    return ending.status;
  }

  /** Returns the best schedule found, if the status is optimal or feasible. */
  public Optional<Schedule> schedule() {
    return found == null ? Optional.empty() : Optional.of(found.schedule());
  }

  /** Returns the objective's value for {@link #schedule}. */
  public Optional<BigDecimal> value() {
    return found == null ? Optional.empty() : Optional.of(found.value());
  }

  /** Returns the second objective's value for {@link #schedule}, if there was one. */
  public Optional<BigDecimal> thenValue() {
    return found == null ? Optional.empty() : Optional.ofNullable(found.thenValue());
  }

  /** Returns a value that no schedule beats, unless the status is infeasible. */
  public Optional<BigDecimal> bound() {
    return Optional.ofNullable(bound);
  }

  /** After a search over orders, returns the best value found for the given order, if any. */
  public Optional<BigDecimal> givenOrderValue() {
    return Optional.ofNullable(baselines.givenOrderValue);
  }

  /**
   * After a search from a previous plan, returns the best value found with just the new work fitted
   * in, if that keeps the rules. The difference to {@link #value} is what the moved steps bought.
   */
  public Optional<BigDecimal> carriedOnValue() {
    return Optional.ofNullable(baselines.carriedOnValue);
  }

  /** After a search from a previous plan, returns what a step had to gain in order to be moved. */
  public Optional<BigDecimal> movePrice() {
    return Optional.ofNullable(baselines.movePrice);
  }

  /**
   * If the status is infeasible, returns the first job that cannot be served and the rule that
   * stops it. After a search over orders, the reason holds for every order.
   */
  public Optional<Violation> obstacle() {
    return ending.obstacle;
  }

  /** Returns what stopped the solve, if the status is feasible or unknown. */
  public Optional<Limit> limit() {
    return Optional.ofNullable(ending.limit);
  }

  /** Returns the name of the method that ran. It is for people, and may change. */
  public String algorithm() {
    return ending.algorithm;
  }

  /** Returns the time from the problem in memory to the checked schedule. */
  public Duration solveTime() {
    return ending.time;
  }

  @Override
  public String toString() {
    if (found != null) {
      return status() + " " + found.value().toPlainString() + ", " + found.schedule();
    }
    return status() + obstacle().map(violation -> ": " + violation).orElse("");
  }
}
