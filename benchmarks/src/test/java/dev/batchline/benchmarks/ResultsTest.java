package dev.batchline.benchmarks;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.w3c.dom.Document;

class ResultsTest {
  @TempDir Path folder;

  @Test
  void aLaterRunReplacesOnlyItsOwnTimings() throws IOException {
    save(
        "small\tbusy\t50\tmakespan\tauto\t9\ttrue\t7\t7",
        "small\tbusy\t50\tmakespan\tcp-sat\t10000\tfalse\t8\t");
    save("small\tbusy\t50\tmakespan\tauto\t0.0125\ttrue\t7\t7");
    assertThat(folder.resolve("tables.md"))
        .content(UTF_8)
        .contains(
            """
            | workload | objective | auto | cp-sat | cp-sat / auto |
            |---|---|--:|--:|--:|
            | busy | makespan | 12.5 µs | more than 10 s | more than 800,000 |
            """);
  }

  @Test
  void theChartHasADotForEachTimingAndOneInItsLegend() throws Exception {
    save(
        "scaling\tbusy\t10\ttotal-completion\tauto\t0.001\ttrue\t7\t7",
        "scaling\tfine\t100\ttotal-completion\tcp-sat\t10000\tfalse\t\t");
    Document chart =
        DocumentBuilderFactory.newInstance()
            .newDocumentBuilder()
            .parse(folder.resolve("scaling.svg").toFile());
    assertThat(chart.getElementsByTagName("circle").getLength()).isEqualTo(3);
  }

  private void save(String... lines) throws IOException {
    Results results = new Results(folder);
    for (String line : lines) {
      results.add(Timing.parse(line));
    }
    results.save();
  }
}
