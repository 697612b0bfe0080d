package dev.batchline.io.input.jobshop;

import dev.batchline.Problem;
import dev.batchline.io.calendar.Moment;
import dev.batchline.io.input.columns.Layout;
import dev.batchline.io.input.columns.Role;
import dev.batchline.io.input.columns.StepColumns;
import dev.batchline.io.input.columns.StepTable;
import dev.batchline.io.input.headings.Header;
import dev.batchline.io.input.questions.OpenQuestion;
import dev.batchline.io.input.questions.OptionValue;
import dev.batchline.io.input.rows.RowGroups;
import dev.batchline.io.input.settings.LotOptions;
import dev.batchline.io.input.settings.ReadOptions;
import dev.batchline.io.input.shop.WorkCentres;
import dev.batchline.io.input.table.IntList;
import dev.batchline.io.input.table.Table;
import dev.batchline.io.input.table.TextColumn;
import dev.batchline.io.input.values.Priorities;
import dev.batchline.io.input.values.Values;
import dev.batchline.io.input.values.WorkTimes;
import dev.batchline.io.notation.Numbers;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Works out each order's steps and lots, and writes them as a {@link StepTable}. */
public final class StepWriter {

  private static final Set<Role> CARRIED =
      EnumSet.of(Role.CARRIED, Role.LOT, Role.STATUS, Role.PRIORITY, Role.QUANTITY, Role.CAVITIES);

  private final Table table;
  private final Layout layout;
  private final ReadOptions options;
  private final Values values;
  private final WorkTimes times;
  private final WorkCentres centres;
  private final TextColumn names;
  private final RowGroups orders;
  private final RouteReader routes;
  private final @Nullable Priorities priorities;
  private final @Nullable TextColumn pieces;
  private final List<String> warnings;
  private final StepTable out;
  private final Set<String> planned;

  /** The rows that are {@code over} tell which steps and orders nothing has to wait for. */
  public StepWriter(
      Table table,
      Layout layout,
      Table over,
      ReadOptions options,
      Values values,
      WorkCentres centres,
      List<String> warnings) {
    this.table = table;
    this.layout = layout;
    this.options = options;
    this.values = values;
    this.centres = centres;
    this.warnings = warnings;
    times = new WorkTimes(table, layout, values);
    names = layout.jobNames();
    pieces = layout.pieces();
    orders = new RowGroups(table, layout, times, names);
    routes =
        new RouteReader(
            table, layout, over, new StepColumns(table, options).product(), centres, times);
    priorities = Priorities.of(table, layout, options, warnings);
    out = new StepTable(values.clock().unit().orElse(null));
    planned = new HashSet<>(names.distinct(Integer.MAX_VALUE));
  }

  public Table write() {
    TextColumn lot = layout.get("lot-number");
    for (int[] rows : orders.all()) {
      Map<String, String> shared = sharedCells(rows);
      Map<String, IntList> byLot = new LinkedHashMap<>();
      for (int row : rows) {
        byLot.computeIfAbsent(lot == null ? "" : lot.get(row), key -> new IntList()).add(row);
      }
      byLot.forEach((number, own) -> write(own.toArray(), number, shared));
    }
    warnings.addAll(orders.warnings());
    warnings.addAll(routes.warnings.values());
    return out.build(table.notes());
  }

  /** Writes an order, or the one of its lots to which the file has given a number. */
  private void write(int[] rows, String number, Map<String, String> shared) {
    List<RouteReader.RouteStep> route = routes.read(names.get(rows[0]), number, rows);
    if (route.isEmpty()) {
      return;
    }
    Lots lots = lots(rows, route);
    if (lots.count().doubleValue() * route.size() + out.rows() > Problem.MAX_STEPS) {
      throw table.error(
          names,
          rows[0],
          "its steps pass the limit of 1,000,000; plan fewer orders at once, or make the lots larger");
    }
    int count = lots.count().intValue();
    if (count > 1 && !number.isEmpty()) {
      throw table.error(
          names,
          rows[0],
          "its lot " + number + " is too large; make it smaller, or empty the order's lot numbers");
    }
    TextColumn started = layout.get("started");
    for (int lot = 0; lot < count; lot++) {
      for (RouteReader.RouteStep step : route) {
        out.addRow(table.lines().get(step.rows()[0]));
        shared.forEach(out::put);
        out.put("lot-number", count > 1 ? Integer.toString(lot + 1) : number);
        writeStep(step, rows, lots, lot);
        // Where a row holds several steps or lots, it is the first that has begun.
        if (lot == 0
            && (step.name().equals(route.get(0).name())
                || (layout.isList() && options.shop().tables().routings() == null))) {
          out.put("started", moment(started, routes.agreed(started, step.rows())));
        }
        carry(step.rows()[0], rows, lots, lot);
      }
    }
  }

