package dev.batchline.model.jobshop;

import dev.batchline.model.Column;
import dev.batchline.model.Decimals;
import dev.batchline.model.Instance;
import dev.batchline.model.Shifts;
import dev.batchline.spi.Job;
import dev.batchline.spi.PlannedBatch;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A validated job shop in ticks. A {@link dev.batchline.model.Plan} for it lists steps where a
 * line's lists jobs.
 *
 * @param orders the orders as objectives see them, with the shop's scale and horizon
 * @param notBefore no batch starts before this unless it is running or frozen
 * @param fixed the running and frozen batches, each behind all that it must wait for
 */
public record JobShop(
    Instance orders,
    Steps steps,
    Precedence precedence,
    Options options,
    List<Workstation> stations,
    List<String> families,
    boolean anticipatory,
    long notBefore,
    @Nullable Previous previous,
    List<FixedBatch> fixed) {

  /** In a shop of more steps, not every step is taken to wait for a whole period of the hours. */
  public static final int STEPS_WITH_SURE_HORIZON = 1000;

  public JobShop with(Instance otherOrders, List<FixedBatch> batches) {
    return new JobShop(
        otherOrders,
        steps,
        precedence,
        options,
        stations,
        families,
        anticipatory,
        notBefore,
        previous,
        batches);
  }

  public boolean hasMaxWaits() {
    return Arrays.stream(steps.maxWait).anyMatch(limit -> limit != Column.ABSENT);
  }

  /**
   * Returns a time by which every plan that can be timed at all has ended.
   *
   * <p>After the last release, downtime, holiday and frozen start, each period of the hours is like
   * the next. A whole period with no run or wait could then be cut out of a plan. So each step adds
   * at most its run, its pauses, its wait and one idle period.
   */
  public long horizon() {
    long lastEvent = Math.max(notBefore, orders.times.release().max);
    long period = 0;
    for (Workstation station : stations) {
      Shifts shifts = station.shifts();
      lastEvent = Math.max(lastEvent, station.spec().downtime().lastEnd());
      lastEvent = Math.max(lastEvent, shifts == null ? 0 : shifts.regularFrom);
      period = Math.max(period, shifts == null ? 0 : shifts.period);
    }
    double busy = 2.0 * period * Math.min(steps.count, STEPS_WITH_SURE_HORIZON);
    for (int step = 0; step < steps.count; step++) {
      double longest = 0;
      for (int option = options.first[step]; option < options.first[step + 1]; option++) {
        Workstation station = stations.get(options.machine[option]);
        Shifts shifts = station.shifts();
        double run =
            (double) options.time[option] + options.setup[option] + station.changeovers().times.max;
        if (shifts != null && shifts.period > 0) {
          run *= (double) shifts.period / (double) shifts.periodWork;
        }
        longest = Math.max(longest, run);
      }
      busy += longest + steps.wait[step];
      if (previous != null && previous.wouldFreeze(step)) {
        lastEvent = Math.max(lastEvent, previous.start()[step]);
      }
    }
    // The margin covers the rounding of the sum.
    return Decimals.saturatedAdd(lastEvent, (long) Math.ceil(busy * (1 + 1e-9)));
  }

  /** Returns a batch as objectives see it: each order with its step's size and family. */
  public PlannedBatch batch(int[] members, int machine, long setup, long work, long changeover) {
    List<Job> jobs = new ArrayList<>(members.length);
    for (int step : members) {
      jobs.add(orders.job(steps.job[step], steps.size[step], families.get(steps.family[step])));
    }
    return orders.batch(jobs, stations.get(machine).name(), setup, work, changeover);
  }
}
