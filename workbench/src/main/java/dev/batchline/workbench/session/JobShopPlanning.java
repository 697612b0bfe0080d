package dev.batchline.workbench.session;

import dev.batchline.Batch;
import dev.batchline.Freeze;
import dev.batchline.InputException;
import dev.batchline.Order;
import dev.batchline.PlannedStep;
import dev.batchline.Problem;
import dev.batchline.Result;
import dev.batchline.Schedule;
import dev.batchline.Solver;
import dev.batchline.Step;
import dev.batchline.io.input.OrderFile;
import dev.batchline.io.input.table.Table;
import dev.batchline.io.notation.Numbers;
import dev.batchline.io.options.Settings;
import dev.batchline.io.output.answer.Times;
import dev.batchline.io.output.text.Words;
import dev.batchline.workbench.work.Arrangement;
import dev.batchline.workbench.work.KeptBatch;
import dev.batchline.workbench.work.KeptFreeze;
import dev.batchline.workbench.work.StepName;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Plans a job shop: a move is only timed, and whatever else changes is fitted into the plan. */
final class JobShopPlanning implements Planning {
  @Override
  public OrderFile arrange(OrderFile orders, Arrangement arrangement) {
    return arrangement.frozen() == null ? orders : carryingOn(orders, arrangement);
  }

  /** Returns the orders with the kept batches as their previous plan. */
  private static OrderFile carryingOn(OrderFile orders, Arrangement arrangement) {
    Problem.Builder builder = orders.problem().toBuilder();
    KeptFreeze frozen = arrangement.frozen();
    List<KeptBatch> batches = arrangement.batches();
    if (frozen != null) {
      // Core freezes what begins before a time, so the other batches are given as later than that.
      Set<StepName> fixed = frozen.steps();
      BigDecimal until =
          frozen.batches().stream()
              .map(KeptBatch::start)
              .reduce(frozen.time(), BigDecimal::max)
              .add(BigDecimal.ONE);
      batches =
          batches.stream()
              .map(
                  batch ->
                      fixed.containsAll(batch.steps())
                          ? batch
                          : new KeptBatch(
                              batch.machine(),
                              batch.steps(),
                              batch.start().max(until),
                              batch.end().max(until)))
              .toList();
      builder.freezeUntil(until).freeze(Freeze.at(frozen.time()));
    }
    Problem problem = builder.previous(batches.isEmpty() ? null : PlannedSteps.of(batches)).build();
    return orders.rearranged(
        problem, IntStream.range(0, problem.jobCount()).toArray(), orders.columns(), true);
  }

  @Override
  public List<KeptBatch> batches(Schedule schedule) {
    List<PlannedStep> all = schedule.steps();
    List<KeptBatch> batches = new ArrayList<>();
    for (Batch batch : schedule.batches()) {
      List<PlannedStep> steps = batch.steps().stream().map(all::get).toList();
      PlannedStep first = steps.get(0);
      batches.add(
          new KeptBatch(
              first.machine(),
              steps.stream().map(StepName::of).toList(),
              first.start(),
              first.end()));
    }
    return batches;
  }

  @Override
  public Set<StepName> running(Problem problem) {
    return steps(problem, step -> step.started().isPresent());
  }

  private static Set<StepName> steps(Problem problem, Predicate<Step> chosen) {
    Set<StepName> names = new HashSet<>();
    for (Order order : problem.orders()) {
      order.steps().stream()
          .filter(chosen)
          .forEach(step -> names.add(new StepName(order.name(), step.name(), step.lot())));
    }
    return names;
  }

  @Override
  public @Nullable Schedule kept(WorkState state) {
    Problem problem = state.file().problem();
    Set<StepName> all = steps(problem, step -> true);
    List<PlannedStep> plan =
        PlannedSteps.of(state.work().arrangement().batches()).stream()
            .filter(step -> all.contains(StepName.of(step)))
            .filter(step -> problem.batchMachine(step.machine()).isPresent())
            .toList();
    Schedule schedule = plan.size() == all.size() ? Schedule.ofSteps(problem, plan) : null;
    return schedule != null && schedule.violations().isEmpty() ? schedule : null;
  }

  @Override
  public WorkState plan(WorkState state, Solving solving) {
    Arrangement arrangement = state.work().arrangement();
    solving.enter(Solving.Task.TIMING);
    Schedule kept =
        arrangement.standing().compareTo(Arrangement.Standing.EDITED) <= 0 ? kept(state) : null;
    if (kept != null) {
      return state.planned(ShownPlan.given(state.file(), state.reading().aim(), kept, null));
    }
    solving.enter(Solving.Task.PLANNING);
    return search(
        state, state.label(), solving, Solving.firstSearch(state.work().inputs().arguments()));
  }

