package dev.batchline;

import dev.batchline.Phase.Kind;
import dev.batchline.WorkingHours.Span;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/** Accounts for all of an order's time, along the steps that decide when it is complete. */
final class Explainer {
  /**
   * One of those steps.
   *
   * @param before the batch before its own on the machine, or -1, which ends at {@code free}
   * @param mate the order of its batch that is ready last, at {@code batchReady}
   * @param start when its batch's setup starts
   * @param done when it has ended and waited
   */
  record Leg(
      PlannedStep step,
      BigDecimal ready,
      int before,
      BigDecimal free,
      String mate,
      BigDecimal batchReady,
      BigDecimal start,
      BigDecimal done) {}

  private final Problem problem;
  private final List<Phase> phases = new ArrayList<>();
  private BigDecimal now = BigDecimal.ZERO;

  private Explainer(Problem problem) {
    this.problem = problem;
  }

  static List<Phase> explain(Problem problem, List<Leg> path) {
    Explainer explainer = new Explainer(problem);
    path.forEach(explainer::follow);
    return List.copyOf(explainer.phases);
  }

  private void follow(Leg leg) {
    PlannedStep step = leg.step;
    Optional<Machine> machine = problem.batchMachine(step.machine());
    WorkingHours hours = machine.flatMap(Machine::hours).orElse(problem.hours());
    List<Span> stops = stops(step.machine(), machine.flatMap(Machine::group), leg.start);
    add(Kind.RELEASE, leg.ready, step);
    BigDecimal free = leg.free.min(leg.start);
    for (Span stop : stops) {
      if (stop.to().compareTo(now) > 0 && stop.to().compareTo(free) <= 0) {
        add(Kind.MACHINE_BUSY, stop.from(), step, leg.before, "");
        add(Kind.DOWNTIME, stop.to(), step);
      }
    }
    add(Kind.MACHINE_BUSY, free, step, leg.before, "");
    add(Kind.BATCH_MATE, leg.batchReady.min(leg.start), step, step.batch(), leg.mate);
    stops.forEach(stop -> add(Kind.DOWNTIME, stop.to(), step));
    if (now.compareTo(leg.start) < 0) {
      // A run that starts as a shift does has waited for that shift.
      List<Span> open = hours.openBetween(now, leg.start);
      boolean opens = open.isEmpty() || open.get(open.size() - 1).to().compareTo(leg.start) < 0;
      add(opens ? Kind.CLOSED : Kind.HELD, leg.start, step);
    }
    boolean pauses = machine.flatMap(Machine::breaks).orElse(Breaks.PAUSE) == Breaks.PAUSE;
    run(Kind.SETUP, step.start(), step, pauses ? hours : WorkingHours.ALWAYS);
    run(Kind.WORK, step.end(), step, pauses ? hours : WorkingHours.ALWAYS);
    add(Kind.WAIT, leg.done, step);
  }

  /** Returns a machine's periods of downtime that end by a moment, in the order of their ends. */
  private List<Span> stops(String machine, Optional<String> group, BigDecimal until) {
    List<Span> stops = new ArrayList<>();
    for (DowntimePeriod period : problem.downtime()) {
      boolean applies =
          period.machine().orElse(machine).equals(machine) || period.machine().equals(group);
      period
          .to()
          .filter(to -> applies && to.compareTo(until) <= 0)
          .ifPresent(to -> stops.add(new Span(period.from(), to)));
    }
    stops.sort(Comparator.comparing(Span::to));
    return stops;
  }

  private void run(Kind kind, BigDecimal until, PlannedStep step, WorkingHours hours) {
    for (Span stretch : hours.openBetween(now, until.max(now))) {
      add(Kind.CLOSED, stretch.from(), step);
      add(kind, stretch.to(), step);
    }
    add(Kind.CLOSED, until, step);
  }

  private void add(Kind kind, BigDecimal until, PlannedStep step) {
    add(kind, until, step, step.batch(), "");
  }

  private void add(Kind kind, BigDecimal until, PlannedStep step, int batch, String other) {
    if (until.compareTo(now) > 0) {
      phases.add(
          new Phase(kind, now, until, step.job(), step.step(), step.machine(), batch, other));
      now = until;
    }
  }
}
