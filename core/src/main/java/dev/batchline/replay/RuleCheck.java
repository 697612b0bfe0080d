package dev.batchline.replay;

import dev.batchline.Violation.Rule;
import dev.batchline.model.Breach;
import dev.batchline.model.Column;
import dev.batchline.model.Decimals;
import dev.batchline.model.FrozenWork;
import dev.batchline.model.Instance;
import dev.batchline.model.MachineSpec;
import dev.batchline.model.Plan;
import dev.batchline.model.Shop;
import dev.batchline.model.Stage;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** Lists the rules that a replayed plan breaks. It shares no code with the recursions. */
public final class RuleCheck {
  private final Instance instance;
  private final Plan plan;
  private final List<Breach> found = new ArrayList<>();

  /** The batches that run past the time at which a machine closes for good. */
  private final Map<Integer, Breach> closings = new HashMap<>();

  private RuleCheck(Instance instance, Plan plan) {
    this.instance = instance;
    this.plan = plan;
  }

  public static List<Breach> breaches(Instance instance, Plan plan, long[] completion) {
    RuleCheck check = new RuleCheck(instance, plan);
    Shop shop = instance.shop;
    FrozenWork frozen = instance.frozen;
    if (frozen != null) {
      check.beginsWith(frozen);
    }
    if (shop.firstToClose() != null) {
      Simulator.run(instance, plan, check::noteClosing);
    }
    Map<Integer, Breach> closings = check.closings;
    boolean placed =
        shop.hasSeveralMachines() || instance.hasForcedCuts() || instance.hasForbiddenCuts();
    boolean limited =
        placed
            || shop.minBatchSize() > 1
            || shop.maxBatchSize() < instance.jobs
            || shop.capacity() != Column.ABSENT;
    boolean mixed = !instance.traits.family().isConstant();
    boolean delicate = instance.times.maxTime().present > 0;
    boolean timed = instance.hasDeadlines() || !closings.isEmpty();
    for (int batch = 0;
        (limited || mixed || delicate || timed) && batch < plan.ends.length;
        batch++) {
      if (frozen != null && frozen.isRunning(plan.job(plan.first(batch)))) {
        check.deadlines(batch, completion);
        continue;
      }
      MachineSpec machine = shop.batchMachines().get(plan.machine(batch));
      if (limited) {
        check.count(batch, machine);
        check.capacity(batch, machine);
      }
      if (mixed) {
        check.family(batch);
      }
      if (delicate) {
        check.maxTime(batch);
      }
      if (placed) {
        check.machinesAndCuts(batch, machine);
      }
      if (!closings.isEmpty() && closings.containsKey(batch)) {
        check.found.add(closings.get(batch));
      }
      if (timed) {
        check.deadlines(batch, completion);
      }
    }
    return check.found;
  }

  /** Says why a job that fits in no batch does not. */
  public static Breach misfit(Instance instance, int job) {
    RuleCheck alone = new RuleCheck(instance, new Plan(new int[] {job}, new int[] {1}));
    alone.maxTime(0);
    if (!alone.found.isEmpty()) {
      return alone.found.get(0);
    }
    long capacity = 0;
    for (int machine : instance.machinesOf(job)) {
      capacity = Math.max(capacity, instance.shop.batchMachines().get(machine).capacity());
    }
    Column size = instance.traits.size();
    boolean several = instance.shop.hasSeveralMachines();
    String subject =
        instance.name(job) + (several ? " fits no machine that it may use" : " fits in no batch");
    String rule = several ? "; the largest capacity is " : "; the capacity is ";
    BigDecimal limit = Decimals.fromTicks(capacity, size.scale);
    return new Breach(Rule.CAPACITY, job, subject + ": its size is ", size.get(job), rule, limit);
  }

  private void beginsWith(FrozenWork frozen) {
    for (int batch = 0; batch < frozen.batches.size(); batch++) {
      FrozenWork.Pin pin = frozen.batches.get(batch);
      if (batch >= plan.ends.length
          || plan.machine(batch) != pin.machine()
          || !IntStream.range(plan.first(batch), plan.ends[batch])
              .mapToObj(at -> plan.job(at) == plan.jobInOrder(at) ? plan.job(at) : -1)
              .toList()
              .equals(pin.jobs())) {
        int job = pin.jobs().get(0);
        String sentence =
            "The batch of %s is frozen as batch %s, with its jobs and its machine"
                .formatted(instance.name(job), batch + 1);
        found.add(Breach.of(Rule.FROZEN, job, sentence));
        return;
      }
    }
  }

  private void count(int batch, MachineSpec machine) {
    int jobs = plan.ends[batch] - plan.first(batch);
    // A frozen batch may have lost jobs, and can take no others.
    boolean isFrozen = instance.frozen != null && batch < instance.frozen.batches.size();
    int min = isFrozen ? 1 : instance.shop.minBatchSize();
    int max = machine.maxBatchSize();
    String unit = jobs == 1 ? " job" : " jobs";
    if (jobs < min) {
      add(Rule.MIN_BATCH_SIZE, batch, jobs, unit + "; the minimum batch size is ", min, 0);
    } else if (jobs > max) {
      add(Rule.MAX_BATCH_SIZE, batch, jobs, unit + "; the maximum batch size is ", max, 0);
    }
  }

