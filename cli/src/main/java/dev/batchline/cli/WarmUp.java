package dev.batchline.cli;

import dev.batchline.cli.console.ProcessContext;
import dev.batchline.io.failure.Exit;
import dev.batchline.io.failure.StopSignal;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Runs the usual commands once, so that the launcher learns which classes to keep ready. */
final class WarmUp {
  private static final String ORDERS =
      "job,body,chassis,assembly,due\nA,3,1,2,9\nB,1,4,2.5,11\nC,2,2,1,12\nD,4,1,3,25\nE,1,1,1,14\n";
  private static final List<String> COMMANDS =
      List.of(
          "solve ORDERS --setup 1 --output PLAN",
          "solve - --setup 1 --format json --objective total-tardiness --time-limit 10s",
          "solve - --setup 1 --format csv --batching parallel --max-batch-size 2",
          "solve - --setup 1 --line flow --start 2027-01-04 --unit hours",
          "evaluate - --setup 1 --batches 2,3",
          "compare - --setup 1",
          "objectives",
          "solve --help",
          "solve --setup 1 -- -");

  private WarmUp() {}

  public static void main(String[] args) throws IOException {
    Runtime.getRuntime().addShutdownHook(new StopSignal().hook());
    // Only for the classes that it loads.
    Main.process();
    System.exit(run());
  }

  static int run() throws IOException {
    Path orders = Files.createTempFile("batchline", ".csv");
    Path plan = Files.createTempFile("batchline", ".csv");
    try {
      Files.writeString(orders, ORDERS);
      return run(Map.of("ORDERS", orders.toString(), "PLAN", plan.toString()));
    } finally {
      Files.delete(orders);
      Files.delete(plan);
    }
  }

  private static int run(Map<String, String> files) {
    int code = Exit.OK;
    for (String command : COMMANDS) {
      List<String> words =
          Stream.of(command.split(" ", -1)).map(word -> files.getOrDefault(word, word)).toList();
      ProcessContext quiet =
          new ProcessContext(
              new ByteArrayInputStream(ORDERS.getBytes(StandardCharsets.UTF_8)),
              OutputStream.nullOutputStream(),
              System.err,
              false,
              true,
              null,
              null);
      code = Exit.worse(code, Cli.run(words, quiet, new StopSignal()));
    }
    return code;
  }
}
