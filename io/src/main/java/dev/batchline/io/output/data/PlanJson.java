package dev.batchline.io.output.data;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.batchline.Batch;
import dev.batchline.PlanChange;
import dev.batchline.PlannedStep;
import dev.batchline.Result;
import dev.batchline.Schedule;
import dev.batchline.Status;
import dev.batchline.Violation;
import dev.batchline.io.calendar.Clock;
import dev.batchline.io.input.OrderFile;
import dev.batchline.io.output.answer.Answer;
import dev.batchline.io.output.answer.Bottleneck;
import dev.batchline.io.output.answer.Changeover;
import dev.batchline.io.output.answer.MachineUse;
import dev.batchline.io.output.answer.Times;
import dev.batchline.io.output.text.Comparison;
import dev.batchline.io.output.text.Curve;
import dev.batchline.io.output.text.Explanation;
import dev.batchline.io.output.text.Words;
import java.io.IOException;
import java.io.OutputStream;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The JSON result. Scripts rely on these fields: add, but never rename or remove. */
public final class PlanJson {
  private final Answer answer;
  private final JsonGenerator json;
  private final Clock clock;

  private PlanJson(Answer answer, JsonGenerator json) {
    this.answer = answer;
    this.json = json;
    clock = answer.times.clock;
  }

  public static void write(Answer answer, OutputStream out) throws IOException {
    JsonGenerator json = Json.begin(out);
    json.writeStringField("file", answer.file.name());
    new PlanJson(answer, json).fields();
    Json.end(json);
  }

  public static void write(Comparison comparison, OutputStream out) throws IOException {
    JsonGenerator json = Json.begin(out);
    json.writeStringField("file", comparison.file.name());
    Json.strings(json, "machines", comparison.file.problem().machines());
    json.writeArrayFieldStart("plans");
    for (Answer answer : comparison.answers) {
      json.writeStartObject();
      new PlanJson(answer, json).fields();
      json.writeEndObject();
    }
    json.writeEndArray();
    Json.end(json);
  }

  public static void write(Curve curve, OutputStream out) throws IOException {
    JsonGenerator json = Json.begin(out);
    json.writeStringField("file", curve.file.name());
    json.writeStringField("status", Words.of(curve.tradeoff.status()));
    json.writeStringField("objective", curve.objective.name());
    json.writeStringField("against", curve.against.name());
    if (curve.tradeoff.limit().isPresent()) {
      json.writeStringField("limit", Words.of(curve.tradeoff.limit().get()));
    }
    if (curve.tradeoff.obstacle().isPresent()) {
      json.writeFieldName("obstacle");
      violation(json, curve.file, curve.tradeoff.obstacle().get());
    }
    json.writeArrayFieldStart("points");
    for (int point = 0; point < curve.size(); point++) {
      json.writeStartObject();
      json.writeNumberField("formatVersion", Json.FORMAT_VERSION);
      json.writeStringField("file", curve.file.name());
      Json.number(json, "againstValue", curve.againstValue(point));
      new PlanJson(curve.answer(point), json).fields();
      json.writeEndObject();
    }
    json.writeEndArray();
    Json.end(json);
  }

  private void fields() throws IOException {
    json.writeStringField("status", Words.of(answer.status));
    json.writeStringField("objective", answer.objective.name());
    Json.number(json, "value", answer.value);
    Json.number(json, "bound", answer.bound);
    Json.number(json, "gap", answer.gap());
    if (answer.promised >= 0 && answer.schedule != null) {
      json.writeObjectFieldStart("promise");
      order(json, answer, answer.promised);
      json.writeEndObject();
    }
    Result result = answer.result;
    if (result != null) {
      findings(result);
    }
    if (answer.origin == Answer.Origin.GIVEN) {
      json.writeArrayFieldStart("violations");
      for (Violation violation : answer.violations) {
        violation(json, answer.file, violation);
      }
      json.writeEndArray();
    }
    if (clock.unit().isPresent()) {
      json.writeStringField("unit", clock.unit().get().toString());
    }
    Json.strings(json, "machines", answer.file.problem().machines());
    Json.strings(json, "carried", answer.file.carried());
    if (answer.hasSeveralMachines()) {
      batchMachines();
    }
    batches();
    jobs();
    if (answer.steps.routed) {
      steps();
    }
    if (answer.previous().isPresent()) {
      changes(json, answer.changes());
    }
    json.writeObjectFieldStart("metrics");
    for (Map.Entry<String, BigDecimal> metric : answer.metrics.entrySet()) {
      Json.number(json, metric.getKey(), metric.getValue());
    }
    json.writeEndObject();
    json.writeObjectFieldStart("statistics");
    if (result != null) {
      json.writeStringField("algorithm", result.algorithm());
      Json.number(json, "solveMillis", BigDecimal.valueOf(result.solveTime().toNanos() / 1000, 3));
    }
    json.writeEndObject();
  }

  private void findings(Result result) throws IOException {
    if (answer.then != null) {
      json.writeStringField("then", answer.then.name());
      Json.number(json, "thenValue", result.thenValue().orElse(null));
    }
    if (answer.origin == Answer.Origin.RESEQUENCED) {
      Json.number(json, "givenOrderValue", result.givenOrderValue().orElse(null));
    } else if (answer.origin == Answer.Origin.GIVEN) {
      boolean proved = result.status() == Status.OPTIMAL;
      Json.number(json, "optimum", proved ? result.value().orElseThrow() : null);
    }
    if (result.movePrice().isPresent()) {
      Json.number(json, "movePrice", result.movePrice().get());
      Json.number(json, "carriedOnValue", result.carriedOnValue().orElse(null));
    }
    if (result.limit().isPresent()) {
      json.writeStringField("limit", Words.of(result.limit().get()));
    }
    if (result.obstacle().isPresent()) {
      json.writeFieldName("obstacle");
      violation(json, answer.file, result.obstacle().get());
    }
  }

