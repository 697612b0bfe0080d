package dev.batchline.io.input.columns;

import dev.batchline.io.input.headings.ExportNames;
import dev.batchline.io.input.headings.Header;
import dev.batchline.io.input.headings.HeadingHints;
import dev.batchline.io.input.headings.KnownNames;
import dev.batchline.io.input.headings.Vocabulary;
import dev.batchline.io.input.settings.ReadOptions;
import dev.batchline.io.input.table.ColumnFinder;
import dev.batchline.io.input.table.Table;
import dev.batchline.io.input.table.TextColumn;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.ToIntFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Finds the columns that could make a table's rows the steps of orders. */
public final class StepColumns {
  /** The columns that hold something, and that nothing else has claimed. */
  final List<TextColumn> usable;

  private final ReadOptions options;
  private final ColumnFinder finder;

  public StepColumns(Table table, ReadOptions options) {
    this.options = options;
    finder = new ColumnFinder(table);
    usable = finder.unnamed(options.columns(), "family", "step");
    usable.removeIf(column -> column.hidden || column.isEmpty() || table.plan().contains(column));
  }

  /** Returns the column that --column names, or else those that suit, a routing's if any do. */
  private Stream<TextColumn> columns(String name, Predicate<TextColumn> suits) {
    String heading = options.columns().header(name);
    if (heading != null) {
      boolean needed = options.shop().isJobShop() && !name.equals("product");
      return Stream.ofNullable(needed ? finder.find(heading, "--column") : finder.lookUp(heading));
    }
    List<TextColumn> found = usable.stream().filter(suits).toList();
    boolean routed = found.stream().anyMatch(column -> column.origin != null);
    return found.stream().filter(column -> !routed || column.origin != null);
  }

  /** Returns the column that names the orders best, if any. */
  public @Nullable TextColumn order() {
    ToIntFunction<TextColumn> rank = column -> ExportNames.jobRank(column.header);
    Predicate<TextColumn> names =
        column -> column.origin == null && rank.applyAsInt(column) != ExportNames.NONE;
    return columns("job", names.and(column -> !CodeValues.isIndex(column)))
        .min(Comparator.comparingInt(rank))
        .orElse(null);
  }

  public @Nullable TextColumn product() {
    return columns("product", own -> ExportNames.isProduct(own.header)).findFirst().orElse(null);
  }

  /** Returns the columns that might number the steps, those of numbers if there are any. */
  List<TextColumn> steps() {
    List<TextColumn> found =
        columns(
                "step",
                own -> ExportNames.isStep(own.header) && !own.hasEmptyCell() && own != order())
            .toList();
    List<TextColumn> numbers = found.stream().filter(own -> own.counts().texts() == 0).toList();
    return numbers.isEmpty() ? found : numbers;
  }

  List<TextColumn> machines() {
    String operations = options.rows().operations();
    boolean stepped = !steps().isEmpty();
    return operations != null
        ? List.of(finder.find(operations, "--operations"))
        : columns("machine", column -> namesMachines(column, stepped)).toList();
  }

  /** Without steps, numbers under "Press" or "Furnace" are times. */
  private static boolean namesMachines(TextColumn column, boolean stepped) {
    Header header = column.header;
    return ExportNames.namesMachines(header)
        ? !column.isNumeric()
            || (!ExportNames.numbersOrderLines(header)
                && (stepped || ExportNames.isMachineColumn(header) || HeadingHints.isCode(header)))
        : ExportNames.namesKindOfMachines(header) && !column.isNumeric();
  }

  /** Returns the column of one of {@link KnownNames#OF_STEPS}, if any. */
  @Nullable TextColumn named(String name) {
    return columns(
            name, own -> Vocabulary.has("steps." + name, own.header.key()) && suits(name, own))
        .findFirst()
        .orElse(null);
  }

  /** "Lot size" with no other quantity is the quantity, and "Started: yes" a status. */
  private boolean suits(String name, TextColumn column) {
    return name.equals("lot-size")
        ? usable.stream()
            .anyMatch(own -> own != column && ExportNames.quantityRank(own.header) <= 1)
        : !name.equals("started") || column.hasDigit();
  }

  /** Returns whether orders repeat, with a column of step numbers and one of machines. */
  public boolean listsSteps() {
    TextColumn order = steps().stream().anyMatch(TextColumn::hasDigit) ? order() : null;
    return order != null && order.repeats() && !machines().isEmpty();
  }

  /** Returns whether a column's heading names a processing time. */
  public static boolean holdsTimes(TextColumn column) {
    return column.header.time().namesTime()
        && !column.hasDates()
        && !ExportNames.isDue(column.header, false);
  }
}
