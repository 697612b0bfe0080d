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
import dev.batchline.io.output.DiffReport;
import dev.batchline.io.output.Format;
import dev.batchline.io.output.ObjectivesReport;
import dev.batchline.io.output.Report;
import dev.batchline.io.output.format.Lists;
import dev.batchline.spi.Criterion;
import java.nio.file.Path;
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
      return cli.messages.error("", Failure.of(e));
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
    return Command.named(word).orElseThrow(() -> FullParser.unknown(word));
  }

  private int execute(Arguments typed) {
    if (typed.isOn(Flag.HELP)) {
      return print(Usage.of(typed.command()));
    } else if (typed.command() == Command.COMPLETION) {
      return print(FullParser.completion(Lists.map(Objectives.load().criteria(), Criterion::name)));
    }
    Arguments args = ShopFile.load(typed, messages::warning);
    Logging.start(args.isOn(Flag.VERBOSE), messages);
    if (args.command() == Command.SERVE) {
      return Serve.run(args, Plugins.load(args, process), process, messages, stop);
    }
    Printer printer =
        new Printer(args.choice(Flag.FORMAT, Format.values()).orElse(Format.TABLE), process);
    if (args.command() == Command.DIFF) {
      return diff(args, printer);
    }
    Objectives objectives = Settings.withParameters(args, Plugins.load(args, process));
    if (args.command() == Command.OBJECTIVES) {
      List<Path> outputs = new Outputs(args).of("objectives");
      return printer.deliver(new ObjectivesReport(objectives), outputs, process.out(), messages);
    }
    FileRun run;
    try {
      run = new FileRun(typed, args, objectives, printer, stop);
    } catch (InputException e) {
      throw ShopFile.placed(e, typed, args);
    }
    warnOfIdleOptions(typed, args);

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
    List<PlanOutline> plans = Lists.map(files, name -> PlanOutline.read(name, process.open(name)));
    Report report = new DiffReport(plans.get(0), plans.get(1));
    return printer.deliver(report, outputs.of(files.get(1)), process.out(), messages);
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
