package dev.batchline.io.input.columns;

import static dev.batchline.io.input.table.Table.quote;
import static dev.batchline.io.notation.Refusals.refusal;
import static java.util.Objects.requireNonNullElse;

import dev.batchline.Line;
import dev.batchline.io.input.headings.KnownNames;
import dev.batchline.io.input.settings.ColumnChoices;
import dev.batchline.io.input.table.TextColumn;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;

/** Gives their meanings to the columns that options name. */
record ChosenColumns(Layout layout) {
  void take() {
    ColumnChoices choices = layout.choices;
    String heading = layout.options.rows().operations();
    if (heading != null && !layout.shop.isJobShop()) {
      if (choices.components() != null) {
        throw refusal(
            "--components names columns, but with --operations the rows name the machines; leave it out, and choose rows with --where.");
      }
      layout.assign(
          "operation", layout.finder.find(heading, "--operations"), "named by --operations");
      layout.list = true;
    }
    choices.headers().forEach(this::takeColumnChoice);
    for (TextColumn column : layout.finder.findAll(choices.ignored(), "--ignore")) {
      requireUnused(column);
      layout.ignored.add(column);
      Role role = layout.table.plan().contains(column) ? Role.RESULT : Role.CARRIED;
      layout.set(column, role, "named by --ignore");
    }
    List<String> components = requireNonNullElse(choices.components(), List.of());
    for (TextColumn column : layout.finder.findAll(components, "--components")) {
      KnownNames.Match match = KnownNames.match(column.header);
      boolean batchMachine =
          layout.role(column) == Role.MACHINE
              || (match != null
                  && match.rank() == 0
                  && layout.lineMachines().contains(match.name())
                  && !layout.has(match.name()));
      if (!batchMachine) {
        requireUnused(column);
        layout.addComponent(column, "named by --components");
      }
    }
    layout.perUnit.addAll(layout.finder.findAll(choices.perUnit(), "--per-unit"));
  }

  private void takeColumnChoice(String typed, String heading) {
    String name = typed.toLowerCase(Locale.ROOT);
    boolean replaced = name.equals("batch") && layout.table.plan().batch() != null;
    boolean jobShop = layout.shop.isJobShop();
    if (jobShop && Set.of("step", "product", "assembly").contains(name)) {
      // These may share a column with another meaning, or are found with the other work centres.
      return;
    } else if ((replaced && layout.finder.lookUp(heading) == null)
        || (layout.has("operation") && layout.lineMachines().contains(name))) {
      // Saving a plan has removed that column, or the value names a machine among the operations.
      return;
    }
    TextColumn column = layout.finder.find(heading, "--column");
    if (layout.choices.objectiveColumns().contains(typed)) {
      requireUnused(column);
      layout.objectiveColumns.put(typed, column);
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
    names.addAll(layout.lineMachines());
    if (!names.contains(name)) {
      names.addAll(layout.choices.objectiveColumns());
      throw refusal(
          "--column has no meaning %s on this line; before the = give one of %s.",
          quote(typed), String.join(", ", names));
    } else if ((name.equals("quantity") && layout.role(column) == Role.SIZE)
        || (name.equals("family") && layout.role(column) == Role.JOB)) {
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
      throw refusal(
          "The %s is named twice in --column, --ignore, --components and --operations; name it once.",
          column);
    }
  }
}
