package dev.batchline.benchmarks;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.w3c.dom.Document;

class BenchmarksTest {
  @TempDir Path folder;
  private final StringWriter output = new StringWriter();

  @Test
  void reportsTheGapsToListedValues() throws IOException {
    publish("8\toptimum", "16\tbest known");
    assertThat(run("published", "--data", folder.toString())).isZero();
    assertThat(output.toString())
        .contains("| `three` | 3 | 5 s | 2 | -25.000% | 0.000% | 2 | 0.0% |");
  }

  @ParameterizedTest
  @ValueSource(strings = {"9\toptimum", "7\tbest known"})
  void failsIfAListedValueIsContradicted(String value) throws IOException {
    publish(value);
    assertThat(run("published", "--data", folder.toString())).isEqualTo(1);
    assertThat(output.toString()).contains("FAULT: three-0");
  }

  @Test
  void refusesAFolderWithoutValuesOrJars() {
    assertThat(run("published", "--data", folder.toString())).isEqualTo(2);
    assertThat(run("large", "--earlier", folder.toString())).isEqualTo(2);
    assertThat(output.toString()).contains("expected.tsv", "no batchline-core jar");
  }

  @Test
  void aRowHasTheMedianOfItsSeedsAndTheRatioToAnEarlierRelease() throws IOException {
    Files.createFile(folder.resolve("batchline-core-1.1.0.jar"));
    String kept =
        keep(
            "fine 10000 seed-1 tardy-jobs auto 10.0\t0.5 false null null",
            "fine 10000 seed-1 tardy-jobs auto earlier 10.0\t0.5 false null null",
            "fine 10000 seed-2 tardy-jobs auto 10.0\t0.002 true 7 7",
            "fine 10000 seed-2 tardy-jobs auto earlier 10.0\t0.001 true 7 7",
            "fine 10000 seed-3 tardy-jobs auto 10.0\t2.0 true 7 7",
            "fine 10000 seed-3 tardy-jobs auto earlier 10.0\t10.0 false 8 5");
    assertThat(
            run(
                "large",
                "--only",
                "fine.* tardy",
                "--seeds",
                "3",
                "--keep",
                kept,
                "--earlier",
                folder.toString()))
        .isZero();
    assertThat(output.toString())
        .contains(
            "| tardy-jobs | 2 s; 2 of 3 proved | over 500 ms; 1 of 3 proved | 0.5; least 0.5 |");
  }

  @Test
  void keepsATimingAndChartsIt() throws Exception {
    String kept = keep();
    Path chart = folder.resolve("chart.svg");
    assertThat(
            run(
                "scaling",
                "--only",
                "busy 10 .* auto",
                "--keep",
                kept,
                "--chart",
                chart.toString()))
        .isZero();
    assertThat(Files.readAllLines(Path.of(kept))).singleElement().asString().contains(" true ");
    Document drawn =
        DocumentBuilderFactory.newInstance().newDocumentBuilder().parse(chart.toFile());
    assertThat(drawn.getElementsByTagName("circle").getLength())
        .as("with the legend's")
        .isEqualTo(2);
  }

  private String keep(String... lines) throws IOException {
    return Files.write(folder.resolve("kept.tsv"), List.of(lines)).toString();
  }

  /** M1 stands until 3 and then ends A at 4. M2 ends B at 1, and C at 3 after a change of 1. */
  private void publish(String... values) throws IOException {
    StringBuilder index = new StringBuilder("folder\toptions\tobjective\tvalue\tkind\n");
    for (int copy = 0; copy < values.length; copy++) {
      Path shop = Files.createDirectory(folder.resolve("three-" + copy));
      Files.writeString(
          shop.resolve("orders.csv"),
          "job,assembly,family,machine\nA,1,x,M1\nC,1,y,M1|M2\nB,1,x,M2\n");
      Files.writeString(shop.resolve("m.csv"), "machine,initial-family\nM1,x\nM2,x\n");
      Files.writeString(shop.resolve("c.csv"), "from,to,time\nx,y,1\ny,x,5\n");
      Files.writeString(shop.resolve("d.csv"), "machine,from,to\nM1,0,3\nM2,50,\n");
      index
          .append("three-" + copy)
          .append("\t--setup 0 --machines m.csv --changeovers c.csv --downtime d.csv --resequence")
          .append("\ttotal-completion + 0*batch-count\t" + values[copy] + "\n");
    }
    Files.writeString(folder.resolve("expected.tsv"), index);
  }

  private int run(String... arguments) {
    PrintWriter writer = new PrintWriter(output, true);
    return Benchmarks.commandLine().setOut(writer).setErr(writer).execute(arguments);
  }
}
