package dev.batchline.benchmarks.peers;

import com.google.ortools.sat.BoolVar;
import com.google.ortools.sat.CpSolver;
import com.google.ortools.sat.IntVar;
import com.google.ortools.sat.LinearExpr;
import com.google.ortools.sat.LinearExprBuilder;
import dev.batchline.InputException;
import dev.batchline.Machine;
import dev.batchline.Order;
import dev.batchline.PlannedStep;
import dev.batchline.Problem;
import dev.batchline.Schedule;
import dev.batchline.Step;
import dev.batchline.benchmarks.peers.MachineModel.Assignment;
import dev.batchline.benchmarks.peers.MachineModel.StepVariables;
import dev.batchline.spi.Aggregation;
import dev.batchline.spi.Objective;
import dev.batchline.spi.Shape;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * A job shop in the usual interval model: each step has its times, and a Boolean for each machine
 * that can do it. {@link MachineModel} adds the batches and their order.
 *
 * <p>It takes releases, deadlines, routes with branches, waits, max-waits, setups, changeovers and
 * all kinds of batching, and refuses the other rules. Steps must take some time.
 */
public final class JobShopModel extends StartedModel {
  private final List<MachineModel> machines = new ArrayList<>();
  private final long horizon;

  /** Whether any run has a setup or a changeover before its work. */
  private final boolean prepares;

  /** Takes a plan of a job shop, or of a line of one stage, which is then restated as one. */
  public JobShopModel(Schedule plan, Objective objective) {
    super(asJobShop(plan), objective);
    refuseUnmodelled();
    long changeover =
        problem.changeovers().stream().mapToLong(change -> whole(change.time())).max().orElse(0);
    long work = 0;
    long latestRelease = 0;
    long longestSetup = 0;
    for (int machine = 0; machine < problem.batchMachines().size(); machine++) {
      machines.add(new MachineModel(model, problem, problem.batchMachine(machine)));
    }
    for (Order order : problem.orders()) {
      latestRelease = Math.max(latestRelease, whole(order.release()));
      for (Step step : order.steps()) {
        long longest = 0;
        for (MachineModel machine : machines) {
          Step.Alternative way = machine.alternativeOf(step);
          longestSetup = Math.max(longestSetup, way == null ? 0 : machine.setupOf(way));
          longest = Math.max(longest, way == null ? 0 : machine.setupOf(way) + whole(way.time()));
        }
        work += changeover + longest + whole(step.waitAfter());
      }
    }
    horizon = latestRelease + work;
    prepares = changeover + longestSetup > 0;
    minimise(IntStream.range(0, problem.jobCount()).mapToObj(this::addOrder).toList());
    machines.forEach(machine -> machine.addRuns(horizon));
    completeHint();
  }

  private static Schedule asJobShop(Schedule plan) {
    if (!plan.problem().order(0).steps().isEmpty()) {
      return plan;
    }
    Problem shop = plan.problem().asJobShop();
    List<PlannedStep> steps = new ArrayList<>();
    for (PlannedStep step : plan.steps()) {
      String name = shop.order(steps.size()).steps().get(0).name();
      steps.add(
          new PlannedStep(
              step.job(), name, 0, step.machine(), step.batch(), step.start(), step.end()));
    }
    return Schedule.ofSteps(shop, steps);
  }

  private void refuseUnmodelled() {
    boolean hasHours =
        IntStream.range(0, problem.batchMachines().size())
            .mapToObj(problem::batchMachine)
            .map(Machine::hours)
            .anyMatch(hours -> !hours.orElse(problem.hours()).isAlways());
    boolean hasOtherSteps =
        problem.orders().stream()
            .flatMap(order -> order.steps().stream())
            .anyMatch(
                step ->
                    step.lot() > 0
                        || !step.needs().isEmpty()
                        || step.maxTime().isPresent()
                        || step.started().isPresent());
    if (hasHours
        || hasOtherSteps
        || !problem.downtime().isEmpty()
        || problem.previous().isPresent()) {
      throw new InputException(
          "The CP-SAT model has no hours, downtime, lots, sub-assemblies, max-times or"
              + " re-planning; leave this shop out with --only.");
    }
  }

