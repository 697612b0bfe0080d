package dev.batchline.io.input.columns;

import static dev.batchline.io.notation.Refusals.refusal;

import dev.batchline.io.input.headings.ExportNames;
import dev.batchline.io.input.headings.HeadingHints;
import dev.batchline.io.input.headings.Urgency;
import dev.batchline.io.input.questions.OpenQuestion;
import dev.batchline.io.input.settings.Purpose;
import dev.batchline.io.input.table.TextColumn;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Finds due dates, releases, setups and priorities under the headings of exports.
 *
 * <p>In a table with a column for each machine, such columns are sought only if the objective or an
 * option cannot do without them.
 */
record GoalColumns(Layout layout) {
  void find() {
    if (layout.list) {
      findSymbols();
    }
    if (!layout.has("due")) {
      findDue();
    }
    findPriority();
    if (!layout.list) {
      return;
    }
    for (TextColumn column : layout.free(column -> column.header.isIn("export.releases"))) {
      if (!layout.has("release") && (column.hasDates() || column.isNumeric())) {
        layout.assign("release", column);
      }
    }
    List<TextColumn> setups =
        layout.free(column -> ExportNames.isSetup(column.header) && column.isNumeric());
    if (!layout.has("setup") && setups.size() > 1) {
      throw Layout.which("setup", setups, "Several columns could hold the setup times.");
    } else if (!layout.has("setup") && setups.size() == 1) {
      layout.assign("setup", setups.get(0));
    }
  }

  /** Takes "Priority weight" as the weights, and beside p the literature's d, r and w. */
  private void findSymbols() {
    List<String> all = layout.table.columns().stream().map(GoalColumns::symbol).toList();
    for (TextColumn column : layout.free()) {
      String name =
          switch (all.contains("p") ? symbol(column) : "") {
            case "d" -> "due";
            case "r" -> "release";
            // Beside a length or a height, w is a width.
            case "w" -> all.contains("l") || all.contains("h") ? null : "weight";
            default ->
                isPriorityWeight(column) && layout.choices.priority() == null ? "weight" : null;
          };
      if (name != null && !layout.has(name) && column.isNumeric()) {
        layout.assign(name, column);
      }
    }
  }

  /** Returns the heading without the index in "d_j". */
  private static String symbol(TextColumn column) {
    return column.header.key().replaceFirst("^(.)[ij]$", "$1");
  }

  private static boolean isPriorityWeight(TextColumn column) {
    return column.header.words().contains("weight") && ExportNames.isPriority(column.header);
  }

  private void findDue() {
    String needing = layout.options.goal().needingDueDates();
    boolean follows = layout.options.followsDueDates();
    if (needing == null && !layout.list && !follows) {
      return;
    }
    List<TextColumn> due =
        layout.free(
            column ->
                ExportNames.isDue(column.header, column.hasDates())
                    && (column.hasDates() || column.isNumeric()));
    boolean wanted = needing != null || follows || layout.options.calendar().start() != null;
    if (due.size() == 1
        && (wanted || !(due.get(0).hasDates() || CodeValues.areDates(due.get(0))))) {
      layout.assign("due", due.get(0));
    } else if (needing != null) {
      throw whichDue(due, needing);
    } else if (follows && !due.isEmpty() && layout.isNew()) {
      throw Layout.which("due", due, "Several columns could hold the due dates.")
          .choice("plan without them", "--ignore", Layout.headings(due));
    } else {
      String reason =
          due.size() > 1
              ? "one of several due dates; choose with --column due"
              : "due dates, which are read with --start";
      due.forEach(column -> layout.set(column, Role.CARRIED, reason));
    }
  }

