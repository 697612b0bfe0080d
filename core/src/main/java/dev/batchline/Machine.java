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
 * breaks. Machines are equal if all that they return is.
 */
public final class Machine extends ValueObject<Machine> {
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
    return with(copy -> copy.capacity = Decimals.nonNegative(capacity, "capacity", name));
  }

  /** Returns this machine with its own limit on the number of jobs in a batch. */
  public Machine withMaxBatchSize(int jobs) {
    if (jobs < 1) {
      throw new InputException(
          "The maximum batch size of " + name + " is " + jobs + "; give 1 or more.");
    }
    return with(copy -> copy.maxBatchSize = jobs);
  }

  /** Returns this machine set up for a family at time 0. */
  public Machine withInitialFamily(String initialFamily) {
    return with(
        copy -> copy.initialFamily = Objects.requireNonNull(initialFamily, "initialFamily"));
  }

  /** Returns this machine in a work centre, which steps may name in its place. */
  public Machine withGroup(String group) {
    return with(copy -> copy.group = Objects.requireNonNull(group, "group"));
  }

  /** Returns this machine with its own way to take steps. */
  public Machine withBatching(Batching batching) {
    return with(copy -> copy.batching = Objects.requireNonNull(batching, "batching"));
  }

  /** Returns this machine with a setup for the steps that have none of their own. */
  public Machine withSetup(Number setup) {
    return with(copy -> copy.setup = Decimals.nonNegative(setup, "setup", name));
  }

  /** Returns this machine with its own working hours. */
  public Machine withHours(WorkingHours hours) {
    return with(copy -> copy.hours = Objects.requireNonNull(hours, "hours"));
  }

  /** Returns this machine with its own way to meet the end of its hours. */
  public Machine withBreaks(Breaks breaks) {
    return with(copy -> copy.breaks = Objects.requireNonNull(breaks, "breaks"));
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

  @Override
  List<?> parts() {
    return Arrays.asList(
        name, capacity, maxBatchSize, initialFamily, group, batching, setup, hours, breaks);
  }

  @Override
  public String toString() {
    return name;
  }
}
