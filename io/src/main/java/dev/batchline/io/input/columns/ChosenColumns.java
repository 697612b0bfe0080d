package dev.batchline.io.input.columns;

import dev.batchline.InputException;
import dev.batchline.Line;
import dev.batchline.io.input.headings.KnownNames;
import dev.batchline.io.input.settings.ColumnChoices;
import dev.batchline.io.input.table.Table;
import dev.batchline.io.input.table.TextColumn;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;

/** Gives their meanings to the columns that options name. */
final class ChosenColumns {
  private final Layout layout;
  private final Table table;
  private final ColumnChoices choices;
  private final List<String> lineMachines;

  ChosenColumns(Layout layout) {
    this.layout = layout;
    table = layout.table;
    choices = layout.options.columns();
    lineMachines = layout.lineMachines();
  }

  void take() {
    takeOperations();
    takeChoices();
  }

  private void takeOperations() {
    String heading = layout.options.rows().operations();
    if (heading != null && !layout.options.shop().isJobShop()) {
      if (choices.components() != null) {
        throw new InputException(
            "--components names columns, but with --operations the rows name the machines; leave it out, and choose rows with --where.");
      }
      layout.assign(
          "operation", layout.finder.find(heading, "--operations"), "named by --operations");
      layout.list = true;
    }
  }

  private void takeChoices() {
    for (Map.Entry<String, String> choice : choices.headers().entrySet()) {
      takeColumnChoice(choice.getKey(), choice.getValue());
    }
    for (TextColumn column : layout.finder.findAll(choices.ignored(), "--ignore")) {
      requireUnused(column);
      layout.ignored.add(column);
      layout.set(
          column, table.plan().contains(column) ? Role.RESULT : Role.CARRIED, "named by --ignore");
    }
    List<String> chosen = choices.components();
    for (TextColumn column :
        layout.finder.findAll(chosen == null ? List.of() : chosen, "--components")) {
      KnownNames.Match match = KnownNames.match(column.header);
      boolean batchMachine =
          layout.role(column) == Role.MACHINE
              || (match != null
                  && match.rank() == 0
                  && lineMachines.contains(match.name())
                  && layout.get(match.name()) == null);
      if (!batchMachine) {
        requireUnused(column);
        layout.addComponent(column, "named by --components");
      }
    }
    layout.perUnit.addAll(layout.finder.findAll(choices.perUnit(), "--per-unit"));
  }

  private void takeColumnChoice(String typed, String heading) {
    String name = typed.toLowerCase(Locale.ROOT);
    boolean replaced = name.equals("batch") && table.plan().batch() != null;
    boolean jobShop = layout.options.shop().isJobShop();
    if (jobShop && Set.of("step", "product", "assembly").contains(name)) {
      // These may share a column with another meaning, or are found with the other work centres.
      return;
    } else if ((replaced && layout.finder.lookUp(heading) == null)
        || (layout.get("operation") != null && lineMachines.contains(name))) {
      // Saving a plan has removed that column, or the value names a machine among the operations.
      return;
    }
    TextColumn column = layout.finder.find(heading, "--column");
    if (choices.objectiveColumns().contains(typed)) {
      requireUnused(column);
      layout.objectiveColumns().put(typed, column);
      layout.set(column, Role.OBJECTIVE, "named by --column");
      return;
    }
    List<String> names = new ArrayList<>(KnownNames.COLUMNS);
    names.addAll(List.of("quantity", "done", "cavities", "status", "priority", "machine"));
    names.addAll(
        jobShop
            ? KnownNames.OF_STEPS
            : layout.line() == Line.ASSEMBLY ? List.of("started") : List.of());
    if (layout.list || jobShop || layout.line() == Line.ASSEMBLY) {
      names.addAll(List.of(Layout.TIME, "extra-time"));
    }
    names.addAll(lineMachines);
    if (!names.contains(name)) {
      names.addAll(choices.objectiveColumns());
      throw new InputException(
          "--column has no meaning "
              + Table.quote(typed)
              + " on this line; before the = give one of "
              + String.join(", ", names)
              + ".");
    } else if (name.equals("quantity") && layout.role(column) == Role.SIZE) {
      layout.share(name, column);
    } else if (name.equals("family") && layout.role(column) == Role.JOB) {
      layout.share(name, column);
    } else if ((name.equals("size") && layout.role(column) == Role.QUANTITY)
        || (name.equals("job") && layout.role(column) == Role.FAMILY)) {
      layout.assign(name, column, "named by --column; also the " + layout.role(column).label());
    } else {
      requireUnused(column);
      layout.assign(name, column, "named by --column");
      layout.list |= name.equals(Layout.TIME);
    }
  }

  private void requireUnused(TextColumn column) {
    if (!layout.isFree(column)) {
      throw new InputException(
          "The "
              + Table.title(column)
              + " is named twice in --column, --ignore, --components and --operations; name it once.");
    }
  }
}
