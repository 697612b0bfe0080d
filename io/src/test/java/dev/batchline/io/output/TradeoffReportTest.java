package dev.batchline.io.output;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.batchline.Line;
import dev.batchline.Order;
import dev.batchline.Problem;
import dev.batchline.Solver;
import dev.batchline.Status;
import dev.batchline.Tradeoff;
import dev.batchline.io.input.OrderFile;
import dev.batchline.io.output.answer.Aim;
import dev.batchline.io.output.text.Curve;
import dev.batchline.spi.Criterion;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import org.junit.jupiter.api.Test;

final class TradeoffReportTest {
  /** Jobs of length 1 with no setup, so that every further batch gains something. */
  private static Report ofUnitJobs(int jobs) {
    Problem.Builder builder = Problem.builder("assembly").setup(0);
    for (int job = 1; job <= jobs; job++) {
      builder.add(Order.of("J" + job, 1));
    }
    return Plans.tradeoff(Plans.file(builder), "total-completion", "batch-count");
  }

  private static String page(Report report) throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    report.write(FileType.HTML, out);
    return out.toString(UTF_8);
  }

  @Test
  void theCurveIsTheSameInEachForm() {
    // 4 * 4; 2 * 2 + 2 * 4; 1 + 2 + 2 * 4; and 1 + 2 + 3 + 4.
    Report report = ofUnitJobs(4);
    assertThat(Plans.print(report, Format.TABLE).replaceAll(" +", " "))
        .startsWith("Optimal: total-completion against batch-count, 4 points\nThe curve is exact")
        .contains("\n 1 1 16\n 2 2 12 4 4\n 3 3 11 1 1\n 4 4 10 1 1\n");
    assertThat(Plans.print(report, Format.CSV).lines())
        .containsExactly(
            "point,status,batches,batch-count,total-completion",
            "1,optimal,1,1,16",
            "2,optimal,2,2,12",
            "3,optimal,3,3,11",
            "4,optimal,4,4,10");
    assertThat(Plans.print(report, Format.JSON).replace('"', '\''))
        .startsWith(
            "{'formatVersion':1,'file':'orders.csv','status':'optimal','objective':'total-completion','against':'batch-count','points':[")
        .containsSubsequence(
            "'againstValue':1,",
            "'value':16,",
            "'againstValue':2,",
            "'value':12,",
            "{'jobs':['J3','J4'],'start':2,'end':4}",
            "'againstValue':3,");
    assertThat(report.warnings()).isEmpty();
  }

  @Test
  void aLongCurveIsThinnedAndSaysSo() throws IOException {
    Report report = ofUnitJobs(310);
    assertThat(Plans.print(report, Format.TABLE))
        .contains("These are 40 of the points")
        .containsPattern("\n +310 +310 +48205 ");
    assertThat(Plans.print(report, Format.CSV)).hasLineCount(311);
    assertThat(page(report))
        .contains("all 310 points", "plans of 300", "id=\"point-1\"", "id=\"point-310\"")
        .hasSizeLessThan(12_000_000);
  }

  @Test
  void aStoppedCurveClaimsNothing() throws IOException {
    OrderFile file = Plans.file(Plans.random(Line.FLOW, 200, 1));
    Criterion against = Plans.ALL.parse("batch-count");
    Thread.currentThread().interrupt();
    Tradeoff curve;
    try {
      curve = Solver.create().tradeoff(file.problem(), Plans.COMPLETION, against);
    } finally {
      Thread.interrupted();
    }
    assertThat(curve.status()).isEqualTo(Status.FEASIBLE);
    Report report =
        new TradeoffReport(
            new Curve(file, new Aim(Plans.ALL.criteria(), Plans.COMPLETION), against, curve));
    for (String text : new String[] {Plans.print(report, Format.TABLE), page(report)}) {
      assertThat(text)
          .contains("Feasible: ", "interrupted before a proof", "points may be missing")
          .doesNotContain("Optimal", "is exact");
    }
    assertThat(Plans.print(report, Format.CSV)).doesNotContain("optimal");
    assertThat(report.warnings()).singleElement().asString().contains("points may be missing");
  }
}
