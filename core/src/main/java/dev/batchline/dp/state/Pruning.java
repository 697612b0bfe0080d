package dev.batchline.dp.state;

import dev.batchline.goal.Scope;

/** Says which rules and fast paths a pass may use where they are proved, and hears of each use. */
public class Pruning {
  public static final Pruning ALL = new Pruning(true);

  /** Pareto dominance alone: the yardstick for every rule. */
  public static final Pruning NONE = new Pruning(false);

  private final boolean allowsAll;

  protected Pruning(boolean allowsAll) {
    this.allowsAll = allowsAll;
  }

  public boolean allows(Scope rule) {
    return allowsAll;
  }

  /**
   * Returns whether to use the layers even where they do not pay, so that short lists reach them.
   */
  public boolean insistsOnLayers() {
    return false;
  }

  /** Is called whenever a rule drops a label or a fast path is taken. */
  public void fired(Scope rule) {}
}
