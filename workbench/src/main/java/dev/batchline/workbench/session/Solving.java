package dev.batchline.workbench.session;

import dev.batchline.Problem;
import dev.batchline.Progress;
import dev.batchline.Result;
import dev.batchline.Schedule;
import dev.batchline.Solver;
import dev.batchline.Status;
import dev.batchline.Tradeoff;
import dev.batchline.io.failure.StopSignal;
import dev.batchline.io.notation.Numbers;
import dev.batchline.io.options.Arguments;
import dev.batchline.io.options.Flag;
import dev.batchline.io.options.Settings;
import dev.batchline.io.output.answer.Times;
import dev.batchline.spi.Criterion;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** One piece of solving, which runs on one thread while others watch, stop or cancel it. */
public final class Solving {
  /** What is being done. */
  public enum Phase {
    BATCHING,
    ASSIGNING,
    IMPROVING,
    TRADEOFF
  }

  /** How long the search for a first assignment takes, unless an option says. */
  private static final Duration FIRST_SEARCH = Duration.ofSeconds(3);

  /** The search has left a plan to fall back on, so a hard proof need not hold it up. */
  private static final Duration PROOF_AFTER_SEARCH = Duration.ofSeconds(3);

  private final DraftReader reader;
  private final long started = System.nanoTime();
  private volatile Phase phase;
  private volatile @Nullable Progress progress;
  private StopSignal signal = new StopSignal();
  private boolean cancelled;

  Solving(DraftReader reader, Phase phase) {
    this.reader = reader;
    this.phase = phase;
  }

  public Phase phase() {
    return phase;
  }

  public @Nullable Progress progress() {
    return progress;
  }

  public Duration elapsed() {
    return Duration.ofNanos(System.nanoTime() - started);
  }

  /** Ends the running solve with its best plan so far. */
  synchronized void stop() {
    signal.request();
  }

  /** Ends this solve and any that would follow it, as nobody wants the result. */
  synchronized void cancel() {
    cancelled = true;
    stop();
  }

  /**
   * Returns the step with its plan. It searches only if some job has no machine yet, or if asked.
   */
  Step plan(Step step) {
    Step.Solvable task = step.solvable();
    Arguments args = task.inputs().arguments();
    if (!task.file().machineChoice() && !args.isOn(Flag.RESEQUENCE)) {
      return step.with(step.label(), Step.Plan.of(task, solve(task, Settings.solver(args)), null));
    }
    phase = args.isOn(Flag.RESEQUENCE) ? Phase.IMPROVING : Phase.ASSIGNING;
    Solver.Builder solver = searcher(step);
    if (!args.has(Flag.TIME_LIMIT) && !args.has(Flag.ITERATIONS)) {
      solver.timeLimit(FIRST_SEARCH);
    }
    Result found = solve(task, solver);
    if (found.schedule().isEmpty()) {
      return step.with(step.label(), Step.Plan.of(task, found, null));
    }
    String searched = args.isOn(Flag.RESEQUENCE) ? "the sequence" : "the machines";
    return adopt(step, found, step.label() + "; a search chose " + searched + proof(found));
  }

  /** What a search came to: a better step, or else why there is none. */
  record Improvement(@Nullable Step step, String whyNone) {}

  /** Searches for a better order and better machines for the jobs that are not frozen. */
  Improvement improve(Step step, Duration time) {
    Step free = reader.read("", step.draft().unassigned());
    Step.Solvable task = free.solvable();
    Result found = solve(task, searcher(free).resequence(true).timeLimit(time));
    if (found.schedule().isEmpty()) {
      return new Improvement(
          null,
          found.obstacle().isEmpty()
              ? "The search found no sequence that keeps every rule, but one may exist."
              : "No sequence keeps every rule: "
                  + new Times(task.file()).message(found.obstacle().get())
                  + ".");
    }
    Step next = adopt(free, found, "Improved the sequence" + proof(found));
    if (isBetter(Objects.requireNonNull(next.plan()), step.plan())) {
      return new Improvement(next, "");
    }
    BigDecimal value = step.plan() == null ? null : step.plan().answer().value;
    boolean best =
        value != null && found.bound().filter(bound -> value.compareTo(bound) <= 0).isPresent();
    return new Improvement(
        null,
        best
            ? "No other sequence has a better value; that is proved."
            : "The search found no better sequence, though one may exist. The plan is unchanged.");
  }

