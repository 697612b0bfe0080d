package dev.batchline;

import dev.batchline.model.Decimals;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * One job as it is entered into a {@link Problem}. Immutable: each {@code with} method returns a
 * copy.
 *
 * <p>Numbers are taken exactly, a {@code double} as it prints, and may have 6 decimal places. Only
 * a due date or a column's value may be negative. Anything else throws {@link InputException}.
 * Orders are equal if all that they return is, so 2, 2L and 2.0 are the same number.
 */
public final class Order extends ValueObject<Order> {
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
  Number[] times;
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
  List<Step> steps = List.of();

  private Order(String name, Number[] times) {
    this.name = name;
    this.times = times;
  }

  /** Returns a job with one time for each of the line's stages, in the same order. */
  public static Order of(String name, Number... times) {
    Order order = new Order(Objects.requireNonNull(name, "name"), new Number[times.length]);
    for (int machine = 0; machine < times.length; machine++) {
      order.times[machine] = Decimals.compactNonNegative(times[machine], "time", name);
    }
    return order;
  }

  /** Returns this job with a due date, which is soft: it only enters the objective. */
  public Order withDue(Number due) {
    return with(copy -> copy.due = Decimals.compact(due, "due date", name));
  }

  /** Returns this job with a weight other than 1. */
  public Order withWeight(Number weight) {
    return with(copy -> copy.weight = Decimals.compactNonNegative(weight, "weight", name));
  }

  /** Returns this job with a time before which no work on it starts. */
  public Order withRelease(Number release) {
    return with(copy -> copy.release = Decimals.compactNonNegative(release, "release", name));
  }

  /** Returns this job with a hard deadline. */
  public Order withDeadline(Number deadline) {
    return with(copy -> copy.deadline = Decimals.compactNonNegative(deadline, "deadline", name));
  }

  /** Returns this job with a setup of its own. A batch takes the largest setup among its jobs. */
  public Order withSetup(Number setup) {
    return with(copy -> copy.setup = Decimals.compactNonNegative(setup, "setup", name));
  }

  /** Returns this job with a size, which counts against {@link Problem.Builder#capacity}. */
  public Order withSize(Number size) {
    return with(copy -> copy.size = Decimals.compactNonNegative(size, "size", name));
  }

  /** Returns this job with the most work that its batch may have on a batch machine. */
  public Order withMaxTime(Number maxTime) {
    return with(copy -> copy.maxTime = Decimals.compactNonNegative(maxTime, "max-time", name));
  }

  /** Returns this job in a family. A batch holds one family; the default, "", is one of them. */
  public Order withFamily(String family) {
    return with(copy -> copy.family = Objects.requireNonNull(family, "family"));
  }

  /**
   * Returns this job for just these of the {@link Problem.Builder#batchMachines}; none means any.
   */
  public Order withMachines(List<String> machines) {
    return with(copy -> copy.machines = List.copyOf(machines));
  }

  /** Returns this job with a cut before it forced or forbidden, wherever it comes in the order. */
  public Order withCutBefore(Cut cut) {
    return with(copy -> copy.cut = Objects.requireNonNull(cut, "cut"));
  }

  /** Returns this job with a number that an objective reads, such as a penalty. */
  public Order withColumn(String column, Number value) {
    Map<String, Number> more = new HashMap<>(columns);
    more.put(Objects.requireNonNull(column, "column"), Decimals.compact(value, column, name));
    return with(copy -> copy.columns = more);
  }

  /** Returns this order with its route through a job shop. Such an order has no other times. */
  public Order withSteps(List<Step> steps) {
    return with(copy -> copy.steps = List.copyOf(steps));
  }

  /** Returns its steps, which are none on a line. */
  public List<Step> steps() {
    return steps;
  }

  /** Returns the job's name. */
  public String name() {
    return name;
  }

  /** Returns its times, in the order of {@link Problem#machines}. */
  public List<BigDecimal> times() {
    return Arrays.stream(times).map(Decimals::toDecimal).toList();
  }

  /** Returns its due date, if any. */
  public Optional<BigDecimal> due() {
    return given(due);
  }

  /** Returns its weight, which is 1 by default. */
  public BigDecimal weight() {
    return given(weight).orElse(BigDecimal.ONE);
  }

  /** Returns its release, which is 0 by default. */
  public BigDecimal release() {
    return given(release).orElse(BigDecimal.ZERO);
  }

  /** Returns its deadline, if any. */
  public Optional<BigDecimal> deadline() {
    return given(deadline);
  }

  /** Returns its own setup, if any. */
  public Optional<BigDecimal> setup() {
    return given(setup);
  }

  /** Returns its size, which is 0 by default. */
  public BigDecimal size() {
    return given(size).orElse(BigDecimal.ZERO);
  }

  /** Returns the most work that its batch may have, if that is limited. */
  public Optional<BigDecimal> maxTime() {
    return given(maxTime);
  }

  /** Returns its family, which is "" by default. */
  public String family() {
    return family;
  }

  /** Returns the batch machines that it may use; none means any. */
  public List<String> machines() {
    return machines;
  }

  /** Returns what a plan must do just before it. */
  public Cut cut() {
    return cut;
  }

  /** Returns the numbers that it has for objectives to read, by column. */
  public Map<String, BigDecimal> columns() {
    Map<String, BigDecimal> exact = new TreeMap<>();
    columns.forEach((column, value) -> exact.put(column, Decimals.toDecimal(value)));
    return Collections.unmodifiableMap(exact);
  }

  private static Optional<BigDecimal> given(@Nullable Number number) {
    return Optional.ofNullable(number).map(Decimals::toDecimal);
  }

  @Override
  List<?> parts() {
    List<?> dates = List.of(release(), due(), deadline());
    List<?> batchRules = List.of(setup(), size(), maxTime(), family, machines, cut);
    return List.of(name, times(), steps, weight(), columns(), dates, batchRules);
  }

  @Override
  public String toString() {
    return name
        + " "
        + (steps.isEmpty() ? times().stream().map(BigDecimal::toPlainString).toList() : steps);
  }

  /**
   * Returns it as a job on a line of one stage. Objectives see an order's family and size, so it
   * takes those of its first step where it has none.
   */
  Order asJob(Number time) {
    Order job = withSteps(List.of());
    job.times = new Number[] {Decimals.compact(time, "time", name)};
    job.family = family.isEmpty() ? steps.get(0).family().orElse("") : family;
    job.size = size == null ? steps.get(0).size().orElse(null) : size;
    return job;
  }

  /** Returns it with a route in the place of a line's times, machines and max-time. */
  Order asRoute(List<Step> route) {
    Order order = withSteps(route).withMachines(List.of());
    order.times = new Number[0];
    order.maxTime = null;
    return order;
  }

  /** A long list makes millions of copies, and this is quicker than cloning. */
  @Override
  Order copy() {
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
    copy.steps = steps;
    return copy;
  }
}
