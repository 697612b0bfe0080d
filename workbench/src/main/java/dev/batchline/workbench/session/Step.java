package dev.batchline.workbench.session;

import dev.batchline.InputException;
import dev.batchline.Objectives;
import dev.batchline.Result;
import dev.batchline.Schedule;
import dev.batchline.io.input.Inspection;
import dev.batchline.io.input.OrderFile;
import dev.batchline.io.output.Report;
import dev.batchline.io.output.answer.Answer;
import dev.batchline.spi.Criterion;
import org.jspecify.annotations.Nullable;

/**
 * One state of the work, to which undo can return. Immutable.
 *
 * @param label what the planner did to reach it
 * @param inspection how the draft's inputs are read
 * @param task what there is to solve, unless a question or a fault is open
 * @param plan its result, once that is known
 */
public record Step(
    String label,
    Draft draft,
    Inspection inspection,
    @Nullable Solvable task,
    @Nullable Plan plan) {

  /**
   * A draft as plain inputs: its assignment is in the table's cells, and its frozen batches are
   * forced and forbidden cuts. Its jobs are in the order of the draft's.
   */
  public record Solvable(Inputs inputs, OrderFile file, Goal goal) {}

  /** What is minimised, among all the objectives that score a plan. */
  public record Goal(Objectives all, Criterion objective, @Nullable Criterion then) {}

  /**
   * A result.
   *
   * @param given the schedule to show in place of the result's, such as a point of a trade-off
   */
  public record Plan(Solvable task, Result result, @Nullable Schedule given, Answer answer) {
    static Plan of(Solvable task, Result result, @Nullable Schedule given) {
      Goal goal = task.goal();
      Answer answer =
          given == null
              ? Answer.solved(
                  task.file(), goal.all().criteria(), goal.objective(), goal.then(), result, false)
              : Answer.evaluated(
                  task.file(), goal.all().criteria(), goal.objective(), given, result);
      return new Plan(task, result, given, answer);
    }

    public Report report() {
      Goal goal = task.goal();
      return given == null
          ? Report.solved(task.file(), goal.all(), goal.objective(), goal.then(), result, false)
          : Report.evaluated(task.file(), goal.all(), goal.objective(), given, result);
    }
  }

  boolean needsSolving() {
    return task != null && plan == null;
  }

  Step with(String otherLabel, Plan found) {
    return new Step(otherLabel, draft, inspection, task, found);
  }

  Solvable solvable() {
    if (task == null) {
      throw new InputException(
          "There is nothing to plan yet; open the orders and settle their questions.");
    }
    return task;
  }

  /** Returns the plan, for an action that makes no sense without a schedule. */
  public Plan scheduled() {
    if (plan == null || plan.answer().schedule == null) {
      throw new InputException(
          "This needs a plan; wait for it, or change the orders until there is one.");
    }
    return plan;
  }
}
