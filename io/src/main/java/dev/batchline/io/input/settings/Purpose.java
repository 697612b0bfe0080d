package dev.batchline.io.input.settings;

import dev.batchline.Objectives;
import dev.batchline.Order;
import dev.batchline.Problem;
import dev.batchline.spi.Criterion;
import dev.batchline.spi.Objective;
import dev.batchline.spi.WeightedSum;
import java.math.BigDecimal;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What the orders are read for, which decides whether due dates and priorities must be found.
 *
 * @param objectives those that the user chose; empty for all that apply
 * @param evaluates whether the file's own plan is to be scored
 * @param objectiveOpen whether no objective is named, so that the orders decide it
 * @param resequences whether the user has freed the order of the rows
 * @param promises whether a date is to be promised, which needs the previous plan
 */
public record Purpose(
    List<Criterion> objectives,
    boolean evaluates,
    boolean objectiveOpen,
    boolean resequences,
    boolean promises) {
  /** The objective of a plan that may reorder a list with due dates, unless one is named. */
  public static final String FOR_DUE_DATES = "weighted-tardiness";

  /** Returns the name of an objective that needs due dates, if any. */
  public @Nullable String needingDueDates() {
    for (Objective objective : ofJobs()) {
      if (!Objectives.applies(objective, trial(objective, false)) && objective.needsDueDates()) {
        return objective.name();
      }
    }
    return null;
  }

  /** Returns the name of an objective under which a late job's weight changes its cost, if any. */
  public @Nullable String usingWeights() {
    BigDecimal late = BigDecimal.valueOf(1_000_000);
    for (Objective objective : ofJobs()) {
      try {
        Problem jobs = trial(objective, true);
        if (objective.cost(jobs.job(0), late).compareTo(objective.cost(jobs.job(1), late)) != 0) {
          return objective.name();
        }
      } catch (RuntimeException | LinkageError | AssertionError | StackOverflowError e) {
        // A plug-in may refuse invented jobs. Then it is safer to ask about priorities than not to.
        return objective.name();
      }
    }
    return null;
  }

  /** Returns the objectives of job costs, those within sums included. */
  private List<Objective> ofJobs() {
    return objectives.stream()
        .flatMap(Purpose::terms)
        .filter(Objective.class::isInstance)
        .map(Objective.class::cast)
        .toList();
  }

  private static Stream<Criterion> terms(Criterion criterion) {
    return criterion instanceof WeightedSum sum
        ? sum.terms().stream().map(WeightedSum.Term::objective)
        : Stream.of(criterion);
  }

  /** Returns two jobs that differ only in their weights. */
  private static Problem trial(Objective objective, boolean due) {
    Problem.Builder problem = Problem.builder("machine").setup(0);
    for (int weight = 1; weight <= 2; weight++) {
      Order order = Order.of("J" + weight, 1).withWeight(weight);
      for (String column : objective.columns()) {
        order = order.withColumn(column, 1);
      }
      problem.add(due ? order.withDue(1) : order);
    }
    return problem.build();
  }
}
