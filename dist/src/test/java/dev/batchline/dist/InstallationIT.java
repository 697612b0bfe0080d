package dev.batchline.dist;

import static dev.batchline.dist.Installation.files;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class InstallationIT {
  private static final Pattern JAVA_17_OR_LATER =
      Pattern.compile("JAVA_VERSION=\"(1[7-9]|[2-9]\\d)");

  private static Installation installed;

  @TempDir Path scratch;

  @BeforeAll
  static void unpack(@TempDir Path folder) throws Exception {
    installed = Installation.in(folder);
  }

  @Test
  void theZipHoldsWhatTheTarDoes() throws IOException {
    Path home = installed.home();
    assertThat(home.resolve("plugins")).isEmptyDirectory();
    assertThat(names(home))
        .contains("LICENSE", "bin/batchline.cmd", "examples/embedding/pom.xml")
        .anyMatch(name -> name.matches("repository/dev/batchline/batchline-io/[^/]+/.*\\.pom"))
        .anyMatch(name -> name.startsWith("lib/batchline-objectives-builtin-"))
        .noneMatch(name -> name.contains("target/"));
    try (FileSystem zip = FileSystems.newFileSystem(Path.of(Installation.ARCHIVE + ".zip"))) {
      Path top = zip.getPath(home.getFileName().toString());
      assertThat(names(top)).isEqualTo(names(home));
      assertThat(top.resolve("plugins")).isEmptyDirectory();
    }
  }

  @Test
  void everyLibraryIsCredited() throws IOException {
    List<String> libraries =
        names(installed.home().resolve("lib")).stream()
            .filter(jar -> !jar.startsWith("batchline-"))
            .map(jar -> "`" + jar.replaceFirst("-\\d.*", "") + "`")
            .toList();
    assertThat(Files.readString(installed.home().resolve("THIRD-PARTY.md"))).contains(libraries);
  }

  @Test
  void completionLoadsInBash() throws Exception {
    String script = installed.home().resolve("completion/batchline.bash").toString();
    ProcessBuilder bash = new ProcessBuilder("bash", "-c", ". \"$0\"; complete -p", script);
    assertThat(Run.of(bash).quietly()).contains(" batchline");
  }

  /** Returns this Java, and the others that are installed beside it. */
  static List<Path> javas() throws IOException {
    try (Stream<Path> homes = Files.list(Path.of(System.getProperty("java.home")).getParent())) {
      return homes.filter(InstallationIT::isUsableJava).sorted().toList();
    }
  }

  private static boolean isUsableJava(Path home) {
    try {
      return !Files.isSymbolicLink(home)
          && Files.isExecutable(home.resolve("bin/java"))
          && JAVA_17_OR_LATER.matcher(Files.readString(home.resolve("release"))).find();
    } catch (IOException e) {
      return false;
    }
  }

  @ParameterizedTest
  @MethodSource("javas")
  void runsOnEachJavaWithNothingStray(Path java) throws Exception {
    Path workbook = scratch.resolve("my plan.xlsx");
    // The first run makes the start-up cache, and the second uses it.
    for (int run = 0; run < 2; run++) {
      ProcessBuilder command = sixJobs(installed);
      command.command().addAll(List.of("--output", workbook.toString()));
      command.environment().put("JAVA_HOME", java.toString());
      assertSolves(command);
      assertThat(workbook).isNotEmptyFile();
      Files.delete(workbook);
    }
  }

  @Test
  void runsThroughAChainOfLinks() throws Exception {
    Path absolute = scratch.resolve("first link");
    Files.createSymbolicLink(absolute, installed.home().resolve("bin/batchline"));
    Path relative = Files.createDirectory(scratch.resolve("bin")).resolve("batchline");
    Files.createSymbolicLink(relative, Path.of("../first link"));
    ProcessBuilder command = sixJobs(installed).directory(scratch.toFile());
    command.command().set(0, relative.toString());
    assertSolves(command);
  }

  @Test
  void runsWhereNothingCanBeWritten() throws Exception {
    // No folder can be made below a file, not even by root.
    Path noCache = Files.createFile(scratch.resolve("file")).resolve("cache");
    Installation locked = new Installation(Installation.in(scratch).home(), noCache);
    List<String> before = names(locked.home());
    Run.of(new ProcessBuilder("chmod", "-R", "a-w", locked.home().toString())).quietly();
    try {
      assertSolves(sixJobs(locked));
      assertThat(names(locked.home())).isEqualTo(before);
    } finally {
      Run.of(new ProcessBuilder("chmod", "-R", "u+w", locked.home().toString())).quietly();
    }
  }

  @Test
  void aMissingJavaIsExplained() throws Exception {
    ProcessBuilder command = installed.batchline("objectives");
    command.environment().put("JAVA_HOME", scratch.toString());
    Run run = Run.of(command);
    assertThat(run.exit()).isEqualTo(1);
    assertThat(run.out()).isEmpty();
    assertThat(run.err()).contains("Java 17", "JAVA_HOME");
  }

  @Test
  void aJarInPluginsIsFoundAndItsColumnIsNoMachine() throws Exception {
    Installation own = Installation.in(scratch);
    JdkTools.buildExamplePlugin(own.home().resolve("plugins/custom-objective.jar"), scratch);
    String json =
        Run.of(
                own.batchline(
                    "solve",
                    "examples/custom-objective/orders.csv",
                    "--setup=0.75",
                    "--objective=squared-tardiness",
                    "--format=json"))
            .quietly();
    // .ci/brute-force.awk gives this value.
    assertThat(json.replaceAll("\\s", ""))
        .contains("\"status\":\"optimal\"", "\"value\":3.4775,")
        .contains("\"machines\":[\"frame\",\"motor\",\"assembly\"]");
  }

  private static ProcessBuilder sixJobs(Installation installation) {
    String orders = installation.home().resolve("examples/fire-engines.csv").toString();
    return installation.batchline("solve", orders, "--setup", "1", "--format", "json");
  }

  private static void assertSolves(ProcessBuilder command) throws Exception {
    assertThat(Run.of(command).quietly().replaceAll("\\s", ""))
        .startsWith("{")
        .contains("\"status\":\"optimal\"", "\"value\":72,")
        .endsWith("}");
  }

  private static List<String> names(Path folder) throws IOException {
    return files(folder).stream().map(file -> folder.relativize(file).toString()).toList();
  }
}
