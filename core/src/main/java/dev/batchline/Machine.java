package dev.batchline;

import dev.batchline.model.Decimals;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;

/**
 * A machine of a job shop, or one of several batch machines side by side on an assembly line.
 * Immutable: each {@code with} method returns a copy. What is not set here is taken from the {@link
 * Problem.Builder}. Only a job shop's machine may have its own group, batching, setup, hours and
 * breaks.
 */
public final class Machine {
  final String name;
  @Nullable BigDecimal capacity;
  @Nullable Integer maxBatchSize;
  @Nullable String initialFamily;
  private @Nullable String group;
  private @Nullable Batching batching;
  private @Nullable BigDecimal setup;
  private @Nullable WorkingHours hours;
  private @Nullable Breaks breaks;

  private Machine(String name) {
    this.name = name;
  }

  /** Returns a machine with nothing of its own but its name. */
  public static Machine named(String name) {
    return new Machine(Objects.requireNonNull(name, "name"));
  }

  /** Returns this machine with its own limit on the sum of the sizes in a batch. */
  public Machine withCapacity(Number capacity) {
    Machine copy = copy();
    copy.capacity = Decimals.nonNegative(capacity, "capacity", name);
    return copy;
  }

  /** Returns this machine with its own limit on the number of jobs in a batch. */
  public Machine withMaxBatchSize(int jobs) {
    if (jobs < 1) {
      throw new InputException(
          "The maximum batch size of " + name + " is " + jobs + "; give 1 or more.");
    }
    Machine copy = copy();
    copy.maxBatchSize = jobs;
    return copy;
  }

  /** Returns this machine set up for a family at time 0. */
  public Machine withInitialFamily(String initialFamily) {
    Machine copy = copy();
    copy.initialFamily = Objects.requireNonNull(initialFamily, "initialFamily");
    return copy;
  }

  /** Returns this machine in a work centre, which steps may name in its place. */
  public Machine withGroup(String group) {
    Machine copy = copy();
    copy.group = Objects.requireNonNull(group, "group");
    return copy;
  }

  /** Returns this machine with its own way to take steps. */
  public Machine withBatching(Batching batching) {
    Machine copy = copy();
    copy.batching = Objects.requireNonNull(batching, "batching");
    return copy;
  }

  /** Returns this machine with a setup for the steps that have none of their own. */
  public Machine withSetup(Number setup) {
    Machine copy = copy();
    copy.setup = Decimals.nonNegative(setup, "setup", name);
    return copy;
  }

  /** Returns this machine with its own working hours. */
  public Machine withHours(WorkingHours hours) {
    Machine copy = copy();
    copy.hours = Objects.requireNonNull(hours, "hours");
    return copy;
  }

  /** Returns this machine with its own way to meet the end of its hours. */
  public Machine withBreaks(Breaks breaks) {
    Machine copy = copy();
    copy.breaks = Objects.requireNonNull(breaks, "breaks");
    return copy;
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

  /** Returns its work centre, if any. */
  public Optional<String> group() {
    return Optional.ofNullable(group);
  }

  /** Returns its own batching, if any. */
  public Optional<Batching> batching() {
    return Optional.ofNullable(batching);
  }

  /** Returns its own setup, if any. */
  public Optional<BigDecimal> setup() {
    return Optional.ofNullable(setup);
  }

  /** Returns its own hours, if any. */
  public Optional<WorkingHours> hours() {
    return Optional.ofNullable(hours);
  }

  /** Returns its own breaks, if any. */
  public Optional<Breaks> breaks() {
    return Optional.ofNullable(breaks);
  }

  /** Returns it with just what a line's machine can have. */
  Machine onLine() {
    Machine copy = new Machine(name);
    copy.capacity = capacity;
    copy.maxBatchSize = maxBatchSize;
    copy.initialFamily = initialFamily;
    return copy;
  }

  private Machine copy() {
    Machine copy = onLine();
    copy.group = group;
    copy.batching = batching;
    copy.setup = setup;
    copy.hours = hours;
    copy.breaks = breaks;
    return copy;
  }

  private List<@Nullable Object> parts() {
    return Arrays.asList(
        name, capacity, maxBatchSize, initialFamily, group, batching, setup, hours, breaks);
  }

  /** Machines are equal if all that they return is. */
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Machine that && parts().equals(that.parts());
  }

  @Override
  public int hashCode() {
    return parts().hashCode();
  }

  @Override
  public String toString() {
    return name;
  }
}
