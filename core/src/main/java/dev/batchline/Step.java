package dev.batchline;

import dev.batchline.model.Decimals;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * One step of an order in a job shop, done once on one of its machines. Immutable: each method that
 * sets something returns a copy. Numbers are taken as {@link Order} takes them. A setup, family,
 * size or max-time that is not set here is the order's. Steps are equal if all that they return is.
 */
public final class Step extends ValueObject<Step> {
  /**
   * One way to do a step.
   *
   * @param machine a machine, or a group for any of its machines
   * @param setup null if it is the machine's
   */
  public record Alternative(String machine, BigDecimal time, @Nullable BigDecimal setup) {}

  private final String name;
  private List<Alternative> alternatives = List.of();
  private @Nullable String family;
  private @Nullable BigDecimal size;
  private @Nullable BigDecimal maxTime;
  private BigDecimal waitAfter = BigDecimal.ZERO;
  private @Nullable BigDecimal maxWait;
  private @Nullable List<String> follows;
  private List<String> needs = List.of();
  private int lot;
  private @Nullable BigDecimal started;

  private Step(String name) {
    this.name = name;
  }

  /** Returns a step that takes this time on a machine, or on any machine of a group. */
  public static Step of(String name, String machine, Number time) {
    return new Step(Objects.requireNonNull(name, "name")).or(machine, time);
  }

  /** Returns this step with one more machine or group that can do it. */
  public Step or(String machine, Number time) {
    Objects.requireNonNull(machine, "machine");
    return withAlternative(
        alternatives.size(), new Alternative(machine, amount(time, "time"), null));
  }

  /** Returns this step with a setup of its own on the machine that was named last. */
  public Step withSetup(Number setup) {
    Alternative last = alternatives.get(alternatives.size() - 1);
    return withAlternative(
        alternatives.size() - 1, new Alternative(last.machine, last.time, amount(setup, "setup")));
  }

  Step withDefaultSetup(BigDecimal setup) {
    UnaryOperator<Alternative> filled =
        way -> way.setup == null ? new Alternative(way.machine, way.time, setup) : way;
    return with(copy -> copy.alternatives = alternatives.stream().map(filled).toList());
  }

  private Step withAlternative(int place, Alternative alternative) {
    List<Alternative> all = new ArrayList<>(alternatives.subList(0, place));
    all.add(alternative);
    return with(copy -> copy.alternatives = List.copyOf(all));
  }

  /** Returns this step in a family. A batch holds one family. */
  public Step withFamily(String family) {
    return with(copy -> copy.family = Objects.requireNonNull(family, "family"));
  }

  /** Returns this step with a size, which counts against its machine's capacity. */
  public Step withSize(Number size) {
    return with(copy -> copy.size = amount(size, "size"));
  }

  /** Returns this step with the most work that its batch may have. */
  public Step withMaxTime(Number maxTime) {
    return with(copy -> copy.maxTime = amount(maxTime, "max-time"));
  }

  /** Returns this step with time after it, on no machine, before the order goes on or is done. */
  public Step withWait(Number wait) {
    return with(copy -> copy.waitAfter = amount(wait, "wait"));
  }

  /** Returns this step with the most time from its end to the work of each step that follows it. */
  public Step withMaxWait(Number maxWait) {
    return with(copy -> copy.maxWait = amount(maxWait, "max-wait"));
  }

  /** Returns this step behind just these steps of its lot, instead of the one listed before it. */
  public Step following(List<String> steps) {
    return with(copy -> copy.follows = List.copyOf(steps));
  }

  /**
   * Returns this step behind other orders, such as sub-assemblies, which must be complete first.
   */
  public Step needing(List<String> orders) {
    return with(copy -> copy.needs = List.copyOf(orders));
  }

  /**
   * Returns this step for one lot of a split order. Lots count from 1, and each takes the route
   * alone, so the order lists each step once for each lot, with that lot's times and size.
   */
  public Step inLot(int lot) {
    if (lot < 0) {
      throw new InputException("Step " + name + " is in lot " + lot + "; count lots from 1.");
    }
    return with(copy -> copy.lot = lot);
  }

  /**
   * Returns this step as running on its only machine since a time of 0 or less. It needs no setup,
   * and ends when its time is up, but not before 0. Steps that began together there are one batch.
   */
  public Step startedAt(Number time) {
    BigDecimal since = Decimals.exact(time, "start", "step " + name);
    if (since.signum() > 0) {
      throw new InputException(
          "Step " + name + " started at " + time + ", after the plan's start; give 0 or less.");
    }
    return with(copy -> copy.started = since);
  }

  /** Returns the name, which differs from that of the other steps of its lot. */
  public String name() {
    return name;
  }

  /** Returns the ways to do it, at least one. */
  public List<Alternative> alternatives() {
    return alternatives;
  }

  /** Returns its own family, if any. */
  public Optional<String> family() {
    return Optional.ofNullable(family);
  }

  /** Returns its own size, if any. */
  public Optional<BigDecimal> size() {
    return Optional.ofNullable(size);
  }

  /** Returns its own max-time, if any. */
  public Optional<BigDecimal> maxTime() {
    return Optional.ofNullable(maxTime);
  }

  /** Returns the wait after it, which is 0 unless given. */
  public BigDecimal waitAfter() {
    return waitAfter;
  }

  /** Returns the max-wait, if any. */
  public Optional<BigDecimal> maxWait() {
    return Optional.ofNullable(maxWait);
  }

  /** Returns the steps that it follows, if they were named. */
  public Optional<List<String>> follows() {
    return Optional.ofNullable(follows);
  }

  /** Returns the names of the orders that it needs. */
  public List<String> needs() {
    return needs;
  }

  /** Returns its lot, or 0 if the order is not split. */
  public int lot() {
    return lot;
  }

  /** Returns since when it is running, if it is. */
  public Optional<BigDecimal> started() {
    return Optional.ofNullable(started);
  }

  private BigDecimal amount(Number value, String what) {
    return Decimals.nonNegative(value, what, "step " + name);
  }

  @Override
  List<?> parts() {
    List<?> route = Arrays.asList(lot, follows, needs, waitAfter, maxWait);
    return Arrays.asList(name, alternatives, family, size, maxTime, started, route);
  }

  @Override
  public String toString() {
    return name + " on " + alternatives.stream().map(Alternative::machine).toList();
  }
}
