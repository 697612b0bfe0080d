package dev.batchline.io.output;

import dev.batchline.io.input.Inspection;
import dev.batchline.io.input.OrderFile;
import dev.batchline.io.input.columns.ColumnReading;
import dev.batchline.io.input.questions.OptionValue;
import dev.batchline.io.input.questions.Question;
import dev.batchline.io.input.questions.QuestionText;
import dev.batchline.io.output.format.CellTable;
import dev.batchline.io.output.format.Columns;
import dev.batchline.io.output.format.Json;
import dev.batchline.io.output.format.TextTable;
import dev.batchline.io.output.format.Words;
import dev.batchline.io.output.text.Setting;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;

/** The report of {@code inspect}: how a file is read, with the command that would plan it. */
public final class InspectionReport extends Report {
  private final Inspection inspection;
  private final String command;

  public InspectionReport(Inspection inspection, String command) {
    super("");
    this.inspection = inspection;
    this.command = command;
  }

  @Override
  List<String> lines() {
    CellTable columns =
        new Columns<ColumnReading>()
            .text("Column", column -> Words.name(column.heading()))
            .text("Read as", column -> column.role().label())
            .text("Why", ColumnReading::reason)
            .of(inspection.columns());
    List<String> lines = new TextTable(columns).lines();
    OrderFile orders = inspection.orders();
    if (orders != null) {
      lines.add("");
      lines.addAll(Setting.ledByFile(orders, Setting.of(orders)));
    }
    if (!inspection.questions().isEmpty()) {
      lines.add(0, "With the first answer to each question below, the file is read like this.");
      lines.add(1, "");
      lines.add("");
      lines.addAll(QuestionText.lines(inspection.questions(), inspection.fault(), command));
    } else if (orders != null) {
      lines.addAll(List.of("", "Nothing is open. This plans it:", "  " + command));
    }
    return lines;
  }

  @Override
  void json(Json json) {
    json.put("file", inspection.name());
    json.objects("columns", inspection.columns(), column -> column(json, column));
    OrderFile orders = inspection.orders();
    if (orders != null) {
      json.put("jobCount", orders.problem().jobCount())
          .put("machines", orders.problem().machines())
          .put("unit", orders.clock().unit());
    }
    json.objects("questions", inspection.questions(), question -> question(json, question))
        .put("error", Optional.ofNullable(inspection.fault()))
        .putIf(inspection.fault() == null, "command", command);
  }

  private static void column(Json json, ColumnReading column) {
    json.put("heading", column.heading())
        .put("role", column.role().label())
        .put("reason", column.reason());
  }

  private static void question(Json json, Question question) {
    Consumer<OptionValue> option =
        one ->
            json.put("option", one.option())
                .put("value", one.value())
                .put("example", one.example());
    Consumer<Question.Suggestion> choice =
        one -> json.put("meaning", one.meaning()).objects("options", one.options(), option);
    json.put("text", question.text()).objects("choices", question.choices(), choice);
  }

  @Override
  CellTable csv() {
    return new Columns<ColumnReading>()
        .text("heading", ColumnReading::heading)
        .text("role", column -> column.role().label())
        .text("reason", ColumnReading::reason)
        .of(inspection.columns());
  }

  @Override
  void explainCsv() {
    inspection.questions().forEach(question -> warn("Still open: " + question.text()));
  }
}
