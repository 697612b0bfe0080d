package dev.batchline.cli;

import dev.batchline.InputException;
import dev.batchline.Objectives;
import dev.batchline.cli.console.Exit;
import dev.batchline.cli.console.Failure;
import dev.batchline.cli.console.Logging;
import dev.batchline.cli.console.Messages;
import dev.batchline.cli.console.ProgressLine;
import dev.batchline.cli.console.StopSignal;
import dev.batchline.cli.input.OrderFile;
import dev.batchline.cli.input.OrderReader;
import dev.batchline.cli.input.ReadOptions;
import dev.batchline.cli.options.Arguments;
import dev.batchline.cli.options.Command;
import dev.batchline.cli.options.Settings;
import dev.batchline.cli.output.Report;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Takes the command line's files from reading to the report. For any thread. */
final class FileRun {
  final List<String> files;
  final Printer printer;
  final StopSignal stop;
  private final ReadOptions reading;
  private final Planner planner;
  private final Outputs outputs;

  /** Refuses what is wrong whatever the files hold. */
  FileRun(Arguments args, Objectives objectives, Printer printer, StopSignal stop) {
    this.printer = printer;
    this.stop = stop;
    files = args.files();
    if (files.isEmpty()) {
      throw new InputException("There is no file of orders; try: " + args.command().example);
    } else if (files.size() > 1 && args.command() != Command.SOLVE) {
      throw new InputException(
          "'"
              + args.command()
              + "' takes one file, but there is also '"
              + files.get(1)
              + "'; remove it, or put quotes around a value with spaces.");
    } else if (files.indexOf("-") != files.lastIndexOf("-")) {
      throw new InputException("Standard input can be read only once; give - once.");
    }
    reading = Settings.reading(args, objectives);
    planner = new Planner(args, objectives, stop);
    outputs = new Outputs(args);
  }

  /** Runs the only file, printing as it goes. */
  int runAlone(Messages messages) {
    try {
      Planner.Verdict verdict;
      OrderFile file = read(0, messages);
      try (ProgressLine progress =
          new ProgressLine(messages, 1, printer.process().errIsTerminal())) {
        progress.start();
        verdict = plan(file, 0, progress, messages);
      }
      return Exit.worse(
          verdict.code(),
          printer.deliver(verdict.report(), outputs(0), printer.process().out(), messages));
    } catch (RuntimeException | OutOfMemoryError e) {
      Failure failure = Failure.of(e);
      messages.error(about(0, failure.message()));
      return failure.code();
    }
  }

  OrderFile read(int index, Messages messages) {
    String name = files.get(index);
    OrderFile file =
        name.equals("-")
            ? OrderReader.read(name, printer.process().in(), reading)
            : OrderReader.read(name, reading);
    Logging.debug(
        "Read {} jobs on {} from {}", file.problem().jobCount(), file.problem().machines(), name);
    for (Path output : outputs(index)) {
      Report.checkFits(output, file);
    }
    warn(index, file.warnings(), messages);
    return file;
  }

  Planner.Verdict plan(OrderFile file, int index, ProgressLine progress, Messages messages) {
    List<String> warnings = new ArrayList<>();
    Planner.Verdict verdict = planner.plan(file, index, progress, warnings);
    warn(index, warnings, messages);
    return verdict;
  }

  List<Path> outputs(int index) {
    return outputs.of(files.get(index));
  }

  private void warn(int index, List<String> warnings, Messages messages) {
    for (String warning : warnings) {
      messages.warning(about(index, warning));
    }
  }

  /** Puts the file's name before a message. */
  String about(int index, String message) {
    return (files.get(index).equals("-") ? "standard input" : files.get(index)) + ": " + message;
  }
}
