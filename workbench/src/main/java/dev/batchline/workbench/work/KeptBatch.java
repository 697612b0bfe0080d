package dev.batchline.workbench.work;

import dev.batchline.PlannedStep;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;

/**
 * A batch of a plan, by names.
 *
 * @param machine empty on a line that has only its own batch machines
 * @param start on a line, of its setup; in a job shop, of its work
 */
public record KeptBatch(String machine, List<StepName> steps, BigDecimal start, BigDecimal end) {
  /** Returns the batches as core knows a plan. */
  public static List<PlannedStep> planned(List<KeptBatch> batches) {
    List<PlannedStep> steps = new ArrayList<>();
    for (int at = 0; at < batches.size(); at++) {
      KeptBatch kept = batches.get(at);
      for (StepName it : kept.steps) {
        steps.add(
            new PlannedStep(
                it.order(), it.step(), it.lot(), kept.machine, at, kept.start, kept.end));
      }
    }
    return steps;
  }

  public KeptBatch without(StepName step) {
    return new KeptBatch(
        machine, steps.stream().filter(other -> !other.equals(step)).toList(), start, end);
  }

  public KeptBatch retimed(UnaryOperator<BigDecimal> time) {
    return new KeptBatch(machine, steps, time.apply(start), time.apply(end));
  }
}
