package dev.batchline.cli;

import dev.batchline.InputException;
import dev.batchline.Objectives;
import dev.batchline.Problem;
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
import dev.batchline.io.input.questions.QuestionText;
import dev.batchline.io.input.settings.ReadOptions;
import dev.batchline.io.input.settings.TableFiles;
import dev.batchline.io.options.Arguments;
import dev.batchline.io.options.Command;
import dev.batchline.io.options.Flag;
import dev.batchline.io.options.Settings;
import dev.batchline.io.options.SuggestedCommand;
import dev.batchline.io.output.InspectionReport;
import dev.batchline.io.output.Report;
import dev.batchline.io.output.text.Setting;
import java.io.OutputStream;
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
  private final Planner planner;
  private final Outputs outputs;

  /** Refuses what is wrong whatever the files hold. {@code args} is {@code typed} over its shop. */
  FileRun(
      Arguments typed, Arguments args, Objectives objectives, Printer printer, StopSignal stop) {
    this.typed = typed;
    this.args = args;
    this.objectives = objectives;
    this.printer = printer;
    this.stop = stop;
    files = args.files();
    args.checkFileCount();
    if (files.isEmpty()) {
      throw new InputException("There is no file of orders; try: " + args.command().example);
    } else if (files.indexOf("-") != files.lastIndexOf("-")) {
      throw new InputException("Standard input can be read only once; give - once.");
    }
    planner = new Planner(args, objectives, stop);
    reading = reading(args);
    outputs = new Outputs(args);
  }

  /** Runs the only file, printing as it goes. */
  int runAlone(Messages messages) {
    try {
      if (args.command() == Command.INSPECT) {
        return showReading(messages);
      }
      Planner.Planned planned;
      OrderFile file = read(0, messages);
      try (ProgressLine progress =
          new ProgressLine(messages, 1, printer.process().errIsTerminal())) {
        planned = plan(file, 0, progress, messages);
      }
      return Exit.worse(
          planned.code(), deliver(planned.report(), 0, printer.process().out(), messages));
    } catch (RuntimeException | OutOfMemoryError e) {
      return messages.error(about(0), Failure.of(e));
    }
  }

  /** Shows how the only file is read. Open questions are its result, and no failure. */
  private int showReading(Messages messages) {
    Inspection inspection = inspect(0);
    if (inspection.orders() != null) {
      warn(0, inspection.orders().warnings(), messages);
      outputs.saveShop();
    }
    Report report = new InspectionReport(inspection, command(Command.SOLVE, inspection));
    int code = deliver(report, 0, printer.process().out(), messages);
    if (inspection.fault() != null) {
      throw new InputException(inspection.fault());
    }
    return code;
  }

  private Inspection inspect(int index) {
    String name = files.get(index);
    OrderReader reader = OrderReader.open(name, printer.process().open(name), reading);
    // A saved plan is explained as it stands, so it is read as evaluate reads it.
    boolean saved = args.command() == Command.EXPLAIN && reader.isSavedPlan();
    Arguments read = saved ? new Arguments(Command.EVALUATE, files, args.values()) : args;
    return reader.inspect(answers -> reading(read.with(answers)));
  }

  private ReadOptions reading(Arguments options) {
    // A promise may put its order anywhere.
    boolean free = options.command() == Command.PROMISE;
    Arguments all = free ? options.with(Flag.RESEQUENCE, List.of("true")) : options;
    return Settings.reading(all, objectives, planner.objectives(), tables);
  }

  private String command(Command command, Inspection inspection) {
    return SuggestedCommand.of(typed, args, command, inspection.firstAnswers());
  }

  OrderFile read(int index, Messages messages) {
    Inspection inspection = inspect(index);
    if (!inspection.questions().isEmpty()) {
      String command = command(args.command(), inspection);
      throw new LongRefusal(
          QuestionText.lines(inspection.questions(), inspection.fault(), command));
    }
    OrderFile file = inspection.settled();
    if (index == 0) {
      outputs.saveShop();
    }
    Problem problem = file.problem();
    Logging.debug(
        "Read {} jobs on {} from {}", problem.jobCount(), problem.machines(), file.name());
    outputs.of(files.get(index)).forEach(output -> Report.checkFits(output, file));
    List<String> warnings = new ArrayList<>(file.warnings());
    if (args.has(Flag.START) && !typed.has(Flag.START)) {
      warnings.add(
          "The shop file makes work begin at %s; give --start for another day's plan."
              .formatted(args.text(Flag.START)));
    }
    for (Flag flag : List.of(Flag.KEEP_FIRST, Flag.SEED, Flag.ITERATIONS)) {
      if (typed.has(flag) && !args.isOn(Flag.RESEQUENCE) && !file.machineChoice()) {
        warnings.add(flag + " has no effect without --resequence or a choice of machine.");
      }
    }
    warn(index, warnings, messages);
    return file;
  }

  Planner.Planned plan(OrderFile file, int index, ProgressLine progress, Messages messages) {
    List<String> warnings = new ArrayList<>();
    Planner.Solvers solvers =
        (solve, solves) -> progress.follow(Settings.solver(args), index, solve, solves).build();
    Planner.Planned planned = planner.plan(file, solvers, warnings);
    warn(index, warnings, messages);
    return planned;
  }

  int deliver(Report report, int index, OutputStream out, Messages messages) {
    return printer.deliver(report, outputs.of(files.get(index)), out, messages);
  }

  private void warn(int index, List<String> warnings, Messages messages) {
    warnings.forEach(warning -> messages.warning(about(index) + warning));
  }

  /** Returns what stands before a message about a file. */
  String about(int index) {
    return Setting.fileName(files.get(index)) + ": ";
  }
}
