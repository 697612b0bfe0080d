package dev.batchline.cli;

import dev.batchline.InputException;
import dev.batchline.io.input.settings.TableFiles;
import dev.batchline.io.input.settings.TableSource;
import dev.batchline.io.options.Arguments;
import dev.batchline.io.options.Command;
import dev.batchline.io.options.Flag;
import dev.batchline.io.options.Settings;
import dev.batchline.io.output.AtomicFile;
import dev.batchline.io.output.Report;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The files of {@code --output}, checked before any time is spent on solving. */
final class Outputs {
  private static final String NAME = "{name}";

  private final List<String> patterns;

  Outputs(Arguments args) {
    patterns = args.all(Flag.OUTPUT);
    List<String> inputs = args.files();
    Map<Path, String> sources = new HashMap<>();
    // A diff has one report, which is named after the new plan.
    List<String> reported = args.command() == Command.DIFF ? inputs.subList(1, 2) : inputs;
    for (String input : patterns.isEmpty() ? List.<String>of() : reported) {
      for (Path output : of(input)) {
        Report.checkOutput(
            output,
            List.of(Command.COMPARE, Command.TRADEOFF, Command.DIFF).contains(args.command()));
        String other = sources.put(output.toAbsolutePath().normalize(), input);
        if (other != null && !other.equals(input)) {
          throw new InputException(
              "The plans for "
                  + other
                  + " and "
                  + input
                  + " would both be saved as "
                  + output
                  + "; put {name} in --output, as in {name}-plan.html, and give the inputs different names.");
        }
        refuseOverwriting(output, inputs);
        refuseOverwriting(output, args.all(Flag.SHOP));
        refuseOverwriting(output, tables(args));
        for (String shop : args.all(Flag.SAVE_SHOP)) {
          if (path("--save-shop", shop)
              .toAbsolutePath()
              .normalize()
              .equals(output.toAbsolutePath().normalize())) {
            throw new InputException(
                "--output and --save-shop both name " + output + "; choose another name for one.");
          }
        }
      }
    }
  }

  /** Returns the files of the tables that options name. */
  private static List<String> tables(Arguments args) {
    List<String> files = new ArrayList<>();
    for (Flag flag : Flag.values()) {
      TableSource source = Settings.source(args, flag, TableFiles.onDisk());
      if (source != null) {
        files.add(source.file());
      }
    }
    return files;
  }

  /** Returns where to save the report on one input. */
  List<Path> of(String input) {
    List<Path> paths = new ArrayList<>();
    for (String pattern : patterns) {
      String name = input.equals("-") ? "stdin" : new File(input).getName();
      int dot = name.lastIndexOf('.');
      paths.add(
          path(
              Flag.OUTPUT.toString(),
              pattern.replace(NAME, dot > 0 ? name.substring(0, dot) : name)));
    }
    return paths;
  }

  private static void refuseOverwriting(Path output, List<String> inputs) {
    for (String input : Files.exists(output) ? inputs : List.<String>of()) {
      if (AtomicFile.isSame(output, input.equals("-") ? "/dev/stdin" : input)) {
        throw new InputException(
            "--output "
                + output
                + " is the input, which is never written over; choose another name.");
      }
    }
  }

  static Path path(String option, String name) {
    try {
      if (name.isBlank()) {
        throw new InputException(option + " is empty; give a file's name.");
      }
      return Path.of(name);
    } catch (InvalidPathException e) {
      throw new InputException(
          option + " '" + name + "' is no file name here (" + e.getReason() + "); choose another.");
    }
  }
}
