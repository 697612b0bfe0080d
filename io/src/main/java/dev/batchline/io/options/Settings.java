package dev.batchline.io.options;

import dev.batchline.Algorithm;
import dev.batchline.Batching;
import dev.batchline.Breaks;
import dev.batchline.Handover;
import dev.batchline.InputException;
import dev.batchline.Line;
import dev.batchline.Objectives;
import dev.batchline.Problem;
import dev.batchline.Solver;
import dev.batchline.io.calendar.Calendar;
import dev.batchline.io.calendar.DateForm;
import dev.batchline.io.calendar.Unit;
import dev.batchline.io.input.settings.ColumnChoices;
import dev.batchline.io.input.settings.LotOptions;
import dev.batchline.io.input.settings.PreviousOptions;
import dev.batchline.io.input.settings.Purpose;
import dev.batchline.io.input.settings.ReadOptions;
import dev.batchline.io.input.settings.RowChoices;
import dev.batchline.io.input.settings.ShopOptions;
import dev.batchline.io.input.settings.ShopTables;
import dev.batchline.io.input.settings.TableFiles;
import dev.batchline.io.input.settings.TableSource;
import dev.batchline.io.notation.DecimalMark;
import dev.batchline.io.notation.Numbers;
import dev.batchline.io.output.answer.Reordering;
import dev.batchline.spi.Criterion;
import java.math.BigDecimal;
import java.nio.charset.Charset;
import java.time.Duration;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Turns options into the settings of the reader and the solver. */
public final class Settings {
  public static final String DEFAULT_OBJECTIVE = "total-completion";

  /** The search for the optimum is only a yardstick there, and must not hold up the score. */
  private static final Duration EVALUATE_LIMIT = Duration.ofSeconds(10);

  private static final int MAX_THREADS = 1_024;

  private Settings() {}

  /** Returns how to read orders for the objectives {@code chosen} among all, with these tables. */
  public static ReadOptions reading(
      Arguments args, Objectives objectives, List<? extends Criterion> chosen, TableFiles files) {
    ShopOptions shop =
        new ShopOptions(
            args.choice(Flag.LINE, Line.values()).orElse(Line.ASSEMBLY),
            args.has(Flag.LINE),
            args.choice(Flag.BATCHING, Batching.values()).orElse(Batching.SERIAL),
            args.has(Flag.BATCHING),
            args.choice(Flag.HANDOVER, Handover.values()).orElse(Handover.BATCH),
            args.isOn(Flag.ANTICIPATORY_SETUP),
            args.text(Flag.SETUP),
            args.text(Flag.CAPACITY),
            args.count(Flag.MIN_BATCH_SIZE, 1, 1),
            args.count(Flag.MAX_BATCH_SIZE, 1, Integer.MAX_VALUE),
            tables(args, files),
            new LotOptions(args.isOn(Flag.SPLIT), args.text(Flag.LOT_SIZE)),
            new PreviousOptions(source(args, Flag.PREVIOUS, files), args.text(Flag.FREEZE)),
            args.all(Flag.FORCE_CUT),
            args.all(Flag.FORBID_CUT));
    if (shop.minBatchSize() > shop.maxBatchSize()) {
      throw new InputException(
          "--min-batch-size %s is above --max-batch-size %s; change one of them."
              .formatted(shop.minBatchSize(), shop.maxBatchSize()));
    }
    ColumnChoices columns =
        new ColumnChoices(
            args.has(Flag.COMPONENTS) ? args.all(Flag.COMPONENTS) : null,
            args.all(Flag.IGNORE),
            args.pairs(Flag.COLUMN),
            objectives.columns(),
            args.all(Flag.PER_UNIT),
            args.text(Flag.PRIORITY),
            args.pairs(Flag.UNIT_OF),
            args.isOn(Flag.CARRY_REST),
            args.isFirstChoice(Flag.FAMILY_SPELLING));
    Calendar calendar =
        new Calendar(
            unit(args.text(Flag.UNIT)),
            args.text(Flag.START),
            args.all(Flag.HOURS),
            args.all(Flag.CLOSED),
            args.choice(Flag.DATES, DateForm.values()).orElse(null));
    calendar.check();
    return new ReadOptions(
        shop,
        columns,
        new RowChoices(
            args.all(Flag.WHERE),
            args.all(Flag.SORT_BY),
            args.text(Flag.OPERATIONS),
            args.pairs(Flag.STATUS),
            args.isFirstChoice(Flag.HIDDEN_ROWS)),
        new Purpose(
            List.copyOf(chosen),
            args.command() == Command.EVALUATE,
            !args.has(Flag.OBJECTIVE) && args.command() != Command.COMPARE,
            args.isOn(Flag.RESEQUENCE),
            args.command() == Command.PROMISE),
        calendar,
        args.text(Flag.SHEET),
        encoding(args.text(Flag.ENCODING)),
        args.choice(Flag.DECIMAL, DecimalMark.values()).orElse(null));
  }

