package dev.batchline.dist;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.RandomAccessFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The launcher on machines that are badly set up. */
class LauncherIT {
  private static final String SOLVED = "Optimal: total-completion = 72";

  private static Installation installed;

  @TempDir Path scratch;

  @BeforeAll
  static void unpack(@TempDir Path folder) throws Exception {
    installed = Installation.in(folder);
  }

  /** Returns a script in which $B is the launcher and $E an example, with no locale set. */
  private ProcessBuilder shell(String script) throws Exception {
    // A file keeps names that are not ASCII whatever the locale of this test.
    Path file = Files.writeString(scratch.resolve("script"), script);
    ProcessBuilder command = installed.batchline().command("sh", file.toString());
    command.environment().keySet().removeIf(name -> name.matches("LC_.*|LANG.*"));
    command.environment().put("B", installed.home().resolve("bin/batchline").toString());
    command.environment().put("E", installed.home() + "/examples/fire-engines.csv");
    return command.directory(scratch.toFile());
  }

  @ParameterizedTest
  @ValueSource(strings = {"LANG=C", "LANG=C.UTF-8 LC_TIME=xx_XX.UTF-8", "LANG=xx_XX.UTF-8"})
  void namesNeedNotBeAsciiInAnyLocale(String locale) throws Exception {
    JdkTools.buildExamplePlugin(scratch.resolve("jars/a.jar"), scratch);
    String script =
        """
        cp "$E" Aufträge.csv; mv jars/a.jar jars/größe.jar
        %1$s "$B" solve Aufträge.csv --setup 1
        %1$s "$B" objectives --plugins jars
        rm Aufträge.csv jars/größe.jar
        """;
    assertThat(Run.of(shell(script.formatted(locale))).quietly()).contains(SOLVED, "größe.jar");
  }

  @ParameterizedTest
  @ValueSource(strings = {"en", "de"})
  void aClosedPipeIsNoErrorInAnyLanguage(String language) throws Exception {
    Files.writeString(scratch.resolve("long.csv"), "assembly\n" + "1\n".repeat(30_000));
    String solve = "LANG=C.UTF-8 LANGUAGE=" + language + " \"$B\" solve long.csv --setup 0";
    String script = "{ " + solve + " --format csv; echo $? >code; } | head -n 1; cat code";
    assertThat(Run.of(shell(script)).quietly()).endsWith("lateness\n0\n");
  }

  @Test
  void aDamagedCacheIsPassedOver() throws Exception {
    ProcessBuilder solve = shell("\"$B\" solve \"$E\" --setup 1");
    Run.of(solve).quietly();
    Path archive =
        Installation.files(installed.cache()).stream()
            .filter(file -> file.toString().endsWith(".jsa"))
            .findFirst()
            .orElseThrow();
    assertThat(archive.toFile().setWritable(true)).isTrue();
    try (RandomAccessFile file = new RandomAccessFile(archive.toFile(), "rw")) {
      file.seek(4096);
      file.write(new byte[(int) file.length() - 4096]);
    }
    assertThat(Run.of(solve).out()).startsWith(SOLVED);
  }

  @ParameterizedTest
  @CsvSource({
    "JAVA_OPTS=-XX:+UseParallelGC, UseParallelGC += true",
    "JDK_JAVA_OPTIONS=-XX:+AggressiveHeap, UseParallelGC += true",
    "JAVA_TOOL_OPTIONS=-XX:MaxRAMPercentage=10, MaxRAMPercentage += 10"
  })
  void theUsersCollectorAndHeapComeFirst(String setting, String flag) throws Exception {
    String script = setting + " _JAVA_OPTIONS=-XX:+PrintFlagsFinal \"$B\" solve \"$E\" --setup 1";
    Run run = Run.of(shell(script));
    assertThat(run.out()).startsWith(SOLVED);
    assertThat(run.err()).containsPattern(flag);
  }

  @Test
  void noTemporaryFolderIsNeeded() throws Exception {
    String script =
        """
        export TMPDIR="$PWD/missing" JAVA_OPTS=-Djava.io.tmpdir=missing
        "$B" solve "$E" --setup 1 -o plan.xlsx >/dev/null && cat plan.xlsx | "$B" solve - --setup 1
        """;
    assertThat(Run.of(shell(script)).out()).startsWith(SOLVED);
  }

  @Test
  void aFolderThatJavaCannotRunFromIsNamed() throws Exception {
    Run run = Run.of(shell("mkdir -p 'new!/bin'; cp \"$B\" 'new!/bin'; 'new!/bin/batchline'"));
    assertThat(run.exit()).isEqualTo(1);
    assertThat(run.err()).contains("new!", "move Batchline").hasLineCount(1);
  }

  /** No test runs on Windows, so this tries only the patterns that findstr is given. */
  @ParameterizedTest
  @CsvSource({
    "1.8.0_402-b06, true",
    "9+181, true",
    "11.0.22+7-LTS, true",
    "16+36, true",
    "17.0.15+6, false",
    "21+35, false",
    "110.0.1, false"
  })
  void theWindowsLauncherKnowsAnOldJava(String version, boolean old) throws Exception {
    String script = Files.readString(installed.home().resolve("bin/batchline.cmd"));
    List<Pattern> patterns =
        Pattern.compile("/c:\"([^\"]+)\"")
            .matcher(script)
            .results()
            .map(found -> Pattern.compile(found.group(1)))
            .toList();
    String line = "openjdk full version \"" + version + "\"";
    assertThat(patterns.stream().anyMatch(pattern -> pattern.matcher(line).find())).isEqualTo(old);
  }
}
