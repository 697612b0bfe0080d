package dev.batchline.model;

/** The least of the values of a moving range of jobs, in constant amortised time. */
public final class SlidingMinimum {
  // A ring of rising values, whose length is a power of two.
  private long[] values = new long[64];
  private int[] jobs = new int[64];
  private int first;
  private int end;

  public void clear() {
    first = 0;
    end = 0;
  }

  public void add(int job, long value) {
    int mask = values.length - 1;
    while (end > first && values[(end - 1) & mask] >= value) {
      end--;
    }
    if (end - first == values.length) {
      grow();
      mask = values.length - 1;
    }
    values[end & mask] = value;
    jobs[end & mask] = job;
    end++;
  }

  /** Returns the least value from {@code job} on, and forgets earlier jobs. One must be left. */
  public long from(int job) {
    int mask = values.length - 1;
    while (jobs[first & mask] < job) {
      first++;
    }
    return values[first & mask];
  }

  private void grow() {
    int length = values.length;
    long[] moreValues = new long[2 * length];
    int[] moreJobs = new int[2 * length];
    for (int at = first; at < end; at++) {
      moreValues[at - first] = values[at & (length - 1)];
      moreJobs[at - first] = jobs[at & (length - 1)];
    }
    values = moreValues;
    jobs = moreJobs;
    end -= first;
    first = 0;
  }
}
