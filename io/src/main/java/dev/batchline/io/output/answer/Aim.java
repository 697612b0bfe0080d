package dev.batchline.io.output.answer;

import dev.batchline.Problem;
import dev.batchline.Result;
import dev.batchline.Schedule;
import dev.batchline.Solver;
import dev.batchline.spi.Criterion;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What a solve minimises.
 *
 * @param scoredBy the objectives whose values a report gives, where they apply
 * @param then what is minimised among the best plans for {@code objective}
 */
public record Aim(
    List<? extends Criterion> scoredBy,
    Criterion objective,
    @Nullable Criterion then,
    Reordering reordering) {
  public Aim(List<? extends Criterion> scoredBy, Criterion objective) {
    this(scoredBy, objective, null, Reordering.NONE);
  }

  public Result solve(Solver solver, Problem problem) {
    return then == null ? solver.solve(problem, objective) : solver.solve(problem, objective, then);
  }

  /** Compares two plans, the better first. */
  public int compare(Schedule one, Schedule other) {
    int order = one.value(objective).compareTo(other.value(objective));
    return order != 0 || then == null ? order : one.value(then).compareTo(other.value(then));
  }
}
