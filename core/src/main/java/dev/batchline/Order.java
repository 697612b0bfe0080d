package dev.batchline;

import dev.batchline.model.Decimals;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * One job as it is entered into a {@link Problem}. Immutable: each {@code with} method returns a
 * copy.
 *
 * <p>Numbers are taken exactly, a {@code double} as it prints, and may have 6 decimal places. Only
 * a due date or a column's value may be negative. Anything else throws {@link InputException}.
 */
public final class Order {
  /** What a plan must do just before a job. */
  public enum Cut {
    /** The job may start a batch or not. */
    FREE,
    /** The job starts a batch. */
    FORCED,
    /** The job shares a batch with the one before it on its machine. */
    FORBIDDEN
  }

  final String name;
  // Each number is from Decimals.compact, or null if it was not given.
  final Number[] times;
  @Nullable Number due;
  @Nullable Number deadline;
  @Nullable Number setup;
  @Nullable Number maxTime;
  @Nullable Number weight;
  @Nullable Number release;
  @Nullable Number size;
  String family = "";
  Cut cut = Cut.FREE;
  List<String> machines = List.of();
  Map<String, Number> columns = Map.of();

  private Order(String name, Number[] times) {
    this.name = name;
    this.times = times;
  }

  /** Returns a job with one time for each of the problem's machines, in the same order. */
  public static Order of(String name, Number... times) {
    Order order = new Order(Objects.requireNonNull(name, "name"), new Number[times.length]);
    for (int machine = 0; machine < times.length; machine++) {
      order.times[machine] = Decimals.compactNonNegative(times[machine], "time", name);
    }
    return order;
  }

  /** Returns this job with a due date, which is soft: it only enters the objective. */
  public Order withDue(Number due) {
    Order copy = copy();
    copy.due = Decimals.compact(due, "due date", name);
    return copy;
  }

  /** Returns this job with a weight other than 1. */
  public Order withWeight(Number weight) {
    Order copy = copy();
    copy.weight = Decimals.compactNonNegative(weight, "weight", name);
    return copy;
  }

  /** Returns this job with a time before which no work on it starts. */
  public Order withRelease(Number release) {
    Order copy = copy();
    copy.release = Decimals.compactNonNegative(release, "release", name);
    return copy;
  }

  /** Returns this job with a hard deadline. */
  public Order withDeadline(Number deadline) {
    Order copy = copy();
    copy.deadline = Decimals.compactNonNegative(deadline, "deadline", name);
    return copy;
  }

  /** Returns this job with a setup of its own. A batch takes the largest setup among its jobs. */
  public Order withSetup(Number setup) {
    Order copy = copy();
    copy.setup = Decimals.compactNonNegative(setup, "setup", name);
    return copy;
  }

  /** Returns this job with a size, which counts against {@link Problem.Builder#capacity}. */
  public Order withSize(Number size) {
    Order copy = copy();
    copy.size = Decimals.compactNonNegative(size, "size", name);
    return copy;
  }

  /** Returns this job with the most work that its batch may have on a batch machine. */
  public Order withMaxTime(Number maxTime) {
    Order copy = copy();
    copy.maxTime = Decimals.compactNonNegative(maxTime, "max-time", name);
    return copy;
  }

  /** Returns this job in a family. A batch holds one family; the default, "", is one of them. */
  public Order withFamily(String family) {
    Order copy = copy();
    copy.family = Objects.requireNonNull(family, "family");
    return copy;
  }

  /**
   * Returns this job for just these of the {@link Problem.Builder#batchMachines}; none means any.
   */
  public Order withMachines(List<String> machines) {
    Order copy = copy();
    copy.machines = List.copyOf(machines);
    return copy;
  }

  /** Returns this job with a cut before it forced or forbidden, wherever it comes in the order. */
  public Order withCutBefore(Cut cut) {
    Order copy = copy();
    copy.cut = Objects.requireNonNull(cut, "cut");
    return copy;
  }

  /** Returns this job with a number that an objective reads, such as a penalty. */
  public Order withColumn(String column, Number value) {
    Order copy = copy();
    copy.columns = new HashMap<>(columns);
    copy.columns.put(
        Objects.requireNonNull(column, "column"), Decimals.compact(value, column, name));
    return copy;
  }

  @Override
  public String toString() {
    return name
        + " "
        + Arrays.stream(times).map(time -> Decimals.toDecimal(time).toPlainString()).toList();
  }

  private Order copy() {
    Order copy = new Order(name, times);
    copy.due = due;
    copy.deadline = deadline;
    copy.setup = setup;
    copy.maxTime = maxTime;
    copy.weight = weight;
    copy.release = release;
    copy.size = size;
    copy.family = family;
    copy.cut = cut;
    copy.machines = machines;
    copy.columns = columns;
    return copy;
  }
}
