package dev.batchline.io.input.jobshop;

import dev.batchline.io.input.columns.Layout;
import dev.batchline.io.input.columns.Role;
import dev.batchline.io.input.columns.StepTable;
import dev.batchline.io.input.rows.JobSorter;
import dev.batchline.io.input.shop.MachineNames;
import dev.batchline.io.input.shop.WorkCentres;
import dev.batchline.io.input.table.Table;
import dev.batchline.io.input.table.TextColumn;
import dev.batchline.io.input.values.WorkTimes;
import dev.batchline.io.notation.Numbers;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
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

/**
 * Reads an order's steps from its rows, or from its columns of times, without those that are over.
 */
final class RouteReader {
  /** One of the machines or groups that can do a step, and the cell with its time there. */
  record Choice(String machine, TextColumn time, int row) {}

  /**
   * A step as the file has it.
   *
   * @param follows null where it follows the step before it
   */
  @SuppressWarnings("ArrayRecordComponent") // Steps are never compared.
  record RouteStep(String name, int[] rows, List<Choice> choices, @Nullable List<String> follows) {
    List<String> machines() {
      return choices.stream().map(Choice::machine).toList();
    }
  }

  private static final Set<String> NOTHING = Set.of("-", "–", "none", "nan", "null");

  private final Table table;
  private final Layout layout;
  private final WorkCentres centres;
  private final WorkTimes times;
  private final List<TextColumn> timeColumns;
  private final @Nullable TextColumn machine;
  private final @Nullable TextColumn step;
  private final @Nullable TextColumn product;

  /** For each order and lot with rows that are over, what each of those steps follows. */
  private final Map<List<String>, Map<String, String>> over = new HashMap<>();

  /** The first warning of each kind. */
  final Map<String, String> warnings = new HashMap<>();

  private final Set<String> begun = new HashSet<>();

  RouteReader(
      Table table,
      Layout layout,
      Table finished,
      @Nullable TextColumn product,
      WorkCentres centres,
      WorkTimes times) {
    this.table = table;
    this.layout = layout;
    this.centres = centres;
    this.times = times;
    this.product = product;
    timeColumns = layout.machines();
    machine = layout.get("machine");
    step = layout.get("step");
    TextColumn job = twin(layout.get("job"), finished);
    TextColumn steps = twin(step, finished);
    TextColumn follows = twin(layout.get("follows"), finished);
    TextColumn lot = twin(layout.get("lot-number"), finished);
    for (int row = 0; job != null && row < finished.rows(); row++) {
      begun.add(job.get(row));
      over.computeIfAbsent(
              List.of(job.get(row), lot == null ? "" : lot.get(row)), key -> new LinkedHashMap<>())
          .put(
              steps == null ? "" : StepTable.stepName(steps.get(row)),
              follows == null ? "" : follows.get(row));
    }
  }

  private static @Nullable TextColumn twin(@Nullable TextColumn column, Table other) {
    return column == null || column.origin != null
        ? null
        : other.columns().stream()
            .filter(its -> its.name().equals(column.name()))
            .findFirst()
            .orElse(null);
  }

  /** Returns whether some of an order's rows were left out as over. */
  boolean hasFinishedRows(String order) {
    return begun.contains(order);
  }

  /** Returns the names in a cell such as 10|20. */
  static List<String> names(String cell) {
    return NOTHING.contains(cell.toLowerCase(Locale.ROOT))
        ? List.of()
        : new MachineNames(List.of()).split(cell);
  }

  List<RouteStep> read(String order, String lot, int[] rows) {
    if (!layout.isList()) {
      return byWorkCentre(rows);
    }
    Map<String, List<Integer>> byName = new LinkedHashMap<>();
    for (int row : rows) {
      if (step != null && step.isEmpty(row)) {
        throw table.error(step, row, "the cell is empty; give the step's number in its order");
      }
      // Operations that go by a word, such as "Wash", may come twice.
      String name =
          step == null
              ? Integer.toString(byName.size() + 1)
              : step == layout.get("job") ? "1" : StepTable.stepName(step.get(row));
      while (name.chars().noneMatch(Character::isDigit)
          && byName.containsKey(name)
          && !byName.get(name).contains(row - 1)) {
        name += "'";
      }
      byName.computeIfAbsent(name, key -> new ArrayList<>()).add(row);
    }
    Map<String, String> ended =
        step == null ? Map.of() : over.getOrDefault(List.of(order, lot), Map.of());
    List<String> sequence = new ArrayList<>(byName.keySet());
    ended.keySet().stream()
        .filter(name -> !name.isEmpty() && !byName.containsKey(name))
        .forEach(sequence::add);
    sort(sequence);
    Map<String, List<String>> before = new HashMap<>();
    List<RouteStep> route = new ArrayList<>();
    TextColumn follows = layout.get("follows");
    for (int at = 0; at < sequence.size(); at++) {
      String name = sequence.get(at);
      int[] own = byName.getOrDefault(name, List.of()).stream().mapToInt(row -> row).toArray();
      String cell =
          ended.containsKey(name)
              ? ended.get(name)
              : follows == null || agreed(follows, own) < 0
                  ? ""
                  : follows.get(agreed(follows, own));
      before.put(
          name,
          cell.isEmpty()
              ? sequence.subList(Math.max(0, at - 1), at)
              : names(cell).stream().map(StepTable::stepName).toList());
      if (!ended.containsKey(name)) {
        route.add(new RouteStep(name, own, choices(own), null));
      }
    }
    for (int at = 0; follows != null && at < route.size(); at++) {
      RouteStep own = route.get(at);
      List<String> open = open(own.name(), before, ended.keySet());
      if (!open.equals(at == 0 ? List.of() : List.of(route.get(at - 1).name()))) {
        route.set(at, new RouteStep(own.name(), own.rows(), own.choices(), open));
      }
    }
    return route;
  }

