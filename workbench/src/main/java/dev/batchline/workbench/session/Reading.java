package dev.batchline.workbench.session;

import dev.batchline.InputException;
import dev.batchline.Line;
import dev.batchline.Objectives;
import dev.batchline.Schedule;
import dev.batchline.io.input.CellEdits;
import dev.batchline.io.input.Inspection;
import dev.batchline.io.input.OrderCells;
import dev.batchline.io.input.OrderFile;
import dev.batchline.io.input.OrderReader;
import dev.batchline.io.input.ShopRows;
import dev.batchline.io.input.TypedEntry;
import dev.batchline.io.input.questions.OpenQuestion;
import dev.batchline.io.input.questions.OptionValue;
import dev.batchline.io.input.settings.ReadOptions;
import dev.batchline.io.input.settings.ShopTables;
import dev.batchline.io.input.settings.TableFiles;
import dev.batchline.io.input.settings.TableSource;
import dev.batchline.io.input.table.ShopTableKind;
import dev.batchline.io.options.Arguments;
import dev.batchline.io.options.Flag;
import dev.batchline.io.options.Settings;
import dev.batchline.spi.Criterion;
import dev.batchline.workbench.work.Inputs;
import dev.batchline.workbench.work.NamedFile;
import dev.batchline.workbench.work.TimeOrigin;
import dev.batchline.workbench.work.Work;
import java.io.ByteArrayInputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The typed orders of some inputs. It is made from bytes alone, and so opens no file. The file is
 * guessed at as it came; edits go in afterwards, and moves never come here.
 *
 * @param inspection how the file is read, with its open questions or its fault
 * @param orders with the edits, unless something is open
 * @param cells those of these orders
 * @param editFault why the edits do not fit the file; empty if they do
 * @param lapsed the edits of cells that the file has changed since
 */
