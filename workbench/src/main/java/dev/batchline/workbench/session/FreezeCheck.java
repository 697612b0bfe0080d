package dev.batchline.workbench.session;

import dev.batchline.InputException;
import dev.batchline.io.input.table.Table;
import dev.batchline.workbench.work.Arrangement;
import dev.batchline.workbench.work.KeptBatch;
import dev.batchline.workbench.work.KeptFreeze;
import dev.batchline.workbench.work.StepName;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Holds a new plan against the frozen work, whatever edit has led to it. */
final class FreezeCheck {
  private static final int MOST_NAMED = 3;

  private final Set<KeptBatch> stillFrozen = new LinkedHashSet<>();
  private final List<StepName> changed = new ArrayList<>();
  private final Arrangement old;

  /**
   * Compares.
   *
   * @throws InputException if frozen work has changed, and nothing has happened to excuse that
   */
  FreezeCheck(Arrangement old, List<KeptBatch> plan) {
    this.old = old;
    KeptFreeze frozen = old.frozen();
    if (frozen == null) {
      return;
    }
    Map<StepName, KeptBatch> now = new HashMap<>();
    plan.forEach(batch -> batch.steps().forEach(step -> now.put(step, batch)));
    Set<StepName> all = frozen.steps();
    boolean carried = old.standing() == Arrangement.Standing.CARRIED;

    for (KeptBatch before : frozen.batches()) {
      for (StepName step : before.steps()) {
        KeptBatch after = now.get(step);
        if (after == null && !carried) {
          throw new InputException(
              "This would drop " + step + ", which is frozen; unfreeze it first.");
        } else if (after == null) {
          continue;
        }
        // What began before today's start has no time left to keep.
        boolean past = carried && before.start().signum() == 0;
        boolean stays = after.machine().equals(before.machine()) && all.containsAll(after.steps());
        if (!stays
            || (!past && after.start().compareTo(before.start()) != 0)
            || (!carried && after.end().compareTo(before.end()) != 0)) {
          changed.add(step);
        }
        if (stays) {
          stillFrozen.add(after);
        }
      }
    }

    if (!changed.isEmpty() && old.standing().compareTo(Arrangement.Standing.DISTURBED) < 0) {
      throw new InputException(
          "This would change when or where %s runs, which is frozen; unfreeze it first."
              .formatted(changed.get(0)));
    }
  }

  /** Returns the frozen work as the new plan has it; null once the freeze lies in the past. */
  @Nullable KeptFreeze frozen() {
    KeptFreeze frozen = old.frozen();
    return frozen == null || (stillFrozen.isEmpty() && frozen.time().signum() == 0)
        ? null
        : new KeptFreeze(frozen.time(), List.copyOf(stillFrozen), frozen.parts());
  }

  /** Returns what to add to the label of the change. */
  String remark() {
    List<String> names = changed.stream().map(StepName::toString).toList();
    return changed.isEmpty() ? "" : "; this shifts frozen work: " + Table.list(names, MOST_NAMED);
  }
}
