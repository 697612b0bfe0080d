package dev.batchline.io.input.columns;

import static dev.batchline.io.input.table.Table.quote;

import dev.batchline.Batching;
import dev.batchline.Line;
import dev.batchline.io.input.headings.ExportNames;
import dev.batchline.io.input.headings.HeadingHints;
import dev.batchline.io.input.headings.KnownNames;
import dev.batchline.io.input.headings.TimeHeading;
import dev.batchline.io.input.headings.TimeHeading.Basis;
import dev.batchline.io.input.questions.OpenQuestion;
import dev.batchline.io.input.table.CellCounts;
import dev.batchline.io.input.table.Table;
import dev.batchline.io.input.table.TextColumn;
import dev.batchline.io.notation.Numbers;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Decides about the columns that are left: each is a component machine, or is carried along. */
final class OtherColumns {
  private final Layout layout;
  private final List<TextColumn> doubtful = new ArrayList<>();

  OtherColumns(Layout layout) {
    this.layout = layout;
  }

  void decide() {
    TextColumn first = layout.table.columns().get(0);
    if (layout.isFree(first) && CodeValues.isIndex(first)) {
      layout.set(first, Role.SKIPPED, "it only numbers the rows");
    }
    String machine = "a column of times" + (layout.line() == Line.FLOW ? "" : ", so a component");
    for (TextColumn column : layout.free()) {
      String reason = whyCarried(column);
      if (reason != null) {
        layout.set(column, Role.CARRIED, reason);
      } else {
        layout.addComponent(column, machine);
      }
    }
    if (!doubtful.isEmpty()) {
      TextColumn column = doubtful.get(0);
      throw orCarry(
          new OpenQuestion("The %s could hold a machine's times, or something else.", column)
              .choice("it is a machine", "--components", layout.componentsWith(column)),
          column);
    } else if (!layout.isNew() || layout.choices.components() != null) {
      return;
    } else if (layout.components.contains(first)
        && !layout.has("job")
        && !layout.choices.carryRest()
        && CodeValues.seemToNumberJobs(first)) {
      throw new OpenQuestion("The %s could number the jobs, or hold a machine's times.", first)
          .choice("it numbers the jobs", "--column", "job=" + first.heading())
          .choice("it is a machine", "--components", Layout.headings(layout.components));
    } else if (layout.line() == Line.ASSEMBLY && !layout.list) {
      askAboutLine();
    }
  }

  /**
   * Tables are often laid out as the work goes, so what is after the batch machine may follow it.
   */
  private void askAboutLine() {
    List<TextColumn> all = layout.components;
    TextColumn batch = layout.batchMachine();
    List<TextColumn> after = all.stream().filter(own -> own.position > batch.position).toList();
    boolean serial = layout.shop.batching() == Batching.SERIAL;
    boolean leads =
        after.equals(all)
            && KnownNames.match(batch.header) != null
            && serial
            && after.stream().noneMatch(column -> column.header.mentions("finishing"));
    List<String> keys = all.stream().map(column -> column.header.key()).toList();
    if (!layout.shop.lineChosen() && keys.containsAll(List.of("common", "unique"))) {
      throw new OpenQuestion("There are columns 'common' and 'unique'. Which line is it?")
          .choice("one machine makes both kinds of part", "--line", "fabrication")
          .choice("they are two component machines", "--line", "assembly");
    } else if (!after.isEmpty() && !leads) {
      OpenQuestion question =
          new OpenQuestion(
              "After the batch machine, %s, the table has %s. Is that work done before the batch, or after it?",
              quote(batch.heading()), Table.list(Layout.headings(after)));
      if (serial) {
        question.jobShop(
            "the orders go from left to right; --machines says which machines run batches");
      }
      throw question
          .choice("after it, and it is left out of the plan", "--ignore", Layout.headings(after))
          .choice(
              "before it: all are components, made side by side",
              "--components",
              Layout.headings(all));
    }
  }

