package dev.batchline.benchmarks.sequence;

import dev.batchline.InputException;
import java.io.IOException;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.ScopeType;

/** The command line of the benchmarks of the search over orders. */
@Command(
    name = "benchmarks/run sequence",
    description = "Measures the search over orders.",
    subcommands = {PublishedValues.class, AgainstCpSat.class})
public final class SequenceBenchmark {
  @Option(
      names = "--help",
      usageHelp = true,
      scope = ScopeType.INHERIT,
      description = "Show this help.")
  boolean help;

  /** Runs a benchmark. */
  public static void main(String[] arguments) {
    System.exit(commandLine().execute(arguments));
  }

  static CommandLine commandLine() {
    return new CommandLine(new SequenceBenchmark())
        .setExecutionExceptionHandler(
            (fault, command, parsed) -> {
              if (!(fault instanceof InputException || fault instanceof IOException)) {
                throw fault;
              }
              command
                  .getErr()
                  .println(
                      fault instanceof IOException ? "Cannot read: " + fault : fault.getMessage());
              return 2;
            });
  }
}