  /**
   * Steps go by their numbers where these alone tell them apart, as in Op10 and Op20, and else as
   * the rows do.
   */
  private static void sort(List<String> steps) {
    if (steps.stream().allMatch(name -> Numbers.parse(name) != null)) {
      steps.sort(Comparator.comparing(name -> Objects.requireNonNull(Numbers.parse(name))));
    } else if (steps.stream().map(name -> name.replaceAll("[0-9]", "")).distinct().count() == 1
        || steps.stream().allMatch(name -> Character.isDigit(name.charAt(0)))) {
      steps.sort(Comparator.comparing(JobSorter::textKey));
    }
  }

  /** Returns the open steps that one follows, looking through those that are over. */
  private static List<String> open(
      String step, Map<String, List<String>> before, Set<String> ended) {
    Set<String> seen = new LinkedHashSet<>();
    Deque<String> todo = new ArrayDeque<>(before.getOrDefault(step, List.of()));
    while (!todo.isEmpty()) {
      String next = todo.removeFirst();
      if (seen.add(next) && ended.contains(next)) {
        todo.addAll(before.getOrDefault(next, List.of()));
      }
    }
    seen.removeAll(ended);
    return List.copyOf(seen);
  }

  /** Returns the row whose cell holds for a step's alternatives, or -1 if all are empty. */
  int agreed(@Nullable TextColumn column, int[] rows) {
    int first = -1;
    for (int row : rows) {
      if (column == null || column.isEmpty(row)) {
        continue;
      } else if (first >= 0 && !column.get(row).equals(column.get(first))) {
        throw table.refuse(
            column,
            row,
            "differs from "
                + Table.quote(column.get(first))
                + " in another row with the same order and step, which is an alternative; make them agree, or give each step a number of its own");
      }
      first = first < 0 ? row : first;
    }
    return first;
  }

  /** A step that is running has only the row that says so. */
  private List<Choice> choices(int[] rows) {
    agreed(product, rows);
    TextColumn started = layout.get("started");
    TextColumn time = timeColumns.get(0);
    int running = agreed(started, rows);
    Map<String, Choice> choices = new LinkedHashMap<>();
    for (int row : rows) {
      if (running >= 0 && Objects.requireNonNull(started).isEmpty(row)) {
        continue;
      }
      List<String> named = machine == null ? List.of() : centres.named(table, machine, row);
      if (named.isEmpty()
          && machine != null
          && (layout.hasSteps() || centres.described().isEmpty())) {
        throw table.error(machine, row, "the step has no machine; name one, or delete the row");
      } else if (named.isEmpty()) {
        named = centres.described().isEmpty() ? List.of(workCentre(time)) : centres.described();
      }
      for (String name : named) {
        choices.merge(name, new Choice(name, time, row), this::quicker);
      }
    }
    return List.copyOf(choices.values());
  }

  private Choice quicker(Choice one, Choice other) {
    warnings.putIfAbsent(
        "twice",
        table.place(other.time(), other.row())
            + ": "
            + Table.quote(other.machine())
            + " is listed twice for one order and step, so only the shorter time counts; if these are two steps, give each its own number.");
    return times
                .read(one.time(), one.row(), Role.MACHINE)
                .compareTo(times.read(other.time(), other.row(), Role.MACHINE))
            <= 0
        ? one
        : other;
  }

  private String workCentre(TextColumn column) {
    return centres.spelt(
        column.header.label().replaceFirst("\\s*[(\\[][^()]*/[^()]*[)\\]]$", ""),
        "The " + Table.title(column));
  }

  /**
   * The steps are numbered by their columns, so that they are the same from one day to the next.
   */
  private List<RouteStep> byWorkCentre(int[] rows) {
    List<RouteStep> route = new ArrayList<>();
    int row = rows[0];
    for (int at = 0; at < timeColumns.size(); at++) {
      TextColumn column = timeColumns.get(at);
      String name = workCentre(column);
      if (!column.isEmpty(row)
          && !NOTHING.contains(column.get(row))
          && times.read(column, row, Role.MACHINE).signum() > 0) {
        route.add(
            new RouteStep(
                Integer.toString(at + 1), rows, List.of(new Choice(name, column, row)), null));
      }
    }
    if (route.isEmpty()) {
      throw table.error(
          timeColumns.get(0),
          row,
          "the order has no time at any work centre; give one, or delete the row");
    }
    return route;
  }
}
