package dev.batchline.search;

/**
 * How long one thread works before the threads compare plans.
 *
 * @param moves the most moves to try
 * @param until when to stop in any case
 * @param timed whether cooling follows the clock too, so that it is complete by {@code until}
 * @param progress the share of the whole search that each move is
 */
record Stint(long moves, long until, boolean timed, double progress) {
  /** Returns what is left once {@code tried} moves are made. */
  Stint after(long tried) {
    return new Stint(moves - tried, until, timed, progress);
  }

  /** Returns the first part of this stint, if it begins at {@code now}. */
  Stint first(double share, long now) {
    long end = timed ? now + (long) (share * (double) (until - now)) : until;
    return new Stint((long) (share * (double) moves), end, timed, progress);
  }
}
