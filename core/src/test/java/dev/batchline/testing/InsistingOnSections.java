package dev.batchline.testing;

import dev.batchline.dp.recursion.Sections;
import dev.batchline.dp.state.Pruning;
import dev.batchline.goal.Scope;
import java.util.concurrent.atomic.AtomicInteger;

/** Has the queues take any list in sections, as they otherwise do only with very long ones. */
public class InsistingOnSections extends Pruning {
  public final AtomicInteger followed = new AtomicInteger();

  public InsistingOnSections() {
    super(true);
  }

  @Override
  public boolean insistsOn(Scope method) {
    return method == Sections.SCOPE;
  }

  @Override
  public void fired(Scope rule) {
    followed.addAndGet(rule == Sections.SCOPE ? 1 : 0);
  }
}
