package dev.batchline.io.output;

import dev.batchline.Result;
import dev.batchline.Schedule;
import dev.batchline.Status;
import dev.batchline.io.input.OrderFile;
import dev.batchline.io.notation.ColumnLetters;
import dev.batchline.io.notation.Numbers;
import dev.batchline.io.output.answer.Aim;
import dev.batchline.io.output.answer.Answer;
import dev.batchline.io.output.answer.Reordering;
import dev.batchline.io.output.chart.ChartLayout;
import dev.batchline.io.output.chart.Gantt;
import dev.batchline.io.output.data.PlanJson;
import dev.batchline.io.output.format.CellTable;
import dev.batchline.io.output.format.Columns;
import dev.batchline.io.output.format.Json;
import dev.batchline.io.output.format.Lists;
import dev.batchline.io.output.format.Words;
import dev.batchline.io.output.text.Heading;
import dev.batchline.io.output.text.Setting;
import dev.batchline.io.output.text.Summary;
import dev.batchline.spi.Criterion;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** The report of {@code compare}: each objective's best plan, scored by all of them. */
public final class ComparisonReport extends Report {
  private static final int SIZES_SHOWN = 30;

  /** The page's charts do not zoom, so they need no more marks than can be told apart. */
  private static final long MAX_MARKS = 20_000;

  /** A plan, and the objectives that agree on it. */
  public record ChosenPlan(String label, Answer answer, List<String> chosenBy) {
    /** Returns "3 batches: 2,3,1". */
    public String sizes() {
      String count = Words.count(answer.batches.size(), "batch");
      List<String> sizes = Lists.map(answer.batches, batch -> "" + batch.jobs().size());
      String shown = String.join(",", Lists.first(SIZES_SHOWN, sizes));
      return answer.steps.routed
          ? count + ", all done " + answer.times.at(answer.finish())
          : count + ": " + shown + (sizes.size() > SIZES_SHOWN ? ",..." : "");
    }

    /** Returns its value under an answer's objective; nothing if the objective failed on it. */
    public Optional<BigDecimal> score(Answer scoredBy) {
      return Optional.ofNullable(answer.metrics.get(scoredBy.objective()));
    }
  }

  public final List<Answer> answers = new ArrayList<>();
  public final List<ChosenPlan> plans = new ArrayList<>();
  private final OrderFile file;

  /** Takes one result for each objective. */
  public ComparisonReport(
      OrderFile file, List<? extends Criterion> goals, List<Result> results, Reordering order) {
    super("comparison");
    this.file = file;
    for (Criterion goal : goals) {
      Aim aim = new Aim(goals, goal, null, order);
      Answer answer = Answer.solved(file, aim, results.get(answers.size()));
      answers.add(answer);
      answer.warnings.forEach(this::warn);
      if (answer.schedule != null) {
        planOf(answer).chosenBy.add(goal.name());
      }
    }
  }

  private ChosenPlan planOf(Answer answer) {
    for (ChosenPlan plan : plans) {
      if (isSame(plan.answer.plan(), answer.plan())) {
        return plan;
      }
    }
    plans.add(new ChosenPlan(ColumnLetters.of(plans.size()), answer, new ArrayList<>()));
    return Lists.last(plans);
  }

  private boolean isSame(Schedule one, Schedule other) {
    IntStream jobs = IntStream.range(0, file.problem().jobCount());
    return jobs.allMatch(job -> one.batchOf(job) == other.batchOf(job))
        && one.order().equals(other.order())
        && one.batches().equals(other.batches());
  }

  public Heading heading() {
    List<String> setting = Setting.of(file);
    if (answers.stream().anyMatch(Answer::claimsOptimum)) {
      Setting.coverage("Each optimum", file, answers.get(0).reordering).ifPresent(setting::add);
    }
    if (plans.isEmpty()) {
      Summary none = new Summary(answers.get(0));
      return new Heading(file, answers.get(0).status, none.headline, none.notes, setting);
    }
    List<String> open =
        answers.stream()
            .filter(one -> one.status != Status.OPTIMAL)
            .map(Answer::objective)
            .toList();
    String headline =
        Words.count(answers.size(), "objective")
            + (answers.size() == 1 ? " leads to " : " lead to ")
            + Words.count(plans.size(), plans.size() == 1 ? "plan" : "different plan");
    String note =
        open.isEmpty()
            ? "Each plan is proved optimal for the objectives that chose it."
            : "A limit was reached before a proof for " + String.join(", ", open) + ".";
    Status status = open.isEmpty() ? Status.OPTIMAL : Status.FEASIBLE;
    return new Heading(file, status, headline, List.of(note), setting);
  }

  /** Returns the label of the plan that an objective chose, and its status if not optimal. */
  public String choice(Answer answer) {
    String status = answer.status == Status.OPTIMAL ? "" : " (" + Words.of(answer.status) + ")";
    return (answer.schedule == null ? "none" : planOf(answer).label) + status;
  }

  /** Returns how far a plan is from the best under an answer's objective: "+6 (7.7%)" or "best". */
  public String excess(ChosenPlan plan, Answer scoredBy) {
    BigDecimal score = plan.score(scoredBy).orElse(null);
    if (score == null) {
      return "";
    }
    BigDecimal best =
        plans.stream()
            .flatMap(other -> other.score(scoredBy).stream())
            .reduce(score, BigDecimal::min);
    return score.compareTo(best) == 0 ? "best" : "+" + Words.share(score.subtract(best), best);
  }

  /** Charts a plan to the scale of all the others. */
  public ChartLayout chart(ChosenPlan plan) {
    double until =
        plans.stream().mapToDouble(one -> one.answer.finish().doubleValue()).max().orElse(0);
    return new ChartLayout(new Gantt(plan.answer, until, MAX_MARKS), "Plan " + plan.label, false);
  }

  @Override
  List<String> lines() {
    List<String> lines = heading().lines();
    if (plans.isEmpty()) {
      return lines;
    }
    Columns<Answer> scores =
        new Columns<Answer>().text("Scored by", Answer::objective).text("Its plan", this::choice);
    plans.forEach(plan -> scores.figure(plan.label + " ", scoredBy -> starred(plan, scoredBy)));
    lines.addAll(scores.of(answers).lines());
    lines.add("* the best in its row");
    Columns<ChosenPlan> sizes = new Columns<ChosenPlan>().text("Plan", ChosenPlan::label);
    sizes.text(answers.get(0).steps.routed ? "Batches" : "Batch sizes", ChosenPlan::sizes);
    lines.addAll(sizes.of(plans).lines());
    return lines;
  }

  private String starred(ChosenPlan plan, Answer scoredBy) {
    String mark = excess(plan, scoredBy).equals("best") ? "*" : " ";
    return plan.score(scoredBy).map(Numbers::plain).orElse("-") + mark;
  }

  @Override
  void json(Json json) {
    json.put("file", file.name())
        .put("machines", file.problem().machines())
        .objects("plans", answers, answer -> new PlanJson(answer, json).putPlan());
  }

  @Override
  CellTable csv() {
    Columns<Answer> columns =
        new Columns<Answer>()
            .text("objective", Answer::objective)
            .text("status", answer -> Words.of(answer.status))
            .number("batches", answer -> answer.schedule == null ? null : answer.batches.size());
    for (String name : Lists.map(answers, Answer::objective)) {
      columns.number(name, answer -> answer.metrics.get(name));
    }
    return columns.of(answers);
  }
}
