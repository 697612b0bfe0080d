package dev.batchline.dist;

import static dev.batchline.dist.Installation.SOURCES;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * What followed the manual of release 1.1.0 keeps working. The folder holds that manual's commands
 * and Java, its examples, and the example plug-in as it was built then.
 */
class EarlierReleaseIT {
  private static final Path RELEASE = SOURCES.resolve("dist/src/test/resources/release-1.1.0");

  private static Installation installed;
  private static Path work;

  @BeforeAll
  static void unpack(@TempDir Path folder) throws Exception {
    installed = Installation.in(folder);
    work = folder.resolve("work");
    Run.of(new ProcessBuilder("cp", "-R", RELEASE.toString(), work.toString())).quietly();
  }

  private static Page manual() throws Exception {
    return Page.at(RELEASE.resolve("manual.md"));
  }

  static List<Transcript> commands() throws Exception {
    return Transcript.in(String.join("", manual().blocks("console")));
  }

  @ParameterizedTest
  @MethodSource("commands")
  void aCommandGivesItsResult(Transcript transcript) throws Exception {
    Run run = Run.of(installed.batchline(transcript.arguments()).directory(work.toFile()));
    assertThat(transcript.matches(run.out()))
        .withFailMessage("%s%nprints%n%s%s", transcript, run.out(), run.err())
        .isTrue();
  }

  @Test
  void theJavaCompilesAndTheExampleRuns(@TempDir Path classes) throws Exception {
    List<Path> sources = new ArrayList<>(List.of(RELEASE.resolve("Planner.java")));
    for (String block : manual().blocks("java")) {
      String name = "Snippet" + sources.size();
      String code = ManualIT.asSourceFile(block).replace("class Snippet", "class " + name);
      sources.add(Files.writeString(classes.resolve(name + ".java"), code));
    }
    JdkTools.javac(sources, "-cp", installed.libraryWithFiles(), "-d", classes);
    String path = installed.library() + File.pathSeparator + classes;
    String java = System.getProperty("java.home") + "/bin/java";
    Run run = Run.of(new ProcessBuilder(java, "-cp", path, "com.example.planner.Planner"));
    assertThat(run.quietly()).isEqualTo(manual().blocks("text").get(0));
  }
}
