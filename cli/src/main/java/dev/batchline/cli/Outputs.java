package dev.batchline.cli;

import dev.batchline.InputException;
import dev.batchline.io.input.settings.TableFiles;
import dev.batchline.io.input.settings.TableSource;
import dev.batchline.io.options.Arguments;
import dev.batchline.io.options.Command;
import dev.batchline.io.options.Flag;
import dev.batchline.io.options.Settings;
import dev.batchline.io.options.ShopFile;
import dev.batchline.io.output.AtomicFile;
import dev.batchline.io.output.Report;
import dev.batchline.io.output.format.Lists;
import java.io.File;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The files of {@code --output} and {@code --save-shop}, checked before any time is spent. */
final class Outputs {

  private final Arguments args;
  private final @Nullable Path shop;

  Outputs(Arguments args) {
    this.args = args;
    String name = args.text(Flag.SAVE_SHOP);
    shop = name == null ? null : path(Flag.SAVE_SHOP, name);
    if (shop != null) {
      AtomicFile.check(shop);
      if (Files.exists(shop) && !ShopFile.isOne(shop.toString())) {
        throw new InputException(
            "--save-shop %s exists and is no shop file, so it is not written over; choose another name."
                .formatted(shop));
      }
    }
    Map<Path, String> sources = new HashMap<>();
    // A diff has one report, which is named after the new plan.
    for (String input :
        args.command() == Command.DIFF ? args.files().subList(1, 2) : args.files()) {
      for (Path output : of(input)) {
        Report.checkOutput(output, args.command().compares());
        String other = sources.put(output.toAbsolutePath().normalize(), input);
        if (other != null && !other.equals(input)) {
          throw new InputException(
              "The plans for %s and %s would both be saved as %s; put {name} in --output, as in {name}-plan.html, and give the inputs different names."
                  .formatted(other, input, output));
        } else if (isInput(output)) {
          throw new InputException(
              "--output %s is the input, which is never written over; choose another name."
                  .formatted(output));
        } else if (shop != null && sources.containsKey(shop.toAbsolutePath().normalize())) {
          throw new InputException(
              "--output and --save-shop both name " + output + "; choose another name for one.");
        }
      }
    }
  }

  private boolean isInput(Path output) {
    Stream<String> tables =
        Stream.of(Flag.values())
            .map(flag -> Settings.source(args, flag, TableFiles.onDisk()))
            .flatMap(Stream::ofNullable)
            .map(TableSource::file);
    return Files.exists(output)
        && Stream.of(args.files().stream(), args.all(Flag.SHOP).stream(), tables)
            .flatMap(names -> names)
            .anyMatch(input -> AtomicFile.isSame(output, input.equals("-") ? "/dev/stdin" : input));
  }

  /** Returns where to save the report on one input. */
  List<Path> of(String input) {
    String name = input.equals("-") ? "stdin" : new File(input).getName();
    String stem = name.lastIndexOf('.') > 0 ? name.substring(0, name.lastIndexOf('.')) : name;
    return Lists.map(
        args.all(Flag.OUTPUT), text -> path(Flag.OUTPUT, text.replace("{name}", stem)));
  }

  /** Writes the shop file, if one is asked for. */
  void saveShop() {
    if (shop != null) {
      String text = ShopFile.text(args, shop.toAbsolutePath().getParent());
      AtomicFile.write(shop, out -> out.write(text.getBytes(StandardCharsets.UTF_8)));
    }
  }

  /** Returns the path that an option, or a variable of the environment, gives. */
  static Path path(Object source, String name) {
    if (name.isBlank()) {
      throw new InputException(source + " is empty; give a file's name.");
    }
    try {
      return Path.of(name);
    } catch (InvalidPathException e) {
      throw new InputException(
          source + " '" + name + "' is no file name here (" + e.getReason() + "); choose another.");
    }
  }
}
