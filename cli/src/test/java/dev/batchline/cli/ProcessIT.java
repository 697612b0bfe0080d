package dev.batchline.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.batchline.io.Tree;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** The packaged jars, started by their script. The timeout only ends a run that hangs. */
@EnabledOnOs({OS.LINUX, OS.MAC})
@Timeout(value = 300, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
final class ProcessIT {
  private static final String HARD =
      "solve - --setup 500000 --line flow --format json --time-limit 200";

  @TempDir static Path home;
  @TempDir Path scratch;

  @BeforeAll
  static void install() throws IOException {
    Path jar = Path.of(System.getProperty("batchline.jar"));
    Path lib = Files.createDirectory(home.resolve("lib"));
    Files.copy(jar, lib.resolve(jar.getFileName()));
    for (File library : jar.resolveSibling("lib").toFile().listFiles()) {
      Files.copy(library.toPath(), lib.resolve(library.getName()));
    }
    Path bin = Files.createDirectory(home.resolve("bin"));
    Files.copy(Path.of("src/main/bin/batchline"), bin.resolve("batchline"));
  }

  private ProcessBuilder command(String javaOptions, String line, String input) throws IOException {
    ProcessBuilder command = new ProcessBuilder("sh", home.resolve("bin/batchline").toString());
    command.command().addAll(Run.words(line));
    command.environment().keySet().removeIf(name -> name.matches("BATCHLINE_.*|.*JAVA.*_OPTIONS"));
    command.environment().put("JAVA_HOME", System.getProperty("java.home"));
    command.environment().put("JAVA_OPTS", javaOptions);
    command.environment().put("BATCHLINE_CACHE", home.resolve("cache").toString());
    return command
        .redirectInput(Files.writeString(scratch.resolve("in"), input).toFile())
        .redirectOutput(scratch.resolve("out").toFile());
  }

  private Run finish(Process process) throws Exception {
    String err = new String(process.getErrorStream().readAllBytes(), UTF_8);
    return new Run(process.waitFor(), Files.readString(scratch.resolve("out")), err);
  }

  private Run run(String javaOptions, String line, String input) throws Exception {
    return finish(command(javaOptions, line, input).start());
  }

  @Test
  void resultsGoToStandardOutputAndTheLogToStandardError() throws Exception {
    Run run = run("", "solve " + Run.ENGINES + " --setup 1 --format json -v", "");
    assertThat(run.json().text("value")).isEqualTo("72");
    assertThat(run.err().lines()).isNotEmpty().allMatch(line -> line.startsWith("log: "));
  }

  @Test
  void theVersionAndTheExitCodes() throws Exception {
    assertThat(run("", "--version", "").out()).matches("batchline \\d+\\.\\d+\\.\\d+.*\n");
    run("", "solve -", "assembly\n1").assertRefused("--setup");
    assertThat(run("", "solve - --setup 1", "assembly,deadline\n5,1").code()).isEqualTo(3);
  }

  @Test
  void aSmallSolveTakesItsClassesFromTheArchiveAndLeavesTheHeavyOnes() throws Exception {
    Path log = scratch.resolve("classes");
    Run run = run("-Xlog:class+load:file=" + log, "solve " + Run.ENGINES + " --setup 1", "");
    assertThat(run.out()).startsWith("Optimal: total-completion = 72");
    assertThat(Files.readString(log))
        .contains("dev.batchline.Solver source: shared objects file")
        .doesNotContain("org.apache.poi.", "gg.jte.")
        .doesNotContain("org.eclipse.jetty.", "dev.batchline.workbench.");
  }

  @Test
  void aSignalAfterTheBarAppearsGivesThePlanSoFar() throws Exception {
    Process process =
        command("-Dbatchline.terminals=err", HARD, CommandsTest.hardOrders(3_000)).start();
    try {
      InputStream err = process.getErrorStream();
      assertThat(new String(err.readNBytes("\rSolving".length()), UTF_8)).isEqualTo("\rSolving");
      // A build in the background ignores Ctrl-C's signal. This one runs the same hook.
      process.toHandle().destroy();
      Tree json = finish(process).json();
      assertThat(json.text("status")).isEqualTo("feasible");
      assertThat(json.text("limit")).isEqualTo("interruption");
    } finally {
      process.destroyForcibly();
    }
  }

  @Test
  void aSolveThatFillsTheHeapGivesThePlanSoFar() throws Exception {
    Run run = run("-Xmx32m", HARD, CommandsTest.hardOrders(45_000));
    assertThat(run.json().text("limit")).isEqualTo("memory");
    assertThat(run.err()).isEmpty();
  }

  @Test
  void aFileThatFillsTheHeapIsRefusedInWords() throws Exception {
    Run run = run("-Xmx16m", "solve - --setup 1", "assembly\n" + "1\n".repeat(1_000_000));
    assertThat(run.code()).isEqualTo(4);
    assertThat(run.err()).contains("JAVA_OPTS=-Xmx").doesNotContain("Error").hasLineCount(1);
  }
}
