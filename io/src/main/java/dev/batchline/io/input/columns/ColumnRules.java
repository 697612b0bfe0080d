package dev.batchline.io.input.columns;

import dev.batchline.InputException;
import dev.batchline.Line;
import dev.batchline.io.calendar.DateText;
import dev.batchline.io.input.headings.ExportNames;
import dev.batchline.io.input.headings.Header;
import dev.batchline.io.input.headings.HeadingHints;
import dev.batchline.io.input.headings.KnownNames;
import dev.batchline.io.input.questions.OpenQuestion;
import dev.batchline.io.input.settings.ColumnChoices;
import dev.batchline.io.input.table.Table;
import dev.batchline.io.input.table.TextColumn;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** Decides what each column means. The user's choices come first, then headings, then the cells. */
public final class ColumnRules {
  private static final String BY_HEADING = "by its heading";

  private final Layout layout;
  private final Table table;
  private final ColumnChoices choices;
  private final List<String> lineMachines;

  private ColumnRules(Layout layout) {
    this.layout = layout;
    table = layout.table;
    choices = layout.options.columns();
    lineMachines = layout.lineMachines();
  }

  /**
   * Fills in the layout.
   *
   * @param filtered the columns that --where has been applied to
   * @param status the column that has told which rows are over, if any
   * @throws OpenQuestion at the first thing that the user must settle
   */
  public static void apply(Layout layout, Set<TextColumn> filtered, @Nullable TextColumn status) {
    // Joined with routings, the table has columns of its own.
    UnaryOperator<TextColumn> own =
        column ->
            layout.table.columns().contains(column)
                ? column
                : layout.finder.find(column.heading(), "--where");
    filtered.stream().map(own).forEach(layout.filtered::add);
    new ColumnRules(layout).apply(status == null ? null : own.apply(status));
  }

  private void apply(@Nullable TextColumn status) {
    requireHeader();
    new ChosenColumns(layout).take();
    layout.finder.refuseDuplicates(
        column -> layout.ignored.contains(column) || ExportNames.isNote(column.header));
    if (status != null && layout.isFree(status)) {
      layout.assign("status", status, BY_HEADING);
    }
    setHiddenAside();
    for (TextColumn result : table.plan().results()) {
      if (layout.isFree(result)) {
        layout.set(result, Role.RESULT, "from an earlier plan");
      }
    }
    TextColumn batch = table.plan().batch();
    if (batch != null && layout.get("batch") == null) {
      layout.assign("batch", batch, "from an earlier plan");
    }
    StepColumns steps = new StepColumns(table, layout.options);
    if (layout.options.shop().isJobShop()) {
      steps.find(layout);
    } else {
      steps.askOnLine(layout);
    }
    takeKnownNames();
    takeMachineColumn();
    requireLineMachines();
    if (!layout.list && layout.get("extra-time") != null) {
      throw new InputException(
          "--column extra-time is for a list with one column of times; add the two columns up in the file.");
    }
    takeObjectiveColumns(layout);
    NameColumns names = new NameColumns(layout);
    names.findJobs();
    new GoalColumns(layout).find();
    if (layout.list && layout.get(Layout.TIME) == null) {
      ProcessingTimeColumn.find(layout);
    }
    names.checkMachines();
    QuantityColumn quantity = new QuantityColumn(layout);
    new OtherColumns(layout).decide();
    if (layout.machines().isEmpty() && layout.options.shop().isJobShop()) {
      throw new InputException(
          "There is no column of times among "
              + table.headings()
              + "; name the work centres with --components.");
    }
    new OvenColumns(layout).ask();
    quantity.apply();
    UnitColumns.apply(layout);
    names.checkJobs();
    layout.finder.refuseDuplicates(column -> layout.role(column).isCarried());
    layout.unread().find();
  }

