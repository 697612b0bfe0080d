package dev.batchline.io.output;

import dev.batchline.io.notation.Cell;
import dev.batchline.io.output.answer.Times;
import dev.batchline.io.output.data.Csv;
import dev.batchline.io.output.data.PlanJson;
import dev.batchline.io.output.html.Templates;
import dev.batchline.io.output.html.TradeoffPage;
import dev.batchline.io.output.text.Curve;
import dev.batchline.io.output.text.Summary;
import dev.batchline.io.output.text.Terminal;
import dev.batchline.io.output.text.Words;
import java.io.IOException;
import java.io.OutputStream;
import java.io.Writer;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;

/** The report of {@code tradeoff}. */
final class TradeoffReport extends Report {
  private static final int POINTS_PRINTED = 40;

  private final Curve curve;

  TradeoffReport(Curve curve) {
    this.curve = curve;
  }

  @Override
  void table(Writer out) throws IOException {
    List<String> lines = new ArrayList<>(List.of(curve.headline()));
    lines.addAll(curve.notes());
    lines.add("");
    lines.addAll(Summary.ledByFile(curve.file, curve.setting()));
    for (String line : lines) {
      out.write(Terminal.safe(line) + "\n");
    }
    if (curve.size() == 0) {
      return;
    }
    curve.table(curve.spread(POINTS_PRINTED)).printApart(out);
    out.write("\n");
    if (curve.size() > 1) {
      out.write(Terminal.safe(curve.key()) + "\n");
    }
    if (curve.size() > POINTS_PRINTED) {
      out.write("These are " + POINTS_PRINTED + " of the points; --format csv lists them all.\n");
    }
    out.write("For the plans, add --output curve.html or --format json.\n");
  }

  @Override
  void json(OutputStream out) throws IOException {
    PlanJson.write(curve, out);
    curve.warnings.forEach(this::warn);
  }

  @Override
  void csv(OutputStream out, boolean terminal) throws IOException {
    Csv csv = new Csv(terminal);
    csv.texts(List.of("point", "status", "batches", curve.against.name(), curve.objective.name()));
    for (int point = 0; point < curve.size(); point++) {
      csv.row(
          List.of(
              Times.cell(BigDecimal.valueOf(point + 1L)),
              new Cell(Cell.Kind.TEXT, Words.of(curve.tradeoff.status())),
              Times.cell(BigDecimal.valueOf(curve.plan(point).batches().size())),
              Times.cell(curve.againstValue(point)),
              Times.cell(curve.value(point))));
    }
    csv.drainTo(out);
  }

  @Override
  public boolean has(FileType type) {
    return super.has(type) || type == FileType.HTML;
  }

  @Override
  void document(FileType type, OutputStream out) throws IOException {
    Templates.render("tradeoff", new TradeoffPage(curve), out);
    curve.warnings.forEach(this::warn);
  }

  @Override
  void explainCsv() {
    if (!curve.isProved()) {
      warn(curve.headline() + ". " + String.join(" ", curve.notes()));
    }
  }
}
