package dev.batchline.io.output.text;

import dev.batchline.Batching;
import dev.batchline.Handover;
import dev.batchline.InputException;
import dev.batchline.Limit;
import dev.batchline.Line;
import dev.batchline.ObjectiveException;
import dev.batchline.Problem;
import dev.batchline.Result;
import dev.batchline.Status;
import dev.batchline.Violation;
import dev.batchline.io.calendar.Clock;
import dev.batchline.io.input.OrderFile;
import dev.batchline.io.notation.Numbers;
import dev.batchline.io.output.answer.Answer;
import dev.batchline.io.output.answer.FixedSizes;
import dev.batchline.io.output.answer.Reordering;
import dev.batchline.io.output.answer.Times;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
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
      notes.addAll(Replanning.notes(answer));
      return;
    } else if (result != null) {
      explain(result);
    }
    if (answer.value == null) {
      return;
    }
    if (result != null && answer.origin == Answer.Origin.GIVEN) {
      measureAgainst(result, answer.value);
    } else if (result != null && answer.origin == Answer.Origin.RESEQUENCED) {
      BigDecimal given = result.givenOrderValue().orElse(null);
      add("Given order, batched", given, "no plan was found that keeps the rules", answer.value);
    }
    notes.addAll(Replanning.notes(answer));
    if (result != null
        && answer.origin != Answer.Origin.GIVEN
        && result.carriedOnValue().isPresent()) {
      add("Previous plan, nothing moved", result.carriedOnValue().get(), "", answer.value);
    }
    if (answer.violations.isEmpty() && !answer.hasSeveralMachines()) {
      addFixedSizes(answer.value);
    }
  }

  public static String headline(Answer answer) {
    if (answer.value == null) {
      return withoutPlan(answer.status, answer.reordering);
    }
    if (answer.promised >= 0) {
      return "Promise: " + new Explanation(answer, answer.promised).headline();
    }
    String score = answer.objective.name() + " = " + Numbers.plain(answer.value);
    if (answer.then != null && answer.result != null && answer.result.thenValue().isPresent()) {
      score +=
          ", then " + answer.then.name() + " = " + Numbers.plain(answer.result.thenValue().get());
    }
    if (answer.status == Status.INFEASIBLE) {
      return "Infeasible: this plan breaks the rules in "
          + Words.count(answer.violations.size(), "place")
          + "; "
          + score;
    }
    return (answer.status == Status.OPTIMAL ? "Optimal: " : "Feasible: ") + score;
  }

  static String withoutPlan(Status status, Reordering reordering) {
    return status == Status.INFEASIBLE
        ? "Infeasible: no plan keeps every rule"
            + (reordering.allowed() ? ", even in another order" + Coverage.kept(reordering) : "")
        : "Unknown: no plan was found, but one may exist";
  }

  private void explain(Result result) {
    boolean given = answer.origin == Answer.Origin.GIVEN;
    if (result.obstacle().isPresent()) {
      String plans = answer.reordering.allowed() ? "No plan" : "No batching of this order";
      notes.add(
          (given ? plans + " keeps every rule: " : "")
              + answer.times.message(result.obstacle().get())
              + ".");
      whereIs(answer.file, result.obstacle().get()).ifPresent(notes::add);
    }
    if (result.limit().isEmpty() || answer.status == Status.OPTIMAL) {
      return;
    }
    String stop = stop(result.limit().get());
    BigDecimal gap = answer.gap();
    if (answer.value == null && result.limit().get() == Limit.TIME) {
      notes.add(stop + "; a longer --time-limit may find a plan.");
    } else if (gap == null || answer.bound == null || answer.value == null) {
      notes.add(stop + ".");
    } else if (gap.signum() == 0) {
      notes.add(stop + ". The first value is the best possible; the second may not be.");
    } else if (result.limit().get() == Limit.MOVE_PRICE) {
      notes.add(stop + ".");
    } else if (gap.compareTo(answer.bound.abs()) > 0 && answer.bound.signum() >= 0) {
      // "At most 99% is left to gain" would pass for a measure of the plan.
      notes.add(
          stop
              + " before a proof. A better plan may exist; the bound is too weak to say by how much.");
    } else {
      notes.add(
          stop
              + " before a proof. No plan is below "
              + Numbers.plain(answer.bound)
              + ", so at most "
              + Words.share(gap, answer.value)
              + " is left to gain.");
    }
  }

  /** Says where the job that a violation names stands in the file. */
  static Optional<String> whereIs(OrderFile file, Violation violation) {
    int row = file.lineOf(violation.job(), violation.step().orElse(0));
    return row == 0
        ? Optional.empty()
        : Optional.of(file.problem().job(violation.job()).name() + " is in row " + row + ".");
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

  private void measureAgainst(Result optimum, BigDecimal value) {
    if (optimum.value().isEmpty()) {
      return;
    }
    BigDecimal best = optimum.value().get();
    String label = optimum.status() == Status.OPTIMAL ? "Optimum" : "Best plan found";
    if (answer.violations.isEmpty()) {
      add(label, best, "", value);
    } else {
      baselines.add(new Baseline(label, best, "keeps every rule"));
    }
  }

  private void addFixedSizes(BigDecimal value) {
    Problem problem = answer.file.problem();
    int batches = answer.batches().size();
    int meanSize = (problem.jobCount() + batches - 1) / batches;
    FixedSizes sizes;
    try {
      sizes = new FixedSizes(problem, answer.objective, meanSize);
    } catch (ObjectiveException | InputException e) {
      warnings.add("Fixed batch sizes could not be scored. " + e.getMessage());
      return;
    }
    String lead = answer.origin == Answer.Origin.RESEQUENCED ? "Given order, " : "";
    add(
        lead + (lead.isEmpty() ? "No" : "no") + " batching",
        sizes.unbatched(),
        "breaks a rule",
        value);
    add(
        lead
            + (lead.isEmpty() ? "Best" : "best")
            + (sizes.isComplete()
                ? " fixed size"
                : " of " + sizes.sizesTried() + " fixed sizes tried")
            + (sizes.bestValue() == null ? "" : " (" + Words.count(sizes.bestSize(), "job") + ")"),
        sizes.bestValue(),
        sizes.isComplete() ? "every size breaks a rule" : "each of them breaks a rule",
        value);
  }

  private void add(String label, @Nullable BigDecimal other, String whyNone, BigDecimal value) {
    if (other == null) {
      baselines.add(new Baseline(label, null, whyNone));
      return;
    }
    BigDecimal gain = other.subtract(value);
    // Lateness can be negative, and a percentage of a change across zero would mislead.
    String amount = Words.share(gain.abs(), value.signum() < 0 ? BigDecimal.ZERO : other);
    String remark =
        gain.signum() == 0
            ? "the same as this plan"
            : gain.signum() > 0 ? "this plan saves " + amount : "this plan is worse by " + amount;
    baselines.add(new Baseline(label, other, remark));
  }

  /** Returns a line for each broken rule, up to {@code limit}, and one that counts the rest. */
  public List<String> violations(int limit) {
    List<Violation> all = answer.violations;
    List<String> lines = new ArrayList<>();
    for (Violation violation : all.subList(0, Math.min(limit, all.size()))) {
      int row = answer.file.lineOf(violation.job(), violation.step().orElse(0));
      lines.add(answer.times.message(violation) + (row == 0 ? "" : " (row " + row + ")"));
    }
    if (all.size() > limit) {
      lines.add("and " + (all.size() - limit) + " more; --format json lists them all");
    }
    return lines;
  }

  /** Returns what was planned: the jobs, the line, and what the times mean. */
  public static List<String> setting(OrderFile file, @Nullable Answer answer) {
    Problem problem = file.problem();

    StringBuilder text = new StringBuilder(Words.count(problem.jobCount(), "job"));
    if (problem.stepCount() > problem.jobCount()) {
      text.append(" with ").append(Words.count(problem.stepCount(), "step"));
    }
    if (answer != null && answer.schedule != null) {
      text.append(" in ").append(Words.count(answer.schedule.batches().size(), "batch"));
    }
    text.append("; ").append(line(problem));
    text.append(
        problem.batching() == Batching.PARALLEL && problem.line() != Line.JOB_SHOP
            ? "; parallel batches"
            : "");
    text.append(problem.handover() == Handover.JOB ? "; jobs leave one by one" : "");
    Clock clock = file.clock();
    List<String> lines = new ArrayList<>(List.of(text.toString()));
    if (clock.unit().isPresent()) {
      lines.add(
          clock.hasDates()
              ? "Values count "
                  + clock.unit().get()
                  + " from "
                  + new Times(file).end(BigDecimal.ZERO)
              : "Times are in " + clock.unit().get());
    }
    lines.addAll(file.notes());
    if (answer != null && answer.claimsOptimum()) {
      Coverage.of("The optimum", file, answer.reordering).ifPresent(lines::add);
    }
    return lines;
  }

  /** Returns "flow line (print, cut)", or the like. */
  private static String line(Problem problem) {
    List<String> columns = problem.machines();
    List<String> sideBySide = problem.batchMachines();
    String line = Words.of(problem.line()) + " line " + listed(columns);
    if (problem.line() == Line.JOB_SHOP) {
      return "job shop of " + Words.count(columns.size(), "machine");
    } else if (sideBySide.isEmpty()) {
      return columns.size() == 1 ? "one machine " + listed(columns) : line;
    }
    return (columns.size() == 1 ? "" : line + " with ")
        + Words.count(sideBySide.size(), "batch machine")
        + " "
        + listed(sideBySide);
  }

  static String listed(List<String> machines) {
    int named = machines.size() > 8 ? 6 : machines.size();
    StringBuilder text = new StringBuilder("(");
    for (int machine = 0; machine < named; machine++) {
      text.append(machine == 0 ? "" : ", ").append(Terminal.shorten(machines.get(machine), 40));
    }
    return text + (named < machines.size() ? " and " + (machines.size() - named) + " more)" : ")");
  }

  /** Returns the {@link #setting}, led by the name of the file. */
  public static List<String> fileAndSetting(OrderFile file, @Nullable Answer answer) {
    return ledByFile(file, setting(file, answer));
  }

  public static List<String> ledByFile(OrderFile file, List<String> setting) {
    List<String> lines = new ArrayList<>(setting);
    lines.set(0, fileName(file) + ": " + lines.get(0));
    return lines;
  }

  public static String fileName(OrderFile file) {
    return file.name().equals("-") ? "standard input" : file.name();
  }
}