public record Reading(
    Inputs inputs,
    CellEdits edits,
    @Nullable Source source,
    Aim aim,
    Inspection inspection,
    @Nullable OrderFile orders,
    @Nullable OrderCells cells,
    String editFault,
    List<CellEdits.CellEdit> lapsed) {
  /** Past this, a page is no longer quick. */
  static final int MAX_ORDERS = 50_000;

  static final String UNSETTLED =
      "There is nothing to plan yet; open the orders and settle their questions.";

  /** The file as it came. It has cells once nothing about it is open. */
  record Source(OrderReader reader, ReadOptions options, @Nullable OrderCells cells) {}

  /** The options whose tables may be sheets beside the orders. */
  public static final List<Flag> SHEETS =
      List.of(Flag.MACHINES, Flag.DOWNTIME, Flag.CHANGEOVERS, Flag.ROUTINGS);

  /** What is minimised, among all the objectives that score a plan. */
  public record Aim(Objectives all, Criterion objective, @Nullable Criterion then) {
    static Aim of(Arguments args, Objectives objectives, String otherwise) {
      Map<String, String> parameters = args.pairs(Flag.PARAM);
      Objectives all = parameters.isEmpty() ? objectives : objectives.withParameters(parameters);
      String then = args.text(Flag.THEN);
      return new Aim(
          all,
          all.parse(Objects.requireNonNullElse(args.text(Flag.OBJECTIVE), otherwise)),
          then == null ? null : all.parse(then));
    }

    /** Compares two plans, the better first. */
    int compare(Schedule one, Schedule other) {
      int order = one.value(objective).compareTo(other.value(objective));
      return order != 0 || then == null ? order : one.value(then).compareTo(other.value(then));
    }
  }

  /**
   * Reads a piece of work, reusing what it shares with an earlier reading.
   *
   * @throws InputException if an option is bad, or the file holds no table
   */
  static Reading of(Work work, Objectives objectives, @Nullable Reading earlier) {
    boolean known = earlier != null && earlier.inputs.equals(work.inputs());
    Reading plain = earlier != null && known ? earlier : of(work.inputs(), objectives);
    return plain.edits.equals(work.edits()) ? plain : plain.edited(work.edits());
  }

  private static Reading of(Inputs inputs, Objectives objectives) {
    Arguments args = inputs.arguments();
    Aim aim = Aim.of(args, objectives, Settings.DEFAULT_OBJECTIVE);
    Settings.solver(args).build();
    ReadOptions options = options(inputs, aim, List.of());
    if (!inputs.hasOrders()) {
      Inspection nothing = new Inspection("", List.of(), List.of(), null, null);
      return new Reading(inputs, CellEdits.NONE, null, aim, nothing, null, null, "", List.of());
    }
    NamedFile given = inputs.orders();
    OrderReader reader =
        OrderReader.open(given.name, new ByteArrayInputStream(given.bytes), options);
    Inspection inspection = reader.inspect(answers -> options(inputs, aim, answers));
    OrderFile file = inspection.questions().isEmpty() ? inspection.orders() : null;
    if (file != null && file.problem().stepCount() > MAX_ORDERS) {
      throw new InputException(
          "The workbench takes up to "
              + MAX_ORDERS
              + " orders or steps, and there are "
              + file.problem().stepCount()
              + "; plan them with 'batchline solve'.");
    }
    // The workbench may always reorder, and so takes the default objective of a search.
    Arguments searching = inputs.with(Flag.RESEQUENCE, List.of("true")).arguments();
    Aim chosen =
        file == null
            ? aim
            : Aim.of(args, objectives, Settings.objective(searching, file.problem()));
    List<OrderCells> cells = new ArrayList<>();
    if (file != null) {
      reader
          .edited(options, (table, layout) -> cells.add(new OrderCells(table, layout, options)))
          .settled();
    }
    Source source = new Source(reader, options, file == null ? null : cells.get(0));
    return new Reading(
            inputs, CellEdits.NONE, source, chosen, inspection, null, null, "", List.of())
        .edited(CellEdits.NONE);
  }

  private static ReadOptions options(Inputs inputs, Aim aim, List<OptionValue> answers) {
    // The workbench has its own previous plan, and freezes that as it carries on.
    Arguments args = inputs.without(Flag.FREEZE).arguments().with(answers);
    List<Criterion> chosen = new ArrayList<>();
    if (args.has(Flag.OBJECTIVE)) {
      chosen.add(aim.objective());
    }
    if (aim.then() != null) {
      chosen.add(aim.then());
    }
    return Settings.reading(args, aim.all(), chosen, TableFiles.of(inputs.files()));
  }

  private Reading edited(CellEdits other) {
    Source file = source;
    OrderCells given = file == null ? null : file.cells();
    if (file == null || given == null) {
      return new Reading(inputs, other, file, aim, inspection, null, null, "", List.of());
    }
    OrderFile plain = inspection.settled();
    if (other.equals(CellEdits.NONE)) {
      return new Reading(inputs, other, file, aim, inspection, plain, given, "", List.of());
    }
    List<CellEdits.CellEdit> unused = new ArrayList<>();
    List<OrderCells> typed = new ArrayList<>();
    try {
      OrderFile changed =
          file.reader()
              .edited(
                  file.options(),
                  (table, layout) -> {
                    other.apply(given, table, layout, unused::add);
                    typed.add(new OrderCells(table, layout, file.options()));
                  })
              .settled();
      if (!TimeOrigin.of(changed.clock()).equals(TimeOrigin.of(plain.clock()))) {
        throw new InputException("This would change the unit of all times; set one under Shop.");
      }
      return new Reading(inputs, other, file, aim, inspection, changed, typed.get(0), "", unused);
    } catch (InputException e) {
      // The planner sees orders, not rows.
      String fault = String.valueOf(e.getMessage()).replaceFirst("^Row \\d+, c", "C");
      return new Reading(inputs, other, file, aim, inspection, null, null, fault, List.of());
    }
  }

  /** Returns why there are no orders even once the questions are answered, if so. */
  @Nullable String fault() {
    return editFault.isEmpty() ? inspection.fault() : editFault;
  }

  public OrderFile settled() {
    if (orders == null) {
      throw new InputException(UNSETTLED);
    }
    return orders;
  }

  public OrderCells editedCells() {
    settled();
    return Objects.requireNonNull(cells);
  }

  private Source file() {
    if (source == null) {
      throw new InputException(UNSETTLED);
    }
    return source;
  }

  private OrderCells fileCells() {
    settled();
    return Objects.requireNonNull(file().cells());
  }

  boolean isInFile(String order) {
    return fileCells().has(order);
  }

  /** Returns the reader of what is typed in a field. */
  public TypedEntry entry(OrderCells.Field field) {
    return new TypedEntry(fileCells(), field);
  }

  /** Returns where a table of the shop comes from, which may be a sheet beside the orders. */
  public @Nullable TableSource tableSource(Flag flag) {
    try {
      return tableIn(file().reader().tables(file().options()), flag);
    } catch (OpenQuestion open) {
      throw new InputException(open.question().text());
    }
  }

  /** Returns whether such a table is a sheet of the orders' own workbook. */
  public boolean hasSheet(Flag flag) {
    TableSource table = tableSource(flag);
    return table != null && !inputs.tables().containsKey(table.file());
  }

  /** Returns the options whose tables stand in the place of a sheet that would be found. */
  public List<Flag> overruledSheets() {
    Inputs bare = inputs.without(SHEETS.toArray(Flag[]::new));
    if (settled().problem().line() != Line.JOB_SHOP || bare.options().equals(inputs.options())) {
      return List.of();
    }
    try {
      ShopTables sheets = file().reader().tables(options(bare, aim, List.of()));
      return SHEETS.stream()
          .filter(flag -> inputs.arguments().has(flag) && tableIn(sheets, flag) != null)
          .toList();
    } catch (OpenQuestion | InputException chosen) {
      // The options are what settles which sheet is meant.
      return List.of();
    }
  }

  private static @Nullable TableSource tableIn(ShopTables tables, Flag flag) {
    return switch (flag) {
      case MACHINES -> tables.machines();
      case DOWNTIME -> tables.downtime();
      case CHANGEOVERS -> tables.changeovers();
      default -> tables.routings();
    };
  }

  /** Returns a copy of one of the shop's tables. */
  public ShopRows table(Flag flag) {
    return new ShopRows(ShopTableKind.valueOf(flag.name()), tableSource(flag), file().options());
  }

  /** Returns a job shop's table of machines, with a row for each that only its steps name. */
  public ShopRows machines() {
    ShopRows table = table(Flag.MACHINES);
    int names = table.column("machine");
    List<String> missing = new ArrayList<>(settled().problem().batchMachines());
    table.rows.forEach(row -> missing.remove(row.get(names)));
    missing.forEach(name -> table.addRow().set(names, name));
    return table;
  }
}