  /** Offers the likely columns, and then any others that could hold due dates. */
  private OpenQuestion whichDue(List<TextColumn> likely, String objective) {
    List<TextColumn> all = new ArrayList<>(likely);
    for (TextColumn column : layout.free(column -> !likely.contains(column))) {
      boolean end = ExportNames.isPlannedEnd(column.header);
      if (column.hasDates()) {
        all.add(end ? likely.size() : all.size(), column);
      } else if ((end || "due".equals(HeadingHints.misspelt(column.header)))
          && column.isNumeric()) {
        all.add(column);
      }
    }
    if (layout.has("deadline") && layout.mayIgnore(layout.require("deadline"))) {
      all.add(likely.size(), layout.require("deadline"));
    }
    String ending =
        all.isEmpty()
            ? "; add one, name it with --column due=HEADER, or choose another objective."
            : ". Which column holds them?";
    return Layout.which(
        "due",
        all,
        "The objective %s needs due dates, but there is no 'due' column%s",
        objective,
        ending);
  }

  private void findPriority() {
    TextColumn chosen = layout.get("priority");
    List<TextColumn> found =
        chosen != null
            ? List.of(chosen)
            : layout.free(column -> ExportNames.isPriority(column.header));
    TextColumn weight = layout.get("weight");
    if (layout.choices.priority() != null) {
      takePriority(found, weight);
      return;
    } else if (weight != null
        && ExportNames.isPriority(weight.header)
        && !isPriorityWeight(weight)) {
      layout.warn(
          "The %s gives the weights, so 1 matters least; if 1 is the most urgent, give --priority smallest-first instead of --column weight.",
          weight);
    }
    for (TextColumn column : found) {
      if (column == chosen || (weight == null && column.distinct(2).size() > 1)) {
        Purpose goal = layout.options.goal();
        boolean dated = layout.options.followsDueDates() && layout.has("due") && layout.isNew();
        String using = dated ? Purpose.FOR_DUE_DATES : goal.usingWeights();
        if (using != null || column == chosen || isSortedByWords(column)) {
          throw layout.orIgnore(whichWay(column, using), "all jobs matter alike", column);
        } else if (goal.objectives().isEmpty() && layout.isNew()) {
          layout.warn("The %s gives no weights without --priority.", column);
        }
      }
      layout.set(column, Role.CARRIED, "priorities, which give weights only with --priority");
    }
  }

  private void takePriority(List<TextColumn> found, @Nullable TextColumn weight) {
    if (found.isEmpty()) {
      throw refusal(
          "--priority needs a column of priorities; name it with --column priority=HEADER. The columns are %s.",
          layout.table.headings());
    } else if (found.size() > 1) {
      throw Layout.which("priority", found, "Several columns could hold the priorities.");
    } else if (weight != null && !layout.mayIgnore(weight)) {
      throw refusal("--priority and --column weight both give the weights; keep one.");
    } else if (weight != null) {
      layout.withdraw("weight", "--priority gives the weights instead");
    }
    layout.assign("priority", found.get(0), "gives the weights, by --priority");
  }

  /** In the order of the alphabet, Low would come before Normal. */
  private boolean isSortedByWords(TextColumn column) {
    return layout.options.rows().sortBy().stream()
        .flatMap(list -> Stream.of(list.split(",", -1)))
        .anyMatch(name -> layout.finder.lookUp(name) == column && !column.hasDigit());
  }

  private OpenQuestion whichWay(TextColumn column, @Nullable String objective) {
    String cause = objective == null ? "" : "The objective " + objective + " weighs the jobs. ";
    OpenQuestion question =
        new OpenQuestion("%sWhich values of %s are the urgent ones?", cause, column);
    List<String> values = column.distinct(Urgency.MAX_WORDS);
    if (values.stream().anyMatch(value -> Urgency.number(value) == null)) {
      return question.example("the most urgent first", "--priority", Urgency.likelyOrder(values));
    }
    question.choice("the smallest number is the most urgent", "--priority", Urgency.SMALLEST_FIRST);
    question.choice("the largest number is the most urgent", "--priority", Urgency.LARGEST_FIRST);
    if (layout.mayIgnore(column) && column.isNumeric()) {
      question.choice(
          "the numbers are the weights themselves", "--column", "weight=" + column.heading());
    }
    return question;
  }
}
