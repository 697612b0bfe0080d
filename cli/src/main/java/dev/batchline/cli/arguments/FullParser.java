package dev.batchline.cli.arguments;

import dev.batchline.InputException;
import dev.batchline.io.options.Arguments;
import dev.batchline.io.options.Command;
import dev.batchline.io.options.Flag;
import java.io.File;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.ToIntFunction;
import java.util.stream.Stream;
import org.apache.commons.text.similarity.LevenshteinDistance;
import picocli.AutoComplete;
import picocli.CommandLine;
import picocli.CommandLine.MissingParameterException;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.PositionalParamSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParseResult;
import picocli.CommandLine.UnmatchedArgumentException;

/** Parses a command line. The model is built from {@link Flag}, which the help shares. */
public final class FullParser {
  private FullParser() {}

  public static Arguments parse(Command command, List<String> args) {
    ParseResult parsed;
    try {
      parsed =
          new CommandLine(spec(command, false, List.of()))
              .setExpandAtFiles(false)
              // Else the value of --sort-by=-hours would be taken for -h.
              .setAllowOptionsAsOptionParameters(true)
              .parseArgs(args.toArray(new String[0]));
    } catch (ParameterException e) {
      throw refusal(e, command + " --help");
    }
    Map<Flag, List<String>> values = new EnumMap<>(Flag.class);
    for (Flag flag : Flag.values()) {
      OptionSpec option = parsed.matchedOption(flag.toString());
      if (option != null) {
        if (option.stringValues().stream()
            .anyMatch(value -> Flag.named(value.split("=", 2)[0]) != null)) {
          throw new InputException(
              flag + " needs a value: " + flag.label + ". See 'batchline " + command + " --help'.");
        }
        values.put(flag, option.stringValues());
      }
    }
    PositionalParamSpec files = parsed.matchedPositional(0);
    return new Arguments(command, files == null ? List.of() : files.stringValues(), values);
  }

  /** Returns the error for a first argument that is no command. */
  public static InputException unknown(String word) {
    if (new File(word).isFile()) {
      return new InputException("The command is missing; try: batchline solve " + word);
    }
    // Of commands that are equally near, the first is the most used.
    ToIntFunction<String> distance =
        name -> LevenshteinDistance.getDefaultInstance().apply(name, word.toLowerCase(Locale.ROOT));
    String guess =
        Stream.of(Command.values())
            .map(Command::toString)
            .filter(name -> 2 * distance.applyAsInt(name) <= name.length() && !word.startsWith("-"))
            .min(Comparator.comparingInt(distance))
            .map(name -> " Did you mean " + name + "?")
            .orElse("");
    return new InputException(
        "There is no command '%s'.%s Begin with solve, inspect, serve or another; see 'batchline --help'."
            .formatted(word, guess));
  }

  private static InputException refusal(ParameterException e, String help) {
    String problem = e.getMessage() + ".";
    if (e instanceof UnmatchedArgumentException unmatched && unmatched.isUnknownOption()) {
      String name = unmatched.getUnmatched().get(0).split("=", -1)[0];
      problem = "There is no option " + name + " here." + suggestion(name, e.getCommandLine());
    } else if (e instanceof MissingParameterException missing
        && missing.getMissing().get(0) instanceof OptionSpec option) {
      problem = option.longestName() + " needs a value: " + option.paramLabel() + ".";
    } else if (e instanceof CommandLine.OverwrittenOptionException twice
        && twice.getOverwritten() instanceof OptionSpec option) {
      problem = option.longestName() + " is given twice; give it once.";
    }
    return new InputException(problem + " See 'batchline " + help + "'.");
  }

  /** Picocli matches options by their first two letters only, but commands by likeness. */
  private static String suggestion(String typed, CommandLine command) {
    CommandSpec names = CommandSpec.create();
    for (OptionSpec option : command.getCommandSpec().options()) {
      names.addSubcommand(option.longestName().substring(2), CommandSpec.create());
    }
    List<String> word = List.of(typed.replaceFirst("^-+", ""));
    List<String> near =
        new UnmatchedArgumentException(new CommandLine(names), word).getSuggestions();
    return near.isEmpty() ? "" : " Did you mean --" + near.get(0) + "?";
  }

  public static String completion(List<String> objectives) {

    CommandSpec root = CommandSpec.create().name("batchline").mixinStandardHelpOptions(true);
    for (Command command : Command.values()) {
      root.addSubcommand(command.toString(), spec(command, true, objectives));
    }
    return AutoComplete.bash("batchline", new CommandLine(root));
  }

  /** With {@code completing}, paths have the type that makes a shell offer file names. */
  private static CommandSpec spec(Command command, boolean completing, List<String> objectives) {
    CommandSpec spec = CommandSpec.create().name(command.toString());
    Class<?> path = completing ? File.class : String.class;
    for (Flag flag : Flag.values()) {
      if (!command.takes(flag)) {
        continue;
      }
      OptionSpec.Builder option =
          flag.letter().isEmpty()
              ? OptionSpec.builder(flag.toString())
              : OptionSpec.builder(flag.letter(), flag.toString());
      if (flag.label.isEmpty()) {
        option.type(boolean.class);
      } else if (flag.repeatable) {
        boolean isPath = flag == Flag.OUTPUT || flag == Flag.PLUGINS;
        option.type(List.class).auxiliaryTypes(isPath ? path : String.class);
      } else {
        option.type(String.class);
      }
      if (completing && (flag == Flag.OBJECTIVE || flag == Flag.THEN || flag == Flag.AGAINST)) {
        option.completionCandidates(objectives);
      } else if (completing && !flag.choices().isEmpty()) {
        option.completionCandidates(flag.choices());
      }
      spec.addOption(option.paramLabel(flag.label.isEmpty() ? "SWITCH" : flag.label).build());
    }
    if (!command.operands.isEmpty()) {
      PositionalParamSpec.Builder files = PositionalParamSpec.builder().paramLabel("FILE");
      spec.addPositional(files.arity("0..*").type(List.class).auxiliaryTypes(path).build());
    }
    return spec;
  }
}
