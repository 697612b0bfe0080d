package com.example.objectives;

import dev.batchline.spi.ObjectiveContract;
import java.util.Map;
import org.junit.jupiter.api.Test;

class ContractTest {
  @Test
  void objectivesKeepTheContract() {
    ObjectiveContract.verify(new SquaredTardiness());
    ObjectiveContract.verify(new LatePenalty());
    ObjectiveContract.verify(new LatePenalty().withParameters(Map.of("grace", "1.5")));
  }

  @Test
  void theBatchObjectiveKeepsTheContract() {
    ObjectiveContract.verifyBatches(new PalletCount());
    ObjectiveContract.verifyBatches(new PalletCount().withParameters(Map.of("pallet", "3")));
  }
}
