package dev.batchline.io.input.columns;

import dev.batchline.Line;
import dev.batchline.Problem;
import dev.batchline.io.input.headings.HeadingHints;
import dev.batchline.io.input.headings.KnownNames;
import dev.batchline.io.input.questions.OpenQuestion;
import dev.batchline.io.input.settings.ReadOptions;
import dev.batchline.io.input.table.CellCounts;
import dev.batchline.io.input.table.ColumnFinder;
import dev.batchline.io.input.table.Table;
import dev.batchline.io.input.table.TextColumn;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Which column means what, and why. {@link ColumnRules} fills it in. */
public final class Layout {
  /** The known name of the only column of times in a list that has no column for each machine. */
  static final String TIME = "time";

  final Table table;
  final ReadOptions options;
  final List<String> warnings;
  final ColumnFinder finder;
  private final UnreadColumns unread;
  final List<TextColumn> components = new ArrayList<>();
  final Map<TextColumn, TimeRule> timeRules = new HashMap<>();

  /** The columns that --ignore names. */
  final Set<TextColumn> ignored = new HashSet<>();

  /** The columns that --per-unit names. */
  final Set<TextColumn> perUnit = new LinkedHashSet<>();

  /** The columns that --where has been applied to. */
  final Set<TextColumn> filtered = new HashSet<>();

  /** Whether the times are in one column: a list for one machine, or of operations. */
  boolean list;

  /** Whether the rows are the steps of a job shop's orders. */
  boolean steps;

  /** The column that counts an order's pieces, even if no time depends on it. */
  @Nullable TextColumn pieces;

  /** The machine that every row names, if they all name one. */
  @Nullable String onlyMachine;

  private final Map<TextColumn, Role> roles = new HashMap<>();
  private final Map<TextColumn, String> reasons = new HashMap<>();
  private final Map<String, TextColumn> known = new HashMap<>();
  private final Map<String, TextColumn> objectiveColumns = new LinkedHashMap<>();
  private final Map<TextColumn, CellCounts> counts = new HashMap<>();

  /** Creates a layout in which no column has a meaning yet. */
  public Layout(Table table, ReadOptions options, List<String> warnings) {
    this.table = table;
    this.options = options;
    this.warnings = warnings;
    finder = new ColumnFinder(table);
    unread = new UnreadColumns(this);
  }

  /** Returns what the user has yet to say about the columns that are not read. */
  public UnreadColumns unread() {
    return unread;
  }

  /**
   * Returns whether these are new orders. A saved plan is asked nothing that its orders were not.
   */
  public boolean isNew() {
    return !table.plan().isSaved();
  }

  /** Returns the columns that are carried along, although the user has not said so. */
  List<TextColumn> carried() {
    return table.columns().stream()
        .filter(column -> role(column) == Role.CARRIED && !ignored.contains(column))
        .toList();
  }

  /** Returns the column of the batch machine's times. On a flow line it is the first. */
  TextColumn batchMachine() {
    return machines().get(line() == Line.ASSEMBLY ? machines().size() - 1 : 0);
  }

  /** Returns the column with a known name, such as "due", if there is one. */
  public @Nullable TextColumn get(String name) {
    return known.get(name);
  }

  /** Returns the column of the jobs' names. Without one, they are J1, J2 and so on. */
  public TextColumn jobNames() {
    TextColumn names = get("job");
    if (names == null) {
      names = new TextColumn("job", 0);
      for (int row = 0; row < table.rows(); row++) {
        names.add("J" + (row + 1), false);
      }
    }
    return names;
  }

  public Role role(TextColumn column) {
    return roles.getOrDefault(column, Role.CARRIED);
  }

  public Map<String, TextColumn> objectiveColumns() {
    return objectiveColumns;
  }

  /** Returns whether the times are in one column, which no line's machine is named after. */
  public boolean isList() {
    return list;
  }

  /** Returns whether an order may have several rows. */
  public boolean hasSteps() {
    return steps || get("operation") != null;
  }

  /** Returns the column that counts an order's pieces, even if no time depends on it. */
  public @Nullable TextColumn pieces() {
    return get("quantity") != null ? get("quantity") : pieces;
  }

  public boolean isNamedPerUnit(TextColumn column) {
    return perUnit.contains(column);
  }

  /** Returns the columns of times in the order that the line needs. */
  public List<TextColumn> machines() {
    List<TextColumn> machines = new ArrayList<>();
    for (String name : list ? List.of(TIME) : lineMachines()) {
      machines.add(Objects.requireNonNull(known.get(name)));
    }
    machines.addAll(line() == Line.ASSEMBLY ? 0 : machines.size(), components);
    if (line() == Line.JOB_SHOP) {
      machines.sort(Comparator.comparingInt(column -> column.position));
    }
    return machines;
  }

  /** Returns whether an empty cell means that the job skips this machine. */
  public boolean maySkip(TextColumn machine) {
    return line() != Line.FLOW && components.contains(machine);
  }