  private static void violation(JsonGenerator json, OrderFile file, Violation violation)
      throws IOException {
    json.writeStartObject();
    json.writeStringField("rule", Words.of(violation.rule()));
    json.writeStringField("job", file.problem().job(violation.job()).name());
    if (violation.step().isPresent()) {
      json.writeStringField(
          "step",
          file.problem().order(violation.job()).steps().get(violation.step().getAsInt()).name());
    }
    if (file.lineOf(violation.job(), violation.step().orElse(0)) > 0) {
      json.writeNumberField("row", file.lineOf(violation.job(), violation.step().orElse(0)));
    }
    Json.number(json, "actual", violation.actual());
    Json.number(json, "allowed", violation.allowed());
    json.writeStringField("message", new Times(file).message(violation));
    json.writeEndObject();
  }

  private void batchMachines() throws IOException {
    json.writeArrayFieldStart("batchMachines");
    List<String> names = answer.file.problem().batchMachines();
    for (int machine = 0; machine < names.size(); machine++) {
      json.writeStartObject();
      json.writeStringField("machine", names.get(machine));
      if (answer.schedule != null) {
        MachineUse.Totals use = answer.use().totals.get(machine);
        json.writeNumberField("batchCount", answer.workLists().get(machine).size());
        json.writeNumberField("jobCount", use.jobs);
        Json.number(json, "setupTime", use.setupTime);
        Json.number(json, "runTime", use.runTime);
        Json.number(json, "end", use.end);
        json.writeNumberField("busyPercent", use.workload.busyPercent());
      }
      json.writeEndObject();
    }
    json.writeEndArray();
  }

  private void batches() throws IOException {
    json.writeArrayFieldStart("batches");
    List<Batch> batches = answer.schedule == null ? List.of() : answer.schedule.batches();
    for (int index = 0; index < batches.size(); index++) {
      Batch batch = batches.get(index);
      json.writeStartObject();
      if (batch.machine().isPresent()) {
        json.writeStringField("machine", answer.machineOf(batch));
      }
      json.writeArrayFieldStart("jobs");
      for (int job : batch.jobs()) {
        json.writeString(answer.name(job));
      }
      json.writeEndArray();
      Json.number(json, "start", batch.start());
      Json.number(json, "end", batch.end());
      if (clock.hasDates()) {
        Json.date(json, "startDate", answer.times.startDate(batch.start(), batch.end()));
        Json.date(json, "endDate", clock.endAt(batch.end()));
      }
      Changeover change = answer.changeover(index);
      if (change != null) {
        json.writeObjectFieldStart("changeover");
        json.writeStringField("from", change.from());
        json.writeStringField("to", change.to());
        Json.number(json, "time", change.time());
        json.writeEndObject();
      }
      json.writeEndObject();
    }
    json.writeEndArray();
  }

  private void jobs() throws IOException {
    json.writeArrayFieldStart("jobs");
    Schedule schedule = answer.schedule;
    if (schedule != null) {
      boolean causes = schedule.problem().hasDueDates() && Explanation.suitsEveryOrder(answer);
      for (int job : schedule.order()) {
        json.writeStartObject();
        order(json, answer, job);
        if (causes && answer.isLate(job)) {
          json.writeStringField("cause", new Explanation(answer, job).mainCause());
        }
        json.writeEndObject();
      }
    }
    json.writeEndArray();
  }

  /** Writes the fields that say when a job is done. */
  public static void order(JsonGenerator json, Answer answer, int job) throws IOException {
    Schedule schedule = answer.plan();
    json.writeStringField("job", answer.name(job));
    json.writeNumberField("batch", schedule.batchOf(job) + 1);
    Json.number(json, "completion", schedule.completion(job));
    BigDecimal lateness = answer.lateness(job);
    if (lateness != null) {
      Json.number(json, "lateness", lateness);
    }
    if (answer.times.clock.hasDates()) {
      Json.date(json, "completionDate", answer.times.clock.endAt(schedule.completion(job)));
    }
  }

  private void steps() throws IOException {
    json.writeArrayFieldStart("steps");
    for (PlannedStep step :
        answer.schedule == null ? List.<PlannedStep>of() : answer.schedule.steps()) {
      beginStep(json, step.job(), step.step(), step.lot());
      json.writeStringField("machine", step.machine());
      json.writeNumberField("batch", step.batch() + 1);
      Json.number(json, "start", step.start());
      Json.number(json, "end", step.end());
      if (clock.hasDates()) {
        Json.date(json, "startDate", answer.times.startDate(step.start(), step.end()));
        Json.date(json, "endDate", clock.endAt(step.end()));
      }
      json.writeEndObject();
    }
    json.writeEndArray();
    Optional<Bottleneck> bottleneck = Bottleneck.of(answer);
    if (bottleneck.isPresent()) {
      json.writeStringField("bottleneck", bottleneck.get().workCentre());
    }
  }

  public static void changes(JsonGenerator json, List<PlanChange> changes) throws IOException {
    json.writeArrayFieldStart("changes");
    for (PlanChange change : changes) {
      beginStep(json, change.job(), change.step(), change.lot());
      json.writeStringField("kind", Words.of(change.kind()));
      json.writeStringField("from", change.from());
      json.writeStringField("to", change.to());
      json.writeEndObject();
    }
    json.writeEndArray();
  }

  private static void beginStep(JsonGenerator json, String job, String step, int lot)
      throws IOException {
    json.writeStartObject();
    json.writeStringField("job", job);
    json.writeStringField("step", step);
    if (lot > 0) {
      json.writeNumberField("lot", lot);
    }
  }
}
