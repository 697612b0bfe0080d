package dev.batchline.dist;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.spi.ToolProvider;
import java.util.stream.Stream;

/** Runs javac and jar without a process of their own. */
final class JdkTools {
  private JdkTools() {}

  /** Compiles, and returns the warnings. */
  static String javac(List<Path> sources, Object... options) {
    return run("javac", Stream.concat(Stream.of(options), sources.stream()).toArray());
  }

  /** Builds examples/custom-objective as its own pom does, which needs installed artifacts. */
  static void buildExamplePlugin(Path jar, Path scratch) throws IOException {
    List<Path> sources =
        Installation.files(Installation.SOURCES.resolve("examples/custom-objective/src/main/java"));
    Path classes = Files.createTempDirectory(scratch, "classes");
    javac(sources, "--release", "17", "-cp", System.getProperty("java.class.path"), "-d", classes);
    Files.write(
        Files.createDirectories(classes.resolve("META-INF/services"))
            .resolve("dev.batchline.spi.Objective"),
        sources.stream()
            .map(source -> source.getFileName().toString().replace(".java", ""))
            .map(name -> "com.example.objectives." + name)
            .toList());
    Files.createDirectories(jar.getParent());
    run("jar", "--create", "--file", jar, "-C", classes, ".");
  }

  private static String run(String tool, Object... arguments) {
    StringWriter messages = new StringWriter();
    PrintWriter out = new PrintWriter(messages);
    String[] words = Stream.of(arguments).map(Object::toString).toArray(String[]::new);
    int exit = ToolProvider.findFirst(tool).orElseThrow().run(out, out, words);
    assertThat(exit).as("%s", messages).isZero();
    return messages.toString();
  }
}