  /**
   * A hidden column is often an old one. It stays out of the saved plan, where it would be seen and
   * read.
   */
  private void setHiddenAside() {
    for (TextColumn column : layout.free()) {
      if (column.hidden
          && layout.isNew()
          && !column.isEmpty()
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
    for (TextColumn column : table.columns()) {
      if (KnownNames.match(column.header) != null) {
        return;
      } else if (TextColumn.isQuantity(column.name()) || DateText.isDate(column.name())) {
        values++;
      } else {
        wordOverValues |= column.named && (layout.counts(column).isNumeric() || column.hasDates());
      }
    }
    if (values > 0
        && !wordOverValues
        && choices.components() == null
        && choices.headers().isEmpty()) {
      throw new InputException(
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
          if (!lineMachines.contains(name)) {
            layout.set(
                column,
                name.equals("batch") ? Role.LOT : Role.CARRIED,
                "the " + name + " is " + Table.quote(rival.name()));
          }
        } else if (rival == null && suits(column, match)) {
          layout.assign(name, column, BY_HEADING);
          ranks.put(name, rank);
        } else if (rival != null && !name.equals("job") && Objects.equals(ranks.get(name), rank)) {
          throw Layout.which(
              "Both "
                  + Table.title(rival)
                  + " and "
                  + Table.title(column)
                  + " could be "
                  + name
                  + ".",
              name,
              List.of(rival, column));
        }
      }
    }
  }

  /** Without --machines, a column of this name may be anything, even a component's times. */
  private void takeMachineColumn() {
    for (TextColumn column :
        layout.options.shop().tables().hasMachines() ? layout.free() : List.<TextColumn>of()) {
      if (layout.get("machine") == null && ExportNames.isMachineColumn(column.header)) {
        layout.assign("machine", column, "by its heading, with --machines");
      }
    }
  }

  private boolean isUsable(String name) {
    return KnownNames.COLUMNS.contains(name) || (lineMachines.contains(name) && !layout.list);
  }

  private boolean suits(TextColumn column, KnownNames.Match match) {
    if (match.name().equals("job") && column.isEmpty()) {
      return false;
    } else if (match.name().equals("weight") && HeadingHints.isMeasure(column.header.remark())) {
      // "Weight (kg)" says how heavy a job is, not how much it matters.
      return false;
    } else if (match.name().equals("size") && layout.options.shop().capacity() == null) {
      return layout.counts(column).isNumeric();
    } else if (match.name().equals("max-time")) {
      return suitsMaxTime(column);
    } else if (match.name().equals("release") || match.name().equals("setup")) {
      // "Released: yes" is a status, and "Changeover: major" a kind.
      boolean bare = column.header.words().size() == 1;
      return column.isEmpty() || column.hasDigit() || !bare || match.rank() == 0;
    }
    return match.rank() < KnownNames.WEAK || column.firstRepeat() < 0;
  }

  /**
   * Beside --components other columns are carried along, so only the very name is a limit there.
   */
  private boolean suitsMaxTime(TextColumn column) {
    if (column.header.label().equals("max-time")) {
      return true;
    }
    boolean numbers = column.isEmpty() || layout.counts(column).isNumeric();
    if (numbers && choices.components() != null) {
      layout.unread().add(column, "may limit a batch's work", "max-time");
    }
    return numbers && choices.components() == null;
  }

  private void requireLineMachines() {
    if (layout.list) {
      if (!layout.components.isEmpty() || layout.get("assembly") != null) {
        throw new InputException(
            "--column time is for a list with one machine; beside components, name the batch machine with --column assembly=HEADER alone.");
      }
      return;
    }
    for (String name : lineMachines) {
      if (layout.get(name) == null) {
        askForOtherLine(name);
        if (layout.line() != Line.ASSEMBLY || !layout.components.isEmpty()) {
          throw missing(name, "; name its column, or choose another --line.", layout.free());
        }
        layout.list = true;
      }
    }
  }

  /** Asks if the machine seems to be there after all: misspelt, or as that of another line. */
  private void askForOtherLine(String machine) {
    for (TextColumn column : layout.free()) {
      KnownNames.Match match = KnownNames.match(column.header);
      if (machine.equals(HeadingHints.misspelt(column.header))) {
        throw missing(machine, ", but one that looks like it.", List.of(column));
      } else if (match != null
          && layout.line() != Line.DISASSEMBLY
          && match.name().equals("disassembly")) {
        throw missing(machine, ".", List.of())
            .choice("it is a disassembly line", "--line", "disassembly");
      }
    }
  }

  private OpenQuestion missing(String machine, String ending, List<TextColumn> columns) {
    List<TextColumn> numeric = new ArrayList<>();
    for (TextColumn column : columns) {
      if (layout.counts(column).isNumeric() && !HeadingHints.isSomethingElse(column.header)) {
        numeric.add(column);
      }
    }
    return Layout.which(
        "There is no '" + machine + "' column among " + table.headings() + ending,
        machine,
        numeric);
  }

  static void takeObjectiveColumns(Layout layout) {
    for (String name : layout.options.columns().objectiveColumns()) {
      for (TextColumn column : layout.table.columns()) {
        Role role = layout.role(column);
        if (!layout.objectiveColumns().containsKey(name)
            && (layout.isFree(column) || (role != Role.CARRIED && role != Role.RESULT))
            && column.header.answersTo(Header.of(name))) {
          layout.objectiveColumns().put(name, column);
          if (layout.isFree(column)) {
            layout.set(column, Role.OBJECTIVE, "a plug-in reads it");
          }
        }
      }
    }
  }
}
