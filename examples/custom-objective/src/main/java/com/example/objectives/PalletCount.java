package com.example.objectives;

import com.google.auto.service.AutoService;
import dev.batchline.spi.BatchObjective;
import dev.batchline.spi.PlannedBatch;
import java.math.BigDecimal;
import java.util.Map;
import java.util.Set;

/** Counts the pallets that carry the batches away. One holds {@code pallet} jobs of one batch. */
@AutoService(BatchObjective.class)
public final class PalletCount implements BatchObjective {
  private final int jobsPerPallet;

  public PalletCount() {
    this(2);
  }

  private PalletCount(int jobsPerPallet) {
    this.jobsPerPallet = jobsPerPallet;
  }

  @Override
  public BigDecimal cost(PlannedBatch batch) {
    return BigDecimal.valueOf((batch.jobs().size() + jobsPerPallet - 1) / jobsPerPallet);
  }

  @Override
  public String formula() {
    return "sum over batches of jobs / pallet, rounded up";
  }

  @Override
  public Set<String> parameters() {
    return Set.of("pallet");
  }

  @Override
  public BatchObjective withParameters(Map<String, String> values) {
    String jobs = values.getOrDefault("pallet", "2");
    if (!jobs.matches("[1-9]\\d{0,5}")) {
      throw new IllegalArgumentException("give the jobs that a pallet holds, such as pallet=4");
    }
    return new PalletCount(Integer.parseInt(jobs));
  }
}
