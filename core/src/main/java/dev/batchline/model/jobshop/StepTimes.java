package dev.batchline.model.jobshop;

import java.util.Arrays;

/**
 * The times of a plan's batches, in ticks.
 *
 * @param start when each run starts, with its setup
 * @param begin when its work begins
 */
@SuppressWarnings("ArrayRecordComponent")
public record StepTimes(long[] start, long[] begin, long[] end) {
  public StepTimes select(int[] batches) {
    return new StepTimes(select(start, batches), select(begin, batches), select(end, batches));
  }

  private static long[] select(long[] times, int[] batches) {
    return Arrays.stream(batches).mapToLong(batch -> times[batch]).toArray();
  }
}
