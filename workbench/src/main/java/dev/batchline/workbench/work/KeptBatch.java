package dev.batchline.workbench.work;

import java.math.BigDecimal;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;

/**
 * A batch of a plan, by names.
 *
 * @param machine empty on a line that has only its own batch machines
 * @param start on a line, of its setup; in a job shop, of its work
 */
public record KeptBatch(String machine, List<StepName> steps, BigDecimal start, BigDecimal end) {
  /** Returns this batch with only some of its steps, which may be none. */
  public KeptBatch keeping(Predicate<StepName> kept) {
    return new KeptBatch(machine, steps.stream().filter(kept).toList(), start, end);
  }

  KeptBatch retimed(UnaryOperator<BigDecimal> time) {
    return new KeptBatch(machine, steps, time.apply(start), time.apply(end));
  }
}