  /** Returns the cells that hold for the whole order. */
  private Map<String, String> sharedCells(int[] rows) {
    Map<String, String> cells = new HashMap<>();
    cells.put("job", names.get(rows[0]));
    for (String name : List.of("release", "due", "deadline", "weight")) {
      cells.put(name, moment(layout.get(name), orders.row(layout.get(name), rows)));
    }
    int urgency = priorities == null ? -1 : orders.row(layout.get("priority"), rows);
    if (priorities != null && urgency >= 0) {
      cells.put("weight", Numbers.plain(priorities.weight(urgency)));
    }
    return cells;
  }

  /** Returns the orders that a step waits for, less those that are over. */
  private String needs(int[] rows) {
    TextColumn needs = layout.get("needs");
    return needs == null
        ? ""
        : Arrays.stream(rows)
            .mapToObj(needs::get)
            .flatMap(
                cell -> planned.contains(cell) ? Stream.of(cell) : RouteReader.names(cell).stream())
            .filter(name -> planned.contains(name) || !routes.hasFinishedRows(name))
            .distinct()
            .collect(Collectors.joining("|"));
  }

  /** A date stays a date, so that the plan holds under another --start. */
  private String moment(@Nullable TextColumn column, int row) {
    if (column == null || row < 0) {
      return "";
    }
    Role role = layout.role(column);
    Moment date = Values.isMoment(role) ? values.moment(column, row) : null;
    return date != null ? date.toCell().text() : Numbers.plain(times.read(column, row, role));
  }

  /** An export may give the quantity on an order's first row alone. */
  private @Nullable BigDecimal quantity(int row, int[] order) {
    if (pieces == null) {
      return null;
    }
    TextColumn column = pieces;
    int filled =
        column.isEmpty(row)
            ? Arrays.stream(order).filter(other -> !column.isEmpty(other)).findFirst().orElse(-1)
            : row;
    return filled < 0
        ? null
        : layout.get("quantity") != null
            ? times.quantity(filled)
            : values.read(column, filled, Role.QUANTITY);
  }

  private @Nullable BigDecimal size(RouteReader.RouteStep step, int[] order) {
    TextColumn size = layout.get("size");
    int row = routes.agreed(size, step.rows());
    return size == null || row < 0
        ? null
        : times.read(
            size, row, Role.SIZE, layout.timeRule(size) == null ? null : quantity(row, order));
  }

  private Lots lots(int[] rows, List<RouteReader.RouteStep> route) {
    LotOptions asked = options.shop().lots();
    TextColumn own = layout.get("lot-size");
    BigDecimal most =
        asked.size() == null ? null : values.option("--lot-size", asked.size(), false);
    if (own != null) {
      most =
          Arrays.stream(rows)
              .filter(row -> !own.isEmpty(row))
              .mapToObj(row -> values.read(own, row, Role.LOT_SIZE))
              .min(Comparator.naturalOrder())
              .orElse(most);
    }
    BigDecimal quantity = most != null || asked.split() ? quantity(rows[0], rows) : null;
    boolean counted = quantity != null && quantity.signum() > 0;
    if (most != null && (quantity == null || most.signum() == 0)) {
      throw table.error(
          names,
          rows[0],
          quantity == null
              ? "a lot size needs the order's quantity; give it in a 'quantity' column"
              : "a lot size of 0 holds no piece; give 1 or more");
    }
    Lots lots =
        quantity == null || !counted
            ? Lots.ONE
            : new Lots(quantity, most == null ? quantity : most.min(quantity));
    for (RouteReader.RouteStep step : route) {
      BigDecimal room = centres.largest(step.machines());
      BigDecimal size = room == null ? null : size(step, rows);
      TextColumn sizes = layout.get("size");
      if (room == null || sizes == null) {
        continue;
      } else if (size == null) {
        throw table.error(
            sizes,
            step.rows()[0],
            "the cell is empty, but the step's machines have a capacity; give its size, or 0 if it takes no room");
      }
      Lots fitting = lots.fitting(size, room, counted);
      if (!fitting.equals(lots) && (!asked.split() || fitting.full().signum() == 0)) {
        String misfit =
            table.place(sizes, step.rows()[0])
                + ": "
                + Table.quote(names.get(rows[0]))
                + " fits no machine of step "
                + step.name()
                + ": its size is "
                + Numbers.plain(lots.share(size, 0))
                + ", and the largest holds "
                + Numbers.plain(room);
        throw asked.split()
            ? new OpenQuestion(misfit + ", less than one piece; allow a larger machine.")
            : new OpenQuestion(misfit + ".")
                .choice("cut it into as few lots as fit", "--split", OptionValue.ON);
      }
      lots = fitting;
    }
    return lots;
  }

