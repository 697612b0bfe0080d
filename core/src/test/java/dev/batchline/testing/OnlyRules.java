package dev.batchline.testing;

import dev.batchline.dp.state.Pruning;
import dev.batchline.goal.Scope;
import java.util.List;

/** Allows some rules, and counts how often the first of them fires. */
public final class OnlyRules extends Pruning {
  public long firings;

  private final List<Scope> rules;

  public OnlyRules(Scope... rules) {
    super(false);
    this.rules = List.of(rules);
  }

  @Override
  public boolean allows(Scope rule) {
    return rules.contains(rule);
  }

  @Override
  public void fired(Scope rule) {
    firings += rule == rules.get(0) ? 1 : 0;
  }
}
