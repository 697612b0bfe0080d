package dev.batchline.workbench.session;

import dev.batchline.InputException;
import dev.batchline.Line;
import dev.batchline.Objectives;
import dev.batchline.Problem;
import dev.batchline.Schedule;
import dev.batchline.io.input.OrderFile;
import dev.batchline.io.input.table.Table;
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
    @Nullable ShownPlan plan,
    @Nullable String fault) {

  private WorkState(
      String label,
      WorkStore.Slot slot,
      Work work,
      Reading reading,
      @Nullable OrderFile arranged,
      @Nullable ShownPlan plan) {
    this(label, slot, work, reading, arranged, plan, reading.fault());
  }

  /** Returns a state that has yet to be solved. */
  static WorkState of(String label, WorkStore.Slot slot, Work work, Reading reading) {
    OrderFile orders = reading.orders();
    if (orders == null) {
      return new WorkState(label, slot, work, reading, null, null);
    }
    Arrangement arrangement = work.arrangement().from(TimeOrigin.of(orders.clock()));
    OrderFile arranged = Planning.of(orders).arrange(orders, arrangement);
    return new WorkState(label, slot, work.with(arrangement), reading, arranged, null);
  }

  /** Returns the state that follows this one in the same piece of work. */
  WorkState then(String otherLabel, Work other, Objectives objectives) {
    return of(otherLabel, slot, other, Reading.of(other, objectives, reading));
  }

  WorkState then(String otherLabel, Arrangement other) {
    return of(otherLabel, slot, work.with(other), reading);
  }

  WorkState labelled(String otherLabel) {
    return new WorkState(otherLabel, slot, work, reading, arranged, plan);
  }

  /** Returns this state with a fault that only the solver has found. */
  WorkState faulty(String message) {
    return new WorkState(label, slot, work, reading, null, null, message);
  }

  /** Takes a change that leaves the plan as it is. */
  WorkState keepingPlan(String otherLabel, Work other) {
    return new WorkState(otherLabel, slot, other, reading, arranged, plan);
  }

  /**
   * Returns this state with its plan, whose batches the work then keeps.
   *
   * @throws InputException if the plan changes frozen work, and nothing has happened to excuse that
   */
  WorkState planned(ShownPlan found) {
    Schedule schedule = found.answer().schedule;
    if (schedule == null) {
      return new WorkState(label, slot, work, reading, arranged, found);
    }
    Arrangement old = work.arrangement();
    List<KeptBatch> batches = planning().batches(schedule);
    FreezeCheck check = new FreezeCheck(old, batches);
    Arrangement kept =
        new Arrangement(
            old.origin(), old.line(), check.frozen(), batches, Arrangement.Standing.PLANNED);
    return new WorkState(label + check.remark(), slot, work.with(kept), reading, arranged, found);
  }

  boolean needsSolving() {
    return arranged != null && plan == null;
  }

  public boolean isJobShop() {
    return arranged != null && arranged.problem().line() == Line.JOB_SHOP;
  }

  public Planning planning() {
    return Planning.of(reading.settled());
  }

  public OrderFile file() {
    if (arranged == null) {
      throw new InputException(Objects.requireNonNullElse(fault, Reading.UNSETTLED));
    }
    return arranged;
  }

  public @Nullable Schedule schedule() {
    return plan == null ? null : plan.answer().schedule;
  }

  /** Returns the plan, for an action that makes no sense without a schedule. */
  public ShownPlan scheduled() {
    if (plan == null || plan.answer().schedule == null) {
      throw new InputException(
          "This needs a plan; wait for it, or change the orders until there is one.");
    }
    return plan;
  }

  /** Returns an order's place in {@link #file}. */
  public int job(String name) {
    Problem problem = file().problem();
    for (int job = 0; job < problem.jobCount(); job++) {
      if (problem.job(job).name().equals(name)) {
        return job;
      }
    }
    throw new InputException("There is no order " + Table.quote(name) + "; reload the page.");
  }

  /** Returns whether the same batches would have other times without the freeze. */
  public boolean isHeldByFreeze() {
    Arrangement arrangement = work.arrangement();
    Schedule free = planning().kept(then("", arrangement.withFrozen(null)));
    return free == null
        || !Set.copyOf(planning().batches(free)).equals(Set.copyOf(arrangement.batches()));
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
