package dev.batchline.io.output;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.batchline.io.input.PlanOutline;
import dev.batchline.io.input.PlanOutline.Outcome;
import dev.batchline.io.notation.Cell;
import dev.batchline.io.output.answer.Times;
import dev.batchline.io.output.data.Csv;
import dev.batchline.io.output.data.Json;
import dev.batchline.io.output.data.PlanJson;
import dev.batchline.io.output.html.Templates;
import dev.batchline.io.output.text.PlanDiff;
import dev.batchline.io.output.text.Replanning;
import dev.batchline.io.output.text.Terminal;
import dev.batchline.io.output.text.TextTable;
import dev.batchline.io.output.text.Words;
import java.io.IOException;
import java.io.OutputStream;
import java.io.Writer;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The report of {@code diff}. */
final class DiffReport extends Report {
  private static final int ORDERS = 40;
  private static final int STEPS = 15;

  private final PlanDiff diff;

  DiffReport(PlanDiff diff) {
    this.diff = diff;
  }

  @Override
  void table(Writer out) throws IOException {
    out.write(diff.headline() + "\n");
    out.write(Terminal.safe("Old: " + diff.before.name() + "; new: " + diff.after.name()) + "\n");
    for (TextTable table :
        List.of(diff.figureTable(), diff.orderTable(ORDERS), Replanning.table(diff.steps, STEPS))) {
      if (!table.rows.isEmpty()) {
        table.printApart(out);
      }
    }
  }

  @Override
  void json(OutputStream out) throws IOException {
    JsonGenerator json = Json.begin(out);
    plan(json, "old", diff.before);
    plan(json, "new", diff.after);
    json.writeArrayFieldStart("orders");
    for (PlanDiff.OrderChange order : diff.orders) {
      json.writeStartObject();
      json.writeStringField("job", order.job());
      Json.strings(json, "is", order.fates().stream().map(Words::of).toList());
      Json.number(json, "change", order.shift());
      outcome(json, "old", order.before());
      outcome(json, "new", order.after());
      json.writeEndObject();
    }
    json.writeEndArray();
    PlanJson.changes(json, diff.steps);
    Json.end(json);
  }

  private void plan(JsonGenerator json, String field, PlanOutline plan) throws IOException {
    json.writeObjectFieldStart(field);
    json.writeStringField("file", plan.name());
    end(json, PlanDiff.last(plan));
    json.writeObjectFieldStart("metrics");
    for (Map.Entry<String, BigDecimal> figure : diff.figures(plan).entrySet()) {
      Json.number(json, figure.getKey(), figure.getValue());
    }
    json.writeEndObject();
    json.writeEndObject();
  }

  private void outcome(JsonGenerator json, String field, @Nullable Outcome order)
      throws IOException {
    if (order != null) {
      json.writeObjectFieldStart(field);
      end(json, order);
      Json.number(json, "lateness", order.lateness());
      json.writeEndObject();
    }
  }

  private void end(JsonGenerator json, Outcome order) throws IOException {
    if (diff.dated) {
      Json.date(json, "endDate", Times.moment(order.end()));
    } else {
      Json.number(json, "end", order.time());
    }
  }

  @Override
  void csv(OutputStream out, boolean terminal) throws IOException {
    Csv csv = new Csv(terminal);
    csv.texts(List.of("job", "is", "old end", "old lateness", "new end", "new lateness", "change"));
    for (PlanDiff.OrderChange order : diff.orders) {
      csv.cell(new Cell(Cell.Kind.TEXT, order.job()));
      csv.cell(new Cell(Cell.Kind.TEXT, order.words()));
      for (Outcome side : new Outcome[] {order.before(), order.after()}) {
        csv.cell(side == null ? Cell.EMPTY : side.end());
        csv.cell(
            side == null || side.lateness() == null ? Cell.EMPTY : Times.cell(side.lateness()));
      }
      csv.row(List.of(Times.cell(order.shift())));
    }
    csv.drainTo(out);
  }

  @Override
  public boolean has(FileType type) {
    return super.has(type) || type == FileType.HTML;
  }

  @Override
  void document(FileType type, OutputStream out) throws IOException {
    Templates.render("diff", diff, out);
  }
}
