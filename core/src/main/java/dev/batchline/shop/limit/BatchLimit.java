package dev.batchline.shop.limit;

/**
 * A limit on what one batch may hold. The consecutive jobs of a batch that keeps it must keep it
 * too, on their own: the pruning rules rely on that and on nothing else. Immutable.
 */
interface BatchLimit {
  /** Returns false if every batch of these jobs keeps the limit. */
  boolean binds();

  /** Returns whether the jobs at [from, to) of the array, at least one, may share a batch. */
  boolean allows(int[] jobs, int from, int to);

  /** Raises each {@code starts[j]} until jobs (starts[j]..j] of the given order may, in O(n). */
  void narrow(int[] starts);
}
