package dev.batchline.dist;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The tar.gz, unpacked into a folder whose name has a space. */
record Installation(Path home, Path cache) {
  static final Path SOURCES = Path.of(System.getProperty("batchline.root")).normalize();
  static final Path ARCHIVE = Path.of(System.getProperty("batchline.archive"));

  static Installation in(Path scratch) throws IOException, InterruptedException {
    Path folder = Files.createDirectories(scratch.resolve("my tools"));
    Run.of(new ProcessBuilder("tar", "-xzf", ARCHIVE + ".tar.gz", "-C", folder.toString()))
        .quietly();
    return new Installation(folder.resolve(ARCHIVE.getFileName()), scratch.resolve("my cache"));
  }

  /** Returns a call of the launcher from the installation's folder, on the Java of this test. */
  ProcessBuilder batchline(String... arguments) {
    List<String> words = new ArrayList<>(List.of(home.resolve("bin/batchline").toString()));
    words.addAll(List.of(arguments));
    ProcessBuilder command = new ProcessBuilder(words).directory(home.toFile());
    Map<String, String> environment = command.environment();
    environment
        .keySet()
        .removeAll(List.of("BATCHLINE_PLUGINS", "BATCHLINE_CACHE", "JAVA_OPTS", "COLUMNS"));
    environment.put("JAVA_HOME", System.getProperty("java.home"));
    environment.put("XDG_CACHE_HOME", cache.toString());
    environment.put("LC_ALL", "C.UTF-8");
    return command;
  }

  /** Returns the jars that an application needs, as a class path or module path. */
  String library() throws IOException {
    return files(home.resolve("lib")).stream()
        .filter(jar -> jar.getFileName().toString().matches("(batchline-(core|obj)|slf4j-api).*"))
        .map(Path::toString)
        .collect(Collectors.joining(File.pathSeparator));
  }

  /** Returns the jars that reading files and writing reports need as well. */
  String libraryWithFiles() throws IOException {
    return files(home.resolve("lib")).stream()
        .filter(
            jar ->
                !jar.getFileName()
                    .toString()
                    .matches("(batchline-(cli|work)|jetty|jline|logback|picocli|progress).*"))
        .map(Path::toString)
        .collect(Collectors.joining(File.pathSeparator));
  }

  static List<Path> files(Path folder) throws IOException {
    try (Stream<Path> all = Files.walk(folder)) {
      return all.filter(Files::isRegularFile).sorted().toList();
    }
  }
}
