package dev.batchline.workbench.session;

import dev.batchline.Batch;
import dev.batchline.Freeze;
import dev.batchline.Problem;
import dev.batchline.Result;
import dev.batchline.Schedule;
import dev.batchline.Solver;
import dev.batchline.Status;
import dev.batchline.io.input.OrderFile;
import dev.batchline.io.notation.Numbers;
import dev.batchline.io.options.Arguments;
import dev.batchline.io.options.Flag;
import dev.batchline.io.options.Settings;
import dev.batchline.io.output.answer.Aim;
import dev.batchline.io.output.format.Lists;
import dev.batchline.workbench.work.Arrangement;
import dev.batchline.workbench.work.KeptBatch;
import dev.batchline.workbench.work.KeptFreeze;
import dev.batchline.workbench.work.LineChoices;
import dev.batchline.workbench.work.StepName;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Plans a line: the planner's sequence and machines, batched exactly. */
final class LinePlanning implements Planning {
  /** There is a plan to fall back on, so a hard proof need not hold it up. */
  private static final Duration PROOF_OF_KEPT_PLAN = Duration.ofSeconds(3);

  @Override
  public OrderFile arrange(OrderFile orders, Arrangement arrangement) {
    return LineOrders.arrange(orders, arrangement);
  }

  @Override
  public List<KeptBatch> batches(Schedule schedule) {
    Problem problem = schedule.problem();
    List<String> machines = problem.batchMachines();
    List<KeptBatch> batches = new ArrayList<>();
    for (Batch batch : schedule.batches()) {
      String machine = machines.isEmpty() ? "" : machines.get(batch.machine().orElseThrow());
      List<StepName> orders =
          List.copyOf(Lists.map(batch.jobs(), job -> StepName.of(problem.job(job).name())));
      batches.add(new KeptBatch(machine, orders, batch.start(), batch.end()));
    }
    return batches;
  }

  @Override
  public Set<StepName> running(Problem problem) {
    return LineOrders.running(problem).stream()
        .flatMap(batch -> batch.orders().stream())
        .map(StepName::of)
        .collect(Collectors.toSet());
  }

  @Override
  public @Nullable Schedule kept(WorkState state) {
    Problem problem = state.file().problem();
    List<KeptBatch> batches = state.arrangement().batches();
    Map<String, Integer> batchByName = new HashMap<>();
    KeptBatch.planned(batches).forEach(step -> batchByName.put(step.job(), step.batch()));
    List<String> names = LineEdits.sequence(problem);
    if (!batchByName.keySet().equals(new HashSet<>(names))) {
      return null;
    }
    int[] batchOf = names.stream().mapToInt(batchByName::get).toArray();
    List<String> machines = problem.batchMachines();
    int[] machineOf =
        Arrays.stream(batchOf).map(at -> machines.indexOf(batches.get(at).machine())).toArray();
    Schedule schedule;
    if (machines.isEmpty()) {
      schedule =
          Schedule.of(problem, batches.stream().mapToInt(each -> each.steps().size()).toArray());
    } else if (Arrays.stream(machineOf).allMatch(machine -> machine >= 0)) {
      int[] order = IntStream.range(0, names.size()).toArray();
      schedule = Schedule.onMachines(problem, order, machineOf, batchOf);
    } else {
      return null;
    }
    return schedule.violations().isEmpty() ? schedule : null;
  }

  @Override
  public WorkState plan(WorkState state, Solving solving) {
    Arguments args = state.arguments();
    Arrangement arrangement = state.arrangement();
    boolean reorders = args.isOn(Flag.RESEQUENCE) && arrangement.batches().isEmpty();
    if (!state.file().machineChoice() && !reorders) {
      return batch(state, solving, arrangement.standing() == Arrangement.Standing.PLANNED, false);
    }
    solving.enter(reorders ? Solving.Activity.IMPROVING : Solving.Activity.ASSIGNING);
    Result found = solving.solve(state, Solving.firstSearch(args).resequence(reorders));
    if (found.schedule().isEmpty()) {
      return state.solved(found);
    }
    String searched = reorders ? "the sequence" : "the machines";
    String label = state.label() + "; a search chose " + searched + proof(found);
    return batch(adopt(state, label, found.schedule().get()), solving, true, true);
  }

