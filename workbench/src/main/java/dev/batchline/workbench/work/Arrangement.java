package dev.batchline.workbench.work;

import java.math.BigDecimal;
import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * What the planner and the searches have made of the orders. Immutable.
 *
 * @param batches the last plan, each machine's in their order
 * @param standing what has happened since that plan
 */
public record Arrangement(
    TimeOrigin origin,
    LineChoices line,
    @Nullable KeptFreeze frozen,
    List<KeptBatch> batches,
    Standing standing) {
  public static final Arrangement NONE =
      new Arrangement(TimeOrigin.PLAIN, LineChoices.NONE, null, List.of(), Standing.EDITED);

  /** Each of these allows the next plan to change more than the one before does. */
  public enum Standing {
    /** The batches are the plan. */
    PLANNED,
    /** A line is batched anew, and a job shop timed anew. Frozen work must stay as it is. */
    EDITED,
    /** The shop has changed in a way that may delay frozen work. A job shop is mended. */
    DISTURBED,
    /** A new export has come, in which frozen work may be finished or changed. */
    CARRIED
  }

  public Arrangement after(Standing event) {
    return new Arrangement(
        origin, line, frozen, batches, event.compareTo(standing) > 0 ? event : standing);
  }

  public Arrangement with(LineChoices other) {
    return new Arrangement(origin, other, frozen, batches, standing).after(Standing.EDITED);
  }

  public Arrangement withFrozen(@Nullable KeptFreeze other) {
    return new Arrangement(origin, line, other, batches, standing);
  }

  public Arrangement withBatches(List<KeptBatch> others) {
    return new Arrangement(origin, line, frozen, others, standing);
  }

  public Set<StepName> frozenSteps() {
    return frozen == null ? Set.of() : frozen.steps();
  }

  /** Returns the same moments as times of another origin. */
  public Arrangement from(TimeOrigin other) {
    if (other.equals(origin)) {
      return this;
    }
    UnaryOperator<BigDecimal> time = old -> origin.in(other, old);
    return new Arrangement(
        other,
        line,
        frozen == null ? null : frozen.retimed(time),
        batches.stream().map(batch -> batch.retimed(time)).toList(),
        standing);
  }
}
