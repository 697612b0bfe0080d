package dev.batchline.io.output.text;

import dev.batchline.InputException;
import dev.batchline.Limit;
import dev.batchline.ObjectiveException;
import dev.batchline.Result;
import dev.batchline.Status;
import dev.batchline.Violation;
import dev.batchline.io.input.OrderFile;
import dev.batchline.io.notation.Numbers;
import dev.batchline.io.output.answer.Answer;
import dev.batchline.io.output.answer.FixedSizes;
import dev.batchline.io.output.answer.Reordering;
import dev.batchline.io.output.answer.Times;
import dev.batchline.io.output.format.Lists;
import dev.batchline.io.output.format.Words;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** An answer in words, the same in the terminal, the page and the workbook. */
public final class Summary {
  /** Another plan's value, if it has one, and how this plan stands to it. */
  public record Baseline(String label, @Nullable BigDecimal value, String remark) {
    public String shownValue() {
      return value == null ? "-" : Numbers.plain(value);
    }
  }

  public final String headline;
  public final List<String> notes = new ArrayList<>();
  public final List<Baseline> baselines = new ArrayList<>();
  public final List<String> warnings = new ArrayList<>();
  private final Answer answer;

  public Summary(Answer answer) {
    this.answer = answer;
    headline = headline(answer);
    Result result = answer.result;
    if (answer.promised >= 0 && answer.schedule != null) {
      notes.add(
          "This makes no other order late, or later if it is late already. "
              + (answer.status == Status.OPTIMAL
                  ? "No such plan is earlier."
                  : "It is the earliest found, but not proved the earliest."));
    } else if (result != null) {
      explain(result);
      if (answer.value != null) {
        measureAgainst(result);
      }
    }
    if (answer.value != null) {
      notes.addAll(Replanning.notes(answer));
      if (answer.promised < 0 && answer.violations.isEmpty() && !answer.hasSeveralMachines()) {
        addFixedSizes();
      }
    }
  }

  public Heading heading() {
    return new Heading(answer.file, answer.status, headline, notes, Setting.of(answer));
  }

  public static String headline(Answer answer) {
    if (answer.value == null) {
      return withoutPlan(answer.status, answer.reordering);
    }
    if (answer.promised >= 0) {
      return "Promise: " + new Explanation(answer, answer.promised).headline();
    }
    String score =
        Words.equation(answer.objective(), answer.value)
            + answer
                .thenValue()
                .map(second -> ", then " + Words.equation(answer.then().orElseThrow(), second))
                .orElse("");
    if (answer.status == Status.INFEASIBLE) {
      String places = Words.count(answer.violations.size(), "place");
      return "Infeasible: this plan breaks the rules in " + places + "; " + score;
    }
    return (answer.status == Status.OPTIMAL ? "Optimal: " : "Feasible: ") + score;
  }

  static String withoutPlan(Status status, Reordering reordering) {
    return status == Status.INFEASIBLE
        ? "Infeasible: no plan keeps every rule"
            + (reordering.allowed() ? ", even in another order" + reordering.proviso() : "")
        : "Unknown: no plan was found, but one may exist";
  }

  private void explain(Result result) {
    String plans = answer.reordering.allowed() ? "No plan" : "No batching of this order";
    String lead = answer.origin == Answer.PlanOrigin.GIVEN ? plans + " keeps every rule: " : "";
    result.obstacle().ifPresent(why -> notes.addAll(obstacle(lead, answer.file, why)));
    if (answer.status != Status.OPTIMAL) {
      result.limit().ifPresent(limit -> notes.add(stop(limit) + leftOpen(limit)));
    }
  }

  /** Ends the sentence about the limit that stopped a solve. */
  private String leftOpen(Limit limit) {
    BigDecimal gap = answer.gap();
    if (gap == null || answer.bound == null || answer.value == null) {
      return answer.value == null && limit == Limit.TIME
          ? "; a longer --time-limit may find a plan."
          : ".";
    } else if (gap.signum() == 0) {
      return ". The first value is the best possible; the second may not be.";
    } else if (limit == Limit.MOVE_PRICE) {
      return ".";
    } else if (gap.compareTo(answer.bound) > 0 && answer.bound.signum() >= 0) {
      // "At most 99% is left to gain" would pass for a measure of the plan.
      return " before a proof. A better plan may exist; the bound is too weak to say by how much.";
    }
    return " before a proof. No plan is below %s, so at most %s is left to gain."
        .formatted(Numbers.plain(answer.bound), Words.share(gap, answer.value));
  }

