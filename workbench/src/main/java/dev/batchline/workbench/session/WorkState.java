package dev.batchline.workbench.session;

import dev.batchline.InputException;
import dev.batchline.Line;
import dev.batchline.Result;
import dev.batchline.Schedule;
import dev.batchline.io.input.OrderFile;
import dev.batchline.io.input.table.Table;
import dev.batchline.io.options.Arguments;
import dev.batchline.io.output.answer.Answer;
import dev.batchline.workbench.work.Arrangement;
import dev.batchline.workbench.work.KeptBatch;
import dev.batchline.workbench.work.StepName;
import dev.batchline.workbench.work.TimeOrigin;
import dev.batchline.workbench.work.Work;
import dev.batchline.workbench.work.WorkStore;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * One state of the work, to which undo can return. Immutable.
 *
 * @param label what the planner did to reach it
 * @param slot where its piece of work is saved
 * @param arranged the orders as there is to solve them, unless a question or a fault is open
 * @param plan their result, once that is known
 * @param fault why there is nothing to solve, even once the questions are answered
 */
public record WorkState(
    String label,
    WorkStore.Slot slot,
    Work work,
    Reading reading,
    @Nullable OrderFile arranged,
    @Nullable Answer plan,
    @Nullable String fault) {

  /** Returns a state that has yet to be solved. */
  static WorkState of(String label, WorkStore.Slot slot, Work work, Reading reading) {
    OrderFile orders = reading.orders;
    if (orders == null) {
      return new WorkState(label, slot, work, reading, null, null, reading.fault());
    }
    Arrangement arrangement = work.arrangement().from(TimeOrigin.of(orders.clock()));
    OrderFile arranged = Planning.of(orders).arrange(orders, arrangement);
    return new WorkState(label, slot, work.with(arrangement), reading, arranged, null, null);
  }

  /** Returns the state that follows this one in the same piece of work. */
  WorkState then(String otherLabel, Work other) {
    return of(otherLabel, slot, other, reading.of(other));
  }

  WorkState then(String otherLabel, Arrangement other) {
    return of(otherLabel, slot, work.with(other), reading);
  }

  WorkState labelled(String otherLabel) {
    return keepingPlan(otherLabel, work);
  }

  /** Returns this state with a fault that only the solver has found. */
  WorkState faulty(String message) {
    return new WorkState(label, slot, work, reading, null, null, message);
  }

  /** Takes a change that leaves the plan as it is. */
  WorkState keepingPlan(String otherLabel, Work other) {
    return new WorkState(otherLabel, slot, other, reading, arranged, plan, fault);
  }

  /**
   * Returns this state with its plan, whose batches the work then keeps.
   *
   * @throws InputException if the plan changes frozen work, and nothing has happened to excuse that
   */
  WorkState planned(Answer found) {
    Schedule schedule = found.schedule;
    if (schedule == null) {
      return new WorkState(label, slot, work, reading, arranged, found, fault);
    }
    Arrangement old = work.arrangement();
    List<KeptBatch> batches = planning().batches(schedule);
    FreezeCheck check = new FreezeCheck(old, batches);
    Arrangement kept =
        new Arrangement(
            old.origin(), old.line(), check.frozen(), batches, Arrangement.Standing.PLANNED);
    return new WorkState(
        label + check.remark(), slot, work.with(kept), reading, arranged, found, fault);
  }

  WorkState solved(Result result) {
    return planned(Answer.solved(file(), reading.aim, result));
  }

  /** Takes a schedule in place of the best one. A solve of the same orders gives the bound. */
  WorkState given(Schedule schedule, @Nullable Result solve) {
    return planned(Answer.evaluated(file(), reading.aim, schedule, solve));
  }

  public Arrangement arrangement() {
    return work.arrangement();
  }

  public Arguments arguments() {
    return work.inputs().arguments();
  }

  boolean needsSolving() {
    return arranged != null && plan == null;
  }

  public boolean isJobShop() {
    return arranged != null && arranged.problem().line() == Line.JOB_SHOP;
  }

  Planning planning() {
    return Planning.of(reading.settled());
  }

  public OrderFile file() {
    if (arranged == null) {
      throw new InputException(Objects.requireNonNullElse(fault, Reading.UNSETTLED));
    }
    return arranged;
  }

  public @Nullable Schedule schedule() {
    return plan == null ? null : plan.schedule;
  }

  /** Returns the plan, for an action that makes no sense without a schedule. */
  public Answer scheduled() {
    if (plan == null || plan.schedule == null) {
      throw new InputException(
          "This needs a plan; wait for it, or change the orders until there is one.");
    }
    return plan;
  }

  /** Returns an order's place in {@link #file}. */
  public int job(String name) {
    int job = LineEdits.sequence(file().problem()).indexOf(name);
    if (job < 0) {
      throw unknown("order " + Table.quote(name));
    }
    return job;
  }

  /** Returns the index of a step's batch among the kept ones. */
  int batchOf(StepName step) {
    List<KeptBatch> batches = arrangement().batches();
    return IntStream.range(0, batches.size())
        .filter(at -> batches.get(at).steps().contains(step))
        .findFirst()
        .orElseThrow(() -> unknown(step.toString()));
  }

  /** Refuses what a page names that has fallen behind the work. */
  static InputException unknown(String what) {
    return new InputException("There is no " + what + "; reload the page.");
  }

  /** Returns whether the same batches would have other times without the freeze. */
  public boolean isHeldByFreeze() {
    Schedule free = planning().kept(then("", arrangement().withFrozen(null)));
    return free == null
        || !Set.copyOf(planning().batches(free)).equals(Set.copyOf(arrangement().batches()));
  }

  /** Returns the steps that are frozen, or that the file says are running. */
  public Set<StepName> fixedSteps() {
    Set<StepName> fixed = new HashSet<>(planning().running(reading.settled().problem()));
    fixed.addAll(work.arrangement().frozenSteps());
    return fixed;
  }

  void requireFree(StepName step) {
    if (fixedSteps().contains(step)) {
      throw new InputException(
          step + " has begun and is frozen; choose a later place, or unfreeze it.");
    }
  }
}
