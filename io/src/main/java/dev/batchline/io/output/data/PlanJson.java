package dev.batchline.io.output.data;

import dev.batchline.Batch;
import dev.batchline.Order;
import dev.batchline.PlanChange;
import dev.batchline.PlannedStep;
import dev.batchline.Result;
import dev.batchline.Status;
import dev.batchline.Violation;
import dev.batchline.io.input.OrderFile;
import dev.batchline.io.output.answer.Answer;
import dev.batchline.io.output.answer.ShopUse;
import dev.batchline.io.output.answer.Times;
import dev.batchline.io.output.answer.WorkList;
import dev.batchline.io.output.format.Json;
import dev.batchline.io.output.format.Lists;
import dev.batchline.io.output.text.Explanation;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The JSON result. Scripts rely on these fields: add, but never rename or remove. */
public final class PlanJson {
  private final Answer answer;
  private final Json json;

  public PlanJson(Answer answer, Json json) {
    this.answer = answer;
    this.json = json;
  }

  public void putPlan() {
    boolean planned = answer.schedule != null;
    Result result = answer.result;
    json.put("status", answer.status)
        .put("objective", answer.objective())
        .put("value", answer.value)
        .put("bound", answer.bound)
        .put("gap", answer.gap())
        .object(
            "promise", planned && answer.promised >= 0 ? answer.promised : null, this::putOrder);
    if (result != null) {
      findings(result);
    }
    if (answer.origin == Answer.PlanOrigin.GIVEN) {
      json.objects("violations", answer.violations, broken -> violation(json, answer.file, broken));
    }
    json.put("unit", answer.times.clock.unit())
        .put("machines", answer.problem.machines())
        .put("carried", answer.file.carried());
    if (answer.hasSeveralMachines()) {
      json.objects("batchMachines", answer.workLists(), this::machine);
    }
    json.objects("batches", Lists.indices(answer.batches.size()), this::batch);
    boolean causes = planned && answer.problem.hasDueDates() && Explanation.suitsEveryOrder(answer);
    json.objects("jobs", planned ? answer.plan().order() : List.of(), job -> job(job, causes));
    if (answer.steps.routed) {
      json.objects("steps", planned ? answer.plan().steps() : List.of(), this::step)
          .put("bottleneck", ShopUse.bottleneck(answer).map(ShopUse.Bottleneck::workCentre));
    }
    if (answer.previous().isPresent()) {
      putChanges(json, answer.changes());
    }
    json.put("metrics", answer.metrics)
        .putIf(result == null, "statistics", Map.of())
        .object("statistics", result, this::statistics);
  }

  private void statistics(Result result) {
    json.put("algorithm", result.algorithm())
        .put("solveMillis", BigDecimal.valueOf(result.solveTime().toNanos() / 1000, 3));
  }

  private void findings(Result result) {
    BigDecimal optimum = result.status() == Status.OPTIMAL ? result.value().orElseThrow() : null;
    boolean resequenced = answer.origin == Answer.PlanOrigin.RESEQUENCED;
    json.put("then", answer.then())
        .putIf(answer.then().isPresent(), "thenValue", answer.thenValue().orElse(null))
        .putIf(resequenced, "givenOrderValue", result.givenOrderValue().orElse(null))
        .putIf(answer.origin == Answer.PlanOrigin.GIVEN, "optimum", optimum)
        .put("movePrice", result.movePrice())
        .putIf(
            result.movePrice().isPresent(), "carriedOnValue", result.carriedOnValue().orElse(null))
        .put("limit", result.limit());
    putObstacle(json, answer.file, result.obstacle());
  }

  public static void putObstacle(Json json, OrderFile file, Optional<Violation> obstacle) {
    json.object("obstacle", obstacle.orElse(null), broken -> violation(json, file, broken));
  }

  private static void violation(Json json, OrderFile file, Violation violation) {
    Order order = file.problem().order(violation.job());
    Times times = new Times(file);
    json.put("rule", violation.rule()).put("job", order.name());
    violation.step().ifPresent(step -> json.put("step", order.steps().get(step).name()));
    json.putIf(times.row(violation) > 0, "row", times.row(violation))
        .put("actual", violation.actual())
        .put("allowed", violation.allowed())
        .put("message", times.message(violation));
  }

  private void machine(WorkList list) {
    json.put("machine", list.machine);
    if (answer.schedule != null) {
      json.put("batchCount", list.size())
          .put("jobCount", list.stepCount())
          .put("setupTime", list.use().setupTime)
          .put("runTime", list.use().runTime)
          .put("end", list.end())
          .put("busyPercent", list.use().busyPercent());
    }
  }

  private void batch(int index) {
    Batch batch = answer.batches.get(index);
    json.putIf(batch.machine().isPresent(), "machine", answer.machineOf(batch))
        .put("jobs", Lists.map(batch.jobs(), answer::name));
    span(batch.start(), batch.end());
    json.object(
        "changeover",
        answer.changeover(index),
        change ->
            json.put("from", change.from()).put("to", change.to()).put("time", change.time()));
  }

  private void span(BigDecimal start, BigDecimal end) {
    json.put("start", start).put("end", end);
    json.put("startDate", answer.times.date(start)).put("endDate", answer.times.date(end));
  }

  private void job(int job, boolean causes) {
    putOrder(job);
    if (causes && answer.isLate(job)) {
      json.put("cause", new Explanation(answer, job).mainCause());
    }
  }

  /** Puts the fields that say when a job is done. */
  public void putOrder(int job) {
    BigDecimal completion = answer.plan().completion(job);
    json.put("job", answer.name(job))
        .put("batch", answer.plan().batchOf(job) + 1)
        .put("completion", completion)
        .put("lateness", Optional.ofNullable(answer.lateness(job)))
        .put("completionDate", answer.times.date(completion));
  }

  private void step(PlannedStep step) {
    name(json, step.job(), step.step(), step.lot());
    json.put("machine", step.machine()).put("batch", step.batch() + 1);
    span(step.start(), step.end());
  }

  public static void putChanges(Json json, List<PlanChange> changes) {
    json.objects("changes", changes, change -> change(json, change));
  }

  private static void change(Json json, PlanChange change) {
    name(json, change.job(), change.step(), change.lot());
    json.put("kind", change.kind()).put("from", change.from()).put("to", change.to());
  }

  private static void name(Json json, String job, String step, int lot) {
    json.put("job", job).put("step", step).putIf(lot > 0, "lot", lot);
  }
}
