package dev.batchline.replay;

import dev.batchline.model.Instance;
import dev.batchline.model.Plan;
import dev.batchline.model.Stage;
import dev.batchline.spi.Job;
import dev.batchline.spi.PlannedBatch;
import java.util.Arrays;
import java.util.List;

/** The times and charges of each batch of a line's plan. Immutable. */
public final class LineBatches extends Charges implements Simulator.BusyListener {
  /** When each batch comes to its first batch machine, and leaves its last. */
  public final long[] start;

  public final long[] end;
  public final int[] batchOfJob;

  private final Instance instance;
  private final Plan plan;
  private int started = -1;

  public LineBatches(Instance instance, Plan plan) {
    super(plan.ends.length);
    this.instance = instance;
    this.plan = plan;
    start = new long[plan.ends.length];
    end = new long[plan.ends.length];
    batchOfJob = plan.batchOfEach(instance.jobs);
    Simulator.charge(instance, plan, this);
  }

  @Override
  public void busy(Simulator.BusyWith activity, int stage, int batch, int job, long from, long to) {
    if (instance.shop.stages().get(stage) == Stage.BATCH) {
      start[batch] = batch > started ? from : start[batch];
      started = batch;
      end[batch] = to;
    }
  }

  @Override
  protected PlannedBatch planned(int batch) {
    List<Job> jobs = Arrays.stream(plan.members(batch)).mapToObj(instance::job).toList();
    String machine = instance.shop.batchMachines().get(plan.machine(batch)).name();
    return instance.batch(jobs, machine, setup[batch], work[batch], changeoverCost[batch]);
  }
}
