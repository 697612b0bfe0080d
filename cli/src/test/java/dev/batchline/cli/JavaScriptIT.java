package dev.batchline.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.abort;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/**
 * Lints and type-checks every script under src/main/resources. Without Node.js this is skipped with
 * a notice, unless -Dbatchline.node=required is given.
 */
final class JavaScriptIT {
  private static final String NPM = File.separatorChar == '\\' ? "npm.cmd" : "npm";
  private static final Path LOCK = Path.of("../package-lock.json");
  private static final Path INSTALLED_LOCK = Path.of("../node_modules/installed-lock.json");

  /** Why the checks cannot run; empty if they can. */
  private static String obstacle = "";

  @BeforeAll
  static void installTheCheckers() throws IOException, InterruptedException {
    if (run("node", "-e", "process.exit(parseInt(process.versions.node) < 18 ? 1 : 0)").code()
        != 0) {
      obstacle = "Node.js 18 or newer is not installed";
    } else if (!Files.exists(INSTALLED_LOCK) || Files.mismatch(LOCK, INSTALLED_LOCK) >= 0) {
      Run install = run(NPM, "ci", "--include=dev", "--ignore-scripts", "--no-audit", "--no-fund");
      if (install.code() == 0) {
        Files.write(INSTALLED_LOCK, Files.readAllBytes(LOCK));
      } else {
        obstacle = "npm could not install the checkers: " + install.out();
      }
    }
    if (!obstacle.isEmpty()) {
      assertThat(System.getProperty("batchline.node")).as(obstacle).isNotEqualTo("required");
      System.err.println("NOTICE: The JavaScript is not linted or type-checked, as " + obstacle);
    }
  }

  @BeforeEach
  void skipWithoutTheCheckers() {
    if (!obstacle.isEmpty()) {
      abort(obstacle);
    }
  }

  @Test
  void eslintFindsNothing() throws InterruptedException {
    assertPasses(
        "node_modules/eslint/bin/eslint.js", "--max-warnings=0", "*/src/main/resources/**/*.js");
  }

  @Test
  void theTypesAreRight() throws InterruptedException {
    assertPasses("node_modules/typescript/bin/tsc");
  }

  private static void assertPasses(String... arguments) throws InterruptedException {
    List<String> command = new ArrayList<>(List.of("node"));
    command.addAll(List.of(arguments));
    Run run = run(command.toArray(String[]::new));
    assertThat(run.code()).as("%s", run.out()).isZero();
  }

  private static Run run(String... command) throws InterruptedException {
    try {
      Process process =
          new ProcessBuilder(command).directory(new File("..")).redirectErrorStream(true).start();
      String printed = new String(process.getInputStream().readAllBytes(), UTF_8);
      return new Run(process.waitFor(), printed, "");
    } catch (IOException e) {
      return new Run(-1, e.getMessage(), "");
    }
  }
}
