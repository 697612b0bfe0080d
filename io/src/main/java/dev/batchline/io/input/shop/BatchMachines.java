package dev.batchline.io.input.shop;

import dev.batchline.Batching;
import dev.batchline.Breaks;
import dev.batchline.DowntimePeriod;
import dev.batchline.InputException;
import dev.batchline.Machine;
import dev.batchline.WorkingHours;
import dev.batchline.io.calendar.Clock;
import dev.batchline.io.input.columns.Layout;
import dev.batchline.io.input.columns.Role;
import dev.batchline.io.input.questions.OpenQuestion;
import dev.batchline.io.input.rows.Jobs;
import dev.batchline.io.input.table.TextColumn;
import dev.batchline.io.input.values.TableValues;
import dev.batchline.io.input.values.Values;
import dev.batchline.io.notation.Numbers;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The batch machines that work side by side, if there are any, and which each job may use. */
public final class BatchMachines {
  /** Empty for a line's own batch machines. */
  final MachineNames names = new MachineNames(List.of());

  /** Whether the orders' cells alone name the machines, so that the shop may have others too. */
  boolean fromCells;

  /** Each machine's own initial family, with the place of its cell. */
  final Map<String, String> initialFamilies = new LinkedHashMap<>();

  /** The machines of each group. */
  final Map<String, List<String>> groups = new LinkedHashMap<>();

  /** The time before each machine that is not there from the start. */
  final List<DowntimePeriod> unavailable = new ArrayList<>();

  private final Layout layout;
  private final Map<String, Machine> byName = new LinkedHashMap<>();
  private final Map<String, List<String>> listsByCell = new HashMap<>();

  BatchMachines(Layout layout) {
    this.layout = layout;
  }

  void number(int count) {
    IntStream.rangeClosed(1, count).forEach(number -> add(Machine.named(Integer.toString(number))));
  }

  void takeFrom(TextColumn cells) {
    MachineNames.in(cells).forEach(name -> add(Machine.named(name)));
    fromCells = true;
  }

  private void add(Machine machine) {
    names.add(machine.name());
    byName.put(machine.name(), machine);
  }

  void read(ShopTable source, Values orderValues) {
    TextColumn name = source.required("machine");
    List<TextColumn> numeric = new ArrayList<>(source.columns("capacity", "available-from"));
    List<String> rules =
        new ArrayList<>(List.of("capacity", "max-batch-size", "initial-family", "available-from"));
    if (layout.shop.isJobShop()) {
      numeric.addAll(source.columns("setup"));
      rules.addAll(List.of("group", "batching", "setup", "hours", "breaks"));
    } else {
      askForJobShop(source);
    }
    source.checkUnreadColumns();
    Values values = source.values(orderValues, numeric, source.columns("available-from"));
    Map<String, TextColumn> columns = new LinkedHashMap<>();
    rules.forEach(rule -> columns.computeIfAbsent(rule, source::column));
    for (int row = 0; row < name.size(); row++) {
      Machine machine = Machine.named(name.require(row, "name the machine, or delete the row"));
      int twin = names.indexOf(machine.name());
      if (twin >= 0) {
        throw name.refuse(row, "is listed in row %s too; keep one, or rename one", name.line(twin));
      }
      for (Map.Entry<String, TextColumn> rule : columns.entrySet()) {
        if (!rule.getValue().isEmpty(row)) {
          machine = with(machine, rule.getKey(), rule.getValue(), row, values);
        }
      }
      add(machine);
    }
    initialFamilies.replaceAll((family, place) -> source.source.title() + ": " + place);
  }

  private void askForJobShop(ShopTable source) {
    List<String> rules = List.of("batching", "hours", "breaks", "setup", "group");
    for (String name : layout.options.columns().carryRest() ? rules.subList(0, 3) : rules) {
      TextColumn column = source.column(name);
      if (column != null && !column.isEmpty()) {
        throw new OpenQuestion(
                "The %s gives each machine its own %s, which a line's machines cannot have.",
                column, name)
            .jobShop("plan a job shop");
      }
    }
  }

