package dev.batchline.shop.limit;

import dev.batchline.model.Column;

/** The sizes in a batch add up to at most the capacity. */
record CapacityLimit(Column size, long capacity) implements BatchLimit {
  @Override
  public boolean binds() {
    return capacity < size.total;
  }

  @Override
  public boolean allows(int[] jobs, int from, int to) {
    long load = 0;
    for (int place = from; place < to; place++) {
      load += size.values[jobs[place]];
    }
    return load <= capacity;
  }

  @Override
  public void narrow(int[] starts) {
    long load = 0;
    for (int i = 0, j = 1; j < starts.length; j++) {
      load += size.values[j - 1];
      while (load > capacity) {
        load -= size.values[i++];
      }
      starts[j] = Math.max(starts[j], i);
    }
  }
}
