package dev.batchline.io.input.columns;

import dev.batchline.Line;
import dev.batchline.Problem;
import dev.batchline.io.input.headings.ExportNames;
import dev.batchline.io.input.headings.Header;
import dev.batchline.io.input.headings.HeadingHints;
import dev.batchline.io.input.headings.KnownNames;
import dev.batchline.io.input.headings.TimeHeading;
import dev.batchline.io.input.headings.WordList;
import dev.batchline.io.input.questions.OpenQuestion;
import dev.batchline.io.input.settings.ReadOptions;
import dev.batchline.io.input.table.CellCounts;
import dev.batchline.io.input.table.ColumnFinder;
import dev.batchline.io.input.table.Table;
import dev.batchline.io.input.table.TextColumn;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Finds the columns that make rows the steps of orders, and asks where a line would misread them.
 */
public final class StepColumns {
  private static final WordList PREDECESSORS = WordList.named("steps.predecessors");
  private static final String JOB_SHOP = "job-shop";

  private final Table table;
  private final ReadOptions options;
  private final ColumnFinder finder;
  private final List<TextColumn> usable;

  public StepColumns(Table table, ReadOptions options) {
    this.table = table;
    this.options = options;
    finder = new ColumnFinder(table);
    usable = new ArrayList<>(table.columns());
    usable.removeIf(column -> column.hidden || column.isEmpty() || table.plan().contains(column));
    finder
        .split(options.columns().ignored())
        .forEach(heading -> usable.remove(finder.lookUp(heading)));
    options
        .columns()
        .headers()
        .forEach(
            (name, heading) -> {
              if (!Set.of("family", "step").contains(name)) {
                usable.remove(finder.lookUp(heading));
              }
            });
  }

  private List<TextColumn> columns(String name, Predicate<TextColumn> suits) {
    String heading = options.columns().header(name);
    if (heading != null) {
      return options.shop().isJobShop() && !name.equals("product")
          ? List.of(finder.find(heading, "--column"))
          : Stream.ofNullable(finder.lookUp(heading)).toList();
    }
    List<TextColumn> found = usable.stream().filter(suits).toList();
    return found.stream().anyMatch(column -> column.origin != null)
        ? found.stream().filter(column -> column.origin != null).toList()
        : found;
  }

  /** Returns the column that names the orders best, if any. */
  public @Nullable TextColumn order() {
    return columns(
            "job",
            column ->
                column.origin == null
                    && !OtherColumns.isIndex(column)
                    && ExportNames.jobRank(column.header) != ExportNames.NONE)
        .stream()
        .min(Comparator.comparingInt(column -> ExportNames.jobRank(column.header)))
        .orElse(null);
  }

  public @Nullable TextColumn product() {
    return columns("product", column -> ExportNames.isProduct(column.header)).stream()
        .findFirst()
        .orElse(null);
  }

  /** Returns the columns that might number the steps, those of whole numbers if there are any. */
  private List<TextColumn> steps() {
    List<TextColumn> found =
        columns(
            "step",
            column ->
                ExportNames.isStep(column.header) && !column.hasEmptyCell() && column != order());
    List<TextColumn> numbers =
        found.stream().filter(column -> CellCounts.of(column).texts() == 0).toList();
    return numbers.isEmpty() ? found : numbers;
  }

  /** Without steps, numbers under "Press" or "Furnace" are times. */
  private List<TextColumn> machines() {
    String operations = options.rows().operations();
    boolean stepped = !steps().isEmpty();
    return operations != null
        ? List.of(finder.find(operations, "--operations"))
        : columns(
            "machine",
            column ->
                CellCounts.of(column).isNumeric()
                    ? ExportNames.namesMachines(column.header)
                        && !NameColumns.numbersOrderLines(column.header)
                        && (stepped
                            || ExportNames.isMachineColumn(column.header)
                            || HeadingHints.isCode(column.header))
                    : ExportNames.namesMachines(column.header)
                        || ExportNames.namesKindOfMachines(column.header));
  }

  private static boolean repeats(@Nullable TextColumn column) {
    return column != null && column.firstRepeat() >= 0 && !column.isEmpty(column.firstRepeat());
  }

