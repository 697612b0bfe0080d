package dev.batchline.testing;

import dev.batchline.dp.layers.OffsetLayers;
import dev.batchline.dp.relax.CostToGoRule;
import dev.batchline.dp.state.Pruning;
import dev.batchline.goal.Scope;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;

/** Has the queues hand over to the layers, as they otherwise do only on very long lists. */
public final class InsistingOnLayers extends Pruning {
  /** The rules that have fired since the handover. */
  public final Set<Scope> fired = ConcurrentHashMap.newKeySet();

  private final AtomicInteger stepsLeft;
  private final boolean bounds;

  /** Takes the steps of the queues before the handover, and whether to use the cost to go. */
  public InsistingOnLayers(int steps, boolean bounds) {
    super(true);
    stepsLeft = new AtomicInteger(steps);
    this.bounds = bounds;
  }

  @Override
  public boolean insistsOn(Scope method) {
    return method == OffsetLayers.SCOPE
        ? stepsLeft.decrementAndGet() < 0
        : bounds && method == CostToGoRule.SCOPE;
  }

  @Override
  public void fired(Scope rule) {
    if (stepsLeft.get() < 0) {
      fired.add(rule);
    }
  }
}