  /** Returns a machine with the rule in one of its cells. */
  private Machine with(Machine machine, String rule, TextColumn column, int row, Values values) {
    String cell = column.get(row);
    return switch (rule) {
      case "capacity" -> machine.withCapacity(values.read(column, row, Role.SIZE));
      case "max-batch-size" -> machine.withMaxBatchSize(jobCount(column, row));
      case "batching" -> machine.withBatching(choice(Batching.values(), column, row));
      case "setup" -> machine.withSetup(values.read(column, row, Role.SETUP));
      case "breaks" -> machine.withBreaks(choice(Breaks.values(), column, row));
      case "hours" -> machine.withHours(hours(column, row, values.clock()));
      case "initial-family" -> {
        initialFamilies.putIfAbsent(cell, column.place(row));
        yield machine.withInitialFamily(cell);
      }
      case "group" -> {
        String group = new MachineNames(List.copyOf(groups.keySet())).find(cell).orElse(cell);
        groups.computeIfAbsent(group, key -> new ArrayList<>()).add(machine.name());
        yield machine.withGroup(group);
      }
      default -> {
        BigDecimal from = values.read(column, row, Role.RELEASE);
        if (from.signum() > 0) {
          unavailable.add(
              new DowntimePeriod(Optional.of(machine.name()), BigDecimal.ZERO, Optional.of(from)));
        }
        yield machine;
      }
    };
  }

  private WorkingHours hours(TextColumn column, int row, Clock clock) {
    if (!clock.hasDates()) {
      throw TableValues.askForStart("The machines' hours need a start.");
    }
    try {
      return layout.options.calendar().workingHours(column.get(row), clock);
    } catch (InputException e) {
      String fault = String.valueOf(e.getMessage()).replaceFirst("^--hours", "");
      throw new InputException(column.place(row) + ":" + fault);
    }
  }

  private static <E extends Enum<E>> E choice(E[] choices, TextColumn column, int row) {
    List<String> words =
        Stream.of(choices).map(choice -> choice.name().toLowerCase(Locale.ROOT)).toList();
    int chosen = words.indexOf(column.get(row).toLowerCase(Locale.ROOT));
    if (chosen < 0) {
      throw column.refuse(row, "is not known; give one of " + String.join(", ", words));
    }
    return choices[chosen];
  }

  private static int jobCount(TextColumn column, int row) {
    BigDecimal count = Numbers.parse(column.get(row));
    if (count == null || count.signum() <= 0 || count.stripTrailingZeros().scale() > 0) {
      throw column.refuse(
          row, "is no number of jobs; give a whole number of 1 or more, or leave it empty");
    }
    return count.min(BigDecimal.valueOf(Integer.MAX_VALUE)).intValue();
  }

  List<Machine> all() {
    return List.copyOf(byName.values());
  }

  /** Returns a rule that the machine of this name has for itself. */
  <T> Optional<T> own(String name, Function<Machine, Optional<T>> rule) {
    return Optional.ofNullable(byName.get(name)).flatMap(rule);
  }

  /**
   * Returns the most that any of these holds, with {@code usual} as the default; null for no limit.
   */
  @Nullable BigDecimal largest(List<String> machines, @Nullable BigDecimal usual) {
    BigDecimal largest = BigDecimal.ZERO;
    for (String name : machines) {
      BigDecimal room = own(name, Machine::capacity).orElse(usual);
      if (room == null) {
        return null;
      }
      largest = largest.max(room);
    }
    return largest;
  }

  /** Returns whether a job that names these machines may use more than one. */
  public boolean leaveChoice(List<String> named) {
    return (named.isEmpty() ? byName.size() : named.size()) > 1;
  }

  /** Returns the machines that a job may use; none stands for any. */
  public List<String> of(Jobs jobs, int job) {
    TextColumn column = layout.get("machine");
    int row = column == null ? -1 : jobs.row(column, job);
    if (column == null || row < 0) {
      return List.of();
    }
    Function<String, String> known =
        name ->
            names
                .find(name)
                .orElseThrow(
                    () -> column.error(row, names.unknown(name) + ", or add it to --machines"));
    return listsByCell.computeIfAbsent(
        column.get(row), cell -> names.split(cell).stream().map(known).distinct().toList());
  }
}
