package dev.batchline.replay.jobshop;

import dev.batchline.Breaks;
import dev.batchline.Violation.Rule;
import dev.batchline.model.Breach;
import dev.batchline.model.Column;
import dev.batchline.model.Decimals;
import dev.batchline.model.Downtime;
import dev.batchline.model.jobshop.FixedBatch;
import dev.batchline.model.jobshop.JobShop;
import dev.batchline.model.jobshop.Steps;
import dev.batchline.model.jobshop.Workstation;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Lists each rule that a job shop's plan breaks, from its times alone. */
public final class StepCheck {
  private final StepReplay replay;
  private final JobShop shop;
  private final Steps steps;
  private final long[] start;
  private final long[] begin;
  private final long[] end;
  private final List<Breach> breaches = new ArrayList<>();

  private StepCheck(StepReplay replay) {
    this.replay = replay;
    shop = replay.shop;
    steps = shop.steps();
    start = replay.times.start();
    begin = replay.times.begin();
    end = replay.times.end();
  }

  public static List<Breach> breaches(StepReplay replay) {
    StepCheck check = new StepCheck(replay);
    for (int batch = 0; batch < check.end.length; batch++) {
      if (!replay.isRunning(batch)) {
        int[] members = replay.members(batch);
        check.checkLimits(batch, members);
        check.checkRun(batch, members[0]);
        for (int step : members) {
          check.checkRoute(batch, step);
        }
      }
    }
    check.checkFixed();
    check.checkDeadlines();
    return check.breaches;
  }

  private void checkLimits(int batch, int[] members) {
    Workstation station = replay.station(batch);
    int first = members[0];
    String subject = "The batch of " + steps.name(first) + " on " + station.name();
    for (int step : members) {
      if (shop.options().on(step, station.index()) < 0) {
        add(Rule.MACHINE, step, steps.subject(step) + " cannot be done on " + station.name());
      }
      long work = replay.work[batch];
      if (work > steps.maxTime[step]) {
        String limit = "; the max-time of " + steps.name(step) + " is ";
        add(Rule.MAX_TIME, step, subject + " takes ", work, limit, steps.maxTime[step]);
      }
    }
    long families = Arrays.stream(members).map(step -> steps.family[step]).distinct().count();
    if (families > 1) {
      add(Rule.FAMILY, first, subject + " has ", families, " families; it may have ", 1);
    }
    if (members.length > station.mostSteps()) {
      String limit = " steps; the most is ";
      add(
          Rule.MAX_BATCH_SIZE,
          first,
          subject + " has ",
          members.length,
          limit,
          station.mostSteps());
    }
    long size = Arrays.stream(members).mapToLong(step -> steps.size[step]).sum();
    long capacity = station.spec().capacity();
    if (size > capacity) {
      add(Rule.CAPACITY, first, subject + " has the size ", size, "; the capacity is ", capacity);
    }
  }

  private void checkRun(int batch, int first) {
    Workstation station = replay.station(batch);
    int previous = replay.previous[batch];
    long free = previous < 0 ? 0 : end[previous];
    if (start[batch] < free) {
      String limit = ", but the machine is busy until ";
      add(Rule.OVERLAP, first, on(first, station) + " starts at ", start[batch], limit, free);
    }
    OpenHours hours = replay.hours(batch);
    long mustBeOpen =
        station.breaks() == Breaks.UNBROKEN ? Math.max(1, end[batch] - start[batch]) : 1;
    if (replay.worked(batch, start[batch], begin[batch]) != replay.setup[batch]
        || replay.worked(batch, begin[batch], end[batch]) != replay.work[batch]
        || (hours != null && hours.worked(start[batch], start[batch] + mustBeOpen) < mustBeOpen)) {
      add(Rule.HOURS, first, on(first, station) + " does not fit the machine's hours");
    }
    Downtime downtime = station.spec().downtime();
    if (end[batch] > downtime.closesAt) {
      String limit = ", but the machine closes for good at ";
      add(
          Rule.DOWNTIME,
          first,
          on(first, station) + " ends at ",
          end[batch],
          limit,
          downtime.closesAt);
    }
    int found = Arrays.binarySearch(downtime.to, start[batch]);
    for (int period = found < 0 ? ~found : found;
        period < downtime.to.length && downtime.from[period] < end[batch];
        period++) {
      if (downtime.to[period] > start[batch]) {
        String opening = on(first, station) + " ends at ";
        String limit = ", but the machine is down from ";
        add(Rule.DOWNTIME, first, opening, end[batch], limit, downtime.from[period]);
      }
    }
  }

