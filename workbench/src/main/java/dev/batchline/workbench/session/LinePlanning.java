package dev.batchline.workbench.session;

import dev.batchline.Freeze;
import dev.batchline.Problem;
import dev.batchline.Result;
import dev.batchline.Schedule;
import dev.batchline.Solver;
import dev.batchline.io.input.OrderFile;
import dev.batchline.io.options.Arguments;
import dev.batchline.io.options.Flag;
import dev.batchline.io.options.Settings;
import dev.batchline.workbench.work.Arrangement;
import dev.batchline.workbench.work.KeptBatch;
import dev.batchline.workbench.work.KeptFreeze;
import dev.batchline.workbench.work.LineChoices;
import dev.batchline.workbench.work.StepName;
import java.math.BigDecimal;
import java.time.Duration;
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
    return schedule.batches().stream()
        .map(
            batch ->
                new KeptBatch(
                    machines.isEmpty() ? "" : machines.get(batch.machine().orElseThrow()),
                    batch.jobs().stream().map(job -> StepName.of(problem.job(job).name())).toList(),
                    batch.start(),
                    batch.end()))
        .toList();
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
    List<KeptBatch> batches = state.work().arrangement().batches();
    Map<String, Integer> batchByName = new HashMap<>();
    for (int batch = 0; batch < batches.size(); batch++) {
      for (StepName step : batches.get(batch).steps()) {
        batchByName.put(step.order(), batch);
      }
    }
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
    Arguments args = state.work().inputs().arguments();
    Arrangement arrangement = state.work().arrangement();
    boolean reorders = args.isOn(Flag.RESEQUENCE) && arrangement.batches().isEmpty();
    if (!state.file().machineChoice() && !reorders) {
      return batch(state, solving, arrangement.standing() == Arrangement.Standing.PLANNED, false);
    }
    solving.enter(reorders ? Solving.Task.IMPROVING : Solving.Task.ASSIGNING);
    Result found = solving.solve(state, Solving.firstSearch(args).resequence(reorders));
    if (found.schedule().isEmpty()) {
      return state.planned(ShownPlan.solved(state.file(), state.reading().aim(), found));
    }
    String searched = reorders ? "the sequence" : "the machines";
    String label = state.label() + "; a search chose " + searched + Solving.proof(found);
    return batch(adopt(state, label, found.schedule().get()), solving, true, true);
  }

  /**
   * Batches the sequence exactly.
   *
   * @param keeps whether the kept batches stay, which may be a picked point
   * @param unlessWorse whether they then give way to a better batching
   */
  private WorkState batch(WorkState state, Solving solving, boolean keeps, boolean unlessWorse) {
    solving.enter(Solving.Task.BATCHING);
    Reading.Aim aim = state.reading().aim();
    Schedule kept = keeps ? kept(state) : null;
    Solver.Builder solver = Settings.solver(state.work().inputs().arguments()).resequence(false);
    Result exact =
        solving.solve(state, kept == null ? solver : solver.timeLimit(PROOF_OF_KEPT_PLAN));
    Schedule best = exact.schedule().orElse(null);
    boolean given =
        kept != null
            && (best == null
                || (unlessWorse
                    ? aim.compare(kept, best) < 0
                    : !kept.batches().equals(best.batches())));
    return state.planned(
        kept != null && given
            ? ShownPlan.given(state.file(), aim, kept, exact)
            : ShownPlan.solved(state.file(), aim, exact));
  }

  /** Writes a schedule's sequence, machines and batches into the work. */
  WorkState adopt(WorkState state, String label, Schedule schedule) {
    List<KeptBatch> batches = batches(schedule);
    Map<String, String> machines = new HashMap<>();
    for (KeptBatch batch :
        schedule.problem().batchMachines().isEmpty() ? List.<KeptBatch>of() : batches) {
      batch.steps().forEach(step -> machines.put(step.order(), batch.machine()));
    }
    List<String> sequence =
        schedule.order().stream().map(job -> schedule.problem().job(job).name()).toList();
    Arrangement arrangement = state.work().arrangement();
    LineChoices choices = arrangement.line().withSequence(sequence).withMachines(machines);
    return state.then(label, arrangement.with(choices).withBatches(batches));
  }

  @Override
  public Improvement improve(WorkState state, Solving solving, Duration time, boolean gently) {
    WorkState free = state.then("", unassigned(state.work().arrangement()));
    Solver.Builder solver = Settings.solver(state.work().inputs().arguments());
    Result found = solving.solve(free, solver.resequence(true).timeLimit(time));
    if (found.schedule().isEmpty()) {
      return Solving.nothingBetter(state, found, "sequence");
    }
    String label = "Improved the sequence" + Solving.proof(found);
    WorkState next = batch(adopt(free, label, found.schedule().get()), solving, true, true);
    return Solving.isBetter(next, state)
        ? new Improvement(next, "")
        : Solving.nothingBetter(state, found, "sequence");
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
    return new KeptFreeze(
        time,
        batches(schedule).stream()
            .filter(batch -> orders.contains(batch.steps().get(0).order()))
            .toList(),
        freeze.parts().stream()
            .map(part -> new KeptFreeze.BegunPart(part.order(), part.machine(), part.start()))
            .toList());
  }

  @Override
  public WorkState promise(WorkState state, String order, Schedule before, Solving solving) {
    Schedule found = new LinePromise(state, order, before, solving).find();
    return batch(adopt(state, state.label(), found), solving, true, false);
  }
}
