package dev.batchline.io.input.columns;

import dev.batchline.Batching;
import dev.batchline.Line;
import dev.batchline.io.input.headings.ExportNames;
import dev.batchline.io.input.headings.HeadingHints;
import dev.batchline.io.input.headings.KnownNames;
import dev.batchline.io.input.headings.TimeHeading;
import dev.batchline.io.input.headings.WordList;
import dev.batchline.io.input.questions.OpenQuestion;
import dev.batchline.io.input.table.CellCounts;
import dev.batchline.io.input.table.Table;
import dev.batchline.io.input.table.TextColumn;
import dev.batchline.io.notation.Numbers;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Decides about the columns that are left: each is a component machine, or is carried along. */
final class OtherColumns {
  private static final Set<String> INDEX_NAMES =
      Set.of("index", "idx", "row", "no", "nr", "level0");

  private static final WordList FINISHING = WordList.named("finishing");
  private static final int MAX_LISTED = 12;

  private final Layout layout;
  private final Table table;
  private final List<String> warnings;
  private final List<TextColumn> doubtful = new ArrayList<>();

  OtherColumns(Layout layout) {
    this.layout = layout;
    table = layout.table;
    warnings = layout.warnings;
  }

  /** Returns whether a column only numbers the rows, as a data frame's index does. */
  static boolean isIndex(TextColumn column) {
    if (column.named && !INDEX_NAMES.contains(column.header.key())) {
      return false;
    }
    // Sorting and filtering a frame leave its index out of order, but never with a repeat.
    long[] values = new long[column.size()];
    for (int row = 0; row < values.length; row++) {
      values[row] = column.whole(row);
    }
    Arrays.sort(values);
    for (int row = 0; row < values.length; row++) {
      if (values[row] < 0 || (row > 0 && values[row] == values[row - 1])) {
        return false;
      }
    }
    return true;
  }

  void decide() {
    TextColumn numbering = null;
    for (TextColumn column : layout.free()) {
      boolean leading = column == table.columns().get(0);
      if (leading && isIndex(column)) {
        layout.set(column, Role.SKIPPED, "it only numbers the rows");
        continue;
      }
      String reason = whyCarried(column);
      if (reason != null) {
        layout.set(column, Role.CARRIED, reason);
        continue;
      }
      layout.addComponent(
          column,
          layout.line() == Line.FLOW ? "a column of times" : "a column of times, so a component");
      if (leading && layout.get("job") == null) {
        numbering = seemsToNumberJobs(column) ? column : null;
      }
    }
    if (!doubtful.isEmpty()) {
      throw machineOrNot(doubtful.get(0));
    } else if (!layout.isNew() || layout.options.columns().components() != null) {
      return;
    } else if (numbering != null && !layout.options.columns().carryRest()) {
      throw new OpenQuestion(
              "The "
                  + Table.title(numbering)
                  + " could number the jobs, or hold a machine's times.")
          .choice("it numbers the jobs", "--column", "job=" + numbering.heading())
          .choice("it is a machine", "--components", Layout.headings(layout.components));
    } else if (layout.line() == Line.ASSEMBLY && !layout.list) {
      askAboutLine();
    }
  }

  /**
   * A table is often laid out as the work goes, so what stands after the batch machine may follow
   * it.
   */
  private void askAboutLine() {
    TextColumn batch = layout.batchMachine();
    List<TextColumn> before = new ArrayList<>(layout.components);
    List<TextColumn> after = new ArrayList<>(before);
    before.removeIf(column -> column.position > batch.position);
    after.removeAll(before);
    boolean leads =
        before.isEmpty()
            && KnownNames.match(batch.header) != null
            && layout.options.shop().batching() == Batching.SERIAL
            && after.stream().noneMatch(column -> FINISHING.hasAny(column.header.plainWords()));
    if (!layout.options.shop().lineChosen()
        && layout.components.stream()
            .map(column -> column.header.key())
            .toList()
            .containsAll(List.of("common", "unique"))) {
      throw new OpenQuestion("There are columns 'common' and 'unique'. Which line is it?")
          .choice("one machine makes both kinds of part", "--line", "fabrication")
          .choice("they are two component machines", "--line", "assembly");
    } else if (!after.isEmpty() && !leads) {
      OpenQuestion question =
          new OpenQuestion(
              "After the batch machine, "
                  + Table.quote(batch.heading())
                  + ", the table has "
                  + Table.list(Layout.headings(after), MAX_LISTED)
                  + ". Is that work done before the batch, or after it?");
      if (layout.options.shop().batching() == Batching.SERIAL) {
        question.choice(
            "the orders go from left to right; --machines says which machines run batches",
            "--line",
            "job-shop");
      }
      throw question
          .choice("after it, and it is left out of the plan", "--ignore", Layout.headings(after))
          .choice(
              "before it: all are components, made side by side",
              "--components",
              Layout.headings(layout.components));
    }
  }

