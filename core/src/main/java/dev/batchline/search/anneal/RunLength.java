package dev.batchline.search.anneal;

/**
 * How long one run of annealing may last.
 *
 * @param moves the most moves to try
 * @param until when to stop in any case
 * @param timed whether cooling follows the clock too, so that it is complete by {@code until}
 * @param progress the share of the whole search that each move is
 */
public record RunLength(long moves, long until, boolean timed, double progress) {
  /** Returns what is left once {@code tried} moves are made. */
  public RunLength after(long tried) {
    return new RunLength(moves - tried, until, timed, progress);
  }

  /** Returns a run of so many moves within this one, which cools by its moves alone. */
  public RunLength atMost(double most) {
    return new RunLength(Math.min((long) Math.ceil(most), moves), until, false, progress);
  }

  /** Returns the first part of this run, if it begins at {@code now}. */
  public RunLength first(double share, long now) {
    long end = timed ? now + (long) (share * (double) (until - now)) : until;
    return new RunLength((long) (share * (double) moves), end, timed, progress);
  }
}
