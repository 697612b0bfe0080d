package dev.batchline.search.line.plan;

import java.util.Arrays;

/** Some jobs as a batch on one machine. Reused; for one thread. */
public class JobBatch {
  private static final long[] NO_STAGES = {};

  /** Only the first {@link #count} entries mean anything. */
  public int[] jobs = new int[4];

  public int count;
  public int machine;

  // What BatchTimer.summarise has found, as far as that timer needs it.
  public int family;
  public long ready;
  public long setup;
  public long work;
  private long[] stageWork = NO_STAGES;

  /** Returns room for a timer to keep a time for each of so many machines. */
  public final long[] stageWork(int stages) {
    if (stageWork.length != stages) {
      stageWork = new long[stages];
    }
    return stageWork;
  }

  public final void clear(int newMachine) {
    count = 0;
    machine = newMachine;
  }

  public final void add(int job) {
    makeRoom(1);
    jobs[count++] = job;
  }

  /** Adds the jobs at places [from, to) of another batch. */
  public final void addAll(JobBatch other, int from, int to) {
    makeRoom(to - from);
    System.arraycopy(other.jobs, from, jobs, count, to - from);
    count += to - from;
  }

  public final void insert(int place, int job) {
    makeRoom(1);
    System.arraycopy(jobs, place, jobs, place + 1, count++ - place);
    jobs[place] = job;
  }

  /** Removes and returns the job at a place. */
  public final int remove(int place) {
    int job = jobs[place];
    System.arraycopy(jobs, place + 1, jobs, place, --count - place);
    return job;
  }

  /** Becomes the batch that starts at a position of a plan, and returns the position after it. */
  public final int read(long[] slots, int position) {
    clear(Slots.machine(slots[position]));
    do {
      add(Slots.job(slots[position]));
    } while (!Slots.isLast(slots[position++]));
    return position;
  }

  /** Writes the batch at a position of a plan, and returns the position after it. */
  public final int write(long[] slots, int position) {
    for (int place = 0; place < count; place++) {
      slots[position++] = Slots.of(jobs[place], machine, place == count - 1);
    }
    return position;
  }

  private void makeRoom(int more) {
    if (count + more > jobs.length) {
      jobs = Arrays.copyOf(jobs, 2 * (count + more));
    }
  }
}
