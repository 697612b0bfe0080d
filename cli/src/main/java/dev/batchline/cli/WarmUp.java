package dev.batchline.cli;

import dev.batchline.cli.console.Exit;
import dev.batchline.cli.console.ProcessContext;
import dev.batchline.cli.console.StopSignal;
import java.io.ByteArrayInputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;

/** Runs the usual commands once, so that the launcher learns which classes to keep ready. */
final class WarmUp {
  private static final String ORDERS =
      "job,body,chassis,assembly,due\nA,3,1,2,9\nB,1,4,2.5,11\nC,2,2,1,12\nD,4,1,3,25\nE,1,1,1,14\n";
  private static final List<String> COMMANDS =
      List.of(
          "solve - --setup 1",
          "solve - --setup 1 --format json --objective total-tardiness --time-limit 10s",
          "solve - --setup 1 --format csv --batching parallel --max-batch-size 2",
          "solve - --setup 1 --line flow --start 2027-01-04 --unit hours",
          "evaluate - --setup 1 --batches 2,3",
          "compare - --setup 1",
          "objectives",
          "solve --help",
          "solve --setup 1 -- -");

  private WarmUp() {}

  public static void main(String[] args) {
    Runtime.getRuntime().addShutdownHook(new StopSignal().hook());
    System.exit(run());
  }

  static int run() {
    int code = Exit.OK;
    for (String command : COMMANDS) {
      ProcessContext quiet =
          new ProcessContext(
              new ByteArrayInputStream(ORDERS.getBytes(StandardCharsets.UTF_8)),
              OutputStream.nullOutputStream(),
              System.err,
              false,
              true,
              null,
              null);
      code = Exit.worse(code, Cli.run(List.of(command.split(" ", -1)), quiet, new StopSignal()));
    }
    return code;
  }
}
