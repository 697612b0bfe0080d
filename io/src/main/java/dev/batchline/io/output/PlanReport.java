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
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.file.Path;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import org.jspecify.annotations.Nullable;

/** The report of {@code solve} and {@code evaluate}. */
final class PlanReport extends Report {
  private static final int VIOLATIONS = 10;
  private static final int LONG_PLAN = 50_000;

  private final Answer answer;
  private @Nullable Summary summary;
  private @Nullable CompletableFuture<String> table;

  PlanReport(Answer answer) {
    this.answer = answer;
    for (String warning : answer.warnings) {
      warn(warning);
    }
  }

  /** Made only when needed, since it replays other plans for comparison. */
  private synchronized Summary summary() {
    if (summary == null) {
      summary = new Summary(answer);
      for (String warning : summary.warnings) {
        warn(warning);
      }
    }
    return summary;
  }

  /** Saving leaves the processor idle at times, and a long plan's table takes several replays. */
  @Override
  public void expectTable() {
    if (answer.schedule != null && answer.file.problem().jobCount() >= LONG_PLAN) {
      table = CompletableFuture.supplyAsync(this::spellTable, task -> new Thread(task).start());
    }
  }

  @Override
  void table(Writer out) throws IOException {
    try {
      out.write(table == null ? spellTable() : table.join());
    } catch (CompletionException e) {
      throw e.getCause() instanceof RuntimeException cause ? cause : e;
    }
  }

  private String spellTable() {
    StringWriter text = new StringWriter();
    try {
      new PlanPrinter(answer, text).print(summary());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return text.toString();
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
