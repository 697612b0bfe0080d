package dev.batchline.io.input.columns;

import static dev.batchline.io.input.table.Table.quote;
import static dev.batchline.io.notation.Refusals.refusal;

import dev.batchline.Line;
import dev.batchline.io.calendar.DateText;
import dev.batchline.io.input.headings.ExportNames;
import dev.batchline.io.input.headings.Header;
import dev.batchline.io.input.headings.HeadingHints;
import dev.batchline.io.input.headings.KnownNames;
import dev.batchline.io.input.questions.OpenQuestion;
import dev.batchline.io.input.table.PlanColumns;
import dev.batchline.io.input.table.TextColumn;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Decides what each column means. The user's choices come first, then headings, then the cells. */
public record ColumnRules(Layout layout) {
  /**
   * Fills in the layout.
   *
   * @param filtered the columns that --where has been applied to
   * @param status the column that has told which rows are over, if any
   * @throws OpenQuestion at the first thing that the user must settle
   */
  public void apply(Set<TextColumn> filtered, @Nullable TextColumn status) {
    filtered.forEach(column -> layout.filtered.add(own(column)));
    requireHeader();
    new ChosenColumns(layout).take();
    layout.finder.refuseDuplicates(
        column -> layout.ignored.contains(column) || ExportNames.isNote(column.header));
    if (status != null && layout.isFree(own(status))) {
      layout.assign("status", own(status));
    }
    setHiddenAside();
    PlanColumns plan = layout.table.plan();
    for (TextColumn result : layout.free(plan.results()::contains)) {
      layout.set(result, Role.RESULT, "from an earlier plan");
    }
    if (plan.batch() != null && !layout.has("batch")) {
      layout.assign("batch", plan.batch(), "from an earlier plan");
    }
    new StepRules(layout).apply();
    takeKnownNames();
    takeMachineColumn();
    requireLineMachines();
    if (!layout.list && layout.has("extra-time")) {
      throw refusal(
          "--column extra-time is for a list with one column of times; add the two columns up in the file.");
    }
    takeObjectiveColumns(layout);
    NameColumns names = new NameColumns(layout);
    names.findJobs();
    new GoalColumns(layout).find();
    if (layout.list && !layout.has(Layout.TIME)) {
      ProcessingTimeColumn.find(layout);
    }
    names.checkMachines();
    QuantityColumn quantity = new QuantityColumn(layout);
    new OtherColumns(layout).decide();
    if (layout.machines().isEmpty()) {
      throw refusal(
          "There is no column of times among %s; name the %s with --components.",
          layout.table.headings(), layout.shop.isJobShop() ? "work centres" : "machines");
    }
    new OvenColumns(layout).ask();
    quantity.apply();
    UnitColumns.apply(layout);
    names.checkJobs();
    layout.finder.refuseDuplicates(column -> layout.role(column).isCarried());
    layout.unread.find();
  }

  /** Joined with routings, the table has columns of its own. */
  private TextColumn own(TextColumn column) {
    return layout.table.columns().contains(column)
        ? column
        : layout.finder.find(column.heading(), "--where");
  }

  /** A hidden column is often an old one. In the saved plan it would be seen, and read. */
  private void setHiddenAside() {
    for (TextColumn column : layout.free(column -> column.hidden && !column.isEmpty())) {
      if (layout.isNew()
          && !ExportNames.isNote(column.header)
          && !layout.filtered.contains(column)) {
        layout.set(column, Role.SKIPPED, "the workbook hides it");
      }
    }
  }

  /** Refuses a table whose headings are the cells of a job. */
  private void requireHeader() {
    int values = 0;
    boolean wordOverValues = false;
    for (TextColumn column : layout.table.columns()) {
      if (KnownNames.match(column.header) != null) {
        return;
      } else if (TextColumn.isQuantity(column.name()) || DateText.isDate(column.name())) {
        values++;
      } else {
        wordOverValues |= column.named && (column.isNumeric() || column.hasDates());
      }
    }
    boolean chosen = layout.choices.components() != null || !layout.choices.headers().isEmpty();
    if (values > 0 && !wordOverValues && !chosen) {
      throw refusal(
          "The file has no header: its first row looks like a job. Add a header row above it, such as job,time,due, or name the machines with --components.");
    }
  }

