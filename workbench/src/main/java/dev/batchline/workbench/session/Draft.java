package dev.batchline.workbench.session;

import dev.batchline.Order;
import java.util.HashMap;
import java.util.Map;

/**
 * What the planner has made of the inputs. Immutable.
 *
 * @param assignment the machine of each job that is frozen, or has a choice that a plan has made
 * @param frozen the jobs that have begun, which are the first in the table. Each has the cut before
 *     it that its plan had, so their batches stay as they were
 */
public record Draft(Inputs inputs, Map<String, String> assignment, Map<String, Order.Cut> frozen) {
  Draft(Inputs inputs) {
    this(inputs, Map.of(), Map.of());
  }

  Draft with(Inputs other) {
    return new Draft(other, assignment, frozen);
  }

  Draft assigning(String job, String machine) {
    Map<String, String> more = new HashMap<>(assignment);
    more.put(job, machine);
    return new Draft(inputs, more, frozen);
  }

  /** Gives the jobs that have not begun their choice of machines back. */
  Draft unassigned() {
    Map<String, String> kept = new HashMap<>(assignment);
    kept.keySet().retainAll(frozen.keySet());
    return new Draft(inputs, kept, frozen);
  }
}