  /** Returns whether orders repeat, with a column of step numbers and one of machines. */
  public boolean listsSteps() {
    return steps().stream().anyMatch(TextColumn::hasDigit)
        && repeats(order())
        && !machines().isEmpty();
  }

  /** Returns whether some heading names a processing time. */
  public static boolean hasTimes(Table table) {
    return table.columns().stream()
        .anyMatch(
            column ->
                TimeHeading.of(column.header).rank() <= TimeHeading.SOME_TIME
                    && !column.hasDates()
                    && !ExportNames.isDue(column.header, false));
  }

  /** Gives a job shop's columns their meanings. */
  void find(Layout layout) {
    List<TextColumn> steps = steps();
    List<TextColumn> machines = machines();
    TextColumn order = order() != null || steps.isEmpty() ? order() : product();
    if (machines.stream()
            .map(column -> column.distinct(Problem.MAX_MACHINES).size())
            .distinct()
            .count()
        > 1) {
      throw Layout.which("Several columns could name the machines.", "machine", machines);
    }
    layout.steps =
        order != null
            && (!steps.isEmpty()
                || options.rows().operations() != null
                || options.shop().tables().routings() != null);
    if (!layout.steps && repeats(order) && !machines.isEmpty()) {
      throw routeOrChoice(
          new OpenQuestion("An order has several rows, but no column numbers its steps."),
          Objects.requireNonNull(order),
          machines.get(0),
          true);
    } else if (layout.steps && machines.isEmpty()) {
      // An operation's name, such as "Paint", may stand for its machine.
      List<TextColumn> names =
          usable.stream()
              .filter(
                  column ->
                      (ExportNames.mentionsStep(column.header)
                              || ExportNames.mentionsMachine(column.header)
                              || column.distinct(1).stream()
                                  .anyMatch(cell -> HeadingHints.namesProcess(Header.of(cell))))
                          && !CellCounts.of(column).isNumeric())
              .toList();
      throw Layout.which(
          "Each step needs a machine, but there is no 'machine' column"
              + (names.isEmpty()
                  ? "; add one, or name it with --column machine=HEADER."
                  : ". Which column names them?"),
          "machine",
          names);
    }
    take(layout, "machine", machines.stream().findFirst().orElse(null));
    if (layout.steps) {
      take(layout, "job", order);
      take(layout, "step", numbering(steps, Objects.requireNonNull(order)));
      take(
          layout,
          "lot-number",
          usable.stream().filter(column -> numbersLots(column, order)).findFirst().orElse(null));
    }
    for (String name : KnownNames.OF_STEPS) {
      take(layout, name, named(name));
    }
    for (TextColumn column : usable) {
      if (layout.isFree(column) && PREDECESSORS.hasAny(column.header.plainWords())) {
        layout.set(column, Role.CARRIED, "text");
        layout
            .unread()
            .addLikely(
                column,
                "may say what must be done first",
                layout.get("step") != null ? "follows" : "needs");
      }
    }
    layout.list |= layout.steps || !machines.isEmpty() || !hasWorkCentres(layout);
  }

  /** "Lot size" with no other quantity is the quantity, and "Started: yes" a status. */
  private @Nullable TextColumn named(String name) {
    return columns(
            name,
            column ->
                WordList.named("steps." + name).has(column.header.key())
                    && switch (name) {
                      case "lot-size" ->
                          usable.stream()
                              .anyMatch(
                                  other ->
                                      other != column
                                          && ExportNames.quantityRank(other.header) <= 1);
                      case "started" -> column.hasDigit();
                      default -> true;
                    })
        .stream()
        .findFirst()
        .orElse(null);
  }

  /** Returns whether a column counts the lots of split orders, and holds no codes of the user's. */
  private boolean numbersLots(TextColumn column, TextColumn order) {
    return column.header.key().equals("lot")
        && IntStream.range(0, table.rows())
            .allMatch(
                row ->
                    column.isEmpty(row)
                        || (column.whole(row) > 0 && column.whole(row) <= Integer.MAX_VALUE))
        && (column.hasEmptyCell()
            || IntStream.range(0, table.rows())
                    .mapToObj(row -> List.of(order.get(row), column.get(row)))
                    .distinct()
                    .count()
                > order.distinct(Integer.MAX_VALUE).size());
  }

