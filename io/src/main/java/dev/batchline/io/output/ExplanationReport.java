package dev.batchline.io.output;

import dev.batchline.Phase;
import dev.batchline.Schedule;
import dev.batchline.io.input.columns.Role;
import dev.batchline.io.notation.Cell;
import dev.batchline.io.output.answer.Answer;
import dev.batchline.io.output.data.PlanJson;
import dev.batchline.io.output.format.CellTable;
import dev.batchline.io.output.format.Columns;
import dev.batchline.io.output.format.Json;
import dev.batchline.io.output.format.Words;
import dev.batchline.io.output.text.Explanation;
import dev.batchline.io.output.text.Setting;
import dev.batchline.io.output.text.Summary;
import java.util.ArrayList;
import java.util.List;

/** The report of {@code explain}: why a job of a plan ends when it does. */
public final class ExplanationReport extends Report {
  private final Answer answer;
  private final int job;
  private final Explanation explanation;

  public ExplanationReport(Answer answer, int job) {
    super("");
    this.answer = answer;
    this.job = job;
    explanation = new Explanation(answer, job);
    if (!answer.violations.isEmpty()) {
      warn("This plan breaks the rules; 'batchline evaluate' says where.");
    } else if (answer.origin == Answer.PlanOrigin.GIVEN
        && !answer.steps.of(job).allMatch(this::endsAsSaved)) {
      warn(
          "The file has other times for this order. Its batches are timed here as early as these options allow; unless you have edited the plan, give all the options that it was made with.");
    }
  }

  private boolean endsAsSaved(int step) {
    Schedule plan = answer.plan();
    Cell end =
        answer.times.cell(
            answer.steps.rowPerStep ? plan.steps().get(step).end() : plan.completion(job));
    return answer.file.columns().stream()
        .filter(column -> column.role() == Role.RESULT && column.header().equals("completion"))
        .allMatch(column -> answer.steps.cell(column, step).text().equals(end.text()));
  }

  @Override
  List<String> lines() {
    List<String> lines = new ArrayList<>(List.of(explanation.headline()));
    lines.add("Main cause: " + explanation.mainCause() + ".");
    lines.add(
        answer.origin == Answer.PlanOrigin.GIVEN
            ? "This is the plan saved in " + Setting.fileName(answer.file.name()) + "."
            : "This is a new plan (%s). To explain a saved one, give its file."
                .formatted(Summary.headline(answer)));
    lines.addAll(explanation.table().lines());
    return lines;
  }

  @Override
  void json(Json json) {
    new PlanJson(answer, json.put("file", answer.file.name())).putOrder(job);
    json.put("cause", explanation.mainCause());
    json.objects("phases", explanation.phases, phase -> phase(json, phase));
  }

  private void phase(Json json, Phase phase) {
    json.put("kind", phase.kind()).put("from", phase.from()).put("to", phase.to());
    json.put("job", phase.job()).put("step", phase.step()).put("machine", phase.machine());
    json.put("batch", phase.batch() + 1).put("message", explanation.words(phase));
  }

  @Override
  CellTable csv() {
    return new Columns<Phase>()
        .cell("from", phase -> answer.times.cell(phase.from()))
        .cell("to", phase -> answer.times.cell(phase.to()))
        .number("length", Phase::length)
        .text("kind", phase -> Words.of(phase.kind()))
        .text("job", Phase::job)
        .text("step", Phase::step)
        .text("machine", Phase::machine)
        .text("message", explanation::words)
        .of(explanation.phases);
  }
}
