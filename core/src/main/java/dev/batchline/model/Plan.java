package dev.batchline.model;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** An order of the jobs, its batches, and their machines. The arrays are never written to. */
public final class Plan {
  /** For each batch, the number of jobs in it and those before: rising, and ending with all. */
  public final int[] ends;

  private final int @Nullable [] order;
  private final int @Nullable [] byBatch;
  private final int @Nullable [] machines;

  /** Cuts the given order. */
  public Plan(int[] ends) {
    this(null, ends);
  }

  /** Cuts {@code order}, which holds the job at each position; null is the given order. */
  public Plan(int @Nullable [] order, int[] ends) {
    this(order, order, ends, null);
  }

  private Plan(
      int @Nullable [] order, int @Nullable [] byBatch, int[] ends, int @Nullable [] machines) {
    this.order = order;
    this.byBatch = byBatch;
    this.ends = ends;
    this.machines = machines;
  }

  /** Returns a job shop's plan, whose "jobs" are steps. Each machine's batches are in order. */
  public static Plan ofSteps(int[] byBatch, int[] ends, int[] machines) {
    return new Plan(byBatch, byBatch, ends, machines);
  }

  /** Returns a job shop's plan with its batches in another order, and each one's steps rising. */
  public Plan selectBatches(int[] batches) {
    int[] steps =
        Arrays.stream(batches).flatMap(batch -> Arrays.stream(members(batch)).sorted()).toArray();
    int[] newEnds = Arrays.stream(batches).map(batch -> ends[batch] - first(batch)).toArray();
    for (int batch = 1; batch < newEnds.length; batch++) {
      newEnds[batch] += newEnds[batch - 1];
    }
    return ofSteps(steps, newEnds, Arrays.stream(batches).map(this::machine).toArray());
  }

  /** Returns the plan in which each job of the given order goes alone. */
  public static Plan singleJobs(int jobs) {
    int[] ends = new int[jobs];
    Arrays.setAll(ends, job -> job + 1);
    return new Plan(ends);
  }

  /**
   * Returns a plan for several machines, with its batches in the order of their first jobs.
   *
   * @param order the one order that every machine follows; null is the given order
   * @param labelOf by job, a number that differs from that of the job before it on its machine just
   *     where a new batch starts
   */
  public static Plan onMachines(int @Nullable [] order, int[] machineOf, int[] labelOf) {
    int jobs = machineOf.length;
    int[] lastJob = new int[Arrays.stream(machineOf).max().orElse(0) + 1];
    Arrays.fill(lastJob, -1);
    int[] batchOf = new int[jobs];
    int[] machines = new int[jobs];
    int[] filled = new int[jobs + 1];
    int batches = 0;
    for (int position = 0; position < jobs; position++) {
      int job = order == null ? position : order[position];
      int before = lastJob[machineOf[job]];
      batchOf[job] = before >= 0 && labelOf[before] == labelOf[job] ? batchOf[before] : batches++;
      machines[batchOf[job]] = machineOf[job];
      filled[batchOf[job] + 1]++;
      lastJob[machineOf[job]] = job;
    }
    for (int batch = 0; batch < batches; batch++) {
      filled[batch + 1] += filled[batch];
    }
    int[] byBatch = new int[jobs];
    for (int position = 0; position < jobs; position++) {
      int job = order == null ? position : order[position];
      byBatch[filled[batchOf[job]]++] = job;
    }
    return new Plan(
        order, byBatch, Arrays.copyOf(filled, batches), Arrays.copyOf(machines, batches));
  }

  /** Returns the beginning of this plan, which leaves the other jobs in no batch. */
  public Plan firstBatches(int count) {
    return new Plan(order, byBatch, Arrays.copyOf(ends, count), machines);
  }

  /** Returns the job at a position, counting batch by batch. */
  public int job(int position) {
    return byBatch == null ? position : byBatch[position];
  }

  /** Returns a batch's jobs in their order. */
  public int[] members(int batch) {
    return IntStream.range(first(batch), ends[batch]).map(this::job).toArray();
  }

  /** Returns the batch of each of the instance's jobs. */
  public int[] batchOfEach(int jobs) {
    int[] batchOf = new int[jobs];
    for (int batch = 0, position = 0; batch < ends.length; batch++) {
      for (; position < ends[batch]; position++) {
        batchOf[job(position)] = batch;
      }
    }
    return batchOf;
  }

  /** Returns the job at a place in the processing order, in which machines' batches interleave. */
  public int jobInOrder(int place) {
    return order == null ? place : order[place];
  }

  /** Returns the position of a batch's first job. */
  public int first(int batch) {
    return batch == 0 ? 0 : ends[batch - 1];
  }

  /** Returns which of several batch machines takes a batch; 0 in any other shop. */
  public int machine(int batch) {
    return machines == null ? 0 : machines[batch];
  }
}
