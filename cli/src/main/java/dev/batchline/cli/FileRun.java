package dev.batchline.cli;

import dev.batchline.InputException;
import dev.batchline.Objectives;
import dev.batchline.cli.console.Logging;
import dev.batchline.cli.console.Messages;
import dev.batchline.cli.console.ProgressLine;
import dev.batchline.cli.console.StopSignal;
import dev.batchline.io.failure.Exit;
import dev.batchline.io.failure.Failure;
import dev.batchline.io.failure.LongRefusal;
import dev.batchline.io.input.Inspection;
import dev.batchline.io.input.OrderFile;
import dev.batchline.io.input.OrderReader;
import dev.batchline.io.input.questions.OptionValue;
import dev.batchline.io.input.questions.QuestionText;
import dev.batchline.io.input.settings.ReadOptions;
import dev.batchline.io.input.settings.TableFiles;
import dev.batchline.io.options.Arguments;
import dev.batchline.io.options.Command;
import dev.batchline.io.options.Flag;
import dev.batchline.io.options.Settings;
import dev.batchline.io.options.SuggestedCommand;
import dev.batchline.io.output.Report;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Takes the command line's files from reading to the report. For any thread. */
final class FileRun {
  final List<String> files;
  final Printer printer;
  final StopSignal stop;
  private final Arguments typed;
  private final Arguments args;
  private final Objectives objectives;
  private final TableFiles tables = TableFiles.onDisk();
  private final ReadOptions reading;
  private final ShopSaver shop;
  private final Planner planner;
  private final Outputs outputs;

  /**
   * Refuses what is wrong whatever the files hold. {@code args} is {@code typed} over its shop
   * file.
   */
  FileRun(
      Arguments typed, Arguments args, Objectives objectives, Printer printer, StopSignal stop) {
    this.typed = typed;
    this.args = args;
    this.objectives = objectives;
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
    planner = new Planner(args, objectives, stop);
    reading = reading(args);
    shop = new ShopSaver(args);
    outputs = new Outputs(args);
  }

  /** Runs the only file, printing as it goes. */
  int runAlone(Messages messages) {
    try {
      Planner.Outcome outcome;
      OrderFile file = read(0, messages);
      try (ProgressLine progress =
          new ProgressLine(messages, 1, printer.process().errIsTerminal())) {
        progress.start();
        outcome = plan(file, 0, progress, messages);
      }
      return Exit.worse(
          outcome.code(),
          printer.deliver(outcome.report(), outputs(0), printer.process().out(), messages));
    } catch (RuntimeException | OutOfMemoryError e) {
      return fail(e, messages);
    }
  }

  /** Shows how the only file is read. Open questions are its result, and no failure. */
  int inspect(Messages messages) {
    try {
      Inspection inspection = inspect(0);
      if (inspection.orders() != null) {
        warn(0, inspection.orders().warnings(), messages);
        shop.save();
      }
      Report report = Report.inspected(inspection, command(Command.SOLVE, inspection));
      int code = printer.deliver(report, outputs(0), printer.process().out(), messages);
      if (inspection.fault() != null) {
        throw new InputException(inspection.fault());
      }
      return code;
    } catch (RuntimeException | OutOfMemoryError e) {
      return fail(e, messages);
    }
  }

  private int fail(Throwable fault, Messages messages) {
    Failure failure = Failure.of(fault);
    messages.error(about(0, failure.message()), failure.details());
    return failure.code();
  }

  private Inspection inspect(int index) {
    String name = files.get(index);
    OrderReader reader =
        OrderReader.open(name, name.equals("-") ? printer.process().in() : null, reading);
    // A saved plan is explained as it stands, so it is read as evaluate reads it.
    Command command =
        args.command() == Command.EXPLAIN && reader.isSavedPlan()
            ? Command.EVALUATE
            : args.command();
    Arguments read = new Arguments(command, files, args.values());
    return reader.inspect(answers -> reading(read.with(answers)));
  }

  private ReadOptions reading(Arguments options) {
    // A promise may put its order anywhere.
    List<OptionValue> more =
        options.command() == Command.PROMISE
            ? List.of(new OptionValue(Flag.RESEQUENCE.toString(), "true", false))
            : List.of();
    return Settings.reading(options.with(more), objectives, planner.objectives(), tables);
  }

  private String command(Command command, Inspection inspection) {
    return SuggestedCommand.of(typed, args, command, inspection.firstAnswers());
  }

  OrderFile read(int index, Messages messages) {
    String name = files.get(index);
    Inspection inspection = inspect(index);
    if (!inspection.questions().isEmpty()) {
      throw new LongRefusal(
          QuestionText.lines(
              inspection.questions(), inspection.fault(), command(args.command(), inspection)));
    }
    OrderFile file = inspection.settled();
    if (index == 0) {
      shop.save();
    }
    Logging.debug(
        "Read {} jobs on {} from {}", file.problem().jobCount(), file.problem().machines(), name);
    for (Path output : outputs(index)) {
      Report.checkFits(output, file);
    }
    warn(index, file.warnings(), messages);
    if (args.has(Flag.START) && !typed.has(Flag.START)) {
      warn(
          index,
          List.of(
              "The shop file makes work begin at "
                  + args.text(Flag.START)
                  + "; give --start for another day's plan."),
          messages);
    }
    if (!file.machineChoice()) {
      warn(index, idleSearchOptions(), messages);
    }
    return file;
  }

  /** Returns a warning for each typed option that only a search heeds, unless the order is free. */
  private List<String> idleSearchOptions() {
    List<String> warnings = new ArrayList<>();
    for (Flag flag : List.of(Flag.KEEP_FIRST, Flag.SEED, Flag.ITERATIONS)) {
      if (typed.has(flag) && !args.isOn(Flag.RESEQUENCE)) {
        warnings.add(flag + " has no effect without --resequence or a choice of machine.");
      }
    }
    return warnings;
  }

  Planner.Outcome plan(OrderFile file, int index, ProgressLine progress, Messages messages) {
    List<String> warnings = new ArrayList<>();
    Planner.Outcome outcome = planner.plan(file, index, progress, warnings);
    warn(index, warnings, messages);
    return outcome;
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
