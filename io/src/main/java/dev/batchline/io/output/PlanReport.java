package dev.batchline.io.output;

import dev.batchline.Status;
import dev.batchline.io.output.answer.Answer;
import dev.batchline.io.output.chart.ChartLayout;
import dev.batchline.io.output.chart.Gantt;
import dev.batchline.io.output.data.PlanJson;
import dev.batchline.io.output.data.PlanWorkbook;
import dev.batchline.io.output.data.SavedPlan;
import dev.batchline.io.output.html.PlanPage;
import dev.batchline.io.output.html.Templates;
import dev.batchline.io.output.text.PlanPrinter;
import dev.batchline.io.output.text.Summary;
import java.io.IOException;
import java.io.OutputStream;
import java.io.Writer;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** The report of {@code solve} and {@code evaluate}. */
final class PlanReport extends Report {
  private static final int VIOLATIONS = 10;

  private final Answer answer;
  private @Nullable Summary summary;

  PlanReport(Answer answer) {
    this.answer = answer;
    for (String warning : answer.warnings) {
      warn(warning);
    }
  }

  /** Made only when needed, since it replays other plans for comparison. */
  private Summary summary() {
    if (summary == null) {
      summary = new Summary(answer);
      for (String warning : summary.warnings) {
        warn(warning);
      }
    }
    return summary;
  }

  @Override
  void table(Writer out) throws IOException {
    new PlanPrinter(answer, out).print(summary());
  }

  @Override
  void json(OutputStream out) throws IOException {
    PlanJson.write(answer, out);
  }

  @Override
  void csv(OutputStream out, boolean terminal) throws IOException {
    if (answer.schedule != null) {
      new SavedPlan(answer).writeCsv(out, terminal);
    }
  }

  @Override
  void explainCsv() {
    if (answer.status != Status.OPTIMAL) {
      warn((summary().headline + ". " + String.join(" ", summary().notes)).strip());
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
      String title = summary().headline + " (" + Summary.fileName(answer.file) + ")";
      Gantt gantt = new Gantt(answer, 0, Gantt.MAX_MARKS);
      Templates.render("svg", new ChartLayout(gantt, title, true), out);
    } else {
      Templates.render("plan", new PlanPage(answer, summary()), out);
    }
  }
}
