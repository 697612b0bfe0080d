package dev.batchline.workbench.session;

import dev.batchline.InputException;
import dev.batchline.Objectives;
import dev.batchline.Result;
import dev.batchline.Schedule;
import dev.batchline.Solver;
import dev.batchline.Tradeoff;
import dev.batchline.io.failure.Failure;
import dev.batchline.io.input.OrderFile;
import dev.batchline.io.notation.Numbers;
import dev.batchline.io.options.Arguments;
import dev.batchline.io.options.Settings;
import dev.batchline.io.output.answer.Answer;
import dev.batchline.spi.Criterion;
import dev.batchline.workbench.work.StepName;
import dev.batchline.workbench.work.Work;
import dev.batchline.workbench.work.WorkStore;
import java.time.Duration;
import java.util.Map;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * The work of one planner, for any thread. An edit is read at once, and either refused or added to
 * the history. Its plan is found in the background, while the last one stays on show.
 */
public final class Session implements AutoCloseable {
  /** The curve between the objective and another, for some arranged orders. */
  public record FoundCurve(OrderFile file, Criterion against, Tradeoff tradeoff) {}

  /** The plan that would take in a rush order, until the planner accepts it. */
  public record Quote(String order, WorkState state) {}

  /**
   * The session at one moment.
   *
   * @param revision changes whenever anything but the progress does
   * @param shown the last state with a plan, which is {@code current} unless that is being solved
   * @param before the plan that was on show before, to measure the change against
   * @param change what led from the one to the other
   * @param notice what the last piece of solving has to say, if it changed nothing
   * @param refused whether that is why the last edit was taken back
   */
  public record Snapshot(
      long revision,
      WorkState current,
      @Nullable WorkState shown,
      @Nullable Answer before,
      String change,
      String notice,
      boolean refused,
      String undo,
      String redo,
      @Nullable Solving solving,
      @Nullable FoundCurve curve,
      @Nullable Quote quote) {}

  public final Objectives objectives;
  public final WorkStore store;
  private final History history;
  private final ExecutorService threads =
      Executors.newCachedThreadPool(
          work -> {
            Thread thread = new Thread(work, "batchline-solve");
            thread.setDaemon(true);
            return thread;
          });
  private long revision;
  private @Nullable WorkState shown;
  private @Nullable Answer before;
  private String change = "";
  private String notice = "";
  private boolean refused;
  private @Nullable Solving solving;
  private @Nullable FoundCurve curve;
  private @Nullable Quote quote;

  /** What the command line gave can be given again, so saving begins with the first change. */
  private boolean saves;

  /**
   * Starts with what the command line gave.
   *
   * @throws InputException if an option is bad, or the file holds no table
   */
  public Session(Objectives objectives, WorkStore store, String label, Work work) {
    this.objectives = objectives;
    this.store = store;
    history =
        new History(
            WorkState.of(label, new WorkStore.Slot(), work, Reading.of(work, objectives, null)));
    synchronized (this) {
      arrive("");
    }
  }

  public synchronized Snapshot snapshot() {
    WorkState current = history.current();
    WorkState next = history.next();
    return new Snapshot(
        revision,
        current,
        shown,
        before,
        change,
        notice,
        refused,
        history.canUndo() ? current.label() : "",
        next == null ? "" : next.label(),
        solving,
        curve != null && shown != null && curve.file().equals(shown.arranged()) ? curve : null,
        quote);
  }

  /** Waits until nothing is being solved, but no longer than this. */
  public synchronized void awaitIdle(Duration most) throws InterruptedException {
    long end = System.nanoTime() + most.toNanos();
    while (solving != null && end - System.nanoTime() > 0) {
      TimeUnit.NANOSECONDS.timedWait(this, end - System.nanoTime());
    }
  }

  /** Stops a search and takes its best plan, so that whatever comes next goes on from that. */
  public synchronized void keepSearch() throws InterruptedException {
    notice = "";
    refused = false;
    while (solving != null && solving.hasSearched()) {
      solving.stop();
      wait();
    }
  }

  public synchronized InputEdits inputEdits() {
    return new InputEdits(objectives, history.current());
  }

  public synchronized void editInputs(Function<InputEdits, WorkState> edit) {
    accept(edit.apply(inputEdits()));
  }

  public synchronized void editOrders(Function<OrderEdits, WorkState> edit) {
    accept(edit.apply(new OrderEdits(objectives, history.current())));
  }

  public synchronized void undo() {
    if (history.canUndo()) {
      String label = history.current().label();
      history.move(-1);
      arrive("Undone: " + label);
    }
  }

  public synchronized void redo() {
    if (history.next() != null) {
      history.move(1);
      arrive("");
    }
  }

  /** Searches for a better plan, which becomes a state if one is found. */
  public synchronized void improve(Duration time, boolean gently) {
    WorkState state = history.current();
    Planning planning = state.planning();
    start(
        Solving.Task.IMPROVING,
        search -> {
          Planning.Improvement found = planning.improve(state, search, time, gently);
          WorkState better = found.state();
          return better == null ? () -> explain(found.whyNone()) : () -> accept(better);
        });
  }

  /**
   * Finds when an order like {@code model} could be done. Nothing changes until that is accepted.
   */
  public synchronized void promise(String name, StepName model, Map<String, String> cells) {
    Schedule without = history.current().scheduled().answer().plan();
    WorkState state = new OrderEdits(objectives, history.current()).add(name, model, cells);
    start(
        Solving.Task.PROMISING,
        search -> {
          WorkState found = state.planning().promise(state, name.strip(), without, search);
          return () -> quote = new Quote(name.strip(), found);
        });
  }

