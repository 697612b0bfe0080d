package dev.batchline.io.output;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.batchline.io.input.Inspection;
import dev.batchline.io.input.OrderFile;
import dev.batchline.io.input.columns.ColumnReading;
import dev.batchline.io.input.questions.OptionValue;
import dev.batchline.io.input.questions.Question;
import dev.batchline.io.input.questions.QuestionText;
import dev.batchline.io.output.data.Csv;
import dev.batchline.io.output.data.Json;
import dev.batchline.io.output.text.Summary;
import dev.batchline.io.output.text.Terminal;
import dev.batchline.io.output.text.TextTable;
import java.io.IOException;
import java.io.OutputStream;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;

/** The report of {@code inspect}. */
final class InspectionReport extends Report {
  private final Inspection inspection;
  private final String command;

  InspectionReport(Inspection inspection, String command) {
    this.inspection = inspection;
    this.command = command;
  }

  @Override
  void table(Writer out) throws IOException {
    boolean open = !inspection.questions().isEmpty();
    if (open) {
      out.write("With the first answer to each question below, the file is read like this.\n\n");
    }
    TextTable table = new TextTable().text("Column").text("Read as").text("Why");
    for (ColumnReading column : inspection.columns()) {
      table.add(Terminal.shorten(column.heading(), 40), column.role().label(), column.reason());
    }
    table.print(out);
    List<String> lines = new ArrayList<>();
    OrderFile orders = inspection.orders();
    if (orders != null) {
      lines.add("");
      lines.addAll(Summary.fileAndSetting(orders, null));
    }
    if (open) {
      lines.add("");
      lines.addAll(QuestionText.lines(inspection.questions(), inspection.fault(), command));
    } else if (orders != null) {
      lines.addAll(List.of("", "Nothing is open. This plans it:", "  " + command));
    }
    for (String line : lines) {
      out.write(Terminal.safe(line) + "\n");
    }
  }

  @Override
  void json(OutputStream out) throws IOException {
    JsonGenerator json = Json.begin(out);
    json.writeStringField("file", inspection.name());
    json.writeArrayFieldStart("columns");
    for (ColumnReading column : inspection.columns()) {
      json.writeStartObject();
      json.writeStringField("heading", column.heading());
      json.writeStringField("role", column.role().label());
      json.writeStringField("reason", column.reason());
      json.writeEndObject();
    }
    json.writeEndArray();
    OrderFile orders = inspection.orders();
    if (orders != null) {
      json.writeNumberField("jobCount", orders.problem().jobCount());
      Json.strings(json, "machines", orders.problem().machines());
      if (orders.clock().unit().isPresent()) {
        json.writeStringField("unit", orders.clock().unit().get().toString());
      }
    }
    json.writeArrayFieldStart("questions");
    for (Question question : inspection.questions()) {
      question(question, json);
    }
    json.writeEndArray();
    if (inspection.fault() != null) {
      json.writeStringField("error", inspection.fault());
    } else {
      json.writeStringField("command", command);
    }
    Json.end(json);
  }

  private static void question(Question question, JsonGenerator json) throws IOException {
    json.writeStartObject();
    json.writeStringField("text", question.text());
    json.writeArrayFieldStart("choices");
    for (Question.Choice choice : question.choices()) {
      json.writeStartObject();
      json.writeStringField("meaning", choice.meaning());
      json.writeArrayFieldStart("options");
      for (OptionValue option : choice.options()) {
        json.writeStartObject();
        json.writeStringField("option", option.option());
        json.writeStringField("value", option.value());
        json.writeBooleanField("example", option.example());
        json.writeEndObject();
      }
      json.writeEndArray();
      json.writeEndObject();
    }
    json.writeEndArray();
    json.writeEndObject();
  }

  @Override
  void csv(OutputStream out, boolean terminal) throws IOException {
    Csv csv = new Csv(terminal);
    csv.texts(List.of("heading", "role", "reason"));
    for (ColumnReading column : inspection.columns()) {
      csv.texts(List.of(column.heading(), column.role().label(), column.reason()));
    }
    csv.drainTo(out);
  }

  @Override
  void explainCsv() {
    for (Question question : inspection.questions()) {
      warn("Still open: " + question.text());
    }
  }
}
