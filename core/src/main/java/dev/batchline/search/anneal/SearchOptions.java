package dev.batchline.search.anneal;

/**
 * The settings of a search over orders.
 *
 * @param iterations {@code Long.MAX_VALUE} if only time limits the search
 */
public record SearchOptions(int keepFirst, long seed, long iterations, int threads) {}