  private WorkState search(WorkState state, String label, Solving solving, Solver.Builder solver) {
    OrderFile file = carryingOn(state.reading().settled(), state.work().arrangement());
    Reading.Aim aim = state.reading().aim();
    Result found = solving.solve(file.problem(), aim, solver);
    long moved =
        found.schedule().stream()
            .flatMap(plan -> plan.changes().stream())
            .filter(change -> change.kind().isMove())
            .count();
    BigDecimal gain =
        found
            .carriedOnValue()
            .flatMap(value -> found.value().map(value::subtract))
            .orElse(BigDecimal.ZERO);
    String moves =
        moved == 0
            ? ""
            : "; moved "
                + Words.count(moved, "step")
                + (gain.signum() > 0 ? ", which gained " + Numbers.plain(gain) : "");
    return state.labelled(label + moves).planned(ShownPlan.solved(file, aim, found));
  }

  @Override
  public Improvement improve(WorkState state, Solving solving, Duration time, boolean gently) {
    Solver.Builder solver = Settings.solver(state.work().inputs().arguments()).timeLimit(time);
    WorkState next =
        search(state, "Improved the plan", solving, gently ? solver : solver.movePrice(0));
    Result found = Objects.requireNonNull(Objects.requireNonNull(next.plan()).result());
    return Solving.isBetter(next, state)
        ? new Improvement(next, "")
        : Solving.nothingBetter(state, found, "plan");
  }

  @Override
  public WorkState move(WorkState state, StepName step, Destination to) {
    ShownPlan shown = state.scheduled();
    List<KeptBatch> old = state.work().arrangement().batches();
    StepName before = to.before();
    KeptBatch own = old.get(PlannedSteps.batchOf(old, step));
    int at = before == null ? old.size() : PlannedSteps.batchOf(old, before);
    String machine = before == null ? to.machine() : old.get(at).machine();
    if (state.file().problem().batchMachine(machine).isEmpty()) {
      throw new InputException(
          "There is no machine " + Table.quote(machine) + "; reload the page.");
    }
    List<KeptBatch> batches = new ArrayList<>();
    old.forEach(batch -> batches.add(batch.keeping(other -> !other.equals(step))));
    List<StepName> members = new ArrayList<>();
    boolean joins = to.joins() && before != null;
    if (joins) {
      members.addAll(batches.remove(at).steps());
    }
    members.add(step);
    batches.add(at, new KeptBatch(machine, members, own.start(), own.end()));
    batches.removeIf(batch -> batch.steps().isEmpty());
    String place = before == null ? ", last" : joins ? ", with " + before : ", before " + before;
    WorkState next =
        state.then(
            "Moved " + step + " to " + machine + place,
            state.work().arrangement().withBatches(batches));
    Schedule schedule = Schedule.ofSteps(next.file().problem(), PlannedSteps.of(batches));
    if (!schedule.violations().isEmpty()) {
      throw new InputException(
          step
              + " cannot go there: "
              + shown.answer().times.message(schedule.violations().get(0))
              + ".");
    }
    // The orders and the freeze are the same, so the last search's bound still holds.
    return next.planned(ShownPlan.given(next.file(), shown.aim(), schedule, shown.result()));
  }

  @Override
  public KeptFreeze freeze(Schedule schedule, int last) {
    // A setup that runs ahead of its steps does not make the steps before them begun.
    boolean ahead = schedule.problem().anticipatorySetup();
    List<KeptBatch> all = batches(schedule);
    IntFunction<BigDecimal> begin =
        at -> ahead ? all.get(at).start() : schedule.batches().get(at).start();
    BigDecimal time = begin.apply(last);
    return new KeptFreeze(
        time.max(BigDecimal.ZERO),
        IntStream.range(0, all.size())
            .filter(at -> begin.apply(at).compareTo(time) <= 0)
            .mapToObj(all::get)
            .toList(),
        List.of());
  }

  @Override
  public WorkState promise(WorkState state, String order, Schedule before, Solving solving) {
    Problem problem = carryingOn(state.reading().settled(), state.work().arrangement()).problem();
    Result found = solving.run(Solver.builder(), solver -> solver.promise(problem, order));
    if (found.schedule().isEmpty()) {
      throw new InputException(
          "No date can be promised for "
              + order
              + ": "
              + found
                  .obstacle()
                  .map(new Times(state.file())::message)
                  .orElse("no plan was found that keeps every rule and harms no other order")
              + ".");
    }
    OrderFile file = carryingOn(state.reading().settled(), state.work().arrangement());
    return state.planned(
        ShownPlan.given(file, state.reading().aim(), found.schedule().get(), null));
  }
}
