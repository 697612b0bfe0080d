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
import dev.batchline.io.output.answer.Aim;
import dev.batchline.io.output.answer.Answer;
import dev.batchline.io.output.answer.Times;
import dev.batchline.io.output.format.Lists;
import dev.batchline.io.output.format.Words;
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
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Plans a job shop: a move is only timed, and whatever else changes is fitted into the plan. */
final class JobShopPlanning implements Planning {
  /** A search that starts at its bound ends at once, and any other must not hold the plan up. */
  private static final Duration PROOF_OF_KEPT_PLAN = Duration.ofMillis(150);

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
      Stream<BigDecimal> starts = frozen.batches().stream().map(KeptBatch::start);
      BigDecimal until = starts.reduce(frozen.time(), BigDecimal::max).add(BigDecimal.ONE);
      batches =
          Lists.map(
              batches,
              batch -> fixed.containsAll(batch.steps()) ? batch : batch.retimed(until::max));
      builder.freezeUntil(until).freeze(Freeze.at(frozen.time()));
    }
    Problem problem =
        builder.previous(batches.isEmpty() ? null : KeptBatch.planned(batches)).build();
    return orders.rearranged(
        problem, IntStream.range(0, problem.jobCount()).toArray(), orders.columns(), true);
  }

  @Override
  public List<KeptBatch> batches(Schedule schedule) {
    List<PlannedStep> all = schedule.steps();
    List<KeptBatch> batches = new ArrayList<>();
    for (Batch batch : schedule.batches()) {
      List<StepName> steps = batch.steps().stream().map(all::get).map(StepName::of).toList();
      PlannedStep first = all.get(batch.steps().get(0));
      batches.add(new KeptBatch(first.machine(), steps, first.start(), first.end()));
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
        KeptBatch.planned(state.arrangement().batches()).stream()
            .filter(step -> all.contains(StepName.of(step)))
            .filter(step -> problem.batchMachine(step.machine()).isPresent())
            .toList();
    Schedule schedule = plan.size() == all.size() ? Schedule.ofSteps(problem, plan) : null;
    return schedule != null && schedule.violations().isEmpty() ? schedule : null;
  }

  @Override
  public WorkState plan(WorkState state, Solving solving) {
    Arrangement arrangement = state.arrangement();
    solving.enter(Solving.Activity.TIMING);
    Schedule kept =
        arrangement.standing().compareTo(Arrangement.Standing.EDITED) <= 0 ? kept(state) : null;
    if (kept != null) {
      boolean reopened = arrangement.standing() == Arrangement.Standing.PLANNED;
      return state.given(kept, reopened ? proof(state, kept, solving) : null);
    }
    solving.enter(Solving.Activity.PLANNING);
    return search(state, state.label(), solving, Solving.firstSearch(state.arguments()));
  }

  /** No claim is stored, so a kept plan is called best only if a new solve's bound meets it. */
  private static @Nullable Result proof(WorkState state, Schedule kept, Solving solving) {
    Problem problem = carryingOn(state.reading().settled(), state.arrangement()).problem();
    Aim aim = state.reading().aim;
    Result found =
        solving.solve(problem, aim, Solver.builder().movePrice(0).timeLimit(PROOF_OF_KEPT_PLAN));
    BigDecimal value = kept.value(aim.objective());
    return found.bound().filter(bound -> bound.compareTo(value) == 0).isPresent() ? found : null;
  }

  private WorkState search(WorkState state, String label, Solving solving, Solver.Builder solver) {
    OrderFile file = carryingOn(state.reading().settled(), state.arrangement());
    Aim aim = state.reading().aim;
    Result found = solving.solve(file.problem(), aim, solver);
    Answer answer = Answer.solved(file, aim, found);
    long moved = answer.changes().stream().filter(change -> change.kind().isMove()).count();
    String gain =
        found
            .carriedOnValue()
            .flatMap(value -> found.value().map(value::subtract))
            .filter(saved -> saved.signum() > 0)
            .map(saved -> ", which gained " + Numbers.plain(saved))
            .orElse("");
    String moves = moved == 0 ? "" : "; moved " + Words.count(moved, "step") + gain;
    return state.labelled(label + moves).planned(answer);
  }

  @Override
  public Improvement improve(WorkState state, Solving solving, Duration time, boolean gently) {
    Solver.Builder solver = Settings.solver(state.arguments()).timeLimit(time);
    WorkState next =
        search(state, "Improved the plan", solving, gently ? solver : solver.movePrice(0));
    Result found = Objects.requireNonNull(Objects.requireNonNull(next.plan()).result);
    return Improvement.of(state, next, found, "plan");
  }

  @Override
  public WorkState move(WorkState state, StepName step, Destination to) {
    Answer shown = state.scheduled();
    List<KeptBatch> old = state.arrangement().batches();
    StepName before = to.before();
    KeptBatch own = old.get(state.batchOf(step));
    int at = before == null ? old.size() : state.batchOf(before);
    String machine = before == null ? to.machine() : old.get(at).machine();
    if (state.file().problem().batchMachine(machine).isEmpty()) {
      throw WorkState.unknown("machine " + Table.quote(machine));
    }
    List<KeptBatch> batches = new ArrayList<>(Lists.map(old, batch -> batch.without(step)));
    boolean joins = to.joins() && before != null;
    List<StepName> members = new ArrayList<>(joins ? batches.remove(at).steps() : List.of());
    members.add(step);
    batches.add(at, new KeptBatch(machine, members, own.start(), own.end()));
    batches.removeIf(batch -> batch.steps().isEmpty());
    String place = before == null ? ", last" : joins ? ", with " + before : ", before " + before;
    String label = "Moved " + step + " to " + machine + place;
    WorkState next = state.then(label, state.arrangement().withBatches(batches));
    Schedule schedule = Schedule.ofSteps(next.file().problem(), KeptBatch.planned(batches));
    if (!schedule.violations().isEmpty()) {
      String why = shown.times.message(schedule.violations().get(0));
      throw new InputException(step + " cannot go there: " + why + ".");
    }
    // The orders and the freeze are the same, so the last search's bound still holds.
    return next.given(schedule, shown.result);
  }

  @Override
  public KeptFreeze freeze(Schedule schedule, int last) {
    // A setup that runs ahead of its steps does not make the steps before them begun.
    boolean ahead = schedule.problem().anticipatorySetup();
    List<KeptBatch> all = batches(schedule);
    IntFunction<BigDecimal> begin =
        at -> ahead ? all.get(at).start() : schedule.batches().get(at).start();
    BigDecimal time = begin.apply(last);
    IntStream begun =
        IntStream.range(0, all.size()).filter(at -> begin.apply(at).compareTo(time) <= 0);
    return new KeptFreeze(time.max(BigDecimal.ZERO), begun.mapToObj(all::get).toList(), List.of());
  }

  @Override
  public WorkState promise(WorkState state, String order, Schedule before, Solving solving) {
    OrderFile file = carryingOn(state.reading().settled(), state.arrangement());
    Result found = solving.run(Solver.builder(), solver -> solver.promise(file.problem(), order));
    if (found.schedule().isEmpty()) {
      String none = "no plan was found that keeps every rule and harms no other order";
      String why = found.obstacle().map(new Times(file)::message).orElse(none);
      throw new InputException("No date can be promised for " + order + ": " + why + ".");
    }
    return state.planned(Answer.evaluated(file, state.reading().aim, found.schedule().get(), null));
  }
}
