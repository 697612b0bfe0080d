package dev.batchline.workbench.session;

import dev.batchline.InputException;
import dev.batchline.Objectives;
import dev.batchline.Result;
import dev.batchline.Tradeoff;
import dev.batchline.io.failure.Failure;
import dev.batchline.io.input.Inspection;
import dev.batchline.io.notation.Numbers;
import dev.batchline.io.options.Flag;
import dev.batchline.spi.Criterion;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The work of one planner, for any thread. An edit is read at once, and either refused or added to
 * the history. Its plan is found in the background, while the last one stays on show.
 */
public final class Session implements AutoCloseable {
  /** The curve between a task's objective and another. */
  public record Curve(Step.Solvable task, Criterion against, Tradeoff tradeoff) {}

  /**
   * The session at one moment.
   *
   * @param revision changes whenever anything but the progress does
   * @param shown the last step with a plan, which is {@code current} unless that is being solved
   * @param before the plan that was on show before, to measure the change against
   * @param change what led from the one to the other
   * @param notice what the last piece of solving has to say, if it changed nothing
   */
  public record Snapshot(
      long revision,
      Step current,
      @Nullable Step shown,
      Step.@Nullable Plan before,
      String change,
      String notice,
      String undo,
      String redo,
      @Nullable Solving solving,
      @Nullable Curve curve) {}

  public final Objectives objectives;
  private final DraftReader reader;
  private final History history;
  private final ExecutorService threads =
      Executors.newCachedThreadPool(
          work -> {
            Thread thread = new Thread(work, "batchline-solve");
            thread.setDaemon(true);
            return thread;
          });
  private long revision;
  private @Nullable Step shown;
  private Step.@Nullable Plan before;
  private String change = "";
  private String notice = "";
  private @Nullable Solving solving;
  private @Nullable Curve curve;

  /**
   * Starts with what the command line gave.
   *
   * @throws InputException if an option is bad, or the file holds no table
   */
  public Session(
      Objectives objectives,
      @Nullable NamedFile orders,
      Map<Flag, List<String>> options,
      Map<String, byte[]> tables) {
    this.objectives = objectives;
    reader = new DraftReader(objectives);
    Inputs inputs =
        new Inputs(orders == null ? Inputs.NO_ORDERS : orders, options, tables, Map.of());
    history =
        new History(reader.read(orders == null ? "" : "Opened " + orders.name, new Draft(inputs)));
    synchronized (this) {
      arrive("");
    }
  }

  public synchronized Snapshot snapshot() {
    Step current = history.current();
    Step next = history.next();
    return new Snapshot(
        revision,
        current,
        shown,
        before,
        change,
        notice,
        history.canUndo() ? current.label() : "",
        next == null ? "" : next.label(),
        solving,
        curve != null && shown != null && curve.task().equals(shown.task()) ? curve : null);
  }

  /** Waits until nothing is being solved, but no longer than this. */
  public synchronized void awaitIdle(Duration most) throws InterruptedException {
    long end = System.nanoTime() + most.toNanos();
    while (solving != null && end - System.nanoTime() > 0) {
      TimeUnit.NANOSECONDS.timedWait(this, end - System.nanoTime());
    }
  }

  public synchronized void editInputs(Function<InputEdits, Step> edit) {
    accept(edit.apply(new InputEdits(reader, history.current())));
  }

