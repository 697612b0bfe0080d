package dev.batchline.cli.input.columns;

import dev.batchline.InputException;
import dev.batchline.Line;
import dev.batchline.cli.input.headings.Header;
import dev.batchline.cli.input.headings.HeadingHints;
import dev.batchline.cli.input.headings.KnownNames;
import dev.batchline.cli.input.table.CellCounts;
import dev.batchline.cli.input.table.Table;
import dev.batchline.cli.input.table.TextColumn;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Which column means what. The user's choices come first, then headings, then the cells. */
public final class Layout {
  private final Table table;
  private final ColumnChoices choices;
  private final ShopRules shop;
  private final List<String> warnings;
  private final List<String> lineMachines;
  private final Map<TextColumn, Role> roles = new HashMap<>();
  private final Map<String, TextColumn> known = new HashMap<>();
  private final Map<String, TextColumn> objectiveColumns = new LinkedHashMap<>();
  private final List<TextColumn> components = new ArrayList<>();

  public Layout(Table table, ColumnChoices choices, ShopRules shop, List<String> warnings) {
    this.table = table;
    this.warnings = warnings;
    this.choices = choices;
    this.shop = shop;
    lineMachines = KnownNames.machines(shop.line());
    ColumnFinder headings = new ColumnFinder(table);
    headings.refuseDuplicates();
    takeChoices(headings);
    for (TextColumn result : table.plan().results()) {
      roles.putIfAbsent(result, Role.RESULT);
    }
    TextColumn batch = table.plan().batch();
    if (batch != null && !known.containsKey("batch")) {
      assign("batch", batch);
    }
    takeKnownNames();
    for (String name : lineMachines) {
      if (!known.containsKey(name)) {
        throw headings.missing(name, shop.line());
      }
    }
    takeObjectiveColumns();
    takeTheRest();
  }

  /** Returns the column with a known name, such as "due", if there is one. */
  public @Nullable TextColumn get(String name) {
    return known.get(name);
  }

  /** Returns null for a data frame's index, which is dropped. */
  public @Nullable Role role(TextColumn column) {
    return roles.get(column);
  }

  public Map<String, TextColumn> objectiveColumns() {
    return objectiveColumns;
  }

  /** Returns the machines in the order that the line needs. */
  public List<TextColumn> machines() {
    List<TextColumn> machines = new ArrayList<>();
    for (String name : lineMachines) {
      machines.add(Objects.requireNonNull(known.get(name)));
    }
    machines.addAll(shop.line() == Line.ASSEMBLY ? 0 : machines.size(), components);
    return machines;
  }

  /** Returns whether an empty cell means that the job skips this machine. */
  public boolean maySkip(TextColumn machine) {
    return shop.line() != Line.FLOW && components.contains(machine);
  }

  private void takeChoices(ColumnFinder headings) {
    for (Map.Entry<String, String> choice : choices.headers().entrySet()) {
      String name = choice.getKey().toLowerCase(Locale.ROOT);
      // A saved plan has replaced the column that held the batches.
      if (name.equals("batch")
          && table.plan().batch() != null
          && !headings.has(choice.getValue())) {
        continue;
      }
      TextColumn column = headings.find(choice.getValue(), "--column");
      requireUnused(column);
      if (choices.objectiveColumns().contains(choice.getKey())) {
        objectiveColumns.put(choice.getKey(), column);
        roles.put(column, Role.OBJECTIVE);
      } else if (isUsable(name)) {
        assign(name, column);
      } else {
        List<String> names = new ArrayList<>(KnownNames.COLUMNS);
        names.addAll(lineMachines);
        names.addAll(choices.objectiveColumns());
        throw new InputException(
            "--column has no meaning "
                + Table.quote(choice.getKey())
                + " on this line; before the = give one of "
                + String.join(", ", names)
                + ".");
      }
    }
    for (TextColumn column : headings.findAll(choices.ignored(), "--ignore")) {
      requireUnused(column);
      roles.put(column, table.plan().contains(column) ? Role.RESULT : Role.CARRIED);
    }
    List<String> chosen = choices.components();
    for (TextColumn column :
        headings.findAll(chosen == null ? List.of() : chosen, "--components")) {
      KnownNames.Match match = KnownNames.match(column.header);
      boolean batchMachine =
          roles.get(column) == Role.MACHINE
              || (match != null
                  && match.rank() == 0
                  && lineMachines.contains(match.name())
                  && !known.containsKey(match.name()));
      if (!batchMachine) {
        requireUnused(column);
        addComponent(column);
      }
    }
  }

