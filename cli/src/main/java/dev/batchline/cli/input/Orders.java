package dev.batchline.cli.input;

import dev.batchline.InputException;
import dev.batchline.Line;
import dev.batchline.Order;
import dev.batchline.Problem;
import dev.batchline.cli.calendar.Calendar;
import dev.batchline.cli.calendar.Clock;
import dev.batchline.cli.input.columns.Layout;
import dev.batchline.cli.input.columns.Role;
import dev.batchline.cli.input.columns.ShopRules;
import dev.batchline.cli.input.table.Table;
import dev.batchline.cli.input.table.TextColumn;
import dev.batchline.cli.input.values.ColumnCells;
import dev.batchline.cli.input.values.DateCells;
import dev.batchline.cli.input.values.NumberCells;
import dev.batchline.cli.input.values.UnitChoice;
import dev.batchline.cli.input.values.Values;
import dev.batchline.cli.notation.Numbers;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;

/** Turns the clean table into a problem, row by row. */
final class Orders {
  private final Table table;
  private final ShopRules shop;
  private final List<String> warnings;
  private final Layout layout;
  private final List<TextColumn> machines;
  private final Map<Role, TextColumn> optional = new EnumMap<>(Role.class);
  private final Clock clock;
  private final Values values;
  private int emptyComponents;
  private String firstEmptyComponent = "";

  Orders(Table table, ReadOptions options, List<String> warnings) {
    this.table = table;
    this.warnings = warnings;
    shop = options.shop();
    layout = new Layout(table, options.columns(), shop, warnings);
    machines = layout.machines();
    List<TextColumn> numeric = new ArrayList<>();
    List<TextColumn> times = new ArrayList<>();
    List<TextColumn> moments = new ArrayList<>();
    for (TextColumn column : table.columns()) {
      Role role = layout.role(column);
      if (role != null && Values.isNumber(role)) {
        numeric.add(column);
        if (Values.isTime(role)) {
          times.add(column);
        }
        if (Values.isMoment(role)) {
          moments.add(column);
        }
        if (role != Role.MACHINE && role != Role.OBJECTIVE) {
          optional.put(role, column);
        }
      }
    }
    Calendar calendar = options.calendar();
    clock = calendar.clock(UnitChoice.of(times, calendar.unit(), shop.setup()));
    DateCells dates =
        clock.hasDates()
            ? new DateCells(table, moments, calendar, clock.startAt(BigDecimal.ZERO).toLocalDate())
            : null;
    values =
        new Values(table, clock, new NumberCells(table, numeric, options.decimalMark()), dates);
  }

  OrderFile toFile(String name) {
    Problem.Builder problem = rules();
    TextColumn names = names();
    TextColumn family = layout.get("family");
    Set<String> seen = new HashSet<>(table.rows() / 3 * 4 + 4);
    boolean[] maySkip = new boolean[machines.size()];
    for (int machine = 0; machine < maySkip.length; machine++) {
      maySkip[machine] = layout.maySkip(machines.get(machine));
    }
    Number[] times = new Number[machines.size()];
    for (int row = 0; row < table.rows(); row++) {
      String job = names.get(row);
      if (job.isEmpty() || !seen.add(job)) {
        throw badName(names, row);
      }
      for (int machine = 0; machine < times.length; machine++) {
        times[machine] = time(machines.get(machine), row, maySkip[machine]);
      }
      Order order = withOptionalCells(Order.of(job, times), row);
      try {
        problem.add(family == null ? order : order.withFamily(family.get(row)));
      } catch (InputException e) {
        throw new InputException("Row " + table.lines().get(row) + ": " + e.getMessage());
      }
    }
    Problem built = problem.build();
    warnings.addAll(values.warnings());
    if (emptyComponents > 0) {
      warnings.add(
          firstEmptyComponent
              + " is empty and counts as 0"
              + (emptyComponents == 1 ? "." : ", as do " + (emptyComponents - 1) + " more."));
    }
    if (family != null) {
      checkFamilies(family);
    }
    return new OrderFile(name, built, columns(names), clock, List.copyOf(warnings));
  }

  private Problem.Builder rules() {
    List<String> names = new ArrayList<>();
    for (TextColumn machine : machines) {
      names.add(names.contains(machine.header.label()) ? machine.name() : machine.header.label());
    }
    if (shop.line() == Line.ASSEMBLY && names.containsAll(List.of("common", "unique"))) {
      warnings.add(
          "'common' and 'unique' are taken as component machines; for a fabrication line, give --line fabrication.");
    }
    Problem.Builder problem =
        Problem.builder(shop.line(), names)
            .batching(shop.batching())
            .anticipatorySetup(shop.anticipatorySetup())
            .minBatchSize(shop.minBatchSize())
            .maxBatchSize(shop.maxBatchSize());
    setup(problem);
    TextColumn size = optional.get(Role.SIZE);
    if (shop.capacity() != null && size == null) {
      throw new InputException(
          "--capacity needs a 'size' column; name one with --column size=HEADER, or limit the number of jobs with --max-batch-size.");
    } else if (shop.capacity() != null) {
      problem.capacity(values.option("--capacity", shop.capacity(), false));
    } else if (size != null) {
      warnings.add("The " + Table.title(size) + " limits no batch without --capacity.");
    }
    return problem;
  }

