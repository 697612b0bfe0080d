package dev.batchline.io;

import dev.batchline.InputException;
import dev.batchline.Objectives;
import dev.batchline.io.input.Inspection;
import dev.batchline.io.input.OrderFile;
import dev.batchline.io.input.OrderReader;
import dev.batchline.io.input.questions.OptionValue;
import dev.batchline.io.input.questions.Question;
import dev.batchline.io.input.questions.QuestionText;
import dev.batchline.io.input.settings.ReadOptions;
import dev.batchline.io.input.settings.TableFiles;
import dev.batchline.io.options.Arguments;
import dev.batchline.io.options.Command;
import dev.batchline.io.options.Flag;
import dev.batchline.io.options.Settings;
import dev.batchline.io.options.ShopFile;
import dev.batchline.io.output.answer.Aim;
import dev.batchline.spi.Criterion;
import java.io.InputStream;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Reads order files under the options of the command {@code solve}. For one thread at a time. */
public final class OrderListReader {
  private Arguments given = new Arguments(Command.SOLVE, List.of(), Map.of());
  private @Nullable Objectives objectives;
  private @Nullable Criterion objective;

  OrderListReader() {}

  /**
   * Sets an option as a shop file names it, such as {@code option("setup", "15")}. A switch has the
   * value {@code "true"}. A repeatable option gains a value, and any other is replaced.
   *
   * @throws InputException if there is no such option for reading or solving
   */
  public OrderListReader option(String name, String value) {
    Flag flag = Flag.spelt(name);
    if (flag == null
        || !Command.SOLVE.takes(flag)
        || flag.topic == Flag.Topic.OUTPUT
        || flag == Flag.PLUGINS
        || flag == Flag.SAVE_SHOP) {
      throw new InputException(
          "There is no option '" + name + "' for reading or solving; see docs/command-line.md.");
    }
    given = given.with(List.of(new OptionValue(flag.toString(), value, false)));
    return this;
  }

  /** Takes the options of a shop file, below those that are set here. */
  public OrderListReader shop(Path file) {
    return option("shop", file.toString());
  }

  /** Sets the moment of time 0, so that the file and the reports may hold dates. */
  public OrderListReader start(LocalDateTime start) {
    return option("start", start.truncatedTo(ChronoUnit.SECONDS).toString());
  }

  /** Sets the objectives that options can name; by default those on the class or module path. */
  public OrderListReader objectives(Objectives all) {
    objectives = all;
    return this;
  }

  /** Sets the objective, in place of the option that names one. */
  public OrderListReader objective(Criterion chosen) {
    objective = chosen;
    return this;
  }

  /**
   * Reads a text file or a workbook.
   *
   * @throws InputException for a fault in it, or with all its open questions and their answers
   */
  public OrderList read(Path file) {
    return read(file.toString(), null);
  }

  /** Reads a stream as a file of this name, and leaves it open. With none, it opens that file. */
  public OrderList read(String name, @Nullable InputStream in) {
    List<String> warnings = new ArrayList<>();
    Arguments merged = ShopFile.load(given, warnings::add);
    // The reader then takes no default objective for granted.
    Arguments args =
        objective == null ? merged : merged.with(Flag.OBJECTIVE, List.of(objective.name()));
    Objectives all =
        Objects.requireNonNullElseGet(objectives, Objectives::load)
            .withParameters(args.pairs(Flag.PARAM));
    String first = args.text(Flag.OBJECTIVE, Settings.DEFAULT_OBJECTIVE);
    List<Criterion> named =
        new ArrayList<>(List.of(objective != null ? objective : all.parse(first)));
    args.all(Flag.THEN).forEach(second -> named.add(all.parse(second)));
    TableFiles tables = TableFiles.onDisk();
    Function<List<OptionValue>, ReadOptions> reading =
        answers -> Settings.reading(args.with(answers), all, named, tables);
    ReadOptions plain = reading.apply(List.of());
    OrderFile file;
    try {
      file = settled(OrderReader.open(name, in, plain).inspect(reading));
    } catch (InputException e) {
      throw new InputException(name + ": " + e.getMessage());
    }
    warnings.addAll(file.warnings());
    Criterion goal =
        objective != null ? objective : all.parse(Settings.objective(args, file.problem()));
    Criterion then = named.size() > 1 ? named.get(1) : null;
    Aim aim = new Aim(all.criteria(), goal, then, Settings.reordering(args));
    return new OrderList(file, args, aim, warnings);
  }

  private static OrderFile settled(Inspection inspection) {
    List<String> lines = new ArrayList<>();
    for (Question question : inspection.questions()) {
      lines.add(question.text());
      for (Question.Suggestion choice : question.choices()) {
        lines.add("  " + QuestionText.options(choice) + "  " + choice.meaning());
      }
    }
    if (!lines.isEmpty()) {
      throw new InputException(String.join("\n", lines));
    }
    return inspection.settled();
  }
}
