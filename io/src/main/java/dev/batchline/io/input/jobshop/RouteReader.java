package dev.batchline.io.input.jobshop;

import static dev.batchline.io.input.table.Table.quote;

import dev.batchline.io.input.columns.Layout;
import dev.batchline.io.input.columns.Role;
import dev.batchline.io.input.columns.StepColumns;
import dev.batchline.io.input.columns.StepTable;
import dev.batchline.io.input.rows.JobSorter;
import dev.batchline.io.input.shop.MachineNames;
import dev.batchline.io.input.shop.WorkCentres;
import dev.batchline.io.input.table.Table;
import dev.batchline.io.input.table.TextColumn;
import dev.batchline.io.input.values.WorkTimes;
import dev.batchline.io.notation.Numbers;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Reads an order's steps from its rows, or from its columns of times, without those that are over.
 */
final class RouteReader {
  private static final Set<String> NOTHING = Set.of("-", "–", "none", "nan", "null");

  /** The first warning of each kind. */
  final Map<String, String> warnings = new HashMap<>();

  /** The orders with rows that were left out as over. */
  final Set<String> begun = new HashSet<>();

  private final Layout layout;
  private final WorkCentres centres;
  private final WorkTimes times;
  private final List<TextColumn> timeColumns;
  private final @Nullable TextColumn product;

  /** For each order and lot with rows that are over, what each of those steps follows. */
  private final Map<List<String>, Map<String, String>> over = new HashMap<>();

  RouteReader(WorkTimes times, Table finished, WorkCentres centres) {
    this.centres = centres;
    this.times = times;
    layout = times.layout();
    product = new StepColumns(layout.table, layout.options).product();
    timeColumns = layout.machines();
    for (int row = 0; row < finished.rows(); row++) {
      String order = cell(finished, "job", row);
      begun.add(order);
      over.computeIfAbsent(
              List.of(order, cell(finished, "lot-number", row)), key -> new LinkedHashMap<>())
          .put(StepTable.stepName(cell(finished, "step", row)), cell(finished, "follows", row));
    }
  }

  /** Returns a cell of a row that is over. A routing's columns have no such rows. */
  private String cell(Table finished, String name, int row) {
    TextColumn column = layout.get(name);
    TextColumn twin =
        column == null || column.origin != null
            ? null
            : finished.first(its -> its.name().equals(column.name()));
    return twin == null ? "" : twin.get(row);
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
    TextColumn step = layout.get("step");
    Map<String, List<Integer>> byName = new LinkedHashMap<>();
    for (int row : rows) {
      String cell =
          step == null
              ? Integer.toString(byName.size() + 1)
              : step.require(row, "give the step's number in its order");
      // Operations that go by a word, such as "Wash", may come twice.
      String name = step != null && step == layout.get("job") ? "1" : StepTable.stepName(cell);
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
    Function<String, int[]> own =
        name -> byName.getOrDefault(name, List.of()).stream().mapToInt(row -> row).toArray();
    Map<String, String> cells = new LinkedHashMap<>();
    for (String name : sequence) {
      cells.put(
          name,
          ended.containsKey(name)
              ? ended.get(name)
              : layout.text("follows", agreed("follows", own.apply(name))));
    }
    List<RouteStep> route = new ArrayList<>();
    OpenSteps.follows(cells, ended.keySet())
        .forEach(
            (name, cell) ->
                route.add(new RouteStep(name, own.apply(name), workplaces(own.apply(name)), cell)));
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

  int agreed(String name, int... rows) {
    return agreed(layout.get(name), rows);
  }

  /** Returns the row whose cell holds for a step's alternatives, or -1 if all are empty. */
  int agreed(@Nullable TextColumn column, int[] rows) {
    int first = -1;
    for (int row : rows) {
      if (column == null || column.isEmpty(row)) {
        continue;
      } else if (first >= 0 && !column.get(row).equals(column.get(first))) {
        throw column.refuse(
            row,
            "differs from %s in another row with the same order and step, which is an alternative; make them agree, or give each step a number of its own",
            quote(column.get(first)));
      }
      first = first < 0 ? row : first;
    }
    return first;
  }

  /** A step that is running has only the row that says so. */
  private List<RouteStep.Workplace> workplaces(int[] rows) {
    agreed(product, rows);
    TextColumn machine = layout.get("machine");
    TextColumn time = timeColumns.get(0);
    boolean running = agreed("started", rows) >= 0;
    Map<String, RouteStep.Workplace> workplaces = new LinkedHashMap<>();
    for (int row : rows) {
      if (running && layout.text("started", row).isEmpty()) {
        continue;
      }
      List<String> named = machine == null ? List.of() : centres.named(machine, row);
      if (named.isEmpty()
          && machine != null
          && (layout.hasSteps() || centres.described().isEmpty())) {
        throw machine.error(row, "the step has no machine; name one, or delete the row");
      } else if (named.isEmpty()) {
        named = centres.described().isEmpty() ? List.of(workCentre(time)) : centres.described();
      }
      for (String name : named) {
        workplaces.merge(name, new RouteStep.Workplace(name, time, row), this::quicker);
      }
    }
    return List.copyOf(workplaces.values());
  }

  private RouteStep.Workplace quicker(RouteStep.Workplace one, RouteStep.Workplace other) {
    String warning =
        "%s: %s is listed twice for one order and step, so only the shorter time counts; if these are two steps, give each its own number.";
    warnings.putIfAbsent(
        "twice", warning.formatted(other.time().place(other.row()), quote(other.machine())));
    BigDecimal time = times.read(one.time(), one.row(), Role.MACHINE);
    return time.compareTo(times.read(other.time(), other.row(), Role.MACHINE)) <= 0 ? one : other;
  }

  private String workCentre(TextColumn column) {
    String name = column.header.label().replaceFirst("\\s*[(\\[][^()]*/[^()]*[)\\]]$", "");
    return centres.spelt(name, "The " + column);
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
        List<RouteStep.Workplace> only = List.of(new RouteStep.Workplace(name, column, row));
        route.add(new RouteStep(Integer.toString(at + 1), rows, only, ""));
      }
    }
    if (route.isEmpty()) {
      throw timeColumns
          .get(0)
          .error(row, "the order has no time at any work centre; give one, or delete the row");
    }
    return route;
  }
}