  private void writeStep(RouteReader.RouteStep step, int[] order, Lots lots, int lot) {
    List<String> work = new ArrayList<>();
    List<String> setups = new ArrayList<>();
    TextColumn setup = layout.get("setup");
    for (RouteReader.Choice choice : step.choices()) {
      work.add(Numbers.plain(work(choice, order, lots, lot)));
      setups.add(
          setup == null || setup.isEmpty(choice.row())
              ? ""
              : Numbers.plain(times.read(setup, choice.row(), Role.SETUP)));
    }
    out.put("step", step.name());
    out.put("machine", String.join("|", step.machines()));
    out.put("time", list(work));
    out.put("setup", list(setups));
    TextColumn family = layout.get("family");
    int row = routes.agreed(family, step.rows());
    out.put("family", family == null || row < 0 ? "" : family.get(row));
    BigDecimal size = size(step, order);
    out.put("size", size == null ? null : lots.share(size, lot));
    for (String name : List.of("max-time", "wait", "max-wait")) {
      out.put(name, moment(layout.get(name), routes.agreed(layout.get(name), step.rows())));
    }
    out.put("needs", needs(step.rows()));
    List<String> follows = step.follows();
    out.put("follows", follows == null ? "" : follows.isEmpty() ? "-" : String.join("|", follows));
  }

  private static String list(List<String> cells) {
    return new HashSet<>(cells).size() == 1 ? cells.get(0) : String.join("|", cells);
  }

  /** A routing with times per piece and fixed times has only one of the two on most rows. */
  private BigDecimal work(RouteReader.Choice choice, int[] order, Lots lots, int lot) {
    TextColumn extra = layout.get("extra-time");
    int row = choice.row();
    BigDecimal sum = BigDecimal.ZERO;
    for (TextColumn column :
        extra == null || extra.isEmpty(row)
            ? List.of(choice.time())
            : choice.time().isEmpty(row) ? List.of(extra) : List.of(choice.time(), extra)) {
      BigDecimal all = layout.timeRule(column) == null ? null : quantity(row, order);
      BigDecimal own = all == null ? null : lots.share(all, lot);
      sum =
          sum.add(
              centres.isOven(choice.machine())
                  ? times.readLoad(column, row, Role.MACHINE, own)
                  : times.read(column, row, Role.MACHINE, own));
    }
    return sum;
  }

  private void carry(int row, int[] order, Lots lots, int lot) {
    layout
        .objectiveColumns()
        .forEach(
            (name, column) -> {
              int own = orders.row(column, order);
              Role role =
                  Values.isNumber(layout.role(column)) ? layout.role(column) : Role.OBJECTIVE;
              if (StepTable.nameOf(Header.of(name)) == null) {
                out.carry(name, own < 0 ? "" : Numbers.plain(times.read(column, own, role)), true);
              }
            });
    for (TextColumn column : table.columns()) {
      BigDecimal all =
          column == pieces && (!lots.equals(Lots.ONE) || layout.get("quantity") != null)
              ? quantity(row, order)
              : null;
      if (all != null) {
        out.carry(column.name(), Numbers.plain(lots.share(all, lot)), true);
      } else if (CARRIED.contains(layout.role(column))) {
        out.carry(column.name(), column.get(row), column.isTyped(row));
      }
    }
  }
}
