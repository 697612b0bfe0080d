package dev.batchline.search.plan;

import dev.batchline.cost.Costs;
import dev.batchline.cost.ShapedCosts;
import java.util.Arrays;

/** One thread's view of an objective. It remembers recent answers of plug-in code. */
public final class JobCosts {
  private static final int MEMO_BITS = 15;
  private static final int ENTRY = 3;

  /** For the same thread alone. */
  public final Costs source;

  /** Entries of job, time and cost, each at the place that its job and time hash to. */
  private final long[] memo;

  JobCosts(Costs shared, int jobs) {
    boolean shaped = shared instanceof ShapedCosts;
    source = shaped ? shared : shared.select(JobSort.given(jobs));
    memo = new long[shaped ? 0 : ENTRY << MEMO_BITS];
    Arrays.fill(memo, -1);
  }

  public boolean isOpaque() {
    return memo.length > 0;
  }

  public long cost(int job, long completion) {
    if (memo.length == 0) {
      return source.cost(job, completion);
    }
    long hash = (completion + job * 0x632BE59BD9B4E019L) * 0x9E3779B97F4A7C15L;
    int at = ENTRY * (int) (hash >>> (Long.SIZE - MEMO_BITS));
    if (memo[at] != job || memo[at + 1] != completion) {
      memo[at + 2] = source.cost(job, completion);
      memo[at] = job;
      memo[at + 1] = completion;
    }
    return memo[at + 2];
  }

  /** Returns the exact value of a whole plan whose jobs end at {@code done}. */
  public long value(int[] slots, long[] done) {
    long value = source.empty();
    for (int position = 0; position < slots.length; position++) {
      value = source.combine(value, cost(Slots.job(slots[position]), done[position]));
    }
    return value;
  }
}
