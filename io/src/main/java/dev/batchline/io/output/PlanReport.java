package dev.batchline.io.output;

import dev.batchline.Status;
import dev.batchline.io.output.answer.Answer;
import dev.batchline.io.output.chart.ChartLayout;
import dev.batchline.io.output.chart.Gantt;
import dev.batchline.io.output.data.PlanJson;
import dev.batchline.io.output.data.PlanWorkbook;
import dev.batchline.io.output.data.SavedPlan;
import dev.batchline.io.output.format.CellTable;
import dev.batchline.io.output.format.Json;
import dev.batchline.io.output.page.PlanPage;
import dev.batchline.io.output.page.Templates;
import dev.batchline.io.output.text.PlanPrinter;
import dev.batchline.io.output.text.Setting;
import dev.batchline.io.output.text.Summary;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The report of {@code solve}, {@code evaluate} and {@code promise}. */
public final class PlanReport extends Report {
  private static final int VIOLATIONS = 10;

  private final Answer answer;
  private @Nullable Summary summary;

  public PlanReport(Answer answer) {
    super("");
    this.answer = answer;
    answer.warnings.forEach(this::warn);
  }

  /** Made only when needed, since it replays other plans for comparison. */
  private Summary summary() {
    if (summary == null) {
      summary = new Summary(answer);
      summary.warnings.forEach(this::warn);
    }
    return summary;
  }

  @Override
  List<String> lines() {
    return new PlanPrinter(answer, summary()).lines;
  }

  @Override
  void json(Json json) {
    new PlanJson(answer, json.put("file", answer.file.name())).putPlan();
  }

  @Override
  @Nullable CellTable csv() {
    return answer.schedule == null ? null : SavedPlan.of(answer);
  }

  @Override
  void explainCsv() {
    if (answer.status != Status.OPTIMAL) {
      warn(summary().heading().asWarning());
      summary().violations(VIOLATIONS).forEach(this::warn);
    }
  }

  @Override
  public boolean has(FileType type) {
    return answer.schedule != null || type == FileType.JSON || type == FileType.HTML;
  }

  @Override
  void declineToSave(Path file) {
    warn("There is no plan, so " + file + " was not written.");
  }

  @Override
  void document(FileType type, OutputStream out) throws IOException {
    if (type == FileType.XLSX) {
      PlanWorkbook.write(answer, summary(), out);
    } else if (type == FileType.SVG) {
      String title = summary().headline + " (" + Setting.fileName(answer.file.name()) + ")";
      Templates.render("svg", new ChartLayout(new Gantt(answer), title, true), out);
    } else {
      Templates.render("plan", new PlanPage(answer, summary()), out);
    }
  }
}