  Tradeoff tradeoff(Step.Solvable task, Criterion against) {
    return run(
        Settings.solver(task.inputs().arguments()),
        solver -> solver.tradeoff(task.file().problem(), task.goal().objective(), against));
  }

  private static Solver.Builder searcher(Step step) {
    Arguments args = step.solvable().inputs().arguments();
    return Settings.solver(args)
        .keepFirst(Math.max(step.draft().frozen().size(), args.count(Flag.KEEP_FIRST, 0, 0)));
  }

  private static String proof(Result found) {
    BigDecimal bound = found.bound().orElse(BigDecimal.ZERO);
    if (found.status() == Status.OPTIMAL) {
      return ", and proved that no choice is better";
    }
    return bound.signum() == 0
        ? " (a better choice may exist)"
        : " (a better choice may exist, but none below " + Numbers.plain(bound) + ")";
  }

  /** Writes a search's order and machines into the draft, and batches that exactly. */
  private Step adopt(Step searched, Result found, String label) {
    Schedule schedule = found.schedule().orElseThrow();
    List<String> machines = schedule.problem().batchMachines();
    OrderTable table = new OrderTable(searched.inspection().settled());
    List<OrderTable.Job> given = List.copyOf(table.jobs);
    Map<String, String> assignment = new HashMap<>();
    int[] batchOf = new int[given.size()];
    int[] machineOf = new int[given.size()];
    for (int place = 0; place < given.size(); place++) {
      int job = schedule.order().get(place);
      table.jobs.set(place, given.get(job));
      batchOf[place] = schedule.batchOf(job);
      machineOf[place] = schedule.batches().get(batchOf[place]).machine().orElse(-1);
      if (machineOf[place] >= 0) {
        assignment.put(given.get(job).name(), machines.get(machineOf[place]));
      }
    }
    Draft draft = searched.draft();
    draft = new Draft(draft.inputs().without(Flag.RESEQUENCE), assignment, draft.frozen());
    Step step = reader.read(label, draft, table, searched);
    Step.Solvable task = step.solvable();
    phase = Phase.BATCHING;
    Result exact =
        solve(task, Settings.solver(task.inputs().arguments()).timeLimit(PROOF_AFTER_SEARCH));
    Step.Plan plan = Step.Plan.of(task, exact, null);
    if (exact.limit().isPresent()) {
      Problem problem = task.file().problem();
      Schedule same =
          machines.isEmpty()
              ? Schedule.of(
                  problem,
                  schedule.batches().stream().mapToInt(batch -> batch.jobs().size()).toArray())
              : Schedule.onMachines(
                  problem, IntStream.range(0, given.size()).toArray(), machineOf, batchOf);
      Step.Plan searchedPlan = Step.Plan.of(task, exact, same);
      plan = same.violations().isEmpty() && isBetter(searchedPlan, plan) ? searchedPlan : plan;
    }
    return step.with(label, plan);
  }

  private static boolean isBetter(Step.Plan plan, Step.@Nullable Plan other) {
    Schedule schedule = plan.answer().schedule;
    Schedule rival = other == null ? null : other.answer().schedule;
    if (schedule == null || rival == null) {
      return schedule != null;
    }
    Step.Goal goal = plan.task().goal();
    int order = schedule.value(goal.objective()).compareTo(rival.value(goal.objective()));
    Criterion then = goal.then();
    return order < 0
        || (order == 0 && then != null && schedule.value(then).compareTo(rival.value(then)) < 0);
  }

  private Result solve(Step.Solvable task, Solver.Builder settings) {
    Problem problem = task.file().problem();
    Criterion objective = task.goal().objective();
    Criterion then = task.goal().then();
    return run(
        settings,
        solver ->
            then == null
                ? solver.solve(problem, objective)
                : solver.solve(problem, objective, then));
  }

  private <T> T run(Solver.Builder settings, Function<Solver, T> solve) {
    StopSignal current = currentSignal();
    current.enter();
    try {
      return solve.apply(settings.onProgress(latest -> progress = latest).build());
    } finally {
      current.leave();
      progress = null;
      renewSignal();
    }
  }

  private synchronized StopSignal currentSignal() {
    return signal;
  }

  /** A stopped search is still followed by the exact batching of its order. */
  private synchronized void renewSignal() {
    signal = cancelled ? signal : new StopSignal();
  }
}
