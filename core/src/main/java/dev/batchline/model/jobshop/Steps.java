package dev.batchline.model.jobshop;

import dev.batchline.Step;
import dev.batchline.StepException;
import dev.batchline.model.Column;
import dev.batchline.model.Decimals;
import dev.batchline.model.Instance;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The steps of all orders in ticks, numbered order by order. The arrays are never written to. */
public final class Steps {
  public final int count;

  /** By job, its first step; and then the number of steps. */
  public final int[] first;

  public final int[] job;
  public final int[] family;
  public final long[] release;
  public final long[] size;
  public final long[] wait;

  /** Each is {@link Column#ABSENT} where there is none. */
  public final long[] maxTime;

  public final long[] maxWait;
  public final long[] started;

  private final Instance orders;
  private final List<Step> stated = new ArrayList<>();

  /**
   * Takes each order's steps. Their families are added to {@code families}, which holds the orders'
   * own already.
   */
  public Steps(Instance orders, List<List<Step>> routes, Map<String, Integer> families) {
    this.orders = orders;
    first = new int[orders.jobs + 1];
    for (int order = 0; order < orders.jobs; order++) {
      stated.addAll(routes.get(order));
      first[order + 1] = stated.size();
    }
    count = stated.size();
    job = new int[count];
    for (int order = 0; order < orders.jobs; order++) {
      Arrays.fill(job, first[order], first[order + 1], order);
    }
    family = new int[count];
    release = new long[count];
    size = new long[count];
    wait = new long[count];
    maxTime = new long[count];
    maxWait = new long[count];
    started = new long[count];
    Column sizes = orders.traits.size();
    for (int index = 0; index < count; index++) {
      Step step = stated.get(index);
      int order = job[index];
      family[index] =
          step.family()
              .map(name -> families.computeIfAbsent(name, unknown -> families.size()))
              .orElse(orders.family(order));
      release[index] = orders.times.release().values[order];
      size[index] = ticks(step.size(), sizes.scale, sizes.values[order]);
      wait[index] = Decimals.toTicks(step.waitAfter(), orders.scale, "wait");
      maxTime[index] = ticks(step.maxTime(), orders.scale, orders.times.maxTime().values[order]);
      maxWait[index] = ticks(step.maxWait(), orders.scale, Column.ABSENT);
      started[index] = ticks(step.started(), orders.scale, Column.ABSENT);
    }
    if (new Column("size", size, sizes.scale).total >= Column.ABSENT) {
      throw Decimals.overflow("The sum of all sizes", sizes.scale);
    }
  }

  private static long ticks(Optional<BigDecimal> value, int scale, long otherwise) {
    return value.isEmpty() ? otherwise : Decimals.toTicks(value.get(), scale, "step's figure");
  }

  public Step stated(int step) {
    return stated.get(step);
  }

  public boolean isRunning(int step) {
    return started[step] != Column.ABSENT;
  }

  /** Returns the max-wait between a step and one that comes directly after it, or ABSENT. */
  public long maxWait(int step, int next) {
    return job[step] == job[next] ? maxWait[step] : Column.ABSENT;
  }

  /** Returns such words as "step 20 of A" or "step 20 of lot 2 of A". */
  public String name(int step) {
    Step own = stated.get(step);
    return "step "
        + own.name()
        + (own.lot() == 0 ? "" : " of lot " + own.lot())
        + " of "
        + orders.name(job[step]);
  }

  /** Like {@link #name}, to begin a sentence. */
  public String subject(int step) {
    return "S" + name(step).substring(1);
  }

  /** Returns a step's index among those of its order. */
  public int place(int step) {
    return step - first[job[step]];
  }

  /** Returns the error that says this of a step. */
  public StepException fault(int step, String predicate) {
    return new StepException(job[step], place(step), subject(step) + " " + predicate);
  }
}
