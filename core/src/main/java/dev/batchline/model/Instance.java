package dev.batchline.model;

import dev.batchline.Line;
import dev.batchline.spi.Job;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;

/** A validated problem in whole ticks of 10^-scale. Jobs count from 0. Nothing in it changes. */
public final class Instance {
  /** The numbers that are times, and so share one scale. Every job has a release and a setup. */
  public record Times(
      List<Column> machines,
      Column release,
      Column setup,
      Column due,
      Column deadline,
      Column maxTime) {
    public Times map(UnaryOperator<Column> change) {
      List<Column> changed = new ArrayList<>();
      for (Column machine : machines) {
        changed.add(change.apply(machine));
      }
      return new Times(
          changed,
          change.apply(release),
          change.apply(setup),
          change.apply(due),
          change.apply(deadline),
          change.apply(maxTime));
    }
  }

  /**
   * The jobs' other facts. {@code ones} is the weight of an unweighted objective, and a job's
   * family is an index into {@code familyNames}.
   */
  public record Traits(
      List<String> names,
      Column ones,
      Column weight,
      Column size,
      Column family,
      List<String> familyNames,
      Map<String, Column> extras) {
    Traits select(int[] jobs) {
      List<String> selectedNames = new ArrayList<>(jobs.length);
      for (int job : jobs) {
        selectedNames.add(names.get(job));
      }
      Map<String, Column> selectedExtras = new HashMap<>();
      extras.forEach((name, column) -> selectedExtras.put(name, column.select(jobs)));
      return new Traits(
          selectedNames,
          ones.select(jobs),
          weight.select(jobs),
          size.select(jobs),
          family.select(jobs),
          familyNames,
          selectedExtras);
    }
  }

  public final Shop shop;
  public final Times times;
  public final Traits traits;
  public final int jobs;
  public final int scale;

  /** Indexed by machine, in the order of {@link Line}, and then by job. */
  public final long[][] time;

  /** No job of any order and batching ends later. */
  public final long horizon;

  public Instance(Shop shop, Times times, Traits traits) {
    this.shop = shop;
    this.times = times;
    this.traits = traits;
    jobs = traits.names().size();
    scale = times.setup().scale;
    time = new long[times.machines().size()][];
    for (int machine = 0; machine < time.length; machine++) {
      time[machine] = times.machines().get(machine).values;
    }
    horizon = horizon(shop.stages(), times);
    if (horizon >= Decimals.MAX_TICKS) {
      throw Decimals.overflow("The sum of all times and setups", scale);
    }
    if (traits.size().total >= Column.ABSENT) {
      throw Decimals.overflow("The sum of all sizes", traits.size().scale);
    }
  }

  /** A critical path holds one release, one of the dedicated machines, and all the others. */
  private static long horizon(List<Stage> stages, Times times) {
    long sideBySide = 0;
    long inTurn = times.release().max;
    for (int machine = 0; machine < stages.size(); machine++) {
      long total = times.machines().get(machine).total;
      if (stages.get(machine) == Stage.SIDE_BY_SIDE) {
        sideBySide = Math.max(sideBySide, total);
      } else {
        long setups = stages.get(machine) == Stage.BATCH ? times.setup().total : 0;
        inTurn = Decimals.saturatedAdd(inTurn, Decimals.saturatedAdd(total, setups));
      }
    }
    return Decimals.saturatedAdd(sideBySide, inTurn);
  }

  /** Returns the instance that has just these jobs, in this order. */
  public Instance select(int[] order) {
    return new Instance(shop, times.map(column -> column.select(order)), traits.select(order));
  }

  /** Returns the same instance in ticks that are at least as fine. */
  public Instance atScale(int finer) {
    return finer == scale
        ? this
        : new Instance(shop, times.map(column -> column.atScale(finer)), traits);
  }

  /** Returns the instance with other deadlines, in ticks; {@link Column#ABSENT} is none. */
  public Instance withDeadlines(long[] deadlines) {
    Column deadline = new Column("deadline", deadlines, scale);
    return new Instance(
        shop,
        new Times(
            times.machines(),
            times.release(),
            times.setup(),
            times.due(),
            deadline,
            times.maxTime()),
        traits);
  }

  public Instance withoutSetups() {
    return new Instance(
        shop,
        new Times(
            times.machines(),
            times.release(),
            zeros(),
            times.due(),
            times.deadline(),
            times.maxTime()),
        traits);
  }

  /** Returns 0 ticks for every job, without allocating if there are no releases. */
  public Column zeros() {
    return times.release().max == 0 ? times.release() : Column.constant("time", jobs, 0, scale);
  }

  public boolean hasDeadlines() {
    return times.deadline().present > 0;
  }

  /** Returns whether jobs (i..j], whose completion times come first in the array, are in time. */
  public boolean meetsDeadlines(int i, int j, long[] completion) {
    long[] deadline = times.deadline().values;
    long room = 0;
    for (int job = i; hasDeadlines() && job < j; job++) {
      room |= deadline[job] - completion[job - i];
    }
    return room >= 0;
  }

  public String name(int job) {
    return traits.names().get(job);
  }

  public Job job(int job) {
    return new JobView(this, job);
  }

  public BigDecimal toTime(long ticks) {
    return Decimals.fromTicks(ticks, scale);
  }
}
