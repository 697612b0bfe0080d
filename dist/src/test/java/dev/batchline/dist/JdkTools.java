package dev.batchline.dist;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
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

  /** Builds examples/custom-objective without its pom, which needs installed artifacts. */
  static void buildExamplePlugin(Path jar, Path scratch) throws IOException {
    Path sources = Installation.SOURCES.resolve("examples/custom-objective/src/main/java");
    pack(compilePlugin(Installation.files(sources), scratch), jar);
  }

  /**
   * Returns a folder with the compiled classes, each listed as an objective of jobs or of batches.
   */
  static Path compilePlugin(List<Path> sources, Path scratch) throws IOException {
    Path classes = Files.createTempDirectory(scratch, "classes");
    javac(sources, "--release", "17", "-cp", System.getProperty("java.class.path"), "-d", classes);
    Path services = Files.createDirectories(classes.resolve("META-INF/services"));
    for (Path file : Installation.files(classes)) {
      String name = classes.relativize(file).toString().replace(".class", "").replace('/', '.');
      boolean ofBatches =
          new String(Files.readAllBytes(file), StandardCharsets.ISO_8859_1)
              .contains("dev/batchline/spi/BatchObjective");
      Files.write(
          services.resolve("dev.batchline.spi." + (ofBatches ? "BatchObjective" : "Objective")),
          List.of(name),
          StandardOpenOption.CREATE,
          StandardOpenOption.APPEND);
    }
    return classes;
  }

  static void pack(Path classes, Path jar) throws IOException {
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