  /** Returns null for a machine. */
  private @Nullable String whyCarried(TextColumn column) {
    if (layout.filtered.contains(column) && !column.header.promisesTimes()) {
      return "chosen by --where";
    } else if (layout.list) {
      return whyCarriedInList(column);
    } else if (layout.perUnit.contains(column) && layout.line() != Line.FABRICATION) {
      return null;
    } else if (layout.options.columns().components() != null) {
      return "not among --components";
    }
    CellCounts counts = layout.counts(column);
    String misspelt = HeadingHints.misspelt(column.header);
    boolean somethingElse = HeadingHints.isSomethingElse(column.header);
    if (column.header.promisesTimes() && !somethingElse && misspelt == null && counts.texts() > 0) {
      return layout.line() == Line.FABRICATION ? "text" : null;
    } else if (!counts.isNumeric()
        || (somethingElse && misspelt == null && (counts.texts() > 0 || counts.numbers() == 0))) {
      doubtText(column, counts, misspelt, somethingElse);
      return kindOfText(column);
    }
    String subject = "The " + Table.title(column) + " holds numbers";
    if (!column.named && 2 * counts.numbers() <= column.size()) {
      warnings.add(subject + " but has no header, so it is only carried along.");
      return "it has no heading";
    } else if (!column.named) {
      throw ignore(
          new OpenQuestion(subject + " but has no header; give it one if it is a machine."),
          column);
    } else if (misspelt != null) {
      throw ignore(
          new OpenQuestion(
                  subject
                      + " and looks like a misspelt '"
                      + misspelt
                      + "'; if it is a machine, list the machines with --components.")
              .choice("it is the " + misspelt, "--column", misspelt + "=" + column.heading()),
          column);
    }
    String reason = whyNoTimes(column, counts, somethingElse);
    if (reason == null && layout.line() == Line.FABRICATION) {
      throw ignore(
          new OpenQuestion(
              subject + ", but a fabrication line has only common, unique and assembly."),
          column);
    }
    return reason;
  }

  private String whyCarriedInList(TextColumn column) {
    if (!column.hasDigit() || column.hasDates() || !layout.counts(column).isNumeric()) {
      return kindOfText(column);
    }
    String misspelt = HeadingHints.misspelt(column.header);
    if (misspelt != null) {
      suggest(column, misspelt);
    } else if (HeadingHints.mayBeCode(column.header)) {
      return "codes, by its heading";
    }
    return HeadingHints.isSomethingElse(column.header)
            && TimeHeading.of(column.header).rank() > TimeHeading.SOME_TIME
        ? HeadingHints.kind(column.header)
        : "the times are in " + Table.quote(Objects.requireNonNull(layout.get(Layout.TIME)).name());
  }

  private static String kindOfText(TextColumn column) {
    return column.isEmpty() ? "empty" : column.hasDates() ? "dates" : "text";
  }

  /** Returns why a column of numbers holds no times, or null if it does. */
  private @Nullable String whyNoTimes(TextColumn column, CellCounts counts, boolean somethingElse) {
    if (somethingElse) {
      TimeHeading heading = TimeHeading.of(column.header);
      if (heading.rank() <= TimeHeading.SOME_TIME
          && heading.basis() != TimeHeading.Basis.TOTAL
          && layout.line() != Line.FABRICATION) {
        doubtful.add(column);
      }
      String meaning = HeadingHints.ruleSuggested(column.header);
      if (meaning != null && !meaning.equals("due")) {
        suggest(column, meaning);
      }
      return HeadingHints.kind(column.header);
    } else if (counts.leadingZeros()) {
      return "codes, by their leading zeros";
    } else if (!CodeValues.haveOneLength(column)
        || TimeHeading.of(column.header).rank() <= TimeHeading.SOME_TIME) {
      return null;
    } else if (HeadingHints.mayBeCode(column.header)
        && CodeValues.areAllAbove(column, 5 * longestTime(column))) {
      return "codes, by its heading and its values";
    } else if (!CodeValues.areCodes(column, longestTime(column))) {
      return null;
    }
    String kind = CodeValues.areDates(column) ? "dates" : "codes";
    warnings.add(
        "The "
            + Table.title(column)
            + " is only carried along, as its numbers look like "
            + kind
            + "; if it is a machine, list the machines with --components.");
    return kind + ", by its values";
  }

