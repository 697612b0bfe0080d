package dev.batchline.io.output.answer;

import dev.batchline.Batch;
import dev.batchline.Machine;
import dev.batchline.Operation;
import dev.batchline.Problem;
import dev.batchline.io.input.OrderColumn;
import dev.batchline.io.input.columns.Role;
import dev.batchline.io.notation.Cell;
import dev.batchline.io.notation.Numbers;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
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
  public record Row(int batch, int job, List<Cell> cells) {}

  /** A column about orders, and what it says in the row of a batch of several. */
  private record Detail(String header, IntFunction<Cell> ofStep, IntFunction<Cell> ofBatch) {}

  public final String machine;
  public final List<String> headers = new ArrayList<>(List.of("Batch", "Start", "End", "Order"));
  public final List<Row> rows = new ArrayList<>();

  /** How many orders the machine works on, and how many of them {@link #rows} has room for. */
  public int total;

  public int held;

  private final Answer answer;
  private final Problem problem;
  private final PlanSteps steps;
  private final int room;
  private final List<Detail> details = new ArrayList<>();

  /** The machine's batches, if it works in batches. */
  private final @Nullable WorkList batches;

  private final boolean changeovers;
  private int place;
  private int lastBatch = -1;

  /** The first span of the setup that the next row begins with. */
  private @Nullable Operation setup;

  private FloorList(Answer answer, String machine, @Nullable WorkList batches, int room) {
    this.answer = answer;
    this.machine = machine;
    this.batches = batches;
    this.room = room;
    problem = answer.file.problem();
    changeovers =
        batches != null
            && answer.hasChangeovers()
            && answer.use().totals.get(answer.workLists().indexOf(batches)).changeovers > 0;
    steps = answer.steps;
    if (steps.rowPerStep) {
      details.add(new Detail("Step", step -> text(steps.name(step)), batch -> Cell.EMPTY));
    }
    answer.file.columns().stream()
        .filter(column -> column.role().isCarried() && steps.varies(column))
        .findFirst()
        .ifPresent(this::show);
    answer.file.product().ifPresent(this::show);
    answer.file.quantity().ifPresent(this::show);
    // A job shop's saw has no use for the columns of its furnace.
    List<Integer> own =
        !steps.routed || batches == null
            ? List.of()
            : IntStream.range(0, batches.size())
                .mapToObj(at -> members(batches.batch(at)))
                .flatMap(List::stream)
                .toList();
    answer
        .file
        .column(Role.FAMILY)
        .filter(
            column -> !steps.routed || own.stream().anyMatch(step -> !steps.family(step).isEmpty()))
        .ifPresent(
            column ->
                details.add(
                    new Detail(
                        column.header(),
                        step -> text(steps.family(step)),
                        batch -> text(steps.family(members(batch).get(0))))));
    answer
        .file
        .column(Role.SIZE)
        .filter(
            column ->
                batches != null
                    && (!steps.routed
                        || problem.batchMachine(machine).flatMap(Machine::capacity).isPresent()))
        .ifPresent(
            column ->
                details.add(
                    new Detail(
                        column.header(),
                        step -> Times.cell(steps.size(step)),
                        batch -> Times.cell(steps.load(answer.batches().get(batch))))));
    if (steps.rowPerStep) {
      details.add(new Detail("Goes on to", this::nextMachines, batch -> Cell.EMPTY));
    }
    details.forEach(detail -> headers.add(detail.header()));
    headers.add("Time" + answer.times.unitSuffix());
    if (changeovers) {
      headers.add("Changeover" + answer.times.unitSuffix());
    }
  }

  /** Returns a list for each of the {@link PhysicalMachines}, with about so many orders in all. */
  public static List<FloorList> of(Answer answer, int mostOrders) {
    PhysicalMachines machines = new PhysicalMachines(answer.file.problem());
    List<String> names = machines.names();
    List<WorkList> workLists = answer.workLists();
    List<Batch> batches = answer.batches();
    int share = mostOrders / (answer.steps.routed ? 1 : answer.file.problem().machines().size());
    List<FloorList> lists = new ArrayList<>();
    for (int at = 0; at < names.size(); at++) {
      // Machines that work side by side come last. Otherwise there is one list for all.
      int own = answer.hasSeveralMachines() ? at - names.size() + workLists.size() : 0;
      WorkList work = machines.isBatchMachine(at) ? workLists.get(own) : null;
      long room = work == null ? share : (long) share * work.size() / batches.size();
      boolean fits = answer.file.problem().stepCount() <= share;
      lists.add(new FloorList(answer, names.get(at), work, fits ? mostOrders : (int) room + 1));
    }
    answer
        .plan()
        .forEachOperation(
            operation ->
                lists
                    .get(machines.indexOf(operation, batches.get(operation.batch())))
                    .add(operation));
    lists.forEach(FloorList::addStops);
    return lists;
  }

  private void show(OrderColumn column) {
    details.add(new Detail(column.header(), step -> steps.cell(column, step), batch -> Cell.EMPTY));
  }

  private List<Integer> members(int batch) {
    return answer.batches().get(batch).steps();
  }

  private Cell nextMachines(int step) {
    List<String> names =
        steps.next(step).stream().map(next -> answer.plan().steps().get(next).machine()).toList();
    return names.isEmpty() ? Cell.EMPTY : text(String.join(", ", names));
  }

  private void add(Operation operation) {
    if (operation.kind() == Operation.Kind.SETUP) {
      setup = setup == null ? operation : setup;
      return;
    } else if (batches == null && operation.start().compareTo(operation.end()) == 0) {
      return;
    }
    int batch = operation.batch();
    boolean leads = batch != lastBatch;
    lastBatch = batch;
    if (leads) {
      addStops();
      place++;
    }
    BigDecimal start = (setup == null ? operation : setup).start();
    setup = null;
    boolean whole = operation.kind() == Operation.Kind.BATCH;
    List<Integer> members = whole ? members(batch) : List.of(operation.job().orElseThrow());
    total += members.size();
    if (held >= room) {
      return;
    }
    List<Cell> when =
        List.of(
            Times.cell(BigDecimal.valueOf(batch + 1L)),
            answer.times.startCell(start, operation.end()),
            answer.times.endCell(operation.end()));
    Cell change = leads && changeovers ? changeover(batch) : Cell.EMPTY;
    if (members.size() > 1) {
      List<Cell> row = new ArrayList<>(when);
      row.add(text(members.size() + " orders"));
      details.forEach(detail -> row.add(detail.ofBatch().apply(batch)));
      row.add(Cell.EMPTY);
      addRow(batch, -1, row, change);
    }
    for (int step : members.subList(0, Math.min(members.size(), room - held))) {
      List<Cell> row = new ArrayList<>(when);
      row.add(text(answer.name(steps.job(step))));
      details.forEach(detail -> row.add(detail.ofStep().apply(step)));
      row.add(Times.cell(steps.time(step, operation.machine())));
      boolean alone = members.size() == 1;
      addRow(
          batch,
          whole && alone && !steps.routed ? -1 : steps.job(step),
          row,
          alone ? change : Cell.EMPTY);
      held++;
    }
  }

  private Cell changeover(int batch) {
    Changeover change = answer.changeover(batch);
    return change == null
        ? Cell.EMPTY
        : text(change.from() + " to " + change.to() + ": " + Numbers.plain(change.time()));
  }

  private void addRow(int batch, int job, List<Cell> cells, Cell changeover) {
    if (changeovers) {
      cells.add(changeover);
    }
    rows.add(new Row(batch, job, cells));
  }

  /** Adds the downtime before the next batch, or after the last. */
  private void addStops() {
    if (batches == null || held < total) {
      return;
    }
    for (Stop stop : batches.stopsBefore(place)) {
      if (stop.machine().isEmpty() || stop.machine().equals(machine)) {
        List<Cell> row = new ArrayList<>();
        row.addAll(List.of(Cell.EMPTY, stop.startCell(answer.times), stop.endCell(answer.times)));
        row.add(text("(" + stop.description() + ")"));
        while (row.size() < headers.size()) {
          row.add(Cell.EMPTY);
        }
        rows.add(new Row(-1, -1, row));
      }
    }
  }

  private static Cell text(String text) {
    return new Cell(Cell.Kind.TEXT, text);
  }
}