  /**
   * Batches the sequence exactly.
   *
   * @param keeps whether the kept batches stay, which may be a picked point
   * @param unlessWorse whether they then give way to a better batching
   */
  private WorkState batch(WorkState state, Solving solving, boolean keeps, boolean unlessWorse) {
    solving.enter(Solving.Activity.BATCHING);
    Aim aim = state.reading().aim;
    Schedule kept = keeps ? kept(state) : null;
    Solver.Builder solver = Settings.solver(state.arguments()).resequence(false);
    Result exact =
        solving.solve(state, kept == null ? solver : solver.timeLimit(PROOF_OF_KEPT_PLAN));
    Schedule best = exact.schedule().orElse(null);
    if (kept == null || best == null) {
      return kept == null ? state.solved(exact) : state.given(kept, exact);
    }
    boolean stays =
        unlessWorse ? aim.compare(kept, best) < 0 : !kept.batches().equals(best.batches());
    return stays ? state.given(kept, exact) : state.solved(exact);
  }

  /** Writes a schedule's sequence, machines and batches into the work. */
  WorkState adopt(WorkState state, String label, Schedule schedule) {
    List<KeptBatch> batches = batches(schedule);
    Map<String, String> machines = new HashMap<>();
    if (!schedule.problem().batchMachines().isEmpty()) {
      KeptBatch.planned(batches).forEach(step -> machines.put(step.job(), step.machine()));
    }
    List<String> sequence =
        schedule.order().stream().map(job -> schedule.problem().job(job).name()).toList();
    Arrangement arrangement = state.arrangement();
    LineChoices choices = arrangement.line().withSequence(sequence).withMachines(machines);
    return state.then(label, arrangement.with(choices).withBatches(batches));
  }

  @Override
  public Improvement improve(WorkState state, Solving solving, Duration time, boolean gently) {
    WorkState free = state.then("", unassigned(state.arrangement()));
    Solver.Builder solver = Settings.solver(state.arguments());
    Result found = solving.solve(free, solver.resequence(true).timeLimit(time));
    if (found.schedule().isEmpty()) {
      return Improvement.of(state, state, found, "sequence");
    }
    String label = "Improved the sequence" + proof(found);
    WorkState next = batch(adopt(free, label, found.schedule().get()), solving, true, true);
    return Improvement.of(state, next, found, "sequence");
  }

  /** Gives the orders that have not begun their choice of machines back. */
  static Arrangement unassigned(Arrangement arrangement) {
    Set<StepName> frozen = arrangement.frozenSteps();
    Map<String, String> kept = new HashMap<>(arrangement.line().machines());
    kept.keySet().removeIf(order -> !frozen.contains(StepName.of(order)));
    return arrangement.with(arrangement.line().withMachines(kept));
  }

  @Override
  public WorkState move(WorkState state, StepName step, Destination to) {
    return LineEdits.move(state, step.order(), to);
  }

  @Override
  public KeptFreeze freeze(Schedule schedule, int last) {
    BigDecimal time = schedule.batches().get(last).start().max(BigDecimal.ZERO);
    Freeze freeze = Freeze.upTo(schedule, time);
    Set<String> orders = new HashSet<>();
    freeze.batches().forEach(batch -> orders.addAll(batch.orders()));
    List<KeptBatch> begun = new ArrayList<>(batches(schedule));
    begun.removeIf(batch -> !orders.contains(batch.steps().get(0).order()));
    return new KeptFreeze(
        time,
        begun,
        Lists.map(
            freeze.parts(),
            part -> new KeptFreeze.BegunPart(part.order(), part.machine(), part.start())));
  }

  @Override
  public WorkState promise(WorkState state, String order, Schedule before, Solving solving) {
    Schedule found = new LinePromise(state, order, before, solving).find();
    return batch(adopt(state, state.label(), found), solving, true, false);
  }

  private static String proof(Result found) {
    BigDecimal bound = found.bound().orElse(BigDecimal.ZERO);
    String floor = bound.signum() == 0 ? "" : ", but none below " + Numbers.plain(bound);
    return found.status() == Status.OPTIMAL
        ? ", and proved that no choice is better"
        : " (a better choice may exist" + floor + ")";
  }
}
