package dev.batchline.benchmarks;

import dev.batchline.benchmarks.instances.AssemblyLoad;
import dev.batchline.benchmarks.instances.Generated;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Supplier;

/** Runs the launcher that the property {@code batchline.launcher} names, in a 1 GB heap. */
final class WholeCommand {
  private WholeCommand() {}

  static Supplier<Finding> prepare(Trial trial) {
    Generated source = (Generated) trial.source();
    try {
      Path folder = Files.createTempDirectory("batchline-benchmark");
      Path orders = folder.resolve("orders.csv");
      Path plan = folder.resolve("plan.csv");
      List.of(folder, orders, plan).forEach(path -> path.toFile().deleteOnExit());
      try (Writer out = Files.newBufferedWriter(orders)) {
        ((AssemblyLoad) source.workload()).writeCsv(source.jobs(), source.seed(), out);
      }
      ProcessBuilder command =
          new ProcessBuilder(
                  System.getProperty("batchline.launcher"),
                  "solve",
                  orders.toString(),
                  "--objective",
                  trial.objective(),
                  "--output",
                  plan.toString())
              .redirectOutput(ProcessBuilder.Redirect.DISCARD)
              .redirectError(ProcessBuilder.Redirect.INHERIT);
      command.environment().put("JAVA_OPTS", "-Xmx1g");
      return () -> run(command);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** With no time limit, success means a proof. The value is not read back. */
  private static Finding run(ProcessBuilder command) {
    try {
      if (command.start().onExit().join().exitValue() != 0) {
        throw new IllegalStateException("This failed: " + command.command());
      }
      return new Finding(null, null, true);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