  /** Returns null for a column whose numbers are times as they stand. */
  public @Nullable TimeRule timeRule(TextColumn column) {
    return timeRules.get(column);
  }

  /** Returns whether some column has different units in different rows. */
  public boolean mixesUnits() {
    for (TimeRule rule : timeRules.values()) {
      if (rule.units() != null) {
        return true;
      }
    }
    return false;
  }

  /** Returns whether --ignore may name this column, as no other option does. */
  public boolean mayIgnore(TextColumn column) {
    for (String heading : options.columns().headers().values()) {
      if (finder.lookUp(heading) == column) {
        return false;
      }
    }
    return true;
  }

  /** Returns every column's reading, as far as it is decided. */
  public List<ColumnReading> readings() {
    List<ColumnReading> readings = new ArrayList<>();
    for (TextColumn column : table.columns()) {
      readings.add(
          new ColumnReading(
              column.name(), role(column), reasons.getOrDefault(column, "not decided yet")));
    }
    return List.copyOf(readings);
  }

  /** Returns the question which of the columns of numbers that are not read has a known name. */
  public OpenQuestion whichNumbers(String text, String name) {
    List<TextColumn> columns = new ArrayList<>();
    for (TextColumn column : table.columns()) {
      boolean unread = role(column) == Role.CARRIED && !ignored.contains(column);
      if ((unread || role(column) == Role.QUANTITY)
          && counts(column).isNumeric()
          && !HeadingHints.isCode(column.header)) {
        columns.add(column);
      }
    }
    return which(text, name, columns);
  }

  /** Returns the question which column holds the families, of which changeovers name these. */
  public OpenQuestion whichFamilies(Set<String> named) {
    List<TextColumn> matching = new ArrayList<>();
    List<TextColumn> repeating = new ArrayList<>();
    for (TextColumn column : table.columns()) {
      if (role(column) != Role.CARRIED || ignored.contains(column) || column.hasDates()) {
        continue;
      }
      if (!Collections.disjoint(named, column.distinct(Problem.MAX_CHANGEOVER_FAMILIES))) {
        matching.add(column);
      } else if (!column.isEmpty() && !counts(column).isNumeric() && column.firstRepeat() >= 0) {
        repeating.add(column);
      }
    }
    return which(
        "Changeovers need a 'family' column; add one, or name it with --column family=HEADER.",
        "family",
        matching.isEmpty() ? repeating : matching);
  }

  /** Returns the machine that every row names, if they all name one. */
  public @Nullable String onlyMachine() {
    return onlyMachine;
  }

  /** Gives a column a role that has no known name. */
  void set(TextColumn column, Role role, String reason) {
    roles.put(column, role);
    reasons.put(column, reason);
  }

  /** Gives a column a known name, and the role that goes with it. */
  public void assign(String name, TextColumn column, String reason) {
    known.put(name, column);
    boolean machine = name.equals(TIME) || lineMachines().contains(name);
    String role = name.equals("machine") ? "batch-machine" : machine ? "machine" : name;
    set(column, Role.valueOf(role.toUpperCase(Locale.ROOT).replace('-', '_')), reason);
  }

  /** Lets a column that has another role answer to a known name too. */
  void share(String name, TextColumn column) {
    known.put(name, column);
    explain(column, "also the " + name);
  }

  /** Takes a known name back from its column, which is then carried along. */
  void withdraw(String name, String reason) {
    set(Objects.requireNonNull(known.remove(name)), Role.CARRIED, reason);
  }

  void addComponent(TextColumn column, String reason) {
    components.add(column);
    set(column, Role.MACHINE, reason);
  }

  /** Adds to the reason for a column's role. */
  void explain(TextColumn column, String more) {
    reasons.put(column, reasons.get(column) + "; " + more);
  }

  boolean isFree(TextColumn column) {
    return !roles.containsKey(column);
  }

  /** Returns the columns that have no role yet. */
  List<TextColumn> free() {
    List<TextColumn> free = new ArrayList<>();
    for (TextColumn column : table.columns()) {
      if (isFree(column)) {
        free.add(column);
      }
    }
    return free;
  }

  CellCounts counts(TextColumn column) {
    CellCounts known = counts.get(column);
    if (known == null) {
      known = CellCounts.of(column);
      counts.put(column, known);
    }
    return known;
  }

  Line line() {
    return options.shop().line();
  }

  List<String> lineMachines() {
    return KnownNames.machines(line());
  }

  static List<String> headings(Collection<TextColumn> columns) {
    List<String> headings = new ArrayList<>();
    for (TextColumn column : columns) {
      headings.add(column.heading());
    }
    return headings;
  }

  /** Returns the question which of several columns has a known name. */
  public static OpenQuestion which(String text, String name, Collection<TextColumn> columns) {
    OpenQuestion question = new OpenQuestion(text);
    for (TextColumn column : columns) {
      question.choice(column.sample(), "--column", name + "=" + column.heading());
    }
    return question;
  }
}