  private void takeKnownNames() {
    Map<String, Integer> ranks = new HashMap<>();
    for (int rank = 0; rank <= KnownNames.WEAK; rank++) {
      for (TextColumn column : layout.free()) {
        KnownNames.Match match = KnownNames.match(column.header);
        if (match == null || match.rank() != rank || !isUsable(match.name())) {
          continue;
        }
        String name = match.name();
        TextColumn rival = layout.get(name);
        if (rival != null && !ranks.containsKey(name)) {
          if (!layout.lineMachines().contains(name)) {
            Role role = name.equals("batch") ? Role.LOT : Role.CARRIED;
            layout.set(column, role, "the " + name + " is " + quote(rival.name()));
          }
        } else if (rival == null && suits(column, match)) {
          layout.assign(name, column);
          ranks.put(name, rank);
        } else if (rival != null && !name.equals("job") && Objects.equals(ranks.get(name), rank)) {
          throw Layout.which(
              name, List.of(rival, column), "Both %s and %s could be %s.", rival, column, name);
        }
      }
    }
  }

  /** Without --machines, a column of this name may be anything, even a component's times. */
  private void takeMachineColumn() {
    for (TextColumn column : layout.free(column -> ExportNames.isMachineColumn(column.header))) {
      if (layout.shop.tables().hasMachines() && !layout.has("machine")) {
        layout.assign("machine", column, "by its heading, with --machines");
      }
    }
  }

  private boolean isUsable(String name) {
    return KnownNames.COLUMNS.contains(name)
        || (layout.lineMachines().contains(name) && !layout.list);
  }

  private boolean suits(TextColumn column, KnownNames.Match match) {
    boolean distinct = match.rank() < KnownNames.WEAK || column.isUnique();
    return switch (match.name()) {
      case "job" -> distinct && !column.isEmpty();
      // "Weight (kg)" says how heavy a job is, not how much it matters.
      case "weight" -> distinct && !HeadingHints.isMeasure(column.header.remark());
      case "size" -> layout.shop.capacity() == null ? column.isNumeric() : distinct;
      case "max-time" -> column.header.label().equals("max-time") || suitsMaxTime(column);
      // "Released: yes" is a status, and "Changeover: major" a kind.
      case "release", "setup" ->
          match.rank() == 0
              || column.isEmpty()
              || column.hasDigit()
              || column.header.words().size() != 1;
      default -> distinct;
    };
  }

  /** Beside --components other columns are carried along, so only the very name is a limit. */
  private boolean suitsMaxTime(TextColumn column) {
    boolean numbers = column.isEmpty() || column.isNumeric();
    if (numbers && layout.choices.components() != null) {
      layout.unread.add(column, "may limit a batch's work", "max-time");
    }
    return numbers && layout.choices.components() == null;
  }

  private void requireLineMachines() {
    if (layout.list) {
      if (!layout.components.isEmpty() || layout.has("assembly")) {
        throw refusal(
            "--column time is for a list with one machine; beside components, name the batch machine with --column assembly=HEADER alone.");
      }
      return;
    }
    for (String name : layout.lineMachines()) {
      if (!layout.has(name)) {
        askForOtherLine(name);
        if (layout.line() != Line.ASSEMBLY || !layout.components.isEmpty()) {
          throw missing(name, "; name its column, or choose another --line.", column -> true);
        }
        layout.list = true;
      }
    }
  }

  /** Asks if the machine seems to be there after all: misspelt, or as that of another line. */
  private void askForOtherLine(String machine) {
    for (TextColumn column : layout.free()) {
      if (machine.equals(HeadingHints.misspelt(column.header))) {
        throw missing(machine, ", but one that looks like it.", column::equals);
      } else if (layout.line() != Line.DISASSEMBLY
          && KnownNames.of(column.header).equals("disassembly")) {
        throw missing(machine, ".", other -> false)
            .choice("it is a disassembly line", "--line", "disassembly");
      }
    }
  }

  private OpenQuestion missing(String machine, String ending, Predicate<TextColumn> offered) {
    List<TextColumn> numeric =
        layout.free(
            offered.and(own -> own.isNumeric() && !HeadingHints.isSomethingElse(own.header)));
    return Layout.which(
        machine,
        numeric,
        "There is no '%s' column among %s%s",
        machine,
        layout.table.headings(),
        ending);
  }

  static void takeObjectiveColumns(Layout layout) {
    for (String name : layout.choices.objectiveColumns()) {
      for (TextColumn column : layout.table.columns(own -> own.header.answersTo(Header.of(name)))) {
        Role role = layout.role(column);
        boolean free = layout.isFree(column);
        if ((free || (role != Role.CARRIED && role != Role.RESULT))
            && layout.objectiveColumns.putIfAbsent(name, column) == null
            && free) {
          layout.set(column, Role.OBJECTIVE, "a plug-in reads it");
        }
      }
    }
  }
}
