package dev.batchline.io.input.columns;

import dev.batchline.Batching;
import dev.batchline.Handover;
import dev.batchline.Line;
import dev.batchline.Problem;
import dev.batchline.io.calendar.Unit;
import dev.batchline.io.input.headings.ExportNames;
import dev.batchline.io.input.headings.TimeHeading;
import dev.batchline.io.input.headings.WordList;
import dev.batchline.io.input.questions.OpenQuestion;
import dev.batchline.io.input.questions.OptionValue;
import dev.batchline.io.input.settings.ShopOptions;
import dev.batchline.io.input.table.Table;
import dev.batchline.io.input.table.TextColumn;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;

/** Asks how a list of furnace loads is batched, and what fills a load. */
final class OvenColumns {
  private static final WordList OVENS = WordList.named("oven.names");
  private static final WordList RECIPES = WordList.named("oven.recipes");
  private static final WordList TEMPERATURES = WordList.named("oven.temperatures");
  private static final WordList SIZES = WordList.named("oven.sizes");
  private static final int MAX_NAMES = 20;

  private final Layout layout;
  private final ShopOptions shop;
  private final List<TextColumn> sizes = new ArrayList<>();

  OvenColumns(Layout layout) {
    this.layout = layout;
    shop = layout.options.shop();
    for (TextColumn column : layout.carried()) {
      if (SIZES.hasAny(WordList.words(column.name()))
          && TimeHeading.of(column.header).rank() == TimeHeading.SILENT
          && layout.counts(column).isNumeric()) {
        sizes.add(column);
      }
    }
  }

  static boolean namesOven(String text) {
    return OVENS.hasAny(WordList.words(text.replaceAll("[0-9]", " ")));
  }

  void ask() {
    if (!layout.isNew() || shop.handover() == Handover.JOB) {
      return;
    }
    boolean limited = shop.capacity() != null || shop.maxBatchSize() < Integer.MAX_VALUE;
    boolean sized = layout.get("size") != null || !sizes.isEmpty();
    if (shop.isJobShop() && !shop.batchingChosen()) {
      doubtLoads();
    } else if (!shop.batchingChosen() && looksLikeLoads(sized)) {
      List<OptionValue> oven =
          new ArrayList<>(List.of(new OptionValue("--batching", "parallel", false)));
      if (!limited && !sized && shop.tables().machines() == null) {
        oven.add(new OptionValue("--max-batch-size", Integer.toString(shop.minBatchSize()), true));
      }
      throw new OpenQuestion(
              "The orders look like the loads of a furnace. How long does a batch take?")
          .choice("as long as its longest order, whatever the quantities", oven)
          .choice("the sum of its orders' times", "--batching", "serial");
    } else if (shop.batching() == Batching.PARALLEL
        && !layout.steps
        && !limited
        && shop.tables().machines() == null
        && layout.get("size") == null
        && sized) {
      throw Layout.which(
              "Nothing limits a load. Which column says how much of --capacity an order takes?",
              "size",
              sizes)
          .example("a load holds this many orders", "--max-batch-size", "4")
          .choice("a load holds any amount", "--ignore", Layout.headings(sizes));
    }
  }

  /**
   * In a job shop the table of machines says what a load is, so masses and recipes are idle without
   * it.
   */
  private void doubtLoads() {
    TextColumn machine = layout.get("machine");
    List<String> names =
        machine != null
            ? machine.distinct(Problem.MAX_MACHINES)
            : Layout.headings(layout.machines());
    String oven = names.stream().filter(OvenColumns::namesOven).findFirst().orElse(null);
    for (TextColumn column : oven == null ? List.<TextColumn>of() : layout.carried()) {
      if ((sizes.contains(column) && layout.get("size") == null)
          || (RECIPES.hasAny(column.header.plainWords()) && !shop.tables().hasMachines())) {
        layout
            .unread()
            .add(
                column,
                "may rule the loads of "
                    + Table.quote(Objects.requireNonNull(oven))
                    + ", whose batching and capacity a table of --machines gives");
      }
    }
  }

  /**
   * One sign may be chance, as a list for a press has weights too. No furnace is timed in seconds.
   */
  private boolean looksLikeLoads(boolean sized) {
    TextColumn times = layout.batchMachine();
    TimeHeading heading = TimeHeading.of(times.header);
    if (heading.unit() == Unit.SECONDS
        || heading.basis() == TimeHeading.Basis.RATE
        || TimeHeading.saysPerPiece(times.header)
        || layout.perUnit.contains(times)
        || layout.line() != Line.ASSEMBLY
        || layout.get("operation") != null) {
      return false;
    }
    boolean oven = namesOven(times.name());
    boolean recipe = false;
    boolean hot = false;
    for (TextColumn column : layout.table.columns()) {
      List<String> words = column.header.plainWords();
      recipe |= RECIPES.hasAny(words);
      hot |= TEMPERATURES.hasAny(words);
      oven |=
          layout.role(column) != Role.MACHINE
              && ExportNames.namesMachines(column.header)
              && !column.isEmpty()
              && (namesOven(column.name())
                  || column.distinct(MAX_NAMES).stream().allMatch(OvenColumns::namesOven));
    }
    return (oven && layout.list)
        || Stream.of(oven, recipe, hot, sized).filter(sign -> sign).count() >= 2;
  }
}