  /** Says what stands in the way of every plan, and where its job is in the file. */
  static List<String> obstacle(String lead, OrderFile file, Violation obstacle) {
    Times times = new Times(file);
    String why = lead + times.message(obstacle) + ".";
    String job = file.problem().job(obstacle.job()).name();
    int row = times.row(obstacle);
    return row == 0 ? List.of(why) : List.of(why, job + " is in row " + row + ".");
  }

  static String stop(Limit limit) {
    return switch (limit) {
      case TIME -> "The time limit was reached";
      case INTERRUPTION -> "The solve was interrupted";
      case MOVE_PRICE -> "No better plan is worth the steps that it would move";
      case MEMORY -> "Memory ran short";
      case ITERATIONS -> "The search ran its iterations";
    };
  }

  private void measureAgainst(Result result) {
    String label = result.status() == Status.OPTIMAL ? "Optimum" : "Best plan found";
    if (!answer.violations.isEmpty()) {
      result
          .value()
          .ifPresent(best -> baselines.add(new Baseline(label, best, "keeps every rule")));
    } else if (answer.origin == Answer.PlanOrigin.GIVEN) {
      result.value().ifPresent(best -> add(label, best, ""));
    } else {
      if (answer.origin == Answer.PlanOrigin.RESEQUENCED) {
        BigDecimal given = result.givenOrderValue().orElse(null);
        add("Given order, batched", given, "no plan was found that keeps the rules");
      }
      result.carriedOnValue().ifPresent(kept -> add("Previous plan, nothing moved", kept, ""));
    }
  }

  private void addFixedSizes() {
    int batches = answer.batches.size();
    int meanSize = (answer.problem.jobCount() + batches - 1) / batches;
    FixedSizes sizes;
    try {
      sizes = new FixedSizes(answer.problem, answer.aim.objective(), meanSize);
    } catch (ObjectiveException | InputException e) {
      warnings.add("Fixed batch sizes could not be scored. " + e.getMessage());
      return;
    }
    boolean reordered = answer.origin == Answer.PlanOrigin.RESEQUENCED;
    add(reordered ? "Given order, no batching" : "No batching", sizes.unbatched(), "breaks a rule");
    boolean all = sizes.isComplete();
    String label =
        (reordered ? "Given order, best" : "Best")
            + (all ? " fixed size" : " of " + sizes.sizesTried() + " fixed sizes tried")
            + (sizes.bestValue() == null ? "" : " (" + Words.count(sizes.bestSize(), "job") + ")");
    add(label, sizes.bestValue(), (all ? "every size" : "each of them") + " breaks a rule");
  }

  private void add(String label, @Nullable BigDecimal other, String whyNone) {
    if (other == null) {
      baselines.add(new Baseline(label, null, whyNone));
      return;
    }
    BigDecimal value = Objects.requireNonNull(answer.value);
    BigDecimal gain = other.subtract(value);
    // Lateness can be negative, and a percentage of a change across zero would mislead.
    String amount = Words.share(gain.abs(), value.signum() < 0 ? BigDecimal.ZERO : other);
    String change = (gain.signum() > 0 ? "this plan saves " : "this plan is worse by ") + amount;
    baselines.add(
        new Baseline(label, other, gain.signum() == 0 ? "the same as this plan" : change));
  }

  /** Returns a line for each broken rule, up to {@code limit}, and one that counts the rest. */
  public List<String> violations(int limit) {
    List<Violation> all = answer.violations;
    List<String> lines = new ArrayList<>();
    for (Violation violation : Lists.first(limit, all)) {
      int row = answer.times.row(violation);
      lines.add(answer.times.message(violation) + (row == 0 ? "" : " (row " + row + ")"));
    }
    if (all.size() > limit) {
      lines.add("and " + (all.size() - limit) + " more; --format json lists them all");
    }
    return lines;
  }
}
