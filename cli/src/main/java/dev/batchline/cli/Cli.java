package dev.batchline.cli;

import dev.batchline.Objectives;
import dev.batchline.cli.output.Format;
import dev.batchline.cli.output.Report;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/** The command line as a function from arguments and streams to an exit code. */
final class Cli {
  private final Surroundings surroundings;
  private final Stop stop;
  private final Messages messages;

  private Cli(Surroundings surroundings, Stop stop) {
    this.surroundings = surroundings;
    this.stop = stop;
    messages = new Messages(surroundings.err());
  }

  static int run(List<String> args, Surroundings surroundings, Stop stop) {
    Cli cli = new Cli(surroundings, stop);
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
      return execute(parse(command(words.get(1)), rest));
    }
    return execute(parse(command(first), words.subList(1, words.size())));
  }

  private static Arguments parse(Command command, List<String> words) {
    Arguments plain = PlainLine.parse(command, words);
    return plain != null ? plain : Syntax.parse(command, words);
  }

  private static Command command(String word) {
    Command command = Command.named(word);
    if (command == null) {
      throw Syntax.unknown(word);
    }
    return command;
  }

  private int execute(Arguments args) {
    if (args.isOn(Flag.HELP)) {
      return print(Usage.of(args.command()));
    } else if (args.command() == Command.COMPLETION) {
      return print(Syntax.completion());
    }
    Logging.start(args.isOn(Flag.VERBOSE), messages);
    Format format =
        Objects.requireNonNullElse(args.choice(Flag.FORMAT, Format.values()), Format.TABLE);
    Printer printer = new Printer(format, surroundings);
    Objectives objectives = Plugins.load(args, surroundings);
    if (args.command() == Command.OBJECTIVES) {
      return printer.deliver(
          Report.objectives(objectives),
          new Outputs(args).of("objectives"),
          surroundings.out(),
          messages);
    }
    FileRun run = new FileRun(args, objectives, printer, stop);
    warnOfIdleOptions(args);
    return args.files().size() == 1
        ? run.runAlone(messages)
        : new SeveralFiles(run, messages, Settings.filesAtOnce(args)).solve();
  }

  private void warnOfIdleOptions(Arguments args) {
    for (Flag flag : List.of(Flag.KEEP_FIRST, Flag.SEED, Flag.ITERATIONS)) {
      if (args.has(flag) && !args.isOn(Flag.RESEQUENCE)) {
        messages.warning(flag + " has no effect without --resequence.");
      }
    }
    if (args.has(Flag.THEN) && args.command() == Command.EVALUATE) {
      messages.warning("--then has no effect on a given plan.");
    }
  }

  private int print(String text) {
    Printer.write(text, surroundings.out());
    return Exit.OK;
  }
}
