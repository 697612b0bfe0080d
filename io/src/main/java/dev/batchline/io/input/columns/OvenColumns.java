package dev.batchline.io.input.columns;

import static dev.batchline.io.input.table.Table.quote;

import dev.batchline.Handover;
import dev.batchline.Line;
import dev.batchline.Problem;
import dev.batchline.io.calendar.Unit;
import dev.batchline.io.input.headings.ExportNames;
import dev.batchline.io.input.headings.TimeHeading;
import dev.batchline.io.input.headings.TimeHeading.Basis;
import dev.batchline.io.input.headings.Vocabulary;
import dev.batchline.io.input.questions.OpenQuestion;
import dev.batchline.io.input.questions.OptionValue;
import dev.batchline.io.input.settings.ShopOptions;
import dev.batchline.io.input.table.TextColumn;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** Asks how a list of furnace loads is batched, and what fills a load. */
final class OvenColumns {
  private static final int MAX_NAMES = 20;

  private final Layout layout;
  private final ShopOptions shop;
  private final List<TextColumn> sizes;

  OvenColumns(Layout layout) {
    this.layout = layout;
    shop = layout.shop;
    sizes =
        layout.carried(
            column ->
                Vocabulary.hasAny("oven.sizes", Vocabulary.words(column.name()))
                    && column.header.time().isSilent()
                    && column.isNumeric());
  }

  private static boolean namesOven(String text) {
    return Vocabulary.hasAny("oven.names", Vocabulary.words(text.replaceAll("[0-9]", " ")));
  }

  void ask() {
    if (!layout.isNew() || shop.handover() == Handover.JOB) {
      return;
    }
    boolean limited =
        shop.capacity() != null
            || shop.maxBatchSize() < Integer.MAX_VALUE
            || shop.tables().machines() != null;
    boolean sized = layout.has("size") || !sizes.isEmpty();
    if (shop.isJobShop() && !shop.batchingChosen()) {
      doubtLoads();
    } else if (!shop.batchingChosen() && looksLikeLoads(sized)) {
      List<OptionValue> oven = new ArrayList<>(List.of(new OptionValue("--batching", "parallel")));
      if (!limited && !sized) {
        oven.add(new OptionValue("--max-batch-size", Integer.toString(shop.minBatchSize()), true));
      }
      throw new OpenQuestion(
              "The orders look like the loads of a furnace. How long does a batch take?")
          .choice("as long as its longest order, whatever the quantities", oven)
          .choice("the sum of its orders' times", "--batching", "serial");
    } else if (shop.hasOvens() && !layout.steps && !limited && !layout.has("size") && sized) {
      throw Layout.which(
              "size",
              sizes,
              "Nothing limits a load. Which column says how much of --capacity an order takes?")
          .example("a load holds this many orders", "--max-batch-size", "4")
          .choice("a load holds any amount", "--ignore", Layout.headings(sizes));
    }
  }

  /** In a job shop, masses and recipes are idle unless a table of machines says what a load is. */
  private void doubtLoads() {
    List<String> names =
        layout.has("machine")
            ? layout.require("machine").distinct(Problem.MAX_MACHINES)
            : Layout.headings(layout.machines());
    String oven = names.stream().filter(OvenColumns::namesOven).findFirst().orElse(null);
    String doubt =
        "may rule the loads of %s, whose batching and capacity a table of --machines gives";
    for (TextColumn column : layout.carried()) {
      boolean size = sizes.contains(column) && !layout.has("size");
      boolean recipe = column.header.mentions("oven.recipes") && !shop.tables().hasMachines();
      if (oven != null && (size || recipe)) {
        layout.unread.add(column, doubt.formatted(quote(oven)));
      }
    }
  }

  /**
   * One sign may be chance, as a list for a press has weights too. No furnace is timed in seconds.
   */
  private boolean looksLikeLoads(boolean sized) {
    TextColumn times = layout.batchMachine();
    TimeHeading heading = times.header.time();
    if (heading.unit() == Unit.SECONDS
        || heading.basis() == Basis.RATE
        || TimeHeading.saysPerPiece(times.header)
        || layout.perUnit.contains(times)
        || layout.line() != Line.ASSEMBLY
        || layout.has("operation")) {
      return false;
    }
    boolean oven = namesOven(times.name());
    boolean recipe = false;
    boolean hot = false;
    for (TextColumn column : layout.table.columns()) {
      recipe |= column.header.mentions("oven.recipes");
      hot |= column.header.mentions("oven.temperatures");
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
