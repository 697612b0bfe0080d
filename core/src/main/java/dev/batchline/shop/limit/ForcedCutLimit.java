package dev.batchline.shop.limit;

import dev.batchline.model.Instance;

/** A job with a forced cut before it is the first of its batch. */
record ForcedCutLimit(Instance instance) implements BatchLimit {
  @Override
  public boolean binds() {
    return instance.hasForcedCuts();
  }

  @Override
  public boolean allows(int[] jobs, int from, int to) {
    for (int place = from + 1; place < to; place++) {
      if (instance.mustStartBatch(jobs[place])) {
        return false;
      }
    }
    return true;
  }

  @Override
  public void narrow(int[] starts) {
    for (int i = 0, j = 1; j < starts.length; j++) {
      i = instance.mustStartBatch(j - 1) ? j - 1 : i;
      starts[j] = Math.max(starts[j], i);
    }
  }
}