  public synchronized void acceptQuote() {
    if (quote == null) {
      throw new InputException("The plan has changed since that promise; ask for it again.");
    }
    accept(quote.state());
  }

  /** Finds the curve between the objective and another. */
  public synchronized void tradeoff(String againstText) {
    WorkState state = history.current();
    Reading.Aim aim = state.scheduled().aim();
    Arguments args = state.work().inputs().arguments();
    Criterion against = aim.all().parse(againstText);
    Solver.Builder settings =
        state.isJobShop()
            ? Settings.solver(args).movePrice(0)
            : Settings.solver(args).resequence(false);
    OrderFile file = state.file();
    start(
        Solving.Task.TRADEOFF,
        solve -> {
          Tradeoff found =
              solve.run(
                  settings, solver -> solver.tradeoff(file.problem(), aim.objective(), against));
          return () -> curve = new FoundCurve(file, against, found);
        });
  }

  /** Shows a point of the curve in place of the best plan, until an edit needs another. */
  public synchronized void pick(int index) {
    WorkState state = history.current();
    ShownPlan plan = state.scheduled();
    FoundCurve picked = curve;
    if (picked == null
        || !picked.file().equals(state.file())
        || index >= picked.tradeoff().points().size()) {
      throw new InputException("That point is not on this plan's curve; find the curve again.");
    }
    Result point = picked.tradeoff().points().get(index);
    String figure = picked.against().name() + " " + Numbers.plain(point.thenValue().orElseThrow());
    accept(
        state
            .labelled("Picked the plan with " + figure)
            .planned(
                ShownPlan.given(
                    state.file(), plan.aim(), point.schedule().orElseThrow(), plan.result())));
  }

  public synchronized void stop() {
    if (solving != null) {
      solving.stop();
    }
  }

  /** Keeps the best plan of a running search, and waits for the last save. */
  @Override
  public synchronized void close() {
    boolean interrupted = Thread.interrupted();
    try {
      if (solving != null && solving.hasSearched()) {
        solving.end();
        awaitIdle(Duration.ofSeconds(2));
      }
    } catch (InterruptedException e) {
      interrupted = true;
    }
    cancel();
    saves = false;
    threads.shutdown();
    store.close();
    if (interrupted) {
      Thread.currentThread().interrupt();
    }
  }

  private void accept(WorkState state) {
    if (!state.equals(history.current())) {
      history.add(state);
      saves = true;
      arrive("");
    }
  }

  /** Shows the current state, after solving it if need be. With no label, it has its own. */
  private void arrive(String label) {
    cancel();
    WorkState state = history.current();
    if (!state.needsSolving()) {
      show(state, label);
      return;
    }
    save(state);
    start(
        Solving.Task.BATCHING,
        solve -> {
          WorkState solved = state.planning().plan(state, solve);
          return () -> {
            history.replace(solved);
            show(solved, label);
          };
        });
  }

  private void show(WorkState state, String label) {
    ShownPlan last = shown != null && isComparable(shown, state) ? shown.plan() : null;
    // An edit that mends an infeasible plan is measured against the last one that had figures.
    before = last == null ? null : last.answer().schedule == null ? before : last.answer();
    shown = state.plan() == null ? null : state;
    change = label.isEmpty() ? state.label() : label;
    revision++;
    save(state);
  }

  private void save(WorkState state) {
    if (saves && state.work().inputs().hasOrders()) {
      store.save(state.slot(), state.work());
    }
  }

  /** Differences mean nothing between other files, or between times on other clocks. */
  private static boolean isComparable(WorkState one, WorkState other) {
    return one.slot().equals(other.slot())
        && one.work().arrangement().origin().equals(other.work().arrangement().origin());
  }

  /** Says why a piece of solving has changed nothing, and goes on with any that it displaced. */
  private void explain(String why) {
    if (history.current().needsSolving()) {
      arrive("");
    }
    notice = why;
  }

  /** Runs {@code work} in the background, then what it returns here, unless it was cancelled. */
  private void start(Solving.Task task, Function<Solving, Runnable> work) {
    cancel();
    Solving solve = new Solving(task);
    solving = solve;
    revision++;
    threads.execute(
        () -> {
          Runnable outcome;
          try {
            outcome = work.apply(solve);
          } catch (RuntimeException | Error e) {
            outcome = () -> fail(Failure.of(e).message());
          }
          finish(solve, outcome);
        });
  }

  private synchronized void finish(Solving solve, Runnable outcome) {
    if (solve.equals(solving)) {
      solving = null;
      outcome.run();
      revision++;
      notifyAll();
    }
  }

  /**
   * Some edits are refused only once they are solved. The last plan then stays, if there is one.
   */
  private void fail(String message) {
    WorkState state = history.current();
    if (state.needsSolving() && shown != null && history.canUndo()) {
      history.retract();
      save(history.current());
      if (!history.current().equals(shown)) {
        arrive("");
      }
    } else if (state.needsSolving()) {
      history.replace(state.faulty(message));
      arrive("");
      return;
    }
    notice = message;
    refused = true;
  }

  private void cancel() {
    notice = "";
    refused = false;
    quote = null;
    if (solving != null) {
      solving.end();
      solving = null;
      notifyAll();
    }
  }
}