  private void requireUnused(TextColumn column) {
    if (roles.containsKey(column)) {
      throw new InputException(
          "The "
              + Table.title(column)
              + " is named twice in --column, --ignore and --components; name it once.");
    }
  }

  private boolean isUsable(String name) {
    return KnownNames.COLUMNS.contains(name) || lineMachines.contains(name);
  }

  private void assign(String name, TextColumn column) {
    known.put(name, column);
    roles.put(
        column,
        lineMachines.contains(name) ? Role.MACHINE : Role.valueOf(name.toUpperCase(Locale.ROOT)));
  }

  private void addComponent(TextColumn column) {
    components.add(column);
    roles.put(column, Role.MACHINE);
  }

  private void takeKnownNames() {
    Set<String> chosen = new HashSet<>(known.keySet());
    Map<String, Integer> ranks = new HashMap<>();
    for (int rank = 0; rank <= KnownNames.WEAK; rank++) {
      for (TextColumn column : table.columns()) {
        KnownNames.Match match = roles.containsKey(column) ? null : KnownNames.match(column.header);
        if (match == null || match.rank() != rank || !isUsable(match.name())) {
          continue;
        }
        String name = match.name();
        TextColumn rival = known.get(name);
        if (chosen.contains(name)) {
          // The user has put another column in its place.
          if (!lineMachines.contains(name)) {
            roles.put(column, Role.CARRIED);
          }
        } else if (rival == null && suits(column, match)) {
          assign(name, column);
          ranks.put(name, rank);
        } else if (rival != null && !name.equals("job") && Objects.equals(ranks.get(name), rank)) {
          throw new InputException(
              "Both "
                  + Table.title(rival)
                  + " and "
                  + Table.title(column)
                  + " could be "
                  + name
                  + "; choose with --column "
                  + name
                  + "="
                  + Table.argument(rival)
                  + ".");
        }
      }
    }
  }

  private boolean suits(TextColumn column, KnownNames.Match match) {
    if (match.name().equals("weight") && HeadingHints.isMeasure(column.header.remark())) {
      // "Weight (kg)" says how heavy a job is, not how much it matters.
      return false;
    } else if (match.name().equals("size") && shop.capacity() == null) {
      return CellCounts.of(column).isNumeric();
    }
    return match.rank() < KnownNames.WEAK || tellsJobsApart(column);
  }

  private static boolean tellsJobsApart(TextColumn column) {
    Set<String> seen = new HashSet<>();
    for (int row = 0; row < column.size(); row++) {
      if (column.isEmpty(row) || !seen.add(column.get(row))) {
        return false;
      }
    }
    return true;
  }

  private void takeObjectiveColumns() {
    for (String name : choices.objectiveColumns()) {
      for (TextColumn column : table.columns()) {
        Role role = roles.get(column);
        if (!objectiveColumns.containsKey(name)
            && role != Role.CARRIED
            && role != Role.RESULT
            && column.header.answersTo(Header.of(name))) {
          objectiveColumns.put(name, column);
          roles.putIfAbsent(column, Role.OBJECTIVE);
        }
      }
    }
  }

  private void takeTheRest() {
    OtherColumns others = new OtherColumns(table, shop.line(), warnings);
    boolean leading = true;
    for (TextColumn column : table.columns()) {
      if (!roles.containsKey(column)) {
        CellCounts counts = CellCounts.of(column);
        if (leading && OtherColumns.isIndex(column)) {
          continue;
        } else if (leading
            && !known.containsKey("job")
            && counts.numbers() < counts.texts()
            && tellsJobsApart(column)) {
          assign("job", column);
        } else if (choices.components() == null && others.isMachine(column, counts)) {
          addComponent(column);
          if (leading && !known.containsKey("job")) {
            others.warnIfJobNumbers(column);
          }
        } else {
          roles.put(column, Role.CARRIED);
        }
      }
      leading = false;
    }
  }
}
