package dev.batchline.dist;

import static dev.batchline.dist.Installation.SOURCES;
import static dev.batchline.dist.Installation.files;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.lang.module.ModuleDescriptor;
import java.lang.module.ModuleFinder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Core as an application gets it: with the SPI, the built-ins and slf4j-api, and nothing else. */
class LibraryIT {
  private static final String MAIN = "com.example.planner.Planner";
  private static final String JAVA = System.getProperty("java.home") + "/bin/java";

  private static String library;
  private static String withFiles;

  @TempDir Path scratch;

  @BeforeAll
  static void unpack(@TempDir Path folder) throws Exception {
    Installation installed = Installation.in(folder);
    library = installed.library();
    withFiles = installed.libraryWithFiles();
  }

  @Test
  void theExampleRunsOnTheClassPath() throws Exception {
    assertThat(JdkTools.javac(example(), "-cp", library, "-d", scratch)).isEmpty();
    assertPrintsWhatTheManualShows("-cp", library + File.pathSeparator + scratch, MAIN);
  }

  @Test
  void theExampleRunsOnTheModulePath() throws Exception {
    List<Path> sources = new ArrayList<>(example());
    String descriptor = "module planner { requires dev.batchline; }";
    sources.add(Files.writeString(scratch.resolve("module-info.java"), descriptor));
    Path classes = scratch.resolve("classes");
    assertThat(JdkTools.javac(sources, "-p", library, "-d", classes)).isEmpty();
    assertPrintsWhatTheManualShows(
        "-p", library + File.pathSeparator + classes, "-m", "planner/" + MAIN);
  }

  @Test
  void aWorkbookBecomesAReportOnTheModulePath() throws Exception {
    List<Path> sources = new ArrayList<>(files(SOURCES.resolve("examples/reports/src/main/java")));
    String descriptor = "module reports { requires dev.batchline.io; }";
    sources.add(Files.writeString(scratch.resolve("module-info.java"), descriptor));
    Path classes = scratch.resolve("classes");
    assertThat(JdkTools.javac(sources, "-p", withFiles, "-d", classes)).isEmpty();
    ProcessBuilder java =
        new ProcessBuilder(
            JAVA,
            "-p",
            withFiles + File.pathSeparator + classes,
            "-m",
            "reports/com.example.reports.WeeklyPlan",
            SOURCES + "/examples/orders.xlsx");
    Run run = Run.of(java.directory(scratch.toFile()));
    assertThat(run.out()).as(run.err()).startsWith("Optimal: weighted-tardiness");
    assertThat(scratch.resolve("plan.html")).content().contains("Optimal: weighted-tardiness");
  }

  @ParameterizedTest
  @CsvSource({
    "objectives-spi, dev.batchline.spi",
    "objectives-builtin, dev.batchline.objectives",
    "core, dev.batchline",
    "io, dev.batchline.io"
  })
  void aModuleExportsOnePackageAndDocumentsAllOfIt(String folder, String name) throws IOException {
    Path[] jars = Stream.of(withFiles.split(File.pathSeparator)).map(Path::of).toArray(Path[]::new);
    assertThat(ModuleFinder.of(jars).find(name).orElseThrow().descriptor().exports())
        .map(ModuleDescriptor.Exports::source)
        .containsExactly(name);

    Path exported = SOURCES.resolve(folder + "/src/main/java/" + name.replace('.', '/'));
    String warnings =
        JdkTools.javac(
            files(exported).stream().filter(file -> file.getParent().equals(exported)).toList(),
            "-XDrawDiagnostics",
            "-Xdoclint:missing/protected",
            "-Xmaxwarns",
            10_000,
            "-cp",
            System.getProperty("java.class.path"),
            "-d",
            scratch);
    // The summary sentence is required; @param and @return are not.
    assertThat(warnings.lines()).noneMatch(warning -> warning.endsWith("no comment"));
  }

  private static List<Path> example() throws IOException {
    return files(SOURCES.resolve("examples/embedding/src/main/java"));
  }

  private static void assertPrintsWhatTheManualShows(String... arguments) throws Exception {
    ProcessBuilder java = new ProcessBuilder(JAVA);
    java.command().addAll(List.of(arguments));
    String printed = Run.of(java).quietly();
    assertThat(printed).startsWith("OPTIMAL");
    assertThat(Files.readString(SOURCES.resolve("docs/embedding.md")))
        .contains("```text\n" + printed + "```");
  }
}
