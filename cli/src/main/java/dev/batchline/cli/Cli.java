package dev.batchline.cli;

import dev.batchline.InputException;
import dev.batchline.Objectives;
import dev.batchline.cli.arguments.FullParser;
import dev.batchline.cli.arguments.Usage;
import dev.batchline.cli.console.Logging;
import dev.batchline.cli.console.Messages;
import dev.batchline.cli.console.ProcessContext;
import dev.batchline.cli.console.StopSignal;
import dev.batchline.io.failure.Exit;
import dev.batchline.io.failure.Failure;
import dev.batchline.io.input.PlanOutline;
import dev.batchline.io.options.Arguments;
import dev.batchline.io.options.Command;
import dev.batchline.io.options.Flag;
import dev.batchline.io.options.Settings;
import dev.batchline.io.options.ShopFile;
import dev.batchline.io.output.Format;
import dev.batchline.io.output.Report;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/** The command line as a function from arguments and streams to an exit code. */
final class Cli {
  private final ProcessContext process;
  private final StopSignal stop;
  private final Messages messages;

  private Cli(ProcessContext process, StopSignal stop) {
    this.process = process;
    this.stop = stop;
    messages = new Messages(process.err());
  }

  static int run(List<String> args, ProcessContext process, StopSignal stop) {
    Cli cli = new Cli(process, stop);
    Logging.start(false, cli.messages);
    try {
      return cli.dispatch(args);
    } catch (RuntimeException | Error e) {
      Failure failure = Failure.of(e);
      cli.messages.error(failure.message());
      return failure.code();
    }
  }

  private int dispatch(List<String> words) {
    if (words.isEmpty()) {
      messages.raw(Usage.overview());
      return Exit.BAD_INPUT;
    }
    String first = words.get(0);
    if (first.equals("--version") || first.equals("-V")) {
      String version = Cli.class.getPackage().getImplementationVersion();
      return print("batchline " + Objects.requireNonNullElse(version, "(not packaged)") + "\n");
    } else if (first.equals("--help") || first.equals("-h") || first.equals("help")) {
      return print(words.size() > 1 ? Usage.of(command(words.get(1))) : Usage.overview());
    }
    // "batchline -v solve ..." is as natural as "batchline solve -v ...".
    if (words.size() > 1 && (first.equals("-v") || first.equals("--verbose"))) {
      List<String> rest = new ArrayList<>(words.subList(2, words.size()));
      rest.add(0, first);
      return execute(FullParser.parse(command(words.get(1)), rest));
    }
    return execute(FullParser.parse(command(first), words.subList(1, words.size())));
  }

  private static Command command(String word) {
    Command command = Command.named(word);
    if (command == null) {
      throw FullParser.unknown(word);
    }
    return command;
  }

  private int execute(Arguments typed) {
    if (typed.isOn(Flag.HELP)) {
      return print(Usage.of(typed.command()));
    } else if (typed.command() == Command.COMPLETION) {
      return print(FullParser.completion(Plugins.installedNames()));
    }
    Arguments args = ShopFile.load(typed, messages::warning);
    Logging.start(args.isOn(Flag.VERBOSE), messages);
    if (args.command() == Command.SERVE) {
      return Serve.run(args, Plugins.withoutParameters(args, process), process, messages, stop);
    }
    Format format =
        Objects.requireNonNullElse(args.choice(Flag.FORMAT, Format.values()), Format.TABLE);
    Printer printer = new Printer(format, process);
    if (args.command() == Command.DIFF) {
      return diff(args, printer);
    }
    Objectives objectives = Plugins.load(args, process);
    if (args.command() == Command.OBJECTIVES) {
      return printer.deliver(
          Report.objectives(objectives),
          new Outputs(args).of("objectives"),
          process.out(),
          messages);
    }
    FileRun run;
    try {
      run = new FileRun(typed, args, objectives, printer, stop);
    } catch (InputException e) {
      throw ShopFile.placed(e, typed, args);
    }
    warnOfIdleOptions(typed, args);
    if (args.command() == Command.INSPECT) {
      return run.inspect(messages);
    }
    return args.files().size() == 1
        ? run.runAlone(messages)
        : new SeveralFiles(run, messages, Settings.filesAtOnce(args)).solve();
  }

  private int diff(Arguments args, Printer printer) {
    List<String> files = args.files();
    if (files.size() != 2) {
      throw new InputException("'diff' takes two saved plans; try: " + args.command().example);
    }
    Outputs outputs = new Outputs(args);
    List<PlanOutline> plans =
        files.stream()
            .map(name -> PlanOutline.read(name, name.equals("-") ? process.in() : null))
            .toList();
    return printer.deliver(
        Report.diff(plans.get(0), plans.get(1)), outputs.of(files.get(1)), process.out(), messages);
  }

  /** A shop file serves several commands, so only what was typed can be idle. */
  private void warnOfIdleOptions(Arguments typed, Arguments args) {
    if (typed.has(Flag.AGAINST) && args.command() != Command.TRADEOFF) {
      messages.warning("--against has no effect here; it is for 'batchline tradeoff'.");
    }
    if (typed.has(Flag.THEN) && args.command() == Command.TRADEOFF) {
      messages.warning(
          "--then has no effect on a trade-off; name the second objective with --against.");
    }
    if (typed.has(Flag.THEN) && args.command() == Command.EVALUATE) {
      messages.warning("--then has no effect on a given plan.");
    }
  }

  private int print(String text) {
    Printer.write(text, process.out());
    return Exit.OK;
  }
}
