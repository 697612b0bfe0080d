package dev.batchline.shop.limit;

/** A batch holds at most so many jobs. */
record SizeLimit(int most, int allJobs) implements BatchLimit {
  @Override
  public boolean binds() {
    return most < allJobs;
  }

  @Override
  public boolean allows(int[] jobs, int from, int to) {
    return to - from <= most;
  }

  @Override
  public void narrow(int[] starts) {
    for (int j = 1; j < starts.length; j++) {
      starts[j] = Math.max(starts[j], j - most);
    }
  }
}
