package dev.batchline.dist;

import static dev.batchline.dist.Installation.SOURCES;
import static dev.batchline.dist.Installation.files;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.assertj.core.api.SoftAssertions;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Holds every Markdown page against the product: its commands, its Java and its links. */
class ManualIT {
  private static final Pattern DECLARES_A_TYPE =
      Pattern.compile("(?m)^(public |final |abstract )*(class|record|interface|enum) ");
  private static final String IMPORTS =
      """
      import dev.batchline.io.*;
      import dev.batchline.*; import dev.batchline.objectives.*; import dev.batchline.spi.*;
      import java.math.*; import java.nio.file.*; import java.time.*; import java.util.*;
      """;
  private static final String IN_SCOPE =
      "Problem problem; Objective objective; Solver solver; Result result; Schedule schedule;";

  private static Installation installed;

  @TempDir Path scratch;

  @BeforeAll
  static void unpack(@TempDir Path folder) throws Exception {
    installed = Installation.in(folder);
    JdkTools.buildExamplePlugin(
        installed.home().resolve("examples/custom-objective/target/custom-objective.jar"), folder);
  }

  static List<Page> pages() throws IOException {
    return Page.all();
  }

  @ParameterizedTest
  @MethodSource("pages")
  void commandsPrintWhatIsShown(Page page) throws Exception {
    String examples = installed.home().resolve("examples").toString();
    Run.of(new ProcessBuilder("cp", "-R", examples, scratch.toString())).quietly();
    SoftAssertions each = new SoftAssertions();
    for (String block : page.blocks("console")) {
      for (Transcript transcript : Transcript.in(block)) {
        ProcessBuilder command = installed.batchline(transcript.arguments());
        String printed =
            Run.of(command.directory(scratch.toFile()).redirectErrorStream(true)).out();
        each.assertThat(transcript.matches(printed))
            .withFailMessage(
                "%s: %s%nis shown with%n%s%nbut prints%n%s",
                page, transcript.command(), transcript.shown(), printed)
            .isTrue();
      }
    }
    each.assertAll();
  }

  @ParameterizedTest
  @MethodSource("pages")
  void javaCompilesOrQuotesAnExampleProject(Page page) throws IOException {
    StringBuilder examples = new StringBuilder();
    for (Path file : files(SOURCES.resolve("examples"))) {
      examples.append(file.toString().endsWith(".java") ? unindented(Files.readString(file)) : "");
    }
    for (String block : page.blocks("java")) {
      if (examples.indexOf(unindented(block)) < 0) {
        Path source = Files.writeString(scratch.resolve("Snippet.java"), asSourceFile(block));
        JdkTools.javac(List.of(source), "-cp", installed.libraryWithFiles(), "-d", scratch);
      }
    }
  }

  @ParameterizedTest
  @MethodSource("pages")
  void linksResolve(Page page) throws IOException {
    assertLinksResolve(page);
    Path shipped = installed.home().resolve(page.toString());
    if (Files.exists(shipped)) {
      assertLinksResolve(Page.at(shipped));
    }
  }

  @Test
  void theScriptsOfTheOutputPageRunAndGiveItsJson() throws Exception {
    Page page = Page.at(installed.home().resolve("docs/output.md"));
    Files.createSymbolicLink(
        scratch.resolve("batchline"), installed.home().resolve("bin/batchline"));
    Files.createSymbolicLink(scratch.resolve("examples"), installed.home().resolve("examples"));
    StringBuilder printed = new StringBuilder();
    for (String script : page.blocks("sh")) {
      ProcessBuilder shell = installed.batchline().command("sh", "-ec", script);
      printed.append(Run.of(shell.directory(scratch.toFile())).quietly());
    }
    assertThat(scratch.resolve("edited.html")).content().contains("Optimal: total-completion");
    assertThat(page.blocks("json"))
        .isNotEmpty()
        .allSatisfy(json -> assertThat(comparable(printed.toString())).contains(comparable(json)));
  }

  private static String comparable(String json) {
    return json.replaceAll("\\s", "").replaceAll("(?<=\"solveMillis\":)[\\d.]+", "0");
  }

  private static void assertLinksResolve(Page page) throws IOException {
    for (String link : page.relativeLinks()) {
      String[] parts = link.split("#", 2);
      Path target = parts[0].isEmpty() ? page.file() : page.file().resolveSibling(parts[0]);
      assertThat(target).as("%s links to %s", page, link).exists();
      if (parts.length == 2) {
        assertThat(Page.at(target).anchors()).as("%s links to %s", page, link).contains(parts[1]);
      }
    }
  }

  @Test
  void aTranscriptAllowsOnlyOmissionsAndOtherTimings() {
    Transcript shown =
        Transcript.in("$ ./batchline a \\\n  --b='c d'\nvalue 72 in 3 ms\n...\nend\n").get(0);
    assertThat(shown.arguments()).containsExactly("a", "--b=c d");
    assertThat(shown.matches("value 72 in 1.2 s\nx\ny\nend\n")).isTrue();
    assertThat(shown.matches("value 73 in 3 ms\nend\n")).isFalse();
    assertThat(shown.matches("value 72 in 3 ms\nend\nmore\n")).isFalse();
  }

  @Test
  void theManualHasSomethingOfEachKindToCheck() throws IOException {
    assertThat(pages())
        .anyMatch(page -> !page.blocks("console").isEmpty())
        .anyMatch(page -> !page.blocks("java").isEmpty())
        .anyMatch(page -> !page.relativeLinks().isEmpty());
  }

  static String asSourceFile(String block) {
    String imports = linesOf(block, true);
    String code = linesOf(block, false);
    String members =
        DECLARES_A_TYPE.matcher(code).find()
            ? code
            : "void run() throws Exception {\n" + code + "}";
    return IMPORTS + imports + "class Snippet {" + IN_SCOPE + "\n" + members + "}";
  }

  private static String linesOf(String block, boolean imports) {
    return block
        .lines()
        .filter(line -> line.startsWith("import ") == imports)
        .collect(Collectors.joining("\n", "", "\n"));
  }

  private static String unindented(String code) {
    return code.replaceAll("(?m)^ +", "");
  }
}
