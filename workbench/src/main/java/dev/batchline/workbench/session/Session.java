package dev.batchline.workbench.session;

import dev.batchline.InputException;
import dev.batchline.Objectives;
import dev.batchline.io.failure.Failure;
import dev.batchline.io.output.answer.Answer;
import dev.batchline.workbench.work.Work;
import dev.batchline.workbench.work.WorkStore;
import java.time.Duration;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.apache.commons.lang3.concurrent.BasicThreadFactory;
import org.jspecify.annotations.Nullable;

/**
 * The work of one planner, for any thread. An edit is read at once, and either refused or added to
 * the history. Its plan is found in the background, while the last one stays on show.
 */
public final class Session implements AutoCloseable {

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
      Searches.@Nullable FoundCurve curve,
      Searches.@Nullable Quote quote) {}

  public final Objectives objectives;
  public final WorkStore store;
  private final History history;
  private final Searches searches = new Searches(this);
  private final ExecutorService threads =
      Executors.newCachedThreadPool(
          BasicThreadFactory.builder().namingPattern("batchline-solve").daemon(true).build());
  private long revision;
  private @Nullable WorkState shown;
  private @Nullable Answer before;
  private String change = "";
  private String notice = "";
  private boolean refused;
  private @Nullable Solving solving;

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
    Reading reading = new Reading(work.inputs(), objectives).of(work);
    history = new History(WorkState.of(label, new WorkStore.Slot(), work, reading));
    synchronized (this) {
      arrive("");
    }
  }

  public synchronized Snapshot snapshot() {
    WorkState current = history.current();
    WorkState next = history.next();
    Searches.FoundCurve curve = searches.curve;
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
        searches.quote);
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

  /** Adds the state that an edit makes of the current one, unless it is the same or refuses. */
  public synchronized void edit(UnaryOperator<WorkState> edit) {
    accept(edit.apply(history.current()));
  }

  public synchronized void search(Consumer<Searches> search) {
    search.accept(searches);
  }

  /** Adds a state that a search has found. */
  public synchronized void take(Function<Searches, WorkState> found) {
    accept(found.apply(searches));
  }

  public synchronized WorkState current() {
    return history.current();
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

  void accept(WorkState state) {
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
        Solving.Activity.BATCHING,
        solve -> {
          WorkState solved = state.planning().plan(state, solve);
          return () -> {
            history.replace(solved);
            show(solved, label);
          };
        });
  }

  private void show(WorkState state, String label) {
    Answer last = shown != null && isComparable(shown, state) ? shown.plan() : null;
    // An edit that mends an infeasible plan is measured against the last one that had figures.
    before = last == null ? null : last.schedule == null ? before : last;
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
        && one.arrangement().origin().equals(other.arrangement().origin());
  }

  /** Says why a piece of solving has changed nothing, and goes on with any that it displaced. */
  void explain(String why) {
    if (history.current().needsSolving()) {
      arrive("");
    }
    notice = why;
  }

  /** Runs {@code work} in the background, then what it returns here, unless it was cancelled. */
  void start(Solving.Activity task, Function<Solving, Runnable> work) {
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
    searches.quote = null;
    if (solving != null) {
      solving.end();
      solving = null;
      notifyAll();
    }
  }
}
