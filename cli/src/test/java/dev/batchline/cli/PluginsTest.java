package dev.batchline.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.batchline.cli.console.StopSignal;
import dev.batchline.io.Tree;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.spi.ToolProvider;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

final class PluginsTest {
  private static final String SOURCE =
      """
      package acme;
      import dev.batchline.spi.*;
      import java.math.BigDecimal;
      import java.util.*;

      public class Rent implements Objective {
        BigDecimal factor = BigDecimal.ONE;
        public BigDecimal cost(Job job, BigDecimal time) {
          if (job.name().equals("Boom")) throw new IllegalStateException("no rent");
          return job.column("floor").multiply(time).multiply(factor);
        }
        public Set<String> columns() { return Set.of("floor"); }
        public Set<String> parameters() { return Set.of("factor"); }
        public Objective withParameters(Map<String, String> values) {
          Rent rent = new Rent();
          rent.factor = new BigDecimal(values.get("factor"));
          return rent;
        }
      }
      """;
  private static final String ORDERS = "job,floor,assembly\nA,2.5,3\n";
  private static final String SOLVE = "solve - --setup 1 --format json --objective rent ";

  @TempDir static Path home;
  private static Path jar;

  @BeforeAll
  static void buildTheJar() throws IOException {
    Path classes = home.resolve("classes");
    Path services = Files.createDirectories(classes.resolve("META-INF/services"));
    Files.writeString(services.resolve("dev.batchline.spi.Objective"), "acme.Rent");
    Path source = Files.writeString(home.resolve("Rent.java"), SOURCE);
    jar = Files.createDirectory(home.resolve("plugins")).resolve("rent.jar");
    String classPath = System.getProperty("java.class.path");
    tool("javac", "-proc:none", "-cp", classPath, "-d", classes.toString(), source.toString());
    tool("jar", "-cf", jar.toString(), "-C", classes.toString(), ".");
  }

  private static void tool(String name, String... arguments) {
    assertThat(ToolProvider.findFirst(name).orElseThrow().run(System.out, System.err, arguments))
        .isZero();
  }

  private static Run withJar(String line, String orders) {
    return Run.of(line + " --plugins '" + jar + "'", orders);
  }

  private static Run surrounded(String variable, String installation) {
    return Run.of(
        SOLVE,
        new ByteArrayInputStream(ORDERS.getBytes(UTF_8)),
        new StopSignal(),
        variable,
        installation);
  }

  @Test
  void itsColumnIsNoMachine() {
    Tree json = withJar(SOLVE, ORDERS).json();
    assertThat(json.texts("machines")).containsExactly("assembly");
    assertThat(json.text("value")).isEqualTo("10");
  }

  @Test
  void itsColumnMayHaveAnotherHeading() {
    Run run = withJar(SOLVE + "--column floor=Area", ORDERS.replace("floor", "Area"));
    assertThat(run.json().text("value")).isEqualTo("10");
    withJar(SOLVE, "job,assembly\nA,3\n").assertRefused("rent", "floor");
  }

  @Test
  void itTakesAParameter() {
    assertThat(withJar(SOLVE + "--param factor=0.5", ORDERS).json().text("value")).isEqualTo("5");
    withJar(SOLVE + "--param factor=x", ORDERS).assertRefused("factor");
  }

  @Test
  void theVariableAndTheInstallationBringItToo() {
    assertThat(surrounded(jar.getParent().toString(), null).json().text("value")).isEqualTo("10");
    assertThat(surrounded(null, home.toString()).json().text("value")).isEqualTo("10");
    assertThat(surrounded(jar.toString(), home.toString()).json().text("value")).isEqualTo("10");
  }

  @Test
  void itIsListedWithItsJar() {
    assertThat(withJar("objectives", "").out().lines())
        .anyMatch(line -> line.startsWith("rent ") && line.endsWith("rent.jar"));
  }

  @Test
  void itsFaultNamesTheJarAndGivesNoPlan() {
    Run run = withJar(SOLVE, ORDERS.replace("A,", "Boom,"));
    assertThat(run.code()).isEqualTo(1);
    assertThat(run.out()).isEmpty();
    assertThat(run.err()).contains("rent.jar", "no rent").hasLineCount(1);
  }

  @Test
  void aBrokenPluginCostsAComparisonOnlyItsOwnRow() {
    Run run =
        Run.of(
            "compare - --setup 1 --objective rent,makespan --plugins " + jar,
            "job,floor,assembly\nBoom,2,3\n");
    assertThat(run.code()).as(run.err()).isZero();
    assertThat(run.out()).contains("makespan").doesNotContain("rent ");
    assertThat(run.err()).contains("rent is left out", "no rent");
  }
}
