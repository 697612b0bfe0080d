package dev.batchline.io.output;

import dev.batchline.io.notation.Cell;
import dev.batchline.io.notation.Numbers;
import dev.batchline.io.output.answer.Answer;
import dev.batchline.io.output.answer.Times;
import dev.batchline.io.output.data.Csv;
import dev.batchline.io.output.data.PlanJson;
import dev.batchline.io.output.html.ComparisonPage;
import dev.batchline.io.output.html.Templates;
import dev.batchline.io.output.text.Comparison;
import dev.batchline.io.output.text.Summary;
import dev.batchline.io.output.text.Terminal;
import dev.batchline.io.output.text.TextTable;
import dev.batchline.io.output.text.Words;
import java.io.IOException;
import java.io.OutputStream;
import java.io.Writer;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;

/** The report of {@code compare}. */
final class ComparisonReport extends Report {
  private final Comparison comparison;

  ComparisonReport(Comparison comparison) {
    this.comparison = comparison;
    for (Answer answer : comparison.answers) {
      answer.warnings.forEach(this::warn);
    }
  }

  @Override
  void table(Writer out) throws IOException {
    List<String> lines = new ArrayList<>(List.of(comparison.headline()));
    lines.addAll(comparison.notes());
    lines.add("");
    lines.addAll(Summary.ledByFile(comparison.file, comparison.setting()));
    for (String line : lines) {
      out.write(Terminal.safe(line) + "\n");
    }
    if (comparison.plans.isEmpty()) {
      return;
    }
    TextTable scores = new TextTable().text("Scored by").text("Its plan");
    TextTable plans =
        new TextTable()
            .text("Plan")
            .text(comparison.answers.get(0).steps.routed ? "Batches" : "Batch sizes");
    for (Comparison.Plan plan : comparison.plans) {
      scores.number(plan.label() + " ");
      plans.add(plan.label(), plan.sizes());
    }
    for (Answer scoredBy : comparison.answers) {
      List<String> row =
          new ArrayList<>(List.of(scoredBy.objective.name(), comparison.choice(scoredBy)));
      for (Comparison.Plan plan : comparison.plans) {
        String score = Comparison.score(plan, scoredBy).map(Numbers::plain).orElse("-");
        row.add(score + (comparison.isBest(plan, scoredBy) ? "*" : " "));
      }
      scores.add(row);
    }
    scores.printApart(out);
    out.write("* the best in its row\n");
    plans.printApart(out);
  }

  @Override
  void json(OutputStream out) throws IOException {
    PlanJson.write(comparison, out);
  }

  @Override
  void csv(OutputStream out, boolean terminal) throws IOException {
    List<String> names =
        comparison.answers.stream().map(answer -> answer.objective.name()).toList();
    List<String> headers = new ArrayList<>(List.of("objective", "status", "batches"));
    headers.addAll(names);
    Csv csv = new Csv(terminal);
    csv.texts(headers);
    for (Answer answer : comparison.answers) {
      List<Cell> row = new ArrayList<>();
      row.add(new Cell(Cell.Kind.TEXT, answer.objective.name()));
      row.add(new Cell(Cell.Kind.TEXT, Words.of(answer.status)));
      row.add(
          answer.schedule == null
              ? Cell.EMPTY
              : Times.cell(BigDecimal.valueOf(answer.schedule.batches().size())));
      for (String name : names) {
        BigDecimal score = answer.metrics.get(name);
        row.add(score == null ? Cell.EMPTY : Times.cell(score));
      }
      csv.row(row);
    }
    csv.drainTo(out);
  }

  @Override
  public boolean has(FileType type) {
    return super.has(type) || type == FileType.HTML;
  }

  @Override
  void document(FileType type, OutputStream out) throws IOException {
    Templates.render("comparison", new ComparisonPage(comparison), out);
  }
}
