package dev.batchline.io.output.answer;

import dev.batchline.Batch;
import dev.batchline.Operation;
import dev.batchline.Schedule;
import dev.batchline.io.input.OrderColumn;
import dev.batchline.io.input.OrderFile;
import dev.batchline.io.input.columns.Role;
import dev.batchline.io.notation.Cell;
import dev.batchline.io.notation.Numbers;
import dev.batchline.io.output.format.CellTable;
import dev.batchline.io.output.format.Cells;
import dev.batchline.io.output.format.Columns;
import dev.batchline.io.output.format.Lists;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * One machine's work as its operator needs it: a row for every order, under a row for the batch
 * where that holds several, with the downtime in its place.
 */
public final class FloorList {
  /**
   * A row of cells.
   *
   * @param batch -1 for downtime
   * @param job -1 for a row that stands for a whole batch
   */
  public record FloorRow(int batch, int job, List<Cell> cells) {}

  /** What a row is about: a step, or with -1 a batch of several. */
  private record Piece(Operation work, BigDecimal start, int step, boolean showsChangeover) {}

  public final String machine;
  public final List<FloorRow> rows = new ArrayList<>();

  /** How many orders the machine works on, and how many of them {@link #rows} has room for. */
  public int total;

  public int held;
  private final Columns<Piece> columns = new Columns<>();
  private final Answer answer;
  private final PlanSteps steps;
  private final int room;

  /** The machine's batches, if it works in batches. */
  private final @Nullable WorkList batches;

  private int place;
  private int lastBatch = -1;

  /** The first span of the setup that the next row begins with. */
  private @Nullable Operation setup;

  private FloorList(Answer answer, String machine, @Nullable WorkList batches, int room) {
    this.answer = answer;
    this.machine = machine;
    this.batches = batches;
    this.room = room;
    steps = answer.steps;
    addColumns(answer.file, answer.times);
  }

  /** Returns a list for each of the {@link PhysicalMachines}, with about so many orders in all. */
  public static List<FloorList> of(Answer answer, int mostOrders) {
    PhysicalMachines machines = answer.machines;
    List<WorkList> workLists = answer.workLists();
    int share = mostOrders / (answer.steps.routed ? 1 : answer.problem.machines().size());
    List<FloorList> lists = new ArrayList<>();
    for (String name : machines.names()) {
      int own = Math.max(0, lists.size() - workLists.get(0).lane);
      WorkList work = machines.isBatchMachine(lists.size()) ? workLists.get(own) : null;
      long room = work == null ? share : (long) share * work.size() / answer.batches.size();
      boolean fits = answer.problem.stepCount() <= share;
      lists.add(new FloorList(answer, name, work, fits ? mostOrders : (int) room + 1));
    }
    Schedule plan = answer.plan();
    plan.forEachOperation(work -> lists.get(machines.indexOf(work, answer.batches)).add(work));
    lists.forEach(FloorList::addStops);
    return lists;
  }

  public CellTable table() {
    return new CellTable(columns.headers, Lists.map(rows, FloorRow::cells));
  }

  private void addColumns(OrderFile file, Times times) {
    columns
        .number("Batch", row -> row.work.batch() + 1)
        .cell("Start", row -> times.cell(row.start))
        .cell("End", row -> times.cell(row.work.end()))
        .text("Order", this::order);
    ofStep("Step", step -> Cells.text(steps.name(step))).onlyIf(steps.rowPerStep);
    Optional<OrderColumn> description =
        file.columns().stream()
            .filter(own -> own.role().isCarried() && steps.varies(own))
            .findFirst();
    Stream.of(description, file.product(), file.quantity())
        .flatMap(Optional::stream)
        .forEach(column -> ofStep(column.header(), step -> steps.cell(column, step)));
    // A job shop's saw has no use for the columns of its furnace.
    file.column(Role.FAMILY)
        .filter(column -> !steps.routed || hasFamilies())
        .ifPresent(column -> columns.text(column.header(), this::family));
    file.column(Role.SIZE)
        .filter(column -> batches != null && steps.countsLoad(machine))
        .ifPresent(column -> columns.number(column.header(), this::size));
    ofStep("Goes on to", this::nextMachines).onlyIf(steps.rowPerStep);
    columns
        .number("Time" + times.unitSuffix(), this::time)
        .cell("Changeover" + times.unitSuffix(), this::changeover)
        .onlyIf(
            batches != null
                && answer.hasChangeovers()
                && (batches.machine.isEmpty() || batches.use().changeovers > 0));
  }

