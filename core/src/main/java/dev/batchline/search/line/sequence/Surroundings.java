package dev.batchline.search.line.sequence;

import dev.batchline.search.line.plan.SearchSpace;
import dev.batchline.search.line.timing.BatchTimer;

/**
 * What lies before and after a sequence that may be only a stretch of a long plan.
 *
 * @param start the {@link BatchTimer}'s state before the first batch
 * @param tail the energy of the batches that follow
 * @param rankBefore the {@link SearchSpace#rank} of the job before the first
 * @param rankAfter that of the job after the last
 */
@SuppressWarnings("ArrayRecordComponent")
public record Surroundings(long[] start, TailEstimate tail, int rankBefore, int rankAfter) {}
