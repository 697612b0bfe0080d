package dev.batchline.workbench.work;

import java.math.BigDecimal;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;

/**
 * What has begun by some time, and so stays as it is.
 *
 * @param parts the work on a line's component machines that has begun
 */
public record KeptFreeze(BigDecimal time, List<KeptBatch> batches, List<BegunPart> parts) {
  /** An order's work on one component machine. */
  public record BegunPart(String order, String machine, BigDecimal start) {}

  public Set<StepName> steps() {
    Set<StepName> steps = new HashSet<>();
    batches.forEach(batch -> steps.addAll(batch.steps()));
    return steps;
  }

  KeptFreeze retimed(UnaryOperator<BigDecimal> change) {
    return new KeptFreeze(
        change.apply(time),
        batches.stream().map(batch -> batch.retimed(change)).toList(),
        parts.stream()
            .map(part -> new BegunPart(part.order(), part.machine(), change.apply(part.start())))
            .toList());
  }
}