  /** Returns the batch machine's longest time; on a flow line, that of any column unlike codes. */
  private double longestTime(TextColumn suspect) {
    double longest = 0;
    for (TextColumn column : table.columns()) {
      boolean times =
          layout.role(column) == Role.MACHINE
              || (layout.isFree(column)
                  && !HeadingHints.isSomethingElse(column.header)
                  && !CodeValues.haveOneLength(column));
      for (int row = 0; times && column != suspect && row < column.size(); row++) {
        BigDecimal time = Numbers.parse(column.get(row));
        longest = Math.max(longest, time == null ? 0 : time.doubleValue());
      }
    }
    return longest == 0 ? Double.POSITIVE_INFINITY : longest;
  }

  private OpenQuestion machineOrNot(TextColumn column) {
    List<TextColumn> machines = new ArrayList<>(layout.components);
    machines.add(column);
    machines.sort(Comparator.comparingInt(machine -> machine.position));
    return ignore(
        new OpenQuestion(
                "The " + Table.title(column) + " could hold a machine's times, or something else.")
            .choice("it is a machine", "--components", Layout.headings(machines)),
        column);
  }

  private static OpenQuestion ignore(OpenQuestion question, TextColumn column) {
    return question.choice("carry it along", "--ignore", column.heading());
  }

  private void suggest(TextColumn column, String meaning) {
    if (!column.isEmpty()) {
      layout.unread().addLikely(column, "looks like the " + meaning, meaning);
    }
  }

  private void doubtText(
      TextColumn column, CellCounts counts, @Nullable String misspelt, boolean somethingElse) {
    if (misspelt != null) {
      suggest(column, misspelt);
    } else if (somethingElse || ExportNames.isNote(column.header)) {
      return;
    } else if (counts.numbers() > 0) {
      layout
          .unread()
          .add(
              column,
              "is mostly text, but has a number in row "
                  + table.lines().get(counts.firstNumber())
                  + "; correct the text if it is a machine");
    } else if (hasUnknownUnit(column)) {
      layout
          .unread()
          .add(
              column,
              "has numbers with a unit that is not known; remove the unit if they are a machine's times");
    } else if (column.isEmpty() && layout.line() == Line.FLOW) {
      warnings.add("The " + Table.title(column) + " is empty, so it is no machine.");
    }
  }

  /** Returns whether every cell is a number and the same word, as "5 Std" is. */
  private static boolean hasUnknownUnit(TextColumn column) {
    String unit = null;
    for (int row = 0; row < column.size(); row++) {
      String cell = column.get(row);
      int word = cell.length();
      while (word > 0 && !Character.isDigit(cell.charAt(word - 1))) {
        word--;
      }
      String own = cell.substring(word).strip().toLowerCase(Locale.ROOT);
      if (cell.isEmpty()) {
        continue;
      } else if (Numbers.parse(cell.substring(0, word)) == null
          || (unit != null && !unit.equals(own))) {
        return false;
      }
      unit = own;
    }
    return unit != null && !HeadingHints.isMeasure(unit);
  }

  /** Order numbers under a heading that is not known would pass for a slow first machine. */
  private static boolean seemsToNumberJobs(TextColumn first) {
    for (int row = 0; row < first.size(); row++) {
      if (first.whole(row) < 0 || (row > 0 && first.whole(row) <= first.whole(row - 1))) {
        return false;
      }
    }
    return first.size() >= (first.whole(0) >= 1_000 ? 2 : 5)
        && !HeadingHints.namesProcess(first.header)
        && first.header.unit() == null;
  }
}
