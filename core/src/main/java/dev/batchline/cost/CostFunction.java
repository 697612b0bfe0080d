package dev.batchline.cost;

import dev.batchline.model.Decimals;
import dev.batchline.model.Instance;
import dev.batchline.shop.OpenBatch;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A criterion on one instance, in units of 10^-scale and with its factors multiplied in. A plan's
 * value is that of {@code jobs}, plus each of the {@code maxima}, plus its {@code batches}' costs.
 *
 * @param jobs a maximum if that is all there is, and otherwise a sum
 */
public record CostFunction(
    Costs jobs, List<Costs> maxima, @Nullable BatchCosts batches, int scale) {

  public static CostFunction of(Costs jobs) {
    return new CostFunction(jobs, List.of(), null, jobs.scale);
  }

  /** Returns whether every plan costs 0. */
  public boolean isNone() {
    return batches == null && !dependsOnTime();
  }

  public boolean dependsOnTime() {
    return !ShapedCosts.isNone(jobs) || !maxima.isEmpty();
  }

  /** Returns the maxima among the terms, or the one maximum that the function is. */
  public List<Costs> allMaxima() {
    return jobs.isSum ? maxima : List.of(jobs);
  }

  /** Returns the function without one of {@link #allMaxima}. */
  public CostFunction without(Costs maximum, Instance instance) {
    List<Costs> others = new ArrayList<>(allMaxima());
    others.remove(maximum);
    return of(jobs.isSum ? jobs : ShapedCosts.none(instance), others, batches, scale);
  }

  /** Returns the function with a sum in the place of one of {@link #allMaxima}. */
  public CostFunction replacing(Costs maximum, Costs sum, Instance instance) {
    CostFunction rest = without(maximum, instance);
    return of(
        rest.jobs.isSum ? SummedCosts.of(rest.jobs, sum) : sum, rest.allMaxima(), batches, scale);
  }

  /** Returns whether both functions are made of the very same terms. */
  public boolean isSameAs(CostFunction other) {
    return jobs == other.jobs && batches == other.batches && maxima.equals(other.maxima);
  }

  static CostFunction of(Costs sum, List<Costs> maxima, @Nullable BatchCosts batches, int scale) {
    return maxima.size() == 1 && batches == null && ShapedCosts.isNone(sum)
        ? new CostFunction(maxima.get(0), List.of(), null, scale)
        : new CostFunction(sum, maxima, batches, scale);
  }

  /** Returns the value of all jobs at these completion times, batch costs aside. */
  public long valueOfJobs(long[] completion) {
    long value = jobs.value(completion);
    for (Costs maximum : maxima) {
      value += maximum.value(completion);
    }
    return value;
  }

  /** Returns what a batch costs apart from its jobs. */
  public long cost(OpenBatch batch) {
    return batches == null ? 0 : batches.cost(batch);
  }

  /** Returns the function of {@code Instance.select(order)}, for the calling thread's own use. */
  public CostFunction select(int[] order) {
    List<Costs> selected = new ArrayList<>();
    for (Costs maximum : maxima) {
      selected.add(maximum.select(order));
    }
    return new CostFunction(
        jobs.select(order), selected, batches == null ? null : batches.select(order), scale);
  }

  /** Returns whether some cost was too large to hold, so that values may be understated. */
  public boolean isClipped() {
    return jobs.isClipped() || maxima.stream().anyMatch(Costs::isClipped);
  }

  public BigDecimal toValue(long value) {
    return Decimals.fromTicks(value, scale);
  }
}