  private void setup(Problem.Builder problem) {
    TextColumn column = optional.get(Role.SETUP);
    int row = 0;
    while (column != null && row < table.rows() && !column.isEmpty(row)) {
      row++;
    }
    if (shop.setup() != null) {
      problem.setup(values.option("--setup", shop.setup(), true));
      if (row == table.rows()) {
        warnings.add("--setup has no effect, since every job has a setup of its own.");
      }
    } else if (column == null) {
      throw new InputException(
          "There is no setup time; give --setup TIME (0 for none), or add a 'setup' column.");
    } else if (row < table.rows()) {
      throw table.error(
          column, row, "the cell is empty; fill it, or give --setup for jobs without one");
    }
  }

  private TextColumn names() {
    TextColumn names = layout.get("job");
    if (names == null) {
      names = new TextColumn("job", 0);
      for (int row = 0; row < table.rows(); row++) {
        names.add("J" + (row + 1), false);
      }
    }
    return names;
  }

  private InputException badName(TextColumn names, int row) {
    if (names.isEmpty(row)) {
      return table.error(names, row, "the job has no name; give it one, or delete the row");
    }
    int first = 0;
    while (!names.get(first).equals(names.get(row))) {
      first++;
    }
    return table.refuse(
        names,
        row,
        "is a duplicate of the job in row "
            + table.lines().get(first)
            + "; rename one, or name the jobs by another column with --column job=HEADER");
  }

  private BigDecimal time(TextColumn machine, int row, boolean maySkip) {
    if (!machine.isEmpty(row)) {
      return values.read(machine, row, Role.MACHINE);
    } else if (!maySkip) {
      throw table.error(
          machine, row, "the cell is empty; give the job's time, or 0 if it takes none");
    } else if (emptyComponents++ == 0) {
      firstEmptyComponent = table.place(machine, row);
    }
    return BigDecimal.ZERO;
  }

  private Order withOptionalCells(Order plain, int row) {
    Order order = plain;
    for (Map.Entry<Role, TextColumn> entry : optional.entrySet()) {
      Role role = entry.getKey();
      TextColumn column = entry.getValue();
      if (!column.isEmpty(row)) {
        BigDecimal value = values.read(column, row, role);
        order =
            switch (role) {
              case DUE -> order.withDue(value);
              case WEIGHT -> order.withWeight(value);
              case RELEASE -> order.withRelease(value);
              case DEADLINE -> order.withDeadline(value);
              case SETUP -> order.withSetup(value);
              default -> order.withSize(value);
            };
      } else if (role == Role.SIZE && shop.capacity() != null) {
        throw table.error(
            column, row, "the cell is empty; give the job's size, or 0 if it takes no room");
      }
    }
    for (Map.Entry<String, TextColumn> entry : layout.objectiveColumns().entrySet()) {
      TextColumn column = entry.getValue();
      Role role = layout.role(column);
      Role as = role != null && Values.isNumber(role) ? role : Role.OBJECTIVE;
      order =
          order.withColumn(
              entry.getKey(), column.isEmpty(row) ? BigDecimal.ZERO : values.read(column, row, as));
    }
    return order;
  }

  /** A slip of the keyboard would make a family of its own, and split batches unseen. */
  private void checkFamilies(TextColumn family) {
    Set<String> seen = new HashSet<>();
    Map<String, String> spellings = new HashMap<>();
    boolean warned = false;
    for (int row = 0; row < table.rows() && !family.isEmpty(); row++) {
      String name = family.get(row);
      if (!seen.add(name)) {
        continue;
      }
      String bare = Numbers.toAscii(name).toLowerCase(Locale.ROOT).replaceAll(" |[.,;]$", "");
      String other = spellings.putIfAbsent(bare, name);
      if (name.isEmpty()) {
        warnings.add(
            table.place(family, row)
                + " is empty; jobs with no family are batched only with each other.");
      } else if (other != null && !warned) {
        warned = true;
        warnings.add(
            table.place(family, row)
                + ": "
                + Table.quote(name)
                + " and "
                + Table.quote(other)
                + " count as two families; spell them alike if they are one.");
      }
    }
  }

  private List<OrderColumn> columns(TextColumn names) {
    List<OrderColumn> columns = new ArrayList<>();
    if (layout.get("job") == null) {
      boolean taken =
          table.columns().stream().anyMatch(column -> column.name().equalsIgnoreCase("job"));
      columns.add(
          new OrderColumn(
              taken ? "job id" : "job", Role.JOB, new ColumnCells(names, Role.JOB, values)));
    }
    for (TextColumn column : table.columns()) {
      Role role = layout.role(column);
      if (role != null) {
        columns.add(new OrderColumn(column.name(), role, new ColumnCells(column, role, values)));
      }
    }
    return List.copyOf(columns);
  }
}