  private void capacity(int batch, MachineSpec machine) {
    Column sizes = instance.traits.size();
    long size = 0;
    for (int position = plan.first(batch); position < plan.ends[batch]; position++) {
      size += sizes.values[plan.job(position)];
    }
    if (size > machine.capacity()) {
      String rule = " in size; the capacity is ";
      add(Rule.CAPACITY, batch, size, rule, machine.capacity(), sizes.scale);
    }
  }

  private void family(int batch) {
    int position = plan.first(batch);
    while (position < plan.ends[batch]
        && instance.family(plan.job(position)) == instance.family(plan.job(plan.first(batch)))) {
      position++;
    }
    if (position < plan.ends[batch]) {
      long families = Arrays.stream(plan.members(batch)).map(instance::family).distinct().count();
      add(Rule.FAMILY, batch, families, " families; a batch may hold ", 1, 0);
    }
  }

  private void maxTime(int batch) {
    long longest = 0;
    for (int machine = 0; machine < instance.time.length; machine++) {
      long work = 0;
      for (int position = plan.first(batch); position < plan.ends[batch]; position++) {
        long time = instance.time[machine][plan.job(position)];
        work = instance.shop.parallel() ? Math.max(work, time) : work + time;
      }
      longest =
          instance.shop.stages().get(machine) == Stage.BATCH ? Math.max(longest, work) : longest;
    }
    Column maxTime = instance.times.maxTime();
    for (int position = plan.first(batch); position < plan.ends[batch]; position++) {
      int job = plan.job(position);
      if (longest > maxTime.values[job]) {
        boolean alone = plan.ends[batch] - plan.first(batch) == 1;
        String subject = instance.name(job) + (alone ? " takes " : " is in a batch that takes ");
        BigDecimal work = instance.toTime(longest);
        found.add(
            new Breach(Rule.MAX_TIME, job, subject, work, "; its max-time is ", maxTime.get(job)));
      }
    }
  }

  private void machinesAndCuts(int batch, MachineSpec machine) {
    for (int position = plan.first(batch); position < plan.ends[batch]; position++) {
      int job = plan.job(position);
      if (!instance.mayUse(job, plan.machine(batch))) {
        String rule = " may not use the machine " + machine.name();
        found.add(Breach.of(Rule.MACHINE, job, instance.name(job) + rule));
      }
      if (position == plan.first(batch)
          ? !instance.mayStartBatch(job)
          : instance.mustStartBatch(job)) {
        String rule =
            instance.mustStartBatch(job)
                ? " must start a batch"
                : " must share a batch with the job before it";
        found.add(Breach.of(Rule.CUT, job, instance.name(job) + rule));
      }
    }
  }

  private void noteClosing(
      Simulator.BusyWith activity, int stage, int batch, int job, long start, long end) {
    if (instance.shop.stages().get(stage) != Stage.BATCH) {
      return;
    }
    MachineSpec machine = Simulator.spec(instance.shop, plan, batch, stage);
    long closes = machine.downtime().closesAt;
    int first = plan.job(plan.first(batch));
    if (end > closes && !instance.endsTheBreaks(closes)) {
      String subject = title(batch) + "runs until ";
      BigDecimal until = instance.toTime(instance.endMoment(end));
      String rule = "; " + machine.name() + " closes for good at ";
      BigDecimal limit = instance.toTime(instance.endMoment(closes));
      closings.put(batch, new Breach(Rule.DOWNTIME, first, subject, until, rule, limit));
    } else if (end > closes && closings.isEmpty()) {
      // The batches after such a one are late only because of it.
      closings.put(
          batch,
          Breach.of(Rule.HOURS, first, title(batch) + "fits in no stretch of the working hours"));
    }
  }

  private void deadlines(int batch, long[] completion) {
    Column deadline = instance.deadlineMoments();
    for (int position = plan.first(batch); position < plan.ends[batch]; position++) {
      int job = plan.job(position);
      long done = instance.completion(job, completion[job]);
      if (done > deadline.values[job]) {
        BigDecimal end = instance.toTime(done);
        String subject = instance.name(job) + " finishes at ";
        found.add(
            new Breach(Rule.DEADLINE, job, subject, end, "; its deadline is ", deadline.get(job)));
      }
    }
  }

  private void add(Rule rule, int batch, long actual, String between, long allowed, int scale) {
    found.add(
        new Breach(
            rule,
            plan.job(plan.first(batch)),
            title(batch) + "holds ",
            Decimals.fromTicks(actual, scale),
            between,
            Decimals.fromTicks(allowed, scale)));
  }

  private String title(int batch) {
    return "Batch " + (batch + 1) + ", from " + instance.name(plan.job(plan.first(batch))) + ", ";
  }
}
