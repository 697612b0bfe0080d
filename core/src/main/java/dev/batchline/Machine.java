package dev.batchline;

import dev.batchline.model.Decimals;
import java.math.BigDecimal;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;

/**
 * One of several batch machines that work side by side on an assembly line. Immutable: each {@code
 * with} method returns a copy. What is not set here is taken from the {@link Problem.Builder}.
 */
public final class Machine {
  final String name;
  final @Nullable BigDecimal capacity;
  final @Nullable Integer maxBatchSize;
  final @Nullable String initialFamily;

  private Machine(
      String name,
      @Nullable BigDecimal capacity,
      @Nullable Integer maxBatchSize,
      @Nullable String initialFamily) {
    this.name = name;
    this.capacity = capacity;
    this.maxBatchSize = maxBatchSize;
    this.initialFamily = initialFamily;
  }

  /** Returns a machine with nothing of its own but its name. */
  public static Machine named(String name) {
    return new Machine(Objects.requireNonNull(name, "name"), null, null, null);
  }

  /** Returns this machine with its own limit on the sum of the sizes in a batch. */
  public Machine withCapacity(Number capacity) {
    return new Machine(
        name, Decimals.nonNegative(capacity, "capacity", name), maxBatchSize, initialFamily);
  }

  /** Returns this machine with its own limit on the number of jobs in a batch. */
  public Machine withMaxBatchSize(int jobs) {
    if (jobs < 1) {
      throw new InputException(
          "The maximum batch size of " + name + " is " + jobs + "; give 1 or more.");
    }
    return new Machine(name, capacity, jobs, initialFamily);
  }

  /** Returns this machine set up for a family at time 0. */
  public Machine withInitialFamily(String family) {
    return new Machine(name, capacity, maxBatchSize, Objects.requireNonNull(family, "family"));
  }

  /** Returns the machine's name. */
  public String name() {
    return name;
  }

  /** Returns its own capacity, if any. */
  public Optional<BigDecimal> capacity() {
    return Optional.ofNullable(capacity);
  }

  /** Returns its own limit on the number of jobs in a batch, if any. */
  public OptionalInt maxBatchSize() {
    return maxBatchSize == null ? OptionalInt.empty() : OptionalInt.of(maxBatchSize);
  }

  /** Returns its own family at time 0, if any. */
  public Optional<String> initialFamily() {
    return Optional.ofNullable(initialFamily);
  }

  /** Machines are equal if all that they return is. */
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Machine that
        && name.equals(that.name)
        && Objects.equals(capacity, that.capacity)
        && Objects.equals(maxBatchSize, that.maxBatchSize)
        && Objects.equals(initialFamily, that.initialFamily);
  }

  @Override
  public int hashCode() {
    return Objects.hash(name, capacity, maxBatchSize, initialFamily);
  }

  @Override
  public String toString() {
    return name;
  }
}
