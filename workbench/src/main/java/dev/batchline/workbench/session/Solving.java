package dev.batchline.workbench.session;

import dev.batchline.Cancellation;
import dev.batchline.Problem;
import dev.batchline.Progress;
import dev.batchline.Result;
import dev.batchline.Schedule;
import dev.batchline.Solver;
import dev.batchline.Status;
import dev.batchline.Violation;
import dev.batchline.io.notation.Numbers;
import dev.batchline.io.options.Arguments;
import dev.batchline.io.options.Flag;
import dev.batchline.io.options.Settings;
import dev.batchline.io.output.answer.Times;
import dev.batchline.spi.Criterion;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** One piece of solving, which runs on one thread while others watch, stop or cancel it. */
public final class Solving {
  /** What is being done. */
  public enum Task {
    BATCHING,
    TIMING,
    ASSIGNING,
    PLANNING,
    IMPROVING,
    PROMISING,
    TRADEOFF
  }

  /** How long the search for a first plan takes, unless an option says. */
  private static final Duration FIRST_SEARCH = Duration.ofSeconds(3);

  private final long started = System.nanoTime();
  private volatile Task task;
  private volatile @Nullable Progress progress;
  private volatile boolean searched;
  private Cancellation cancellation = new Cancellation();
  private boolean ending;

  Solving(Task task) {
    this.task = task;
    enter(task);
  }

  void enter(Task next) {
    task = next;
    searched |= next == Task.ASSIGNING || next == Task.PLANNING || next == Task.IMPROVING;
  }

  public Task task() {
    return task;
  }

  /** Returns whether this holds a search's plan, which could not simply be found again. */
  boolean hasSearched() {
    return searched;
  }

  public @Nullable Progress progress() {
    return progress;
  }

  public Duration elapsed() {
    return Duration.ofNanos(System.nanoTime() - started);
  }

  /** Ends the running solve with its best plan so far. */
  synchronized void stop() {
    cancellation.cancel();
  }

  /** Ends this solve and any that would follow it. */
  synchronized void end() {
    ending = true;
    stop();
  }

  Result solve(WorkState state, Solver.Builder settings) {
    return solve(state.file().problem(), state.reading().aim(), settings);
  }

  Result solve(Problem problem, Reading.Aim aim, Solver.Builder settings) {
    Criterion then = aim.then();
    return run(
        settings,
        solver ->
            then == null
                ? solver.solve(problem, aim.objective())
                : solver.solve(problem, aim.objective(), then));
  }

  <T> T run(Solver.Builder settings, Function<Solver, T> solve) {
    try {
      return solve.apply(
          settings.cancellation(current()).onProgress(latest -> progress = latest).build());
    } finally {
      progress = null;
      renew();
    }
  }

  private synchronized Cancellation current() {
    return cancellation;
  }

  /** A stopped search is still followed by the exact batching of its order. */
  private synchronized void renew() {
    cancellation = ending ? cancellation : new Cancellation();
  }

  static Solver.Builder firstSearch(Arguments args) {
    Solver.Builder solver = Settings.solver(args);
    return args.has(Flag.TIME_LIMIT) || args.has(Flag.ITERATIONS)
        ? solver
        : solver.timeLimit(FIRST_SEARCH);
  }

  static String proof(Result found) {
    BigDecimal bound = found.bound().orElse(BigDecimal.ZERO);
    if (found.status() == Status.OPTIMAL) {
      return ", and proved that no choice is better";
    }
    return bound.signum() == 0
        ? " (a better choice may exist)"
        : " (a better choice may exist, but none below " + Numbers.plain(bound) + ")";
  }

  static boolean isBetter(WorkState state, WorkState other) {
    Schedule schedule = state.schedule();
    Schedule rival = other.schedule();
    return schedule != null
        && (rival == null || state.reading().aim().compare(schedule, rival) < 0);
  }

  /** Says why a search for another sequence or plan leaves the state as it is. */
  static Planning.Improvement nothingBetter(WorkState state, Result found, String sought) {
    Schedule shown = state.schedule();
    Violation obstacle = found.obstacle().orElse(null);
    String why;
    if (shown != null) {
      BigDecimal value = shown.value(state.reading().aim().objective());
      why =
          found.bound().filter(bound -> value.compareTo(bound) <= 0).isPresent()
              ? "No other " + sought + " has a better value; that is proved."
              : "The search found no better "
                  + sought
                  + ", though one may exist. The plan is unchanged.";
    } else if (obstacle == null) {
      why = "The search found no " + sought + " that keeps every rule, but one may exist.";
    } else {
      why =
          "No " + sought + " keeps every rule: " + new Times(state.file()).message(obstacle) + ".";
    }
    return new Planning.Improvement(null, why);
  }
}
