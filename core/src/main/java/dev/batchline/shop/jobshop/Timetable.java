package dev.batchline.shop.jobshop;

import dev.batchline.model.Column;
import dev.batchline.model.Plan;
import dev.batchline.model.jobshop.FixedBatch;
import dev.batchline.model.jobshop.JobShop;
import dev.batchline.model.jobshop.StepTimes;
import dev.batchline.model.jobshop.Steps;
import java.util.Arrays;
import java.util.function.ToLongFunction;

/**
 * The earliest times of a job shop's plan.
 *
 * <p>One pass takes the batches in an order that keeps routes and machines. A max-wait is a link
 * that points backwards: it holds the earlier batch back, and the passes repeat until none does.
 * Times only rise, so they settle at the least that keep the rules, if any do.
 *
 * <p>A plan that cannot be timed still gets times, with which the replay can name its fault.
 */
public final class Timetable {
  /** Whether the times keep the routes, the hours and the max-waits. */
  public enum Verdict {
    KEPT,
    /** No times do. */
    BROKEN,
    /** The times were still rising after very many passes. */
    UNSETTLED
  }

  private static final int MOST_PASSES = 1000;

  /** The plan's batches, and the one before each on its machine. */
  public final Load[] loads;

  public final Load[] before;

  private final JobShop shop;
  private final Steps steps;
  private final int[] batchOf;
  private final int[] order;
  private Verdict verdict = Verdict.KEPT;

  public Timetable(JobShop shop, MachineClock[] clocks, Plan plan) {
    this.shop = shop;
    steps = shop.steps();
    loads = new Load[plan.ends.length];
    before = new Load[loads.length];
    batchOf = new int[steps.count];
    Load[] latest = new Load[clocks.length];
    Arrays.setAll(latest, machine -> new Load(shop, clocks[machine]));
    for (int batch = 0; batch < loads.length; batch++) {
      int machine = plan.machine(batch);
      loads[batch] = new Load(shop, clocks[machine]);
      for (int position = plan.first(batch); position < plan.ends[batch]; position++) {
        loads[batch].add(shop.options().onOrFirst(plan.job(position), machine));
        batchOf[plan.job(position)] = batch;
      }
      before[batch] = latest[machine];
      latest[machine] = loads[batch];
    }
    for (FixedBatch fixed : shop.fixed()) {
      Load load = loads[batchOf[fixed.steps()[0]]];
      load.fixed = load.clock.machine == fixed.machine() ? fixed : null;
    }
    order = sort(plan, clocks.length);
    settle();
  }

  public Verdict verdict() {
    return verdict;
  }

  /** Kahn's method. Where batches wait for each other, the first that is left goes ahead. */
  private int[] sort(Plan plan, int machines) {
    int[] waits = new int[loads.length];
    int[] next = new int[loads.length];
    int[] following = new int[machines];
    Arrays.fill(following, -1);
    for (int batch = loads.length - 1; batch >= 0; batch--) {
      next[batch] = following[plan.machine(batch)];
      following[plan.machine(batch)] = batch;
      waits[batch] = before[batch].count > 0 ? 1 : 0;
    }
    for (int step = 0; step < steps.count; step++) {
      waits[batchOf[step]] += shop.precedence().before[step].length;
    }
    int[] sorted = new int[loads.length];
    int count = 0;
    for (int batch = 0; batch < loads.length; batch++) {
      if (waits[batch] == 0) {
        sorted[count++] = batch;
      }
    }
    for (int done = 0, first = 0; done < loads.length; done++) {
      if (done == count) {
        verdict = Verdict.BROKEN;
        while (waits[first] <= 0) {
          first++;
        }
        waits[first] = 0;
        sorted[count++] = first;
      }
      Load load = loads[sorted[done]];
      for (int member = 0; member < load.count; member++) {
        for (int later : shop.precedence().after[load.steps[member]]) {
          if (--waits[batchOf[later]] == 0) {
            sorted[count++] = batchOf[later];
          }
        }
      }
      if (next[sorted[done]] >= 0 && --waits[next[sorted[done]]] == 0) {
        sorted[count++] = next[sorted[done]];
      }
    }
    return sorted;
  }

  private void settle() {
    pass();
    if (verdict != Verdict.KEPT || !shop.hasMaxWaits()) {
      return;
    }
    // Without calendars this is Bellman and Ford's method, which needs a pass for each link at
    // most.
    boolean plain = Arrays.stream(loads).allMatch(load -> load.clock.isPlain);
    for (int passes = 0; verdict == Verdict.KEPT && holdBack(); passes++) {
      if (plain && passes > loads.length) {
        verdict = Verdict.BROKEN;
      } else if (passes > MOST_PASSES) {
        verdict = Verdict.UNSETTLED;
      } else {
        pass();
      }
    }
    if (verdict != Verdict.KEPT) {
      Arrays.stream(loads).forEach(load -> load.hold = 0);
      pass();
    }
  }

  private void pass() {
    long horizon = shop.orders().horizon;
    for (int batch : order) {
      Load load = loads[batch];
      long ready = 0;
      for (int member = 0; member < load.count; member++) {
        ready = Math.max(ready, steps.release[load.steps[member]]);
        for (int earlier : shop.precedence().before[load.steps[member]]) {
          ready = Math.max(ready, done(earlier));
        }
      }
      load.time(before[batch], ready);
      if (load.end > horizon) {
        verdict = Verdict.BROKEN;
        load.start = Math.max(before[batch].end, ready);
        load.begin = load.start + load.setup;
        load.end = load.begin + load.work;
      }
    }
  }

  /** Returns whether some batch must end later than it does. */
  private boolean holdBack() {
    boolean held = false;
    for (int step = 0; step < steps.count; step++) {
      Load load = loads[batchOf[step]];
      for (int later : shop.precedence().after[step]) {
        long limit = steps.maxWait(step, later);
        if (limit != Column.ABSENT && loads[batchOf[later]].begin - limit > load.end) {
          load.hold = Math.max(load.hold, loads[batchOf[later]].begin - limit);
          verdict = load.isRunning() ? Verdict.BROKEN : verdict;
          held = true;
        }
      }
    }
    return held;
  }

  private long done(int step) {
    return loads[batchOf[step]].end + steps.wait[step];
  }

  /** Returns when each order is complete. */
  public long[] completions() {
    long[] completion = new long[shop.orders().jobs];
    for (int step = 0; step < steps.count; step++) {
      completion[steps.job[step]] = Math.max(completion[steps.job[step]], done(step));
    }
    return completion;
  }

  public StepTimes times() {
    return new StepTimes(
        each(load -> load.start), each(load -> load.begin), each(load -> load.end));
  }

  private long[] each(ToLongFunction<Load> time) {
    return Arrays.stream(loads).mapToLong(time).toArray();
  }
}
