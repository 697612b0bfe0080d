package dev.batchline.transform;

import dev.batchline.model.Column;
import dev.batchline.model.Instance;

/** Narrows down where batches may start, so that a recursion has fewer plans to try. */
public final class Cuts {
  public static final long FORCED = 1;
  public static final long FORBIDDEN = -1;

  private Cuts() {}

  /** Returns the instance with another rule on the cut before each job, for costs already made. */
  public static Instance with(Instance instance, long[] cuts) {
    Instance.Traits traits = instance.traits;
    return new Instance(
        instance.shop,
        instance.times,
        new Instance.Traits(
            traits.names(),
            traits.ones(),
            traits.weight(),
            traits.size(),
            traits.family(),
            traits.familyNames(),
            new Column("cut", cuts, 0),
            traits.machineList(),
            traits.extras()));
  }
}
