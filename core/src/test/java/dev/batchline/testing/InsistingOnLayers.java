package dev.batchline.testing;

import dev.batchline.dp.state.Pruning;
import dev.batchline.goal.Scope;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/** Has the layers solve all that they can, where otherwise they get only long lists. */
public class InsistingOnLayers extends Pruning {
  public final Set<Scope> fired = ConcurrentHashMap.newKeySet();

  public InsistingOnLayers() {
    super(true);
  }

  @Override
  public boolean insistsOnLayers() {
    return true;
  }

  @Override
  public void fired(Scope rule) {
    fired.add(rule);
  }
}