  private static void take(Layout layout, String name, @Nullable TextColumn column) {
    if (column == null || layout.get(name) != null) {
      return;
    } else if (layout.isFree(column)) {
      layout.assign(name, column, "by its heading");
    } else {
      layout.share(name, column);
    }
  }

  /** Several columns may number the steps, as long as they agree on the sequence. */
  private @Nullable TextColumn numbering(List<TextColumn> steps, TextColumn order) {
    for (TextColumn other : steps.stream().skip(1).toList()) {
      for (int row = 1; row < table.rows(); row++) {
        TextColumn first = steps.get(0);
        if (order.get(row).equals(order.get(row - 1))
            && Long.compare(first.whole(row), first.whole(row - 1))
                != Long.compare(other.whole(row), other.whole(row - 1))) {
          throw Layout.which("Several columns could number the steps.", "step", steps);
        }
      }
    }
    return steps.isEmpty() ? null : steps.get(0);
  }

  /** Returns whether several columns hold times, each a work centre's. */
  private static boolean hasWorkCentres(Layout layout) {
    int times = 0;
    int sure = 0;
    int centres = 0;
    for (TextColumn column : layout.free()) {
      int rank = TimeHeading.of(column.header).rank();
      if (layout.counts(column).isNumeric()
          && rank != TimeHeading.NO_WORK
          && !HeadingHints.isSomethingElse(column.header)
          && ExportNames.quantityRank(column.header) == ExportNames.NONE
          && ExportNames.jobRank(column.header) == ExportNames.NONE) {
        times++;
        boolean plain = rank == TimeHeading.PROCESSING_TIME || column.header.key().equals("time");
        sure += plain ? 1 : 0;
        centres +=
            !plain
                    && (rank == TimeHeading.SOME_TIME
                        || HeadingHints.namesProcess(column.header)
                        || ExportNames.mentionsMachine(column.header))
                ? 1
                : 0;
      }
    }
    return !layout.components.isEmpty() || (times > 1 && (sure == 0 || centres > 0));
  }

  /** Adds the two readings of an order whose rows name several machines. */
  static OpenQuestion routeOrChoice(
      OpenQuestion question, TextColumn order, TextColumn machine, boolean mayBeJobs) {
    question
        .choice(
            "the rows are its steps, from the top down",
            "--line",
            JOB_SHOP,
            "--operations",
            machine.heading())
        .choice(
            "it runs once, on any one of its rows' machines",
            "--line",
            JOB_SHOP,
            "--column",
            "step=" + order.heading());
    return mayBeJobs
        ? question.choice("each row is an order of its own", "--ignore", order.heading())
        : question;
  }

  /** Asks if the table, which is to be planned on a line, says what only a job shop can do. */
  void askOnLine(Layout layout) {
    if (options.shop().line() == Line.ASSEMBLY && options.rows().operations() == null) {
      take(layout, "started", named("started"));
    }
    List<TextColumn> steps = steps();
    TextColumn order = order() != null ? order() : product();
    for (String name : KnownNames.OF_STEPS) {
      TextColumn column = named(name);
      if (column != null
          && layout.isFree(column)
          && layout.isNew()
          && !options.columns().carryRest()
          && options.columns().components() == null) {
        throw new OpenQuestion(
                "The " + Table.title(column) + " holds a rule that only a job shop has.")
            .choice("plan a job shop", "--line", JOB_SHOP)
            .choice("it does not matter", "--ignore", column.heading());
      }
    }
    boolean routed =
        layout.isNew()
            && options.rows().operations() == null
            && !steps.isEmpty()
            && repeats(order)
            && (order != product() || repeats(steps.get(0)))
            && steps.get(0).distinct(2).size() > 1;
    if (routed) {
      OpenQuestion question =
          new OpenQuestion(
                  "The "
                      + Table.title(steps.get(0))
                      + " makes the rows of each "
                      + Table.quote(Objects.requireNonNull(order).heading())
                      + " the steps of a routing.")
              .choice(
                  "plan a job shop, in which each step waits for the one before",
                  "--line",
                  JOB_SHOP);
      machines()
          .forEach(
              machine ->
                  question.choice(
                      "plan them on one of the lines", "--operations", machine.heading()));
      throw question.choice("the rows are orders of their own", "--ignore", Layout.headings(steps));
    }
  }
}
