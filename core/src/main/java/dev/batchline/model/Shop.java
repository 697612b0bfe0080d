package dev.batchline.model;

import dev.batchline.Batching;
import dev.batchline.Line;
import java.util.List;

/**
 * What a problem fixes apart from its jobs.
 *
 * @param capacity in the scale of the jobs' sizes, or {@link Column#ABSENT}
 * @param maxBatchSize {@code Integer.MAX_VALUE} if there is none
 */
public record Shop(
    Line line,
    List<String> machines,
    List<Stage> stages,
    Batching batching,
    boolean anticipatory,
    long capacity,
    int minBatchSize,
    int maxBatchSize) {

  public boolean parallel() {
    return batching == Batching.PARALLEL;
  }
}
