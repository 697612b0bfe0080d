package dev.batchline.io.input.columns;

import dev.batchline.InputException;
import dev.batchline.io.input.headings.ExportNames;
import dev.batchline.io.input.headings.HeadingHints;
import dev.batchline.io.input.headings.Urgency;
import dev.batchline.io.input.questions.OpenQuestion;
import dev.batchline.io.input.settings.Purpose;
import dev.batchline.io.input.table.Table;
import dev.batchline.io.input.table.TextColumn;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Finds due dates, releases, setups and priorities under the headings of exports.
 *
 * <p>A table with a column for each machine has always been planned without such columns. There
 * they are sought only if the objective or an option cannot do without them.
 */
final class GoalColumns {
  private final Layout layout;
  private final Purpose goal;

  GoalColumns(Layout layout) {
    this.layout = layout;
    goal = layout.options.goal();
  }

  void find() {
    if (layout.list) {
      findSymbols();
    }
    if (layout.get("due") == null) {
      findDue();
    }
    findPriority();
    List<TextColumn> setups = new ArrayList<>();
    for (TextColumn column : layout.list ? layout.free() : List.<TextColumn>of()) {
      if (layout.get("release") == null
          && ExportNames.isRelease(column.header)
          && (column.hasDates() || layout.counts(column).isNumeric())) {
        layout.assign("release", column, "by its heading");
      } else if (ExportNames.isSetup(column.header) && layout.counts(column).isNumeric()) {
        setups.add(column);
      }
    }
    if (layout.get("setup") == null && setups.size() > 1) {
      throw Layout.which("Several columns could hold the setup times.", "setup", setups);
    } else if (layout.get("setup") == null && setups.size() == 1) {
      layout.assign("setup", setups.get(0), "by its heading");
    }
  }

  /** Takes "Priority weight" as the weights, and beside p the literature's d, r and w. */
  private void findSymbols() {
    Set<String> all =
        layout.table.columns().stream().map(GoalColumns::symbol).collect(Collectors.toSet());
    boolean symbols = all.contains("p");
    for (TextColumn column : layout.free()) {
      String name =
          switch (symbols ? symbol(column) : "") {
            case "d" -> "due";
            case "r" -> "release";
            // Beside a length or a height, w is a width.
            case "w" -> all.contains("l") || all.contains("h") ? null : "weight";
            default ->
                isPriorityWeight(column) && layout.options.columns().priority() == null
                    ? "weight"
                    : null;
          };
      if (name != null && layout.get(name) == null && layout.counts(column).isNumeric()) {
        layout.assign(name, column, "by its heading");
      }
    }
  }

  /** Returns the heading without the index in "d_j". */
  private static String symbol(TextColumn column) {
    String key = column.header.key();
    return key.length() == 2 && (key.endsWith("j") || key.endsWith("i"))
        ? key.substring(0, 1)
        : key;
  }

  private static boolean isPriorityWeight(TextColumn column) {
    return column.header.words().contains("weight") && ExportNames.isPriority(column.header);
  }

  private void findDue() {
    String needing = goal.needingDueDates();
    if (needing == null && !layout.list && !layout.options.followsDueDates()) {
      return;
    }
    List<TextColumn> due = new ArrayList<>();
    List<TextColumn> others = new ArrayList<>();
    for (TextColumn column : layout.free()) {
      boolean dates = column.hasDates();
      boolean end = ExportNames.isPlannedEnd(column.header);
      if (ExportNames.isDue(column.header, dates) && (dates || layout.counts(column).isNumeric())) {
        due.add(column);
      } else if (dates) {
        others.add(end ? 0 : others.size(), column);
      } else if ((end || "due".equals(HeadingHints.misspelt(column.header)))
          && layout.counts(column).isNumeric()) {
        others.add(column);
      }
    }
    TextColumn deadline = layout.get("deadline");
    if (deadline != null && layout.mayIgnore(deadline)) {
      others.add(0, deadline);
    }
    boolean dated = layout.options.calendar().start() != null || layout.options.followsDueDates();
    if (due.size() == 1
        && (needing != null
            || dated
            || (!due.get(0).hasDates() && !CodeValues.areDates(due.get(0))))) {
      layout.assign("due", due.get(0), "by its heading");
    } else if (needing != null) {
      due.addAll(others);
      throw Layout.which(
          "The objective "
              + needing
              + " needs due dates, but there is no 'due' column"
              + (due.isEmpty()
                  ? "; add one, name it with --column due=HEADER, or choose another objective."
                  : ". Which column holds them?"),
          "due",
          due);
    } else if (layout.options.followsDueDates() && !due.isEmpty() && layout.isNew()) {
      throw Layout.which("Several columns could hold the due dates.", "due", due)
          .choice("plan without them", "--ignore", Layout.headings(due));
    } else {
      for (TextColumn column : due) {
        layout.set(
            column,
            Role.CARRIED,
            due.size() > 1
                ? "one of several due dates; choose with --column due"
                : "due dates, which are read with --start");
      }
    }
  }

