package dev.batchline.model.jobshop;

/**
 * A running or frozen batch. It keeps its machine and members, ahead of all other work there.
 *
 * @param from when its work began, or was to begin
 * @param end when it ends if only fixed batches delay it
 */
@SuppressWarnings("ArrayRecordComponent")
public record FixedBatch(int machine, int[] steps, boolean running, long from, long end) {}
