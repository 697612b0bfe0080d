package dev.batchline.io.output;

import dev.batchline.io.output.data.PlanJson;
import dev.batchline.io.output.format.CellTable;
import dev.batchline.io.output.format.Columns;
import dev.batchline.io.output.format.Json;
import dev.batchline.io.output.format.Lists;
import dev.batchline.io.output.format.Words;
import dev.batchline.io.output.text.Curve;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;

/** The report of {@code tradeoff}: the plans that no other betters in both criteria. */
public final class TradeoffReport extends Report {
  private static final int POINTS_PRINTED = 40;

  public final Curve curve;

  public TradeoffReport(Curve curve) {
    super("tradeoff");
    this.curve = curve;
  }

  @Override
  List<String> lines() {
    List<String> lines = curve.heading().lines();
    if (curve.size() == 0) {
      return lines;
    }
    lines.addAll(curve.table(curve.spread(POINTS_PRINTED)).lines());
    lines.add("");
    if (curve.size() > 1) {
      lines.add(curve.key());
    }
    if (curve.size() > POINTS_PRINTED) {
      lines.add("These are " + POINTS_PRINTED + " of the points; --format csv lists them all.");
    }
    lines.add("For the plans, add --output curve.html or --format json.");
    return lines;
  }

  @Override
  void json(Json json) {
    json.put("file", curve.file.name())
        .put("status", curve.tradeoff.status())
        .put("objective", curve.objective)
        .put("against", curve.against)
        .put("limit", curve.tradeoff.limit());
    PlanJson.putObstacle(json, curve.file, curve.tradeoff.obstacle());
    json.objects("points", Lists.indices(curve.size()), point -> point(json, point));
    curve.warnings.forEach(this::warn);
  }

  private void point(Json json, int point) {
    json.put("formatVersion", Json.FORMAT_VERSION).put("file", curve.file.name());
    new PlanJson(curve.answer(point), json.put("againstValue", curve.againstValue(point)))
        .putPlan();
  }

  @Override
  CellTable csv() {
    return new Columns<Integer>()
        .number("point", point -> point + 1)
        .text("status", point -> Words.of(curve.tradeoff.status()))
        .number("batches", point -> curve.plan(point).batches().size())
        .number(curve.against, curve::againstValue)
        .number(curve.objective, curve::value)
        .of(Lists.indices(curve.size()));
  }

  @Override
  void document(FileType type, OutputStream out) throws IOException {
    super.document(type, out);
    curve.warnings.forEach(this::warn);
  }

  @Override
  void explainCsv() {
    if (!curve.isProved()) {
      warn(curve.heading().asWarning());
    }
  }
}
