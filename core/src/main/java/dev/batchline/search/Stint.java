package dev.batchline.search;

/**
 * How long one thread works before the threads compare plans.
 *
 * @param moves the most moves to try
 * @param until when to stop in any case
 * @param timed whether cooling follows the clock too, so that it is complete by {@code until}
 * @param progress the share of the whole search that each move is
 */
record Stint(long moves, long until, boolean timed, double progress) {}