  /** Returns null for a machine. */
  private @Nullable String whyCarried(TextColumn column) {
    boolean fabrication = layout.line() == Line.FABRICATION;
    if (layout.filtered.contains(column) && !column.header.promisesTimes()) {
      return "chosen by --where";
    } else if (layout.list) {
      return whyCarriedInList(column);
    } else if (layout.perUnit.contains(column) && !fabrication) {
      return null;
    } else if (layout.choices.components() != null) {
      return "not among --components";
    }
    CellCounts counts = column.counts();
    String misspelt = HeadingHints.misspelt(column.header);
    boolean somethingElse = HeadingHints.isSomethingElse(column.header);
    if (column.header.promisesTimes() && !somethingElse && misspelt == null && counts.texts() > 0) {
      return fabrication ? "text" : null;
    } else if (!column.isNumeric()
        || (somethingElse && misspelt == null && (counts.texts() > 0 || counts.numbers() == 0))) {
      if (misspelt != null) {
        suggest(column, misspelt);
      } else if (!somethingElse && !ExportNames.isNote(column.header)) {
        doubtText(column);
      }
      return kindOfText(column);
    }
    String subject = "The " + column + " holds numbers";
    if (!column.named && 2 * counts.numbers() <= column.size()) {
      layout.warn(subject + " but has no header, so it is only carried along.");
      return "it has no heading";
    } else if (!column.named) {
      throw orCarry(
          new OpenQuestion(subject + " but has no header; give it one if it is a machine."),
          column);
    } else if (misspelt != null) {
      OpenQuestion question =
          new OpenQuestion(
              "%s and looks like a misspelt '%s'; if it is a machine, list the machines with --components.",
              subject, misspelt);
      question.choice("it is the " + misspelt, "--column", misspelt + "=" + column.heading());
      throw orCarry(question, column);
    }
    String reason = somethingElse ? whyByHeading(column) : whyByValues(column);
    if (reason == null && fabrication) {
      String text = subject + ", but a fabrication line has only common, unique and assembly.";
      throw orCarry(new OpenQuestion(text), column);
    }
    return reason;
  }

  private String whyCarriedInList(TextColumn column) {
    if (!column.hasDigit() || column.hasDates() || !column.isNumeric()) {
      return kindOfText(column);
    }
    String misspelt = HeadingHints.misspelt(column.header);
    if (misspelt != null) {
      suggest(column, misspelt);
    } else if (HeadingHints.mayBeCode(column.header)) {
      return "codes, by its heading";
    }
    return HeadingHints.isSomethingElse(column.header) && !column.header.time().namesTime()
        ? HeadingHints.kind(column.header)
        : "the times are in " + quote(layout.require(Layout.TIME).name());
  }

  private static String kindOfText(TextColumn column) {
    return column.isEmpty() ? "empty" : column.hasDates() ? "dates" : "text";
  }

  /** Returns why numbers under a heading that names something else are no times. */
  private String whyByHeading(TextColumn column) {
    TimeHeading time = column.header.time();
    if (time.namesTime() && time.basis() != Basis.TOTAL && layout.line() != Line.FABRICATION) {
      doubtful.add(column);
    }
    suggest(column, HeadingHints.ruleSuggested(column.header));
    return HeadingHints.kind(column.header);
  }

  /** Returns why a column's numbers are no times, or null if they are. */
  private @Nullable String whyByValues(TextColumn column) {
    if (column.counts().leadingZeros()) {
      return "codes, by their leading zeros";
    } else if (!CodeValues.haveOneLength(column) || column.header.time().namesTime()) {
      return null;
    }
    double longest = longestTime(column);
    if (HeadingHints.mayBeCode(column.header) && CodeValues.areAllAbove(column, 5 * longest)) {
      return "codes, by its heading and its values";
    } else if (!CodeValues.areCodes(column, longest)) {
      return null;
    }
    String kind = CodeValues.areDates(column) ? "dates" : "codes";
    layout.warn(
        "The %s is only carried along, as its numbers look like %s; if it is a machine, list the machines with --components.",
        column, kind);
    return kind + ", by its values";
  }

  /** Returns the batch machine's longest time; on a flow line, that of any column unlike codes. */
  private double longestTime(TextColumn suspect) {
    double longest = 0;
    for (TextColumn column : layout.table.columns()) {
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

  private static OpenQuestion orCarry(OpenQuestion question, TextColumn column) {
    return question.choice("carry it along", "--ignore", column.heading());
  }

  private void suggest(TextColumn column, @Nullable String meaning) {
    if (meaning != null && !column.isEmpty()) {
      layout.unread.addLikely(column, "looks like the " + meaning, meaning);
    }
  }

  private void doubtText(TextColumn column) {
    if (column.counts().numbers() > 0) {
      String doubt =
          "is mostly text, but has a number in row %s; correct the text if it is a machine";
      layout.unread.add(column, doubt.formatted(column.line(column.counts().firstNumber())));
    } else if (hasUnknownUnit(column)) {
      layout.unread.add(
          column,
          "has numbers with a unit that is not known; remove the unit if they are a machine's times");
    } else if (column.isEmpty() && layout.line() == Line.FLOW) {
      layout.warn("The %s is empty, so it is no machine.", column);
    }
  }

  /** Returns whether every cell is a number and the same word, as "5 Std" is. */
  private static boolean hasUnknownUnit(TextColumn column) {
    Set<String> units = new HashSet<>();
    for (int row : column.filled().toArray()) {
      String cell = column.get(row);
      String number = cell.replaceFirst("(?<=\\p{Nd})\\P{Nd}*+$", "");
      units.add(cell.substring(number.length()).strip().toLowerCase(Locale.ROOT));
      if (Numbers.parse(number) == null || units.size() > 1) {
        return false;
      }
    }
    return units.stream().anyMatch(unit -> !HeadingHints.isMeasure(unit));
  }
}
