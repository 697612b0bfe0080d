package dev.batchline.io.input.jobshop;

import static dev.batchline.io.input.table.Table.quote;

import dev.batchline.Problem;
import dev.batchline.io.calendar.Moment;
import dev.batchline.io.input.columns.Layout;
import dev.batchline.io.input.columns.Role;
import dev.batchline.io.input.columns.StepTable;
import dev.batchline.io.input.headings.Header;
import dev.batchline.io.input.questions.OpenQuestion;
import dev.batchline.io.input.questions.OptionValue;
import dev.batchline.io.input.rows.RowGroups;
import dev.batchline.io.input.settings.LotOptions;
import dev.batchline.io.input.shop.WorkCentres;
import dev.batchline.io.input.table.IntList;
import dev.batchline.io.input.table.Table;
import dev.batchline.io.input.table.TextColumn;
import dev.batchline.io.input.values.Priorities;
import dev.batchline.io.input.values.Values;
import dev.batchline.io.input.values.WorkTimes;
import dev.batchline.io.notation.Numbers;
import dev.batchline.io.notation.Refusals;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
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

  private final Layout layout;
  private final Values values;
  private final WorkTimes times;
  private final WorkCentres centres;
  private final TextColumn names;
  private final RowGroups orders;
  private final RouteReader routes;
  private final @Nullable Priorities priorities;
  private final StepTable out;
  private final Set<String> planned;

  /** The rows that are {@code over} tell which steps and orders nothing has to wait for. */
  public StepWriter(Layout layout, Table over, Values values, WorkCentres centres) {
    this.layout = layout;
    this.values = values;
    this.centres = centres;
    times = new WorkTimes(layout, values);
    orders = new RowGroups(times);
    names = orders.names;
    routes = new RouteReader(times, over, centres);
    priorities = Priorities.of(layout);
    out = new StepTable(values.clock().unit().orElse(null));
    planned = new HashSet<>(names.distinct());
  }

  public Table write() {
    for (int[] rows : orders.all) {
      Map<String, String> shared = sharedCells(rows);
      IntList.group(Arrays.stream(rows), row -> layout.text("lot-number", row))
          .forEach((number, own) -> write(own, number, shared));
    }
    layout.warnings.addAll(orders.warnings.values());
    layout.warnings.addAll(routes.warnings.values());
    return out.build(layout.table.notes());
  }

  /** Writes an order, or the one of its lots to which the file has given a number. */
  private void write(int[] rows, String number, Map<String, String> shared) {
    List<RouteStep> route = routes.read(names.get(rows[0]), number, rows);
    if (route.isEmpty()) {
      return;
    }
    Lots lots = lots(rows, route);
    if (lots.count().doubleValue() * route.size() + out.rows() > Problem.MAX_STEPS) {
      throw names.error(
          rows[0],
          "its steps pass the limit of 1,000,000; plan fewer orders at once, or make the lots larger");
    }
    int count = lots.count().intValue();
    if (count > 1 && !number.isEmpty()) {
      throw names.error(
          rows[0],
          "its lot %s is too large; make it smaller, or empty the order's lot numbers",
          number);
    }
    boolean rowForEachStep = layout.isList() && layout.shop.tables().routings() == null;
    for (int lot = 0; lot < count; lot++) {
      for (RouteStep step : route) {
        out.addRow(names.line(step.rows()[0]));
        shared.forEach(out::put);
        out.put("lot-number", count > 1 ? Integer.toString(lot + 1) : number);
        writeStep(step, rows, lots, lot);
        // Where a row holds several steps or lots, it is the first that has begun.
        if (lot == 0 && (rowForEachStep || step.name().equals(route.get(0).name()))) {
          out.put("started", figure("started", routes.agreed("started", step.rows())));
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
      cells.put(name, figure(name, orders.row(layout.get(name), rows)));
    }
    int urgency = priorities == null ? -1 : orders.row(layout.get("priority"), rows);
    if (priorities != null && urgency >= 0) {
      cells.put("weight", Numbers.plain(priorities.weight(urgency)));
    }
    return cells;
  }

  /** Returns the orders that a step waits for, less those that are over. */
  private String needs(int[] rows) {
    return Arrays.stream(rows)
        .mapToObj(row -> layout.text("needs", row))
        .filter(cell -> !cell.isEmpty())
        .flatMap(
            cell -> planned.contains(cell) ? Stream.of(cell) : RouteReader.names(cell).stream())
        .filter(name -> planned.contains(name) || !routes.begun.contains(name))
        .distinct()
        .collect(Collectors.joining("|"));
  }

  /** A date stays a date, so that the plan holds under another --start. */
  private String figure(String name, int row) {
    if (row < 0) {
      return "";
    }
    TextColumn column = layout.require(name);
    Role role = layout.role(column);
    Moment date = role.isMoment() ? values.moment(column, row) : null;
    return date != null ? date.toCell().text() : Numbers.plain(times.read(column, row, role));
  }

  /** An export may give the quantity on an order's first row alone. */
  private @Nullable BigDecimal quantity(int row, int[] order) {
    TextColumn pieces = layout.pieces();
    if (pieces == null) {
      return null;
    }
    int filled = pieces.isEmpty(row) ? pieces.firstFilled(order) : row;
    return filled < 0
        ? null
        : layout.has("quantity")
            ? times.quantity(filled)
            : values.read(pieces, filled, Role.QUANTITY);
  }

  /** Returns the quantity by which a column is multiplied, if it is. */
  private @Nullable BigDecimal factor(TextColumn column, int row, int[] order) {
    return layout.timeRules.containsKey(column) ? quantity(row, order) : null;
  }

  private @Nullable BigDecimal size(RouteStep step, int[] order) {
    TextColumn size = layout.get("size");
    int row = routes.agreed(size, step.rows());
    return size == null || row < 0
        ? null
        : times.read(size, row, Role.SIZE, factor(size, row, order));
  }

  private Lots lots(int[] rows, List<RouteStep> route) {
    LotOptions asked = layout.shop.lots();
    TextColumn own = layout.get("lot-size");
    BigDecimal most =
        asked.size() == null ? null : values.option("--lot-size", asked.size(), Role.SIZE);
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
    if (most != null && quantity == null) {
      throw names.error(
          rows[0], "a lot size needs the order's quantity; give it in a 'quantity' column");
    } else if (most != null && most.signum() == 0) {
      throw names.error(rows[0], "a lot size of 0 holds no piece; give 1 or more");
    }
    Lots lots =
        quantity == null || !counted
            ? Lots.ONE
            : new Lots(quantity, most == null ? quantity : most.min(quantity));
    for (RouteStep step : route) {
      BigDecimal room = centres.largest(step.machines());
      BigDecimal size = room == null ? null : size(step, rows);
      TextColumn sizes = layout.get("size");
      if (room == null || sizes == null) {
        continue;
      } else if (size == null) {
        throw sizes.error(
            step.rows()[0],
            "the cell is empty, but the step's machines have a capacity; give its size, or 0 if it takes no room");
      }
      Lots fitting = lots.fitting(size, room, counted);
      if (!fitting.equals(lots) && (!asked.split() || fitting.full().signum() == 0)) {
        String misfit =
            Refusals.format(
                "%s: %s fits no machine of step %s: its size is %s, and the largest holds %s",
                sizes.place(step.rows()[0]),
                quote(names.get(rows[0])),
                step.name(),
                Numbers.plain(lots.share(size, 0)),
                Numbers.plain(room));
        throw asked.split()
            ? new OpenQuestion(misfit + ", less than one piece; allow a larger machine.")
            : new OpenQuestion(misfit + ".")
                .choice("cut it into as few lots as fit", "--split", OptionValue.ON);
      }
      lots = fitting;
    }
    return lots;
  }

  private void writeStep(RouteStep step, int[] order, Lots lots, int lot) {
    List<String> work = new ArrayList<>();
    List<String> setups = new ArrayList<>();
    for (RouteStep.Workplace choice : step.workplaces()) {
      work.add(Numbers.plain(work(choice, order, lots, lot)));
      setups.add(figure("setup", routes.agreed("setup", choice.row())));
    }
    out.put("step", step.name());
    out.put("machine", String.join("|", step.machines()));
    out.put("time", list(work));
    out.put("setup", list(setups));
    out.put("family", layout.text("family", routes.agreed("family", step.rows())));
    BigDecimal size = size(step, order);
    out.put("size", size == null ? "" : Numbers.plain(lots.share(size, lot)));
    for (String name : List.of("max-time", "wait", "max-wait")) {
      out.put(name, figure(name, routes.agreed(name, step.rows())));
    }
    out.put("needs", needs(step.rows()));
    out.put("follows", step.follows());
  }

  private static String list(List<String> cells) {
    return new HashSet<>(cells).size() == 1 ? cells.get(0) : String.join("|", cells);
  }

  /** A routing with times per piece and fixed times has only one of the two on most rows. */
  private BigDecimal work(RouteStep.Workplace choice, int[] order, Lots lots, int lot) {
    TextColumn extra = layout.get("extra-time");
    int row = choice.row();
    BigDecimal sum = BigDecimal.ZERO;
    for (TextColumn column :
        extra == null || extra.isEmpty(row)
            ? List.of(choice.time())
            : choice.time().isEmpty(row) ? List.of(extra) : List.of(choice.time(), extra)) {
      BigDecimal all = factor(column, row, order);
      BigDecimal own = all == null ? null : lots.share(all, lot);
      sum =
          sum.add(
              centres.isOven(choice.machine())
                  ? times.readLoad(column, row, own)
                  : times.read(column, row, Role.MACHINE, own));
    }
    return sum;
  }

  private void carry(int row, int[] order, Lots lots, int lot) {
    for (Map.Entry<String, TextColumn> entry : layout.objectiveColumns.entrySet()) {
      TextColumn column = entry.getValue();
      int own = orders.row(column, order);
      if (StepTable.nameOf(Header.of(entry.getKey())) == null) {
        Role role = layout.numberRole(column);
        out.carry(
            entry.getKey(), own < 0 ? "" : Numbers.plain(times.read(column, own, role)), true);
      }
    }
    boolean counted = !lots.equals(Lots.ONE) || layout.has("quantity");
    for (TextColumn column : layout.table.columns()) {
      BigDecimal all = column == layout.pieces() && counted ? quantity(row, order) : null;
      if (all != null) {
        out.carry(column.name(), Numbers.plain(lots.share(all, lot)), true);
      } else if (CARRIED.contains(layout.role(column))) {
        out.carry(column.name(), column.get(row), column.isTyped(row));
      }
    }
  }
}