  /** Returns the objective that is named, or else the one that suits the problem. */
  public static String objective(Arguments args, Problem problem) {
    // Total completion would put a long order last, however soon it is due.
    boolean dated =
        (args.isOn(Flag.RESEQUENCE) || problem.line() == Line.JOB_SHOP) && problem.hasDueDates();
    return args.text(Flag.OBJECTIVE, dated ? Purpose.FOR_DUE_DATES : DEFAULT_OBJECTIVE);
  }

  public static Reordering reordering(Arguments args) {
    return args.isOn(Flag.RESEQUENCE)
        ? new Reordering(true, args.count(Flag.KEEP_FIRST, 0, 0))
        : Reordering.NONE;
  }

  public static Objectives withParameters(Arguments args, Objectives objectives) {
    return args.has(Flag.PARAM) ? objectives.withParameters(args.pairs(Flag.PARAM)) : objectives;
  }

  private static ShopTables tables(Arguments args, TableFiles files) {
    TableSource machines = source(args, Flag.MACHINES, files);
    Breaks breaks = args.choice(Flag.BREAKS, Breaks.values()).orElse(null);
    boolean unbroken = args.isOn(Flag.UNBROKEN);
    if (unbroken && breaks != null && breaks != Breaks.UNBROKEN) {
      throw new InputException("--unbroken and --breaks disagree; keep one.");
    } else if (unbroken && !args.has(Flag.HOURS) && !args.has(Flag.CLOSED) && machines == null) {
      throw new InputException(
          "--unbroken needs working hours that have breaks; add --hours \"Mon-Fri 08:00-16:00\".");
    }
    String family = args.text(Flag.INITIAL_FAMILY);
    return new ShopTables(
        source(args, Flag.CHANGEOVERS, files),
        args.text(Flag.CHANGEOVER),
        family == null ? null : family.strip(),
        machines,
        machines != null ? 0 : (int) args.whole(Flag.MACHINES, 1, Problem.MAX_MACHINES, 0),
        source(args, Flag.DOWNTIME, files),
        source(args, Flag.ROUTINGS, files),
        unbroken ? Breaks.UNBROKEN : breaks);
  }

  /** Returns the table that an option names, if it is given and names one. */
  public static @Nullable TableSource source(Arguments args, Flag flag, TableFiles files) {
    String text = args.text(flag);
    if (text == null || !flag.namesTable(text)) {
      return null;
    } else if (text.isBlank() || text.equals("-")) {
      throw Arguments.refusal(flag, text, "is no file; give a file's name");
    }
    return files.source(flag.toString(), text);
  }

  private static @Nullable Unit unit(@Nullable String name) {
    Unit unit = name == null ? null : Unit.named(name.strip());
    if (name != null && unit == null) {
      throw Arguments.notAChoice(Flag.UNIT, name);
    }
    return unit;
  }

  private static @Nullable Charset encoding(@Nullable String name) {
    try {
      return name == null ? null : Charset.forName(name.strip());
    } catch (IllegalArgumentException e) {
      throw Arguments.refusal(
          Flag.ENCODING, "" + name, "is not known; write it like windows-1250 or Shift_JIS");
    }
  }

  public static Solver.Builder solver(Arguments args) {
    Solver.Builder solver =
        Solver.builder()
            .algorithm(args.choice(Flag.ALGORITHM, Algorithm.values()).orElse(Algorithm.AUTO))
            .resequence(args.isOn(Flag.RESEQUENCE))
            .keepFirst(args.count(Flag.KEEP_FIRST, 0, 0))
            .seed(args.whole(Flag.SEED, Long.MIN_VALUE, Long.MAX_VALUE, 1))
            .threads(threads(args));
    String price = args.text(Flag.MOVE_PRICE);
    if (price != null) {
      BigDecimal number = Numbers.parse(price.strip(), DecimalMark.POINT);
      if (number == null || number.signum() < 0) {
        throw Arguments.refusal(
            Flag.MOVE_PRICE, price, "is not a number of 0 or more; write it like 12 or 1.5");
      }
      solver.movePrice(number);
    }
    if (args.has(Flag.ITERATIONS)) {
      solver.iterations(args.whole(Flag.ITERATIONS, 0, Long.MAX_VALUE, 0));
    }
    Duration limit = args.duration(Flag.TIME_LIMIT);
    if (limit != null) {
      solver.timeLimit(limit);
    } else if (args.command() == Command.EVALUATE && !args.isOn(Flag.RESEQUENCE)) {
      solver.timeLimit(EVALUATE_LIMIT);
    }
    return solver;
  }

  /** Returns how many files to work on at once. A search may take all the cores for one. */
  public static int filesAtOnce(Arguments args) {
    int cores = Runtime.getRuntime().availableProcessors();
    boolean machines =
        args.has(Flag.MACHINES)
            || args.pairs(Flag.COLUMN).keySet().stream().anyMatch("machine"::equalsIgnoreCase);
    return args.isOn(Flag.RESEQUENCE) || machines
        ? Math.max(1, cores / threads(args))
        : threads(args);
  }

  private static int threads(Arguments args) {
    int cores = Math.min(MAX_THREADS, Runtime.getRuntime().availableProcessors());
    return (int) args.whole(Flag.THREADS, 1, MAX_THREADS, cores);
  }
}
