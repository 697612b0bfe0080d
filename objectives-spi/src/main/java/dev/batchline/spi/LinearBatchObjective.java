package dev.batchline.spi;

import java.math.BigDecimal;
import java.util.Map;

/** A batch objective that charges a fixed rate for each of some quantities of a batch. */
public abstract class LinearBatchObjective implements BatchObjective {
  /** What can be charged for. */
  public enum Quantity {
    /** 1 for every batch. */
    BATCH,
    /** {@link PlannedBatch#setupTime}. */
    SETUP_TIME,
    /** {@link PlannedBatch#runTime}. */
    RUN_TIME,
    /** {@link PlannedBatch#changeoverCost}. */
    CHANGEOVER_COST,
    /**
     * 1 for each step that has moved since a job shop's previous plan. That depends on the whole
     * plan, so it is charged beside the batches' own {@link #cost}s.
     */
    MOVED_STEP
  }

  private final String name;
  private final String formula;
  private final Map<Quantity, BigDecimal> rates;

  /**
   * Defines the objective by its rates; a quantity that is left out is free.
   *
   * @throws IllegalArgumentException if a rate is negative
   */
  protected LinearBatchObjective(String name, String formula, Map<Quantity, BigDecimal> rates) {
    this.name = name;
    this.formula = formula;
    this.rates = Map.copyOf(rates);
    for (BigDecimal rate : this.rates.values()) {
      if (rate.signum() < 0) {
        throw new IllegalArgumentException(name + " has the rate " + rate + "; give 0 or more.");
      }
    }
  }

  /** Returns the cost of one unit of a quantity. */
  public final BigDecimal rate(Quantity quantity) {
    return rates.getOrDefault(quantity, BigDecimal.ZERO);
  }

  @Override
  public final BigDecimal cost(PlannedBatch batch) {
    return rate(Quantity.BATCH)
        .add(rate(Quantity.SETUP_TIME).multiply(batch.setupTime()))
        .add(rate(Quantity.RUN_TIME).multiply(batch.runTime()))
        .add(rate(Quantity.CHANGEOVER_COST).multiply(batch.changeoverCost()));
  }

  @Override
  public final String name() {
    return name;
  }

  @Override
  public final String formula() {
    return formula;
  }

  @Override
  public boolean needsChangeoverCosts() {
    return rates.size() == 1 && rates.containsKey(Quantity.CHANGEOVER_COST);
  }
}
