package dev.batchline.workbench.session;

import dev.batchline.Cancellation;
import dev.batchline.Problem;
import dev.batchline.Progress;
import dev.batchline.Result;
import dev.batchline.Solver;
import dev.batchline.io.options.Arguments;
import dev.batchline.io.options.Flag;
import dev.batchline.io.options.Settings;
import dev.batchline.io.output.answer.Aim;
import java.time.Duration;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** One piece of solving, which runs on one thread while others watch, stop or cancel it. */
public final class Solving {
  /** What is being done. */
  public enum Activity {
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
  private volatile Activity task;
  private volatile @Nullable Progress progress;
  private volatile boolean searched;
  private Cancellation cancellation = new Cancellation();
  private boolean ending;

  Solving(Activity task) {
    this.task = task;
    enter(task);
  }

  void enter(Activity next) {
    task = next;
    searched |=
        next == Activity.ASSIGNING || next == Activity.PLANNING || next == Activity.IMPROVING;
  }

  public Activity task() {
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
    return solve(state.file().problem(), state.reading().aim, settings);
  }

  Result solve(Problem problem, Aim aim, Solver.Builder settings) {
    return run(settings, solver -> aim.solve(solver, problem));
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
}
