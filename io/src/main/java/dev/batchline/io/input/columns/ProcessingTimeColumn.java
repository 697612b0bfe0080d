package dev.batchline.io.input.columns;

import dev.batchline.io.input.headings.ExportNames;
import dev.batchline.io.input.headings.HeadingHints;
import dev.batchline.io.input.headings.TimeHeading;
import dev.batchline.io.input.headings.TimeHeading.Basis;
import dev.batchline.io.input.questions.OpenQuestion;
import dev.batchline.io.input.table.CellCounts;
import dev.batchline.io.input.table.TextColumn;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/** Finds the one column of times in a list that has no column for each machine. */
final class ProcessingTimeColumn {
  private ProcessingTimeColumn() {}

  static void find(Layout layout) {
    List<TextColumn> named = layout.perUnit.stream().filter(layout::isFree).toList();
    if (named.size() == 1) {
      layout.assign(Layout.TIME, named.get(0), "named by --per-unit");
      return;
    }
    List<TextColumn> sure = new ArrayList<>();
    List<TextColumn> timed = new ArrayList<>();
    List<TextColumn> silent = new ArrayList<>();
    int unknown = 0;
    for (TextColumn column : layout.free()) {
      int rank = column.header.time().rank();
      boolean other = HeadingHints.isSomethingElse(column.header);
      if (rank == TimeHeading.NO_WORK
          || (rank == TimeHeading.SILENT && other)
          || column.isEmpty()) {
        continue;
      }
      CellCounts counts = column.counts();
      // Under a heading that promises times, text is a fault at its cell.
      if (rank == TimeHeading.PROCESSING_TIME
          && !column.hasDates()
          && (counts.numbers() > 0 || column.header.promisesTimes())) {
        sure.add(column);
      } else if (!column.isNumeric()) {
        unknown++;
      } else if (rank == TimeHeading.SOME_TIME || UnreadColumns.spellsDurations(column)) {
        timed.add(column);
      } else if (column.named
          && !counts.leadingZeros()
          && !CodeValues.areCodes(column, 0)
          && !(column == layout.table.columns().get(0) && CodeValues.isIndex(column))) {
        silent.add(column);
      }
    }
    List<TextColumn> both =
        Stream.concat(sure.stream(), timed.stream())
            .sorted(Comparator.comparing(column -> !TimeHeading.saysPerPiece(column.header)))
            .toList();
    if (layout.steps
        && both.size() == 2
        && !layout.has("extra-time")
        && arePieceAndLoad(both.get(0), both.get(1))) {
      layout.assign(Layout.TIME, both.get(0), "the time of steps that work piece by piece");
      layout.assign("extra-time", both.get(1), "the time of the other steps");
      return;
    }
    // A total beside the times of several machines is no machine itself.
    boolean sum =
        sure.size() == 1 && timed.size() > 1 && sure.get(0).header.time().basis() == Basis.TOTAL;
    if (sure.size() == 1 && !sum) {
      layout.assign(Layout.TIME, sure.get(0), "the processing time, by its heading");
    } else if (sure.isEmpty() && timed.size() == 1 && !namesProcess(silent)) {
      layout.assign(Layout.TIME, timed.get(0), "the only column of times");
    } else if (sure.isEmpty()
        && timed.isEmpty()
        && silent.size() == 1
        && (namesProcess(silent)
            || (unknown == 0 && layout.free().size() == 1 && !layout.isNew()))) {
      layout.assign(Layout.TIME, silent.get(0), "the only column that can hold times");
    } else {
      throw ask(layout, sure, timed, silent);
    }
  }

  /** A routing may have one column for times per piece, and another for steps with a fixed time. */
  private static boolean arePieceAndLoad(TextColumn piece, TextColumn load) {
    return TimeHeading.saysPerPiece(piece.header)
        && !TimeHeading.saysPerPiece(load.header)
        && piece
            .filled()
            .allMatch(row -> load.isEmpty(row) || piece.whole(row) == 0 || load.whole(row) == 0);
  }

  private static boolean namesProcess(List<TextColumn> columns) {
    return columns.stream()
        .map(column -> column.header)
        .anyMatch(
            header -> HeadingHints.namesProcess(header) && !ExportNames.namesMachines(header));
  }

  /** A column that names work, as "Welding" does, or a machine, as "M2" does, holds its times. */
  private static boolean namesWork(TextColumn column) {
    return HeadingHints.namesProcess(column.header)
        || (ExportNames.mentionsMachine(column.header) && column.header.key().matches(".*[0-9]"));
  }

  private static OpenQuestion ask(
      Layout layout, List<TextColumn> sure, List<TextColumn> timed, List<TextColumn> silent) {
    // Any numbers would give a plan, so only those that say they are times are offered.
    List<TextColumn> work = silent.stream().filter(ProcessingTimeColumn::namesWork).toList();
    List<TextColumn> hidden =
        layout.columns(Role.SKIPPED::equals).stream()
            .filter(column -> column.hidden && column.header.time().namesTime())
            .toList();
    List<TextColumn> all = Stream.of(sure, timed, work, hidden).flatMap(List::stream).toList();
    if (all.isEmpty()) {
      return new OpenQuestion(
          "There is no column of processing times among %s. Batchline needs each order's time, or a quantity with a cycle time or rate, and takes none from start and end dates; add such a column, name it with --column time=HEADER, or give each product's steps with --routings FILE. If several columns are machines, give --line or --column assembly=HEADER.",
          layout.table.headings());
    }
    if (layout.hasSteps() || layout.shop.isJobShop()) {
      return Layout.which(Layout.TIME, all, "Which column holds the processing times?");
    }
    OpenQuestion question =
        new OpenQuestion(
            "There is no 'assembly' column, so which column holds the processing times?");
    List<TextColumn> stages =
        layout.free(own -> timed.contains(own) || (!work.isEmpty() && silent.contains(own)));
    return sure.isEmpty() && namesProcess(stages)
        ? Layout.offer(withLines(question, stages), Layout.TIME, all)
        : withLines(Layout.offer(question, Layout.TIME, all), stages);
  }

  private static OpenQuestion withLines(OpenQuestion question, List<TextColumn> stages) {
    if (stages.size() < 2) {
      return question;
    }
    String last = stages.get(stages.size() - 1).heading();
    return question
        .jobShop("each is a machine, and orders visit them from left to right")
        .choice("each is a machine, and batches pass through them in turn", "--line", "flow")
        .choice("each is a machine, and the others feed this one", "--column", "assembly=" + last);
  }
}
