package dev.batchline.model.jobshop;

/**
 * What the previous plan says of each of today's steps. The arrays are never written to.
 *
 * @param index its place in that plan, or -1
 * @param machine its machine then, or {@link #NEW}, or {@link #GONE} if the shop lacks that now
 * @param batch a number that rises along each machine
 * @param start when its batch's work was to begin, in ticks from today's start
 * @param freezeUntil the batches that were to begin before this are frozen
 */
@SuppressWarnings("ArrayRecordComponent")
public record Previous(int[] index, int[] machine, int[] batch, long[] start, long freezeUntil) {
  public static final int NEW = -1;
  public static final int GONE = -2;

  /** The {@link #freezeUntil} of a plan with no freeze. */
  public static final long NO_FREEZE = Long.MIN_VALUE;

  public boolean wouldFreeze(int step) {
    return machine[step] != NEW && start[step] < freezeUntil;
  }
}
