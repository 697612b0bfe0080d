package dev.batchline.dist;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What the user of an installation sees of a bad jar. Core's tests cover more kinds of fault. */
class FaultyPluginIT {
  private static final String THROWS = "throw new IllegalStateException(\"no rate\");";

  private static Installation installed;

  @TempDir Path scratch;

  @BeforeAll
  static void unpack(@TempDir Path folder) throws Exception {
    installed = Installation.in(folder);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        THROWS + "| solve --objective bad | no rate",
        THROWS + "| solve --then bad | no rate",
        THROWS + "| evaluate --batches 2,3,1 --objective bad | no rate",
        "return time.negate(); | solve --objective bad --resequence | never fall",
        "return time.negate(); | compare --objective bad | never fall",
        "throw new NoSuchMethodError(); | solve --objective bad | newer Java or SPI"
      })
  void aFaultIsNamedWithItsJar(String cost, String command, String reason) throws Exception {
    assertNamesTheJar(run(compile(cost), command), reason);
  }

  @Test
  void aJarForANewerJavaIsNamed() throws Exception {
    Path classes = compile("return time;");
    byte[] code = Files.readAllBytes(classes.resolve("Bad.class"));
    int majorVersionAt = 7;
    code[majorVersionAt] = 120;
    Files.write(classes.resolve("Bad.class"), code);
    assertNamesTheJar(run(classes, "solve"), "newer Java");
  }

  @Test
  void aFaultInAnObjectiveThatWasNotChosenIsOnlyAWarning() throws Exception {
    Run run = run(compile(THROWS), "solve");
    assertThat(run.exit()).isZero();
    assertThat(run.out().replaceAll("\\s", "")).contains("\"value\":72,");
    assertThat(run.err()).contains("warning", "bad.jar", "no rate");
  }

  @Test
  void whatAPluginPrintsStaysOutOfTheResult() throws Exception {
    Run run =
        run(compile("System.out.println(\"chatter\"); return time;"), "solve --objective bad");
    assertThat(run.exit()).isZero();
    assertThat(run.out()).contains("optimal").doesNotContain("chatter");
  }

  private static void assertNamesTheJar(Run run, String reason) {
    assertThat(run.exit()).as(run.err()).isEqualTo(1);
    assertThat(run.out()).doesNotContain("optimal");
    assertThat(run.err()).contains("bad.jar", reason).doesNotContain("\tat ");
  }

  private Path compile(String cost) throws IOException {
    String source =
        "import dev.batchline.spi.*; import java.math.*; public class Bad implements Objective {"
            + " public BigDecimal cost(Job job, BigDecimal time) { "
            + cost
            + " } }";
    Path file = Files.writeString(scratch.resolve("Bad.java"), source);
    return JdkTools.compilePlugin(List.of(file), scratch);
  }

  private Run run(Path classes, String words) throws Exception {
    Path jar = scratch.resolve("bad.jar");
    JdkTools.pack(classes, jar);
    ProcessBuilder command = installed.batchline(words.split(" "));
    command.command().addAll(List.of("examples/fire-engines.csv", "--setup=1", "--format=json"));
    command.environment().put("BATCHLINE_PLUGINS", jar.toString());
    return Run.of(command);
  }
}
