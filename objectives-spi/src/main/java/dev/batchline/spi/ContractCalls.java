package dev.batchline.spi;

import java.math.BigDecimal;
import java.util.Objects;
import java.util.Set;
import java.util.function.Supplier;

/** Calls an objective for a contract check, and words what goes wrong. */
final class ContractCalls {
  private static final int MAX_PLACES = 18;

  final Set<String> columns;
  private String name;

  /** Checks what all criteria have. */
  ContractCalls(Criterion objective) {
    name = objective.getClass().getName();
    name = call("name()", objective::name);
    if (!name.matches("[\\p{L}\\p{Nd}_.-]+")) {
      throw breach("its name must consist of letters, digits, '-', '_' and '.'");
    }
    call("formula()", objective::formula);
    call("parameters()", () -> Set.copyOf(objective.parameters()));
    columns = call("columns()", () -> Set.copyOf(objective.columns()));
  }

  void requireFewPlaces(BigDecimal cost, Supplier<String> subject) {
    if (cost.scale() > MAX_PLACES && cost.stripTrailingZeros().scale() > MAX_PLACES) {
      throw breach(subject.get() + ". Round costs to a few decimal places: 18 is the most");
    }
  }

  <T> T call(String what, Supplier<T> code) {
    try {
      return Objects.requireNonNull(code.get(), "it returned null");
    } catch (RuntimeException e) {
      throw failed(what, e);
    }
  }

  AssertionError failed(String what, RuntimeException fault) {
    AssertionError breach = breach(what + " failed with " + fault);
    breach.initCause(fault);
    return breach;
  }

  AssertionError breach(String what) {
    return new AssertionError("The objective " + name + " breaks its contract: " + what + ".");
  }
}
