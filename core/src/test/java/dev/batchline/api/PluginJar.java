package dev.batchline.api;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.batchline.Objectives;
import dev.batchline.spi.BatchObjective;
import dev.batchline.spi.Objective;
import java.io.File;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.jar.Attributes;
import java.util.jar.JarEntry;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;
import java.util.spi.ToolProvider;
import java.util.stream.Stream;

/** Builds a real plug-in jar from source, with classes in the package {@code acme}. */
final class PluginJar {
  static final String SERVICES = "META-INF/services/" + Objective.class.getName();

  final Map<String, byte[]> entries = new LinkedHashMap<>();
  final Manifest manifest = new Manifest();
  private final Path scratch;
  private String library = System.getProperty("java.class.path");

  PluginJar(Path folder) throws IOException {
    scratch = Files.createTempDirectory(folder, "classes");
    manifest.getMainAttributes().put(Attributes.Name.MANIFEST_VERSION, "1.0");
  }

  /** Adds a listed objective with this cost in {@code job} and {@code time}, and other members. */
  PluginJar objective(String name, String cost, String members) throws IOException {
    return type(
            name,
            "implements Objective { public BigDecimal cost(Job job, BigDecimal time) { "
                + cost
                + " } "
                + members
                + " }")
        .listing("acme." + name);
  }

  /** Adds a listed batch objective with this cost in {@code batch}, and other members. */
  PluginJar batchObjective(String name, String cost, String members) throws IOException {
    entries.put(
        "META-INF/services/" + BatchObjective.class.getName(), ("acme." + name).getBytes(UTF_8));
    return type(
        name,
        "implements BatchObjective { public BigDecimal cost(PlannedBatch batch) { "
            + cost
            + " } "
            + members
            + " }");
  }

  /** Compiles what is added from here on against this jar alone. */
  PluginJar against(Path api) {
    library = api.toString();
    return this;
  }

  PluginJar listing(String providers) {
    entries.put(SERVICES, providers.getBytes(UTF_8));
    return this;
  }

  PluginJar type(String name, String body) throws IOException {
    String imports = "import dev.batchline.spi.*; import java.math.*; import java.util.*;";
    Path source = scratch.resolve(name + ".java");
    Files.writeString(source, "package acme; " + imports + " public class " + name + " " + body);
    String classPath = library + File.pathSeparator + scratch;
    String[] arguments = {"-proc:none", "-cp", classPath, "-d", scratch + "", source + ""};
    StringWriter errors = new StringWriter();
    PrintWriter out = new PrintWriter(errors);
    int exit = ToolProvider.findFirst("javac").orElseThrow().run(out, out, arguments);
    assertThat(exit).as(errors.toString()).isZero();
    try (Stream<Path> classes = Files.list(scratch.resolve("acme"))) {
      for (Path file : classes.toList()) {
        entries.put("acme/" + file.getFileName(), Files.readAllBytes(file));
      }
    }
    return this;
  }

  Path write(Path jar) throws IOException {
    try (JarOutputStream out = new JarOutputStream(Files.newOutputStream(jar), manifest)) {
      for (Map.Entry<String, byte[]> entry : entries.entrySet()) {
        out.putNextEntry(new JarEntry(entry.getKey()));
        out.write(entry.getValue());
      }
    }
    return jar.toRealPath();
  }

  static Objectives load(Path... plugins) {
    return Objectives.load(List.of(plugins));
  }
}
