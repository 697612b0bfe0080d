package dev.batchline.model;

/** The least of the values of a moving range of jobs, in constant amortised time. */
public final class SlidingMinimum {
  // The jobs whose value is below that of all later ones, from first to just before end.
  private final long[] values;
  private final int[] jobs;
  private int first;
  private int end;

  public SlidingMinimum(int allJobs) {
    values = new long[allJobs];
    jobs = new int[allJobs];
  }

  public void add(int job, long value) {
    while (end > first && values[end - 1] >= value) {
      end--;
    }
    values[end] = value;
    jobs[end++] = job;
  }

  /** Returns the least value from {@code job} on, and forgets earlier jobs. One must be left. */
  public long from(int job) {
    while (jobs[first] < job) {
      first++;
    }
    return values[first];
  }
}
