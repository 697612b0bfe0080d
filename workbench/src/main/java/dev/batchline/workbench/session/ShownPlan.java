package dev.batchline.workbench.session;

import dev.batchline.Result;
import dev.batchline.Schedule;
import dev.batchline.Status;
import dev.batchline.io.input.OrderFile;
import dev.batchline.io.output.Report;
import dev.batchline.io.output.answer.Answer;
import org.jspecify.annotations.Nullable;

/**
 * A result.
 *
 * @param result a solve of the same orders, if there was one; it gives the bound
 * @param given the schedule to show in place of the result's, such as a point of a trade-off
 */
public record ShownPlan(
    Reading.Aim aim, @Nullable Result result, @Nullable Schedule given, Answer answer) {
  static ShownPlan solved(OrderFile file, Reading.Aim aim, Result result) {
    Answer answer =
        Answer.solved(file, aim.all().criteria(), aim.objective(), aim.then(), result, false);
    return new ShownPlan(aim, result, null, answer);
  }

  static ShownPlan given(OrderFile file, Reading.Aim aim, Schedule given, @Nullable Result result) {
    Answer answer = Answer.evaluated(file, aim.all().criteria(), aim.objective(), given, result);
    return new ShownPlan(aim, result, given, answer);
  }

  /** Returns whether the plan is proved best in the second objective too. */
  public boolean isBestInBoth() {
    return given == null
        || aim.then() == null
        || (result != null
            && result.status() == Status.OPTIMAL
            && aim.compare(given, result.schedule().orElseThrow()) == 0);
  }

  public Report report() {
    OrderFile file = answer.file;
    return given == null && result != null
        ? Report.solved(file, aim.all(), aim.objective(), aim.then(), result, false)
        : Report.evaluated(file, aim.all(), aim.objective(), answer.plan(), result);
  }
}
