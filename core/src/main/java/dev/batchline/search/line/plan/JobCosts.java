package dev.batchline.search.line.plan;

import dev.batchline.cost.Costs;
import dev.batchline.model.JobSort;
import java.util.Arrays;

/** One thread's view of a sum or maximum of job costs. It remembers recent answers of plug-ins. */
public final class JobCosts {
  private static final int MOST_MEMO_BITS = 15;
  private static final int ENTRY = 3;

  /** For the same thread alone. */
  public final Costs source;

  /** Entries of job, time and cost, each at the place that its job and time hash to. */
  private final long[] memo;

  private final int memoBits;

  JobCosts(Costs shared, int jobs) {
    boolean shaped = shared.isDeclared();
    source = shaped ? shared : shared.select(JobSort.given(jobs));
    memoBits = Math.min(MOST_MEMO_BITS, 4 + jobs);
    memo = new long[shaped ? 0 : ENTRY << memoBits];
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
    int at = ENTRY * (int) (hash >>> (Long.SIZE - memoBits));
    if (memo[at] != job || memo[at + 1] != completion) {
      memo[at + 2] = source.cost(job, completion);
      memo[at] = job;
      memo[at + 1] = completion;
    }
    return memo[at + 2];
  }

  /** Returns the value of all jobs, which end at {@code done}. */
  long value(long[] done) {
    if (memo.length == 0) {
      return source.value(done);
    }
    long value = source.empty();
    for (int job = 0; job < done.length; job++) {
      value = source.combine(value, cost(job, done[job]));
    }
    return value;
  }
}
