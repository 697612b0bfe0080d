package dev.batchline.spi;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;

/**
 * A sum of criteria with factors, such as {@code makespan + 15*batch-count}. Each term is that
 * criterion's value for the whole plan. Immutable.
 */
public final class WeightedSum implements Criterion {
  /**
   * One term of a sum.
   *
   * @param factor 0 or more
   * @param objective an {@link Objective} or a {@link BatchObjective}
   */
  public record Term(BigDecimal factor, Criterion objective) {}

  private static final WeightedSum EMPTY = new WeightedSum(List.of(), "");

  private final List<Term> terms;
  private final String name;

  private WeightedSum(List<Term> terms, String name) {
    this.terms = terms;
    this.name = name;
  }

  /** Starts a sum with a term whose factor is 1. */
  public static WeightedSum of(Criterion criterion) {
    return EMPTY.plus(criterion);
  }

  /** Starts a sum, and throws as {@link #plus(Number, Criterion)} does. */
  public static WeightedSum of(Number factor, Criterion criterion) {
    return EMPTY.plus(factor, criterion);
  }

  /** Returns this sum with one more term, whose factor is 1. */
  public WeightedSum plus(Criterion criterion) {
    return plus(BigDecimal.ONE, criterion, criterion.name());
  }

  /**
   * Returns this sum with one more term. The factor is taken exactly, a {@code double} as it
   * prints.
   *
   * @throws IllegalArgumentException if the factor is negative or not finite
   */
  public WeightedSum plus(Number factor, Criterion criterion) {
    boolean finite = factor instanceof BigDecimal || Double.isFinite(factor.doubleValue());
    BigDecimal exact = finite ? new BigDecimal(factor.toString()) : null;
    if (exact == null || exact.signum() < 0) {
      throw new IllegalArgumentException(
          "The factor of " + criterion.name() + " is " + factor + "; give 0 or more.");
    }
    String term =
        criterion instanceof WeightedSum ? "(" + criterion.name() + ")" : criterion.name();
    return plus(exact, criterion, exact.toPlainString() + "*" + term);
  }

  private WeightedSum plus(BigDecimal factor, Criterion criterion, String text) {
    List<Term> more = new ArrayList<>(terms);
    if (criterion instanceof WeightedSum sum) {
      for (Term term : sum.terms) {
        more.add(new Term(factor.multiply(term.factor()), term.objective()));
      }
    } else {
      more.add(new Term(factor, criterion));
    }
    return new WeightedSum(List.copyOf(more), terms.isEmpty() ? text : name + " + " + text);
  }

  /** Returns the terms, at least one. A sum within a sum is multiplied out. */
  public List<Term> terms() {
    return terms;
  }

  /** Returns the sum as it is written. */
  @Override
  public String name() {
    return name;
  }

  @Override
  public String formula() {
    return name;
  }

  @Override
  public Set<String> columns() {
    Set<String> columns = new TreeSet<>();
    for (Term term : terms) {
      columns.addAll(term.objective().columns());
    }
    return columns;
  }

  @Override
  public String toString() {
    return name;
  }
}
