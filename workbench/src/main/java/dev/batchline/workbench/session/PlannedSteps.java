package dev.batchline.workbench.session;

import dev.batchline.InputException;
import dev.batchline.PlannedStep;
import dev.batchline.workbench.work.KeptBatch;
import dev.batchline.workbench.work.StepName;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** Kept batches as core knows a plan. */
final class PlannedSteps {
  private PlannedSteps() {}

  static List<PlannedStep> of(List<KeptBatch> batches) {
    List<PlannedStep> steps = new ArrayList<>();
    for (int at = 0; at < batches.size(); at++) {
      KeptBatch batch = batches.get(at);
      for (StepName step : batch.steps()) {
        steps.add(
            new PlannedStep(
                step.order(),
                step.step(),
                step.lot(),
                batch.machine(),
                at,
                batch.start(),
                batch.end()));
      }
    }
    return steps;
  }

  static int batchOf(List<KeptBatch> batches, StepName step) {
    return IntStream.range(0, batches.size())
        .filter(at -> batches.get(at).steps().contains(step))
        .findFirst()
        .orElseThrow(() -> new InputException("There is no " + step + "; reload the page."));
  }
}