  /** Adds an order's steps and its route, and returns its completion. */
  private IntVar addOrder(int job) {
    Order order = problem.order(job);
    IntVar completion =
        model.newIntVar(0, order.deadline().map(StartedModel::whole).orElse(horizon), "");
    Map<String, StepVariables> tasks = new HashMap<>();
    for (int place = 0; place < order.steps().size(); place++) {
      Step step = order.steps().get(place);
      tasks.put(step.name(), addStep(order, step, start.stepsOf(job).get(place)));
    }
    List<String> previous = List.of();
    for (Step step : order.steps()) {
      StepVariables task = Objects.requireNonNull(tasks.get(step.name()));
      IntVar needed = problem.anticipatorySetup() ? task.begin() : task.from();
      model.addGreaterOrEqual(needed, whole(order.release()));
      for (String name : step.follows().orElse(previous)) {
        StepVariables before = Objects.requireNonNull(tasks.get(name));
        model.addGreaterOrEqual(needed, after(before, before.step().waitAfter()));
        before
            .step()
            .maxWait()
            .ifPresent(most -> model.addLessOrEqual(task.begin(), after(before, most)));
      }
      model.addGreaterOrEqual(completion, after(task, step.waitAfter()));
      previous = List.of(step.name());
    }
    return completion;
  }

  private static LinearExpr after(StepVariables task, BigDecimal delay) {
    return LinearExpr.affine(task.end(), 1, whole(delay));
  }

  private StepVariables addStep(Order order, Step step, PlannedStep planned) {
    IntVar begin = model.newIntVar(0, horizon, "");
    IntVar from = prepares ? model.newIntVar(0, horizon, "") : begin;
    StepVariables task =
        new StepVariables(
            step,
            step.family().orElse(order.family()),
            whole(step.size().orElse(order.size())),
            from,
            begin,
            model.newIntVar(0, horizon, ""),
            planned);
    model.addHint(begin, whole(planned.start()));
    List<BoolVar> chosen = new ArrayList<>();
    // Implied, but it bounds the end before a machine is chosen.
    LinearExprBuilder leastEnd = LinearExpr.newBuilder().add(begin);
    for (MachineModel machine : machines) {
      Step.Alternative way = machine.alternativeOf(step);
      if (way != null) {
        chosen.add(machine.offer(task, way));
        leastEnd.addTerm(chosen.get(chosen.size() - 1), whole(way.time()));
      }
    }
    model.addExactlyOne(List.copyOf(chosen));
    model.addGreaterOrEqual(task.end(), leastEnd);
    return task;
  }

  private void minimise(List<IntVar> completions) {
    Shape shape = objective.shape().orElseThrow();
    IntVar maximum = model.newIntVar(-Integer.MAX_VALUE, Integer.MAX_VALUE, "");
    LinearExprBuilder sum = LinearExpr.newBuilder();
    for (int job = 0; job < completions.size(); job++) {
      Optional<BigDecimal> origin = shape.origin().of(problem.job(job));
      if (origin.isEmpty()) {
        continue;
      }
      LinearExpr past = LinearExpr.affine(completions.get(job), 1, -origin(job));
      if (shape.kind() == Shape.Kind.STEP) {
        BoolVar late = model.newBoolVar("");
        model.addLessOrEqual(past, 0).onlyEnforceIf(late.not());
        past = late.build();
      } else if (shape.kind() == Shape.Kind.HINGE) {
        IntVar tardiness = model.newIntVar(0, horizon + Math.abs(origin(job)), "");
        model.addGreaterOrEqual(tardiness, past);
        past = tardiness.build();
      }
      sum.addTerm(past, rate(job));
      if (objective.aggregation() == Aggregation.MAX) {
        model.addGreaterOrEqual(maximum, LinearExpr.term(past, rate(job)));
      }
    }
    model.minimize(objective.aggregation() == Aggregation.MAX ? maximum : sum);
  }

  @Override
  Schedule schedule(CpSolver solution) {
    Map<PlannedStep, PlannedStep> found = new HashMap<>();
    for (MachineModel machine : machines) {
      List<Assignment> own = machine.chosenIn(solution);
      List<Long> begins =
          own.stream()
              .map(choice -> solution.value(choice.task().begin()))
              .distinct()
              .sorted(Comparator.naturalOrder())
              .toList();
      for (Assignment choice : own) {
        PlannedStep was = choice.task().planned();
        int batch = begins.indexOf(solution.value(choice.task().begin()));
        found.put(
            was,
            new PlannedStep(
                was.job(), was.step(), 0, machine.name(), batch, was.start(), was.end()));
      }
    }
    return Schedule.ofSteps(
        problem,
        start.steps().stream().map(step -> Objects.requireNonNull(found.get(step))).toList());
  }
}
