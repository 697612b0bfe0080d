package dev.batchline.workbench.view;

import dev.batchline.io.output.answer.Answer;
import dev.batchline.io.output.format.Cells;
import dev.batchline.io.output.format.Words;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * One figure of a plan, beside the same figure of the plan before.
 *
 * @param before empty if there is none; likewise {@code change}, which is the signed difference
 */
public record PlanFigure(String label, String value, String before, String change, String remark) {
  static PlanFigure of(
      String label, @Nullable BigDecimal value, @Nullable BigDecimal before, String remark) {
    String change = value == null || before == null ? "" : Words.signed(value.subtract(before));
    return new PlanFigure(
        label, Cells.number(value).text(), Cells.number(before).text(), change, remark);
  }

  /**
   * Returns the objective, the late orders if wanted, the batches and the end.
   *
   * @param rebase turns a time of the plan before into one of this plan
   */
  static List<PlanFigure> chief(
      Answer now, @Nullable Answer before, boolean late, UnaryOperator<BigDecimal> rebase) {
    Optional<Answer> old = Optional.ofNullable(before);
    List<PlanFigure> figures = new ArrayList<>();
    figures.add(
        of(
            now.objective(),
            now.value,
            old.map(plan -> plan.metrics.get(now.objective())).orElse(null),
            ""));
    if (late) {
      String all = "of " + now.problem.jobCount();
      figures.add(of("Late orders", late(now), old.map(PlanFigure::late).orElse(null), all));
    }
    figures.add(of("Batches", batches(now), old.map(PlanFigure::batches).orElse(null), ""));
    String was = old.map(plan -> plan.times.at(plan.finish())).orElse("");
    BigDecimal end = old.map(Answer::finish).map(rebase).orElse(null);
    String later = SpokenTime.change(now.finish(), end, now.file.clock());
    figures.add(new PlanFigure("All done", now.times.at(now.finish()), was, later, ""));
    return figures;
  }

  private static BigDecimal late(Answer answer) {
    return BigDecimal.valueOf(answer.lateJobs().count());
  }

  private static BigDecimal batches(Answer answer) {
    return BigDecimal.valueOf(answer.batches.size());
  }
}