  private void checkRoute(int batch, int step) {
    long needed = shop.anticipatory() ? begin[batch] : start[batch];
    if (needed < steps.release[step]) {
      add(Rule.PRECEDENCE, step, steps.subject(step) + " begins before its order is released");
    }
    for (int earlier : shop.precedence().before[step]) {
      int other = replay.batchOf[earlier];
      boolean sameMachine = replay.plan.machine(other) == replay.plan.machine(batch);
      long limit = steps.maxWait(earlier, step);
      if (needed < replay.done(earlier) || (sameMachine && other >= batch)) {
        String fault =
            other == batch ? "shares its batch" : "the order of the batches puts it first";
        String rule = steps.subject(step) + " must follow " + steps.name(earlier);
        add(Rule.PRECEDENCE, step, rule + ", but " + fault);
      } else if (limit != Column.ABSENT && begin[batch] - end[other] > limit) {
        String opening = steps.subject(earlier) + " waits ";
        String rule = " for step " + steps.stated(step).name() + "; its max-wait is ";
        add(Rule.MAX_WAIT, earlier, opening, begin[batch] - end[other], rule, limit);
      }
    }
  }

  private void checkFixed() {
    int[] latest = new int[shop.stations().size()];
    Arrays.fill(latest, -1);
    for (FixedBatch fixed : shop.fixed()) {
      int batch = replay.batchOf[fixed.steps()[0]];
      if (replay.plan.machine(batch) != fixed.machine()
          || replay.previous[batch] != latest[fixed.machine()]
          || replay.members(batch).length != fixed.steps().length
          || Arrays.stream(fixed.steps()).anyMatch(step -> replay.batchOf[step] != batch)
          || (fixed.running()
              ? begin[batch] != fixed.from() || !endsInTime(batch)
              : begin[batch] < fixed.from())) {
        int first = fixed.steps()[0];
        String state =
            on(first, shop.stations().get(fixed.machine()))
                + (fixed.running() ? " is running" : " is frozen");
        add(Rule.FROZEN, first, state + ", so its batch must stay as it is, ahead of other work");
      }
      latest[fixed.machine()] = batch;
    }
    for (int batch = 0; batch < start.length; batch++) {
      if (start[batch] < shop.notBefore() && batch > latest[replay.plan.machine(batch)]) {
        int first = replay.members(batch)[0];
        add(Rule.FROZEN, first, steps.subject(first) + " starts before the freeze ends");
      }
    }
  }

  private boolean endsInTime(int batch) {
    Workstation station = replay.station(batch);
    BigDecimal since = time(begin[batch]);
    BigDecimal worked =
        station.shifts() != null && station.breaks() == Breaks.PAUSE
            ? station.shifts().hours.workedBetween(since, 0)
            : since.negate();
    long left = replay.work[batch] - Decimals.toTicks(worked, shop.orders().scale, "start");
    return end[batch] == replay.after(batch, 0, Math.max(0, left));
  }

  private void checkDeadlines() {
    long[] deadline = shop.orders().times.deadline().values;
    for (int job = 0; job < deadline.length; job++) {
      if (replay.completion[job] > deadline[job]) {
        String opening = shop.orders().name(job) + " is complete at ";
        BigDecimal done = time(replay.completion[job]);
        breaches.add(
            new Breach(
                Rule.DEADLINE, job, opening, done, "; its deadline is ", time(deadline[job])));
      }
    }
  }

  private String on(int step, Workstation station) {
    return steps.subject(step) + " on " + station.name();
  }

  private void add(Rule rule, int step, String sentence) {
    breaches.add(Breach.of(rule, steps.job[step], sentence).atStep(steps.place(step)));
  }

  private void add(Rule rule, int step, String before, long actual, String between, long allowed) {
    int scale =
        switch (rule) {
          case FAMILY, MAX_BATCH_SIZE -> 0;
          case CAPACITY -> shop.orders().traits.size().scale;
          default -> shop.orders().scale;
        };
    BigDecimal reached = Decimals.fromTicks(actual, scale);
    BigDecimal limit = Decimals.fromTicks(allowed, scale);
    breaches.add(
        new Breach(rule, steps.job[step], steps.place(step), before, reached, between, limit));
  }

  private BigDecimal time(long ticks) {
    return shop.orders().toTime(ticks);
  }
}
