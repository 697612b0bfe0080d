package dev.batchline.io.output;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.batchline.Phase;
import dev.batchline.Schedule;
import dev.batchline.io.input.columns.Role;
import dev.batchline.io.output.answer.Answer;
import dev.batchline.io.output.answer.Times;
import dev.batchline.io.output.data.Csv;
import dev.batchline.io.output.data.Json;
import dev.batchline.io.output.data.PlanJson;
import dev.batchline.io.output.text.Explanation;
import dev.batchline.io.output.text.Summary;
import dev.batchline.io.output.text.Terminal;
import dev.batchline.io.output.text.Words;
import java.io.IOException;
import java.io.OutputStream;
import java.io.Writer;
import java.math.BigDecimal;
import java.util.List;

/** The report of {@code explain}. */
final class ExplanationReport extends Report {
  private final Answer answer;
  private final int job;
  private final Explanation explanation;

  ExplanationReport(Answer answer, int job) {
    this.answer = answer;
    this.job = job;
    explanation = new Explanation(answer, job);
    if (!answer.violations.isEmpty()) {
      warn("This plan breaks the rules; 'batchline evaluate' says where.");
    } else if (answer.origin == Answer.Origin.GIVEN && !endsAsSaved()) {
      warn(
          "The file has other times for this order. Its batches are timed here as early as these options allow; unless you have edited the plan, give all the options that it was made with.");
    }
  }

  private boolean endsAsSaved() {
    Schedule plan = answer.plan();
    return answer.file.columns().stream()
        .filter(column -> column.role() == Role.RESULT && column.header().equals("completion"))
        .allMatch(
            column ->
                answer
                    .steps
                    .of(job)
                    .allMatch(
                        step -> {
                          BigDecimal end =
                              answer.steps.rowPerStep
                                  ? plan.steps().get(step).end()
                                  : plan.completion(job);
                          return answer
                              .steps
                              .cell(column, step)
                              .text()
                              .equals(answer.times.endCell(end).text());
                        }));
  }

  @Override
  void table(Writer out) throws IOException {
    String plan =
        answer.origin == Answer.Origin.GIVEN
            ? "This is the plan saved in " + Summary.fileName(answer.file) + "."
            : "This is a new plan ("
                + Summary.headline(answer)
                + "). To explain a saved one, give its file.";
    for (String line :
        List.of(explanation.headline(), "Main cause: " + explanation.mainCause() + ".", plan)) {
      out.write(Terminal.safe(line) + "\n");
    }
    explanation.table().printApart(out);
  }

  @Override
  void json(OutputStream out) throws IOException {
    JsonGenerator json = Json.begin(out);
    json.writeStringField("file", answer.file.name());
    PlanJson.order(json, answer, job);
    json.writeStringField("cause", explanation.mainCause());
    json.writeArrayFieldStart("phases");
    for (Phase phase : explanation.phases) {
      json.writeStartObject();
      json.writeStringField("kind", Words.of(phase.kind()));
      Json.number(json, "from", phase.from());
      Json.number(json, "to", phase.to());
      json.writeStringField("job", phase.job());
      json.writeStringField("step", phase.step());
      json.writeStringField("machine", phase.machine());
      json.writeNumberField("batch", phase.batch() + 1);
      json.writeStringField("message", explanation.words(phase));
      json.writeEndObject();
    }
    json.writeEndArray();
    Json.end(json);
  }

  @Override
  void csv(OutputStream out, boolean terminal) throws IOException {
    Csv csv = new Csv(terminal);
    csv.texts(List.of("from", "to", "length", "kind", "job", "step", "machine", "message"));
    for (Phase phase : explanation.phases) {
      csv.cell(answer.times.startCell(phase.from(), phase.to()));
      csv.cell(answer.times.endCell(phase.to()));
      csv.cell(Times.cell(phase.length()));
      csv.texts(
          List.of(
              Words.of(phase.kind()),
              phase.job(),
              phase.step(),
              phase.machine(),
              explanation.words(phase)));
    }
    csv.drainTo(out);
  }
}
