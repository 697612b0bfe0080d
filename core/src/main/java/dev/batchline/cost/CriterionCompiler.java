package dev.batchline.cost;

import dev.batchline.cost.plugin.BatchPlugin;
import dev.batchline.cost.plugin.Plugin;
import dev.batchline.cost.plugin.Terms;
import dev.batchline.model.Decimals;
import dev.batchline.model.Instance;
import dev.batchline.spi.Criterion;
import dev.batchline.spi.LinearBatchObjective;
import dev.batchline.spi.LinearBatchObjective.Quantity;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** Turns a criterion into a {@link CostFunction}: all its terms at one scale, without overflow. */
public final class CriterionCompiler {
  private record JobTerm(BigDecimal factor, CostCompiler compiler) {}

  public final Terms terms;
  private final List<JobTerm> jobTerms = new ArrayList<>(1);
  private final List<Terms.Summand> undeclaredBatches = new ArrayList<>();
  private final Map<Quantity, BigDecimal> batchRates = new TreeMap<>();
  private int timeScale;

  public CriterionCompiler(Criterion criterion, Instance instance) {
    terms = new Terms(criterion);
    terms.requireApplies(instance);
    timeScale = instance.scale;
    for (Terms.Summand term : terms.all) {
      if (term.factor().signum() > 0) {
        add(term, instance);
      }
    }
  }

  private void add(Terms.Summand term, Instance instance) {
    if (term.objective() instanceof Plugin objective) {
      CostCompiler compiler = new CostCompiler(objective, instance);
      jobTerms.add(new JobTerm(term.factor(), compiler));
      timeScale = Math.max(timeScale, compiler.timeScale());
      return;
    }
    LinearBatchObjective linear = ((BatchPlugin) term.objective()).linear;
    if (linear == null) {
      undeclaredBatches.add(term);
      return;
    }
    for (Quantity quantity : Quantity.values()) {
      if (linear.rate(quantity).signum() > 0) {
        batchRates.merge(quantity, linear.rate(quantity).multiply(term.factor()), BigDecimal::add);
      }
    }
  }

  /** Returns the tick that this criterion needs: its origins may be finer than the jobs' times. */
  public int timeScale() {
    return timeScale;
  }

  /**
   * Returns the function on the instance at {@link #timeScale} or finer.
   *
   * @param costScale the decimal places to hold if some term does not declare its form
   * @throws OpaqueCosts.TooCoarse if that is too few; so may the costs, later
   */
  public CostFunction compile(Instance instance, int costScale) {

    int scale = undeclaredBatches.isEmpty() ? 0 : costScale;
    for (JobTerm term : jobTerms) {
      scale = Math.max(scale, term.compiler().scale(instance, term.factor(), costScale));
    }
    for (Map.Entry<Quantity, BigDecimal> rate : batchRates.entrySet()) {
      scale =
          Math.max(scale, Decimals.tidy(rate.getValue()).scale() + places(rate.getKey(), instance));
    }
    long share = Costs.MAX_VALUE / terms.all.size();
    Costs sum = null;
    List<Costs> maxima = new ArrayList<>();
    for (JobTerm term : jobTerms) {
      Costs costs = term.compiler().compile(instance, term.factor(), scale, share);
      if (costs.isSum) {
        sum = sum == null ? costs : SummedCosts.of(sum, costs);
      } else {
        maxima.add(costs);
      }
    }
    BatchCosts batches =
        batchRates.isEmpty() && undeclaredBatches.isEmpty()
            ? null
            : new BatchCosts(
                rates(instance, scale, share),
                undeclaredBatches,
                instance,
                scale,
                share / instance.mostBatches,
                null);

    return CostFunction.of(sum == null ? ShapedCosts.none(instance) : sum, maxima, batches, scale);
  }

  private static int places(Quantity quantity, Instance instance) {
    return switch (quantity) {
      case BATCH, MOVED_STEP -> 0;
      case SETUP_TIME, RUN_TIME -> instance.scale;
      case CHANGEOVER_COST -> instance.shop.changeovers().costs.scale;
    };
  }

  private BatchCosts.Rates rates(Instance instance, int scale, long share) {
    long[] most = {
      instance.mostBatches,
      instance.horizon,
      instance.horizon,
      Decimals.saturatedMultiply(instance.mostBatches, instance.shop.changeovers().costs.max),
      instance.mostBatches
    };
    long[] rates = new long[most.length];
    long total = 0;
    int index = 0;
    for (Quantity quantity : Quantity.values()) {
      BigDecimal rate = batchRates.getOrDefault(quantity, BigDecimal.ZERO);
      rates[index] = Decimals.toTicks(rate, scale - places(quantity, instance), "batch rate");
      total = Decimals.saturatedAdd(total, Decimals.saturatedMultiply(rates[index], most[index]));
      index++;
    }
    if (total > share) {
      throw Decimals.overflow("The objective " + terms.name, scale);
    }
    return new BatchCosts.Rates(rates[0], rates[1], rates[2], rates[3], rates[4]);
  }
}