  private void findPriority() {
    List<TextColumn> found = new ArrayList<>();
    TextColumn chosen = layout.get("priority");
    for (TextColumn column : chosen != null ? List.of(chosen) : layout.free()) {
      if (column == chosen || ExportNames.isPriority(column.header)) {
        found.add(column);
      }
    }
    TextColumn weight = layout.get("weight");
    if (layout.options.columns().priority() != null) {
      takePriority(found, weight);
      return;
    } else if (weight != null
        && ExportNames.isPriority(weight.header)
        && !isPriorityWeight(weight)) {
      layout.warnings.add(
          "The "
              + Table.title(weight)
              + " gives the weights, so 1 matters least; if 1 is the most urgent, give --priority smallest-first instead of --column weight.");
    }
    for (TextColumn column : found) {
      if (column == chosen || (weight == null && column.distinct(2).size() > 1)) {
        String using =
            layout.options.followsDueDates() && layout.get("due") != null && layout.isNew()
                ? Purpose.FOR_DUE_DATES
                : goal.usingWeights();
        if (using != null || column == chosen || isSortedByWords(column)) {
          throw whichWay(column, using);
        } else if (goal.objectives().isEmpty() && !layout.table.plan().isSaved()) {
          layout.warnings.add(
              "The " + Table.title(column) + " gives no weights without --priority.");
        }
      }
      layout.set(column, Role.CARRIED, "priorities, which give weights only with --priority");
    }
  }

  private void takePriority(List<TextColumn> found, @Nullable TextColumn weight) {
    if (found.isEmpty()) {
      throw new InputException(
          "--priority needs a column of priorities; name it with --column priority=HEADER. The columns are "
              + layout.table.headings()
              + ".");
    } else if (found.size() > 1) {
      throw Layout.which("Several columns could hold the priorities.", "priority", found);
    } else if (weight != null && !layout.mayIgnore(weight)) {
      throw new InputException("--priority and --column weight both give the weights; keep one.");
    } else if (weight != null) {
      layout.withdraw("weight", "--priority gives the weights instead");
    }
    layout.assign("priority", found.get(0), "gives the weights, by --priority");
  }

  /** In the order of the alphabet, Low would come before Normal. */
  private boolean isSortedByWords(TextColumn column) {
    for (String list : layout.options.rows().sortBy()) {
      for (String name : list.split(",", -1)) {
        if (layout.finder.lookUp(name) == column && !column.hasDigit()) {
          return true;
        }
      }
    }
    return false;
  }

  private OpenQuestion whichWay(TextColumn column, @Nullable String objective) {
    OpenQuestion question =
        new OpenQuestion(
            (objective == null ? "" : "The objective " + objective + " weighs the jobs. ")
                + "Which values of "
                + Table.title(column)
                + " are the urgent ones?");
    List<String> values = column.distinct(Urgency.MAX_WORDS);
    if (Urgency.areNumbered(values)) {
      question
          .choice("the smallest number is the most urgent", "--priority", Urgency.SMALLEST_FIRST)
          .choice("the largest number is the most urgent", "--priority", Urgency.LARGEST_FIRST);
      if (layout.mayIgnore(column) && layout.counts(column).isNumeric()) {
        question.choice(
            "the numbers are the weights themselves", "--column", "weight=" + column.heading());
      }
    } else {
      question.example(
          "the most urgent first", "--priority", String.join(",", Urgency.likelyOrder(values)));
    }
    return layout.mayIgnore(column)
        ? question.choice("all jobs matter alike", "--ignore", column.heading())
        : question;
  }
}