  public synchronized void editOrders(Function<OrderEdits, Step> edit) {
    accept(edit.apply(new OrderEdits(reader, history.current())));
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

  /** Searches for a better order, which becomes a step if one is found. */
  public synchronized void improve(Duration time) {
    Step step = history.current();
    step.solvable();
    Solving search = new Solving(reader, Solving.Phase.IMPROVING);
    start(
        search,
        () -> {
          Solving.Improvement found = search.improve(step, time);
          Step better = found.step();
          return better == null ? () -> explain(found.whyNone()) : () -> accept(better);
        });
  }

  /** Finds the curve between the objective and another, for the present order and machines. */
  public synchronized void tradeoff(String againstText) {
    Step.Solvable task = history.current().scheduled().task();
    Criterion against = task.goal().all().parse(againstText);
    Solving solve = new Solving(reader, Solving.Phase.TRADEOFF);
    start(
        solve,
        () -> {
          Curve found = new Curve(task, against, solve.tradeoff(task, against));
          return () -> curve = found;
        });
  }

  /** Shows a point of the curve in place of the best plan, until the next edit. */
  public synchronized void pick(int index) {
    Step step = history.current();
    Step.Plan plan = step.scheduled();
    Curve picked = curve;
    if (picked == null
        || !picked.task().equals(plan.task())
        || index < 0
        || index >= picked.tradeoff().points().size()) {
      throw new InputException("That point is not on this plan's curve; find the curve again.");
    }
    Result point = picked.tradeoff().points().get(index);
    String label =
        "Picked the plan with "
            + picked.against().name()
            + " "
            + Numbers.plain(point.thenValue().orElseThrow());
    accept(
        step.with(label, Step.Plan.of(plan.task(), plan.result(), point.schedule().orElseThrow())));
  }

  public synchronized void stop() {
    if (solving != null) {
      solving.stop();
    }
  }

  @Override
  public synchronized void close() {
    cancel();
    threads.shutdown();
  }

  private void accept(Step step) {
    if (!step.equals(history.current())) {
      history.add(step);
      arrive("");
    }
  }

  /** Shows the current step, after solving it if need be. With no label, it has its own. */
  private void arrive(String label) {
    cancel();
    notice = "";
    Step step = history.current();
    if (!step.needsSolving()) {
      show(step, label);
      return;
    }
    Solving solve = new Solving(reader, Solving.Phase.BATCHING);
    start(
        solve,
        () -> {
          Step solved = solve.plan(step);
          return () -> {
            history.replace(solved);
            show(solved, label);
          };
        });
  }

  private void show(Step step, String label) {
    Step.Plan last = shown != null && isComparable(shown, step) ? shown.plan() : null;
    // An edit that mends an infeasible plan is measured against the last one that had figures.
    before = last != null && last.answer().schedule == null ? before : last;
    shown = step.plan() == null ? null : step;
    change = label.isEmpty() ? step.label() : label;
    revision++;
  }

  /** Differences mean nothing between other files, or between times on other clocks. */
  private static boolean isComparable(Step one, Step other) {
    Inputs first = one.draft().inputs();
    Inputs second = other.draft().inputs();
    return other.task() != null
        && first.orders().stem().equals(second.orders().stem())
        && one.solvable().file().clock().unit().equals(other.solvable().file().clock().unit())
        && Stream.of(Flag.START, Flag.HOURS, Flag.CLOSED)
            .allMatch(flag -> first.arguments().all(flag).equals(second.arguments().all(flag)));
  }

  /** Says why a piece of solving has changed nothing, and goes on with any that it displaced. */
  private void explain(String why) {
    if (history.current().needsSolving()) {
      arrive("");
    }
    notice = why;
  }

  /** Runs {@code work} in the background, then what it returns here, unless it was cancelled. */
  private void start(Solving solve, Supplier<Runnable> work) {
    cancel();
    solving = solve;
    notice = "";
    revision++;
    threads.execute(
        () -> {
          Runnable outcome;
          try {
            outcome = work.get();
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

  /** Some inputs are refused only by the solver. The last plan then stays, if there is one. */
  private void fail(String message) {
    Step step = history.current();
    if (step.needsSolving() && shown != null && history.canUndo()) {
      history.retract();
      if (!history.current().equals(shown)) {
        arrive("");
      }
    } else if (step.needsSolving()) {
      Inspection read = step.inspection();
      Inspection faulty = new Inspection(read.name(), read.columns(), List.of(), message, null);
      history.replace(new Step(step.label(), step.draft(), faulty, null, null));
      arrive("");
      return;
    }
    notice = message;
  }

  private void cancel() {
    if (solving != null) {
      solving.cancel();
      solving = null;
      notifyAll();
    }
  }
}
