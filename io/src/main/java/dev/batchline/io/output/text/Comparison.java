package dev.batchline.io.output.text;

import dev.batchline.Batch;
import dev.batchline.Schedule;
import dev.batchline.Status;
import dev.batchline.io.input.OrderFile;
import dev.batchline.io.notation.ColumnLetters;
import dev.batchline.io.output.answer.Answer;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Each objective's best plan, scored by all of them. Objectives that agree share one plan. */
public final class Comparison {
  private static final int SIZES_SHOWN = 30;

  /** A distinct plan, and the objectives that chose it. */
  public record Plan(String label, Answer answer, List<String> chosenBy) {
    /** Returns "3 batches: 2,3,1". */
    public String sizes() {
      List<Batch> batches = answer.batches();
      if (answer.steps.routed) {
        return Words.count(batches.size(), "batch")
            + ", all done "
            + answer.times.end(answer.finish());
      }
      List<String> sizes = new ArrayList<>();
      for (Batch batch : batches.subList(0, Math.min(SIZES_SHOWN, batches.size()))) {
        sizes.add(Integer.toString(batch.jobs().size()));
      }
      return Words.count(batches.size(), "batch")
          + ": "
          + String.join(",", sizes)
          + (batches.size() > SIZES_SHOWN ? ",..." : "");
    }
  }

  public final OrderFile file;
  public final List<Answer> answers;
  public final List<Plan> plans = new ArrayList<>();

  public Comparison(OrderFile file, List<Answer> answers) {
    this.file = file;
    this.answers = answers;
    for (Answer answer : answers) {
      if (answer.schedule != null) {
        planOf(answer).chosenBy().add(answer.objective.name());
      }
    }
  }

  private Plan planOf(Answer answer) {
    for (Plan plan : plans) {
      if (isSame(plan.answer().plan(), answer.plan())) {
        return plan;
      }
    }
    Plan plan = new Plan(ColumnLetters.of(plans.size()), answer, new ArrayList<>());
    plans.add(plan);
    return plan;
  }

  private static boolean isSame(Schedule one, Schedule other) {
    for (int job = 0; job < one.problem().jobCount(); job++) {
      if (one.batchOf(job) != other.batchOf(job)) {
        return false;
      }
    }
    return one.order().equals(other.order()) && one.batches().equals(other.batches());
  }

  public String headline() {
    if (plans.isEmpty()) {
      return new Summary(answers.get(0)).headline;
    }
    return Words.count(answers.size(), "objective")
        + (answers.size() == 1 ? " leads to " : " lead to ")
        + Words.count(plans.size(), plans.size() == 1 ? "plan" : "different plan");
  }

  /** Returns why there is no plan, or which objectives were not solved to a proof. */
  public List<String> notes() {
    if (plans.isEmpty()) {
      return new Summary(answers.get(0)).notes;
    }
    List<String> open = new ArrayList<>();
    for (Answer answer : answers) {
      if (answer.status != Status.OPTIMAL) {
        open.add(answer.objective.name());
      }
    }
    return List.of(
        open.isEmpty()
            ? "Each plan is proved optimal for the objectives that chose it."
            : "A limit was reached before a proof for " + String.join(", ", open) + ".");
  }

  /** Returns what was planned, and what the proofs cover. */
  public List<String> setting() {
    List<String> lines = new ArrayList<>(Summary.setting(file, null));
    if (answers.stream().anyMatch(Answer::claimsOptimum)) {
      Coverage.of("Each optimum", file, answers.get(0).reordering).ifPresent(lines::add);
    }
    return lines;
  }

  /** Returns the label of the plan that an objective chose, and its status if not optimal. */
  public String choice(Answer answer) {
    String status = answer.status == Status.OPTIMAL ? "" : " (" + Words.of(answer.status) + ")";
    return (answer.schedule == null ? "none" : planOf(answer).label()) + status;
  }

  /** Returns a plan's value under an answer's objective; nothing if the objective failed on it. */
  public static Optional<BigDecimal> score(Plan plan, Answer scoredBy) {
    return Optional.ofNullable(plan.answer().metrics.get(scoredBy.objective.name()));
  }

  /** Returns the lowest value of any plan under an answer's objective. */
  public Optional<BigDecimal> best(Answer scoredBy) {
    return plans.stream()
        .flatMap(plan -> score(plan, scoredBy).stream())
        .min(BigDecimal::compareTo);
  }

  public boolean isBest(Plan plan, Answer scoredBy) {
    Optional<BigDecimal> score = score(plan, scoredBy);
    return score.isPresent() && score.get().compareTo(best(scoredBy).orElseThrow()) == 0;
  }
}
