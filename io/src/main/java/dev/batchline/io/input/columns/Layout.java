package dev.batchline.io.input.columns;

import static java.util.Objects.requireNonNull;

import dev.batchline.Line;
import dev.batchline.io.input.headings.HeadingHints;
import dev.batchline.io.input.headings.KnownNames;
import dev.batchline.io.input.questions.OpenQuestion;
import dev.batchline.io.input.settings.ColumnChoices;
import dev.batchline.io.input.settings.ReadOptions;
import dev.batchline.io.input.settings.ShopOptions;
import dev.batchline.io.input.table.ColumnFinder;
import dev.batchline.io.input.table.Table;
import dev.batchline.io.input.table.TextColumn;
import dev.batchline.io.notation.Refusals;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A table in the course of being read: the user's options, the warnings so far, and which column
 * means what and why. {@link ColumnRules} fills it in.
 */
public final class Layout {
  /** The known name of the only column of times in a list that has no column for each machine. */
  static final String TIME = "time";

  public final Table table;
  public final ReadOptions options;
  public final ShopOptions shop;
  public final List<String> warnings;

  /** What the user has yet to say about the columns that are not read. */
  public final UnreadColumns unread = new UnreadColumns(this);

  /** The columns that objectives read, by the names that those ask for. */
  public final Map<String, TextColumn> objectiveColumns = new LinkedHashMap<>();

  /** The columns whose numbers are no times as they stand. */
  public final Map<TextColumn, TimeRule> timeRules = new HashMap<>();

  /** The columns that --per-unit names. */
  public final Set<TextColumn> perUnit = new LinkedHashSet<>();

  /** The machine that every row names, if they all name one. */
  public @Nullable String onlyMachine;

  final ColumnChoices choices;
  final ColumnFinder finder;
  final List<TextColumn> components = new ArrayList<>();

  /** The columns that --ignore names. */
  final Set<TextColumn> ignored = new HashSet<>();

  /** The columns that --where has been applied to. */
  final Set<TextColumn> filtered = new HashSet<>();

  /** Whether the times are in one column: a list for one machine, or of operations. */
  boolean list;

  /** Whether the rows are the steps of a job shop's orders. */
  boolean steps;

  @Nullable TextColumn pieces;

  private final Map<TextColumn, Role> roles = new HashMap<>();
  private final Map<TextColumn, String> reasons = new HashMap<>();
  private final Map<String, TextColumn> known = new HashMap<>();

  /** Creates a layout in which no column has a meaning yet. */
  public Layout(Table table, ReadOptions options, List<String> warnings) {
    this.table = table;
    this.options = options;
    this.warnings = warnings;
    shop = options.shop();
    choices = options.columns();
    finder = new ColumnFinder(table);
  }

  public void warn(String format, Object... arguments) {
    warnings.add(Refusals.format(format, arguments));
  }

  /**
   * Returns whether these are new orders. A saved plan is asked nothing that its orders were not.
   */
  public boolean isNew() {
    return !table.plan().isSaved();
  }

  /** Returns the column with a known name, such as "due", if there is one. */
  public @Nullable TextColumn get(String name) {
    return known.get(name);
  }

  public boolean has(String name) {
    return known.containsKey(name);
  }

  /** Returns the column with a known name that the table must have by now. */
  public TextColumn require(String name) {
    return requireNonNull(known.get(name), name);
  }

  /** Returns a cell of the column with a known name; "" without the column, or for row -1. */
  public String text(String name, int row) {
    return has(name) && row >= 0 ? require(name).get(row) : "";
  }

  public Role role(TextColumn column) {
    return roles.getOrDefault(column, Role.CARRIED);
  }

  /** Returns how an objective reads a column, which may have another role too. */
  public Role numberRole(TextColumn column) {
    return role(column).isNumber() ? role(column) : Role.OBJECTIVE;
  }

  public List<TextColumn> columns(Predicate<Role> kind) {
    return table.columns(column -> kind.test(role(column)));
  }

  /** Returns the columns that are carried along, although the user has not said so. */
  List<TextColumn> carried() {
    return carried(column -> true);
  }

  public List<TextColumn> carried(Predicate<TextColumn> wanted) {
    return table.columns(
        column -> role(column) == Role.CARRIED && !ignored.contains(column) && wanted.test(column));
  }

  boolean isFree(TextColumn column) {
    return !roles.containsKey(column);
  }

  /** Returns the columns that have no role yet. */
  List<TextColumn> free() {
    return table.columns(this::isFree);
  }

  List<TextColumn> free(Predicate<TextColumn> wanted) {
    return free().stream().filter(wanted).toList();
  }