  private Columns<Piece> ofStep(String header, IntFunction<Cell> cell) {
    return columns.cell(header, row -> row.step < 0 ? Cell.EMPTY : cell.apply(row.step));
  }

  private boolean hasFamilies() {
    return Objects.requireNonNull(batches).batches().stream()
        .flatMap(batch -> batch.steps().stream())
        .anyMatch(step -> !steps.family(step).isEmpty());
  }

  private Batch batch(Piece row) {
    return answer.batches.get(row.work.batch());
  }

  private String order(Piece row) {
    return row.step < 0 ? batch(row).steps().size() + " orders" : answer.name(steps.job(row.step));
  }

  private String family(Piece row) {
    return steps.family(row.step < 0 ? batch(row).steps().get(0) : row.step);
  }

  private BigDecimal size(Piece row) {
    return row.step < 0 ? steps.load(batch(row)) : steps.size(row.step);
  }

  private @Nullable BigDecimal time(Piece row) {
    return row.step < 0 ? null : steps.time(row.step, row.work.machine());
  }

  private Cell nextMachines(int step) {
    List<String> names = Lists.map(steps.next(step), at -> answer.plan().steps().get(at).machine());
    return names.isEmpty() ? Cell.EMPTY : Cells.text(String.join(", ", names));
  }

  private Cell changeover(Piece row) {
    Changeover change = row.showsChangeover ? answer.changeover(row.work.batch()) : null;
    return change == null
        ? Cell.EMPTY
        : Cells.text(change.from() + " to " + change.to() + ": " + Numbers.plain(change.time()));
  }

  private void add(Operation work) {
    if (work.kind() == Operation.Kind.SETUP) {
      setup = setup == null ? work : setup;
      return;
    } else if (batches == null && work.start().compareTo(work.end()) == 0) {
      return;
    }
    int batch = work.batch();
    boolean leads = batch != lastBatch;
    lastBatch = batch;
    if (leads) {
      addStops();
      place++;
    }
    BigDecimal start = (setup == null ? work : setup).start();
    setup = null;
    boolean whole = work.kind() == Operation.Kind.BATCH;
    List<Integer> members =
        whole ? answer.batches.get(batch).steps() : List.of(work.job().orElseThrow());
    total += members.size();
    boolean alone = members.size() == 1;
    if (!alone && held < room) {
      rows.add(new FloorRow(batch, -1, columns.row(new Piece(work, start, -1, leads))));
    }
    for (int step : Lists.first(room - held, members)) {
      int job = whole && alone && !steps.routed ? -1 : steps.job(step);
      rows.add(new FloorRow(batch, job, columns.row(new Piece(work, start, step, leads && alone))));
      held++;
    }
  }

  /** Adds the downtime before the next batch, or after the last. */
  private void addStops() {
    for (Stop stop :
        batches == null || held < total ? List.<Stop>of() : batches.stopsBefore(place)) {
      if (stop.machine().isEmpty() || stop.machine().equals(machine)) {
        List<Cell> row = stop.cellsAfter(List.of(Cell.EMPTY), answer.times);
        row.add(Cells.text("(" + stop.description() + ")"));
        rows.add(new FloorRow(-1, -1, columns.aside(row)));
      }
    }
  }
}
