package dev.batchline.replay;

import dev.batchline.Violation.Rule;
import dev.batchline.model.Column;
import dev.batchline.model.Decimals;
import dev.batchline.model.Instance;
import dev.batchline.model.Plan;
import dev.batchline.model.Shop;
import dev.batchline.model.Stage;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Lists the rules that a replayed plan breaks. It shares no code with the recursions. */
public final class RuleCheck {
  private final Instance instance;
  private final Plan plan;
  private final List<Breach> found = new ArrayList<>();

  private RuleCheck(Instance instance, Plan plan) {
    this.instance = instance;
    this.plan = plan;
  }

  public static List<Breach> breaches(Instance instance, Plan plan, long[] completion) {
    Shop shop = instance.shop;
    boolean counted = shop.minBatchSize() > 1 || shop.maxBatchSize() < instance.jobs;
    boolean sized = shop.capacity() != Column.ABSENT;
    boolean mixed = !instance.traits.family().isConstant();
    boolean timed = instance.hasDeadlines();
    boolean delicate = instance.times.maxTime().present > 0;
    if (!(counted || sized || mixed || timed || delicate)) {
      return List.of();
    }
    RuleCheck check = new RuleCheck(instance, plan);
    for (int batch = 0; batch < plan.ends.length; batch++) {
      check.count(batch);
      if (sized) {
        check.capacity(batch);
      }
      if (mixed) {
        check.family(batch);
      }
      if (delicate) {
        check.maxTime(batch);
      }
      check.deadlines(batch, completion);
    }
    return List.copyOf(check.found);
  }

  /** Says why a job that fits in no batch does not. */
  public static Breach misfit(Instance instance, int job) {
    RuleCheck alone = new RuleCheck(instance, new Plan(new int[] {job}, new int[] {1}));
    alone.maxTime(0);
    if (!alone.found.isEmpty()) {
      return alone.found.get(0);
    }
    Column size = instance.traits.size();
    return new Breach(
        Rule.CAPACITY,
        job,
        instance.name(job) + " fits in no batch: its size is ",
        size.get(job),
        "; the capacity is ",
        Decimals.fromTicks(instance.shop.capacity(), size.scale));
  }

  private void count(int batch) {
    int jobs = plan.ends[batch] - plan.first(batch);
    int min = instance.shop.minBatchSize();
    int max = instance.shop.maxBatchSize();
    String unit = jobs == 1 ? " job" : " jobs";
    if (jobs < min) {
      add(Rule.MIN_BATCH_SIZE, batch, jobs, unit + "; the minimum batch size is ", min, 0);
    } else if (jobs > max) {
      add(Rule.MAX_BATCH_SIZE, batch, jobs, unit + "; the maximum batch size is ", max, 0);
    }
  }

  private void capacity(int batch) {
    Column sizes = instance.traits.size();
    long size = 0;
    for (int position = plan.first(batch); position < plan.ends[batch]; position++) {
      size += sizes.values[plan.job(position)];
    }
    long capacity = instance.shop.capacity();
    if (size > capacity) {
      add(Rule.CAPACITY, batch, size, " in size; the capacity is ", capacity, sizes.scale);
    }
  }

  private void family(int batch) {
    Set<Long> families = new HashSet<>();
    for (int position = plan.first(batch); position < plan.ends[batch]; position++) {
      families.add(instance.traits.family().values[plan.job(position)]);
    }
    if (families.size() > 1) {
      add(Rule.FAMILY, batch, families.size(), " families; a batch may hold ", 1, 0);
    }
  }

  private void maxTime(int batch) {
    long longest = 0;
    for (int machine = 0; machine < instance.time.length; machine++) {
      if (instance.shop.stages().get(machine) == Stage.BATCH) {
        longest = Math.max(longest, Simulator.work(instance, plan, batch, machine));
      }
    }
    Column maxTime = instance.times.maxTime();
    for (int position = plan.first(batch); position < plan.ends[batch]; position++) {
      int job = plan.job(position);
      if (longest > maxTime.values[job]) {
        boolean alone = plan.ends[batch] - plan.first(batch) == 1;
        String subject = instance.name(job) + (alone ? " takes " : " is in a batch that takes ");
        found.add(
            new Breach(
                Rule.MAX_TIME,
                job,
                subject,
                instance.toTime(longest),
                "; its max-time is ",
                maxTime.get(job)));
      }
    }
  }

  private void deadlines(int batch, long[] completion) {
    Column deadline = instance.times.deadline();
    for (int position = plan.first(batch); position < plan.ends[batch]; position++) {
      int job = plan.job(position);
      if (completion[job] > deadline.values[job]) {
        BigDecimal end = instance.toTime(completion[job]);
        String subject = instance.name(job) + " finishes at ";
        found.add(
            new Breach(Rule.DEADLINE, job, subject, end, "; its deadline is ", deadline.get(job)));
      }
    }
  }

  private void add(Rule rule, int batch, long actual, String between, long allowed, int scale) {
    int job = plan.job(plan.first(batch));
    found.add(
        new Breach(
            rule,
            job,
            "Batch " + (batch + 1) + ", from " + instance.name(job) + ", holds ",
            Decimals.fromTicks(actual, scale),
            between,
            Decimals.fromTicks(allowed, scale)));
  }
}
