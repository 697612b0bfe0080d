package dev.batchline.replay.jobshop;

import dev.batchline.Batching;
import dev.batchline.Breaks;
import dev.batchline.WorkingHours;
import dev.batchline.model.Plan;
import dev.batchline.model.Shifts;
import dev.batchline.model.jobshop.JobShop;
import dev.batchline.model.jobshop.StepTimes;
import dev.batchline.model.jobshop.Steps;
import dev.batchline.model.jobshop.Workstation;
import dev.batchline.replay.Charges;
import dev.batchline.spi.PlannedBatch;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What follows from a job shop's plan and its times: each batch's setup and work by the shop's
 * data, and each order's completion. It shares no code with what made the times. Immutable.
 */
public final class StepReplay extends Charges {
  public final JobShop shop;
  public final Plan plan;
  public final StepTimes times;

  /** By step. */
  public final int[] batchOf;

  /** By job. */
  public final long[] completion;

  /** By batch: the one before it on its machine, or -1. */
  public final int[] previous;

  /** By batch, the part of the setup that is a changeover. */
  public final long[] changeover;

  private final @Nullable OpenHours[] hours;

  public StepReplay(JobShop shop, Plan plan, StepTimes times) {
    super(plan.ends.length);
    this.shop = shop;
    this.plan = plan;
    this.times = times;
    Steps steps = shop.steps();
    int batches = plan.ends.length;
    batchOf = plan.batchOfEach(steps.count);
    completion = new long[shop.orders().jobs];
    previous = new int[batches];
    changeover = new long[batches];
    int[] latest = new int[shop.stations().size()];
    Arrays.fill(latest, -1);
    for (int batch = 0; batch < batches; batch++) {
      previous[batch] = latest[plan.machine(batch)];
      latest[plan.machine(batch)] = batch;
      for (int step : members(batch)) {
        completion[steps.job[step]] = Math.max(completion[steps.job[step]], done(step));
      }
      charge(batch);
    }
    hours = new OpenHours[latest.length];
    long until = Arrays.stream(times.end()).max().orElse(0);
    Map<WorkingHours, OpenHours> known = new HashMap<>();
    for (Workstation station : shop.stations()) {
      Shifts shifts = station.shifts();
      if (shifts != null) {
        hours[station.index()] =
            known.computeIfAbsent(
                shifts.hours, own -> new OpenHours(own, until, shop.orders().scale));
      }
    }
  }

  private void charge(int batch) {
    Workstation station = station(batch);
    int family = family(batch);
    int before = previous[batch] < 0 ? station.spec().initialFamily() : family(previous[batch]);
    long ownSetup = 0;
    for (int step : members(batch)) {
      int option = shop.options().onOrFirst(step, station.index());
      long time = shop.options().time[option];
      work[batch] =
          station.batching() == Batching.PARALLEL
              ? Math.max(work[batch], time)
              : work[batch] + time;
      ownSetup = Math.max(ownSetup, shop.options().setup[option]);
    }
    if (!isRunning(batch)) {
      boolean continues = station.batching() == Batching.CAMPAIGN && before == family;
      changeover[batch] = station.changeovers().time(before, family);
      changeoverCost[batch] = station.changeovers().cost(before, family);
      setup[batch] = changeover[batch] + (continues ? 0 : ownSetup);
    }
  }

  @Override
  protected PlannedBatch planned(int batch) {
    return shop.batch(
        members(batch), plan.machine(batch), setup[batch], work[batch], changeoverCost[batch]);
  }

  public int[] members(int batch) {
    return plan.members(batch);
  }

  public Workstation station(int batch) {
    return shop.stations().get(plan.machine(batch));
  }

  int family(int batch) {
    return shop.steps().family[plan.job(plan.first(batch))];
  }

  boolean isRunning(int batch) {
    return times.start()[batch] <= 0
        && Arrays.stream(members(batch)).anyMatch(shop.steps()::isRunning);
  }

  /** Returns when a step has ended and waited. */
  public long done(int step) {
    return times.end()[batchOf[step]] + shop.steps().wait[step];
  }

  /** Returns the step that a step is the last to wait for, or -1 if that is its release. */
  public int awaited(int step) {
    int last = -1;
    for (int earlier : shop.precedence().before[step]) {
      last = done(earlier) >= (last < 0 ? shop.steps().release[step] : done(last)) ? earlier : last;
    }
    return last;
  }

  public long ready(int step) {
    int last = awaited(step);
    return last < 0 ? shop.steps().release[step] : done(last);
  }

  @Nullable OpenHours hours(int batch) {
    return hours[plan.machine(batch)];
  }

  /** Returns the time that a batch's machine works on it between two moments of its run. */
  long worked(int batch, long from, long to) {
    OpenHours open = hours(batch);
    return open == null || station(batch).breaks() != Breaks.PAUSE
        ? to - from
        : open.worked(from, to);
  }

  /** Returns when so much of a batch's run has been worked, from a moment of it on. */
  public long after(int batch, long from, long worked) {
    OpenHours open = hours(batch);
    return open == null || station(batch).breaks() != Breaks.PAUSE
        ? from + worked
        : open.after(from, worked);
  }
}