  /** Returns the column of the jobs' names. Without one, they are J1, J2 and so on. */
  public TextColumn jobNames() {
    if (has("job")) {
      return require("job");
    }
    TextColumn names = new TextColumn("job", 0, table.lines());
    IntStream.rangeClosed(1, table.rows()).forEach(number -> names.add("J" + number, false));
    return names;
  }

  /** Returns whether the times are in one column, which no line's machine is named after. */
  public boolean isList() {
    return list;
  }

  /** Returns whether an order may have several rows. */
  public boolean hasSteps() {
    return steps || has("operation");
  }

  /** Returns the column that counts an order's pieces, even if no time depends on it. */
  public @Nullable TextColumn pieces() {
    return known.getOrDefault("quantity", pieces);
  }

  /** Returns the columns of times in the order that the line needs. */
  public List<TextColumn> machines() {
    List<TextColumn> machines = new ArrayList<>();
    (list ? List.of(TIME) : lineMachines()).forEach(name -> machines.add(require(name)));
    machines.addAll(line() == Line.ASSEMBLY ? 0 : machines.size(), components);
    return line() == Line.JOB_SHOP ? inOrder(machines) : machines;
  }

  /** Returns the column of the batch machine's times. On a flow line it is the first. */
  TextColumn batchMachine() {
    return machines().get(line() == Line.ASSEMBLY ? machines().size() - 1 : 0);
  }

  /** Returns whether an empty cell means that the job skips this machine. */
  public boolean maySkip(TextColumn machine) {
    return line() != Line.FLOW && components.contains(machine);
  }

  /** Returns whether --ignore may name this column, as no other option does. */
  public boolean mayIgnore(TextColumn column) {
    return choices.headers().values().stream().noneMatch(name -> finder.lookUp(name) == column);
  }

  /** Adds the answer that leaves a column unread, if {@link #mayIgnore}. */
  public OpenQuestion orIgnore(OpenQuestion question, String meaning, TextColumn column) {
    return mayIgnore(column) ? question.choice(meaning, "--ignore", column.heading()) : question;
  }

  /** Returns every column's reading, as far as it is decided. */
  public List<ColumnReading> readings() {
    return table.columns().stream()
        .map(
            column ->
                new ColumnReading(
                    column.name(), role(column), reasons.getOrDefault(column, "not decided yet")))
        .toList();
  }

  /** Gives a column a role that has no known name. */
  void set(TextColumn column, Role role, String reason) {
    roles.put(column, role);
    reasons.put(column, reason);
  }

  /** Gives a column the known name that its heading suggests. */
  void assign(String name, TextColumn column) {
    assign(name, column, "by its heading");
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
    set(requireNonNull(known.remove(name)), Role.CARRIED, reason);
  }

  void addComponent(TextColumn column, String reason) {
    components.add(column);
    set(column, Role.MACHINE, reason);
  }

  /** Returns the value of --components that makes one more column a machine. */
  List<String> componentsWith(TextColumn column) {
    return headings(inOrder(Stream.concat(components.stream(), Stream.of(column)).toList()));
  }

  /** Adds to the reason for a column's role. */
  void explain(TextColumn column, String more) {
    reasons.put(column, reasons.get(column) + "; " + more);
  }

  Line line() {
    return shop.line();
  }

  List<String> lineMachines() {
    return KnownNames.machines(line());
  }

  static List<TextColumn> inOrder(Collection<TextColumn> columns) {
    return columns.stream().sorted(Comparator.comparingInt(column -> column.position)).toList();
  }

  static List<String> headings(Collection<TextColumn> columns) {
    return columns.stream().map(TextColumn::heading).toList();
  }

  /** Returns the question which of several columns has a known name. */
  public static OpenQuestion which(
      String name, Collection<TextColumn> columns, String format, Object... arguments) {
    return offer(new OpenQuestion(format, arguments), name, columns);
  }

  /** Adds an answer for each column, with its first values to help the user recognise it. */
  static OpenQuestion offer(OpenQuestion question, String name, Collection<TextColumn> columns) {
    for (TextColumn column : columns) {
      String sample =
          column.isEmpty() ? "it is empty" : "it has " + Table.list(column.distinct(4), 3);
      question.choice(sample, "--column", name + "=" + column.heading());
    }
    return question;
  }

  /** Returns the question which column of numbers holds the sizes, which a capacity needs. */
  public OpenQuestion whichSize(String capacity, String otherLimit) {
    List<TextColumn> unused = carried();
    return which(
        "size",
        table.columns(
            column ->
                (unused.contains(column) || role(column) == Role.QUANTITY)
                    && column.isNumeric()
                    && !HeadingHints.isCode(column.header)),
        "%s needs a 'size' column; name one with --column size=HEADER, or limit the number of %s.",
        capacity,
        otherLimit);
  }
}
