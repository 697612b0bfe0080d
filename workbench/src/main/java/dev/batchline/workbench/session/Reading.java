package dev.batchline.workbench.session;

import dev.batchline.InputException;
import dev.batchline.Line;
import dev.batchline.Objectives;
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
import dev.batchline.io.output.answer.Aim;
import dev.batchline.io.output.answer.Reordering;
import dev.batchline.spi.Criterion;
import dev.batchline.workbench.work.Inputs;
import dev.batchline.workbench.work.NamedFile;
import dev.batchline.workbench.work.TimeOrigin;
import dev.batchline.workbench.work.Work;
import java.io.ByteArrayInputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The typed orders of some inputs. It is made from bytes alone, and so opens no file. The file is
 * guessed at as it came; edits go in afterwards, and moves never come here. Immutable.
 */
public final class Reading {
  /** Past this, a page is no longer quick. */
  static final int MAX_ORDERS = 50_000;

  static final String UNSETTLED =
      "There is nothing to plan yet; open the orders and settle their questions.";

  /** The options whose tables may be sheets beside the orders. */
  public static final List<Flag> SHEETS =
      List.of(Flag.MACHINES, Flag.DOWNTIME, Flag.CHANGEOVERS, Flag.ROUTINGS);

  /** How the file is read, with its open questions or its fault. */
  public final Inspection inspection;

  /** Why the edits do not fit the file; empty if they do. */
  public String editFault = "";

  /** The edits of cells that the file has changed since. */
  public final List<CellEdits.CellEdit> lapsed = new ArrayList<>();

  /** The objectives as they are installed, before any --param. */
  final Objectives installed;

  final Inputs inputs;
  final Aim aim;

  /** With the edits, unless something is open. */
  @Nullable OrderFile orders;

  private final CellEdits edits;
  private final Objectives objectives;
  private final @Nullable OrderReader reader;
  private final ReadOptions options;

  // The cells of the file as it came, and those of the orders.
  private @Nullable OrderCells given;
  private @Nullable OrderCells cells;

  /**
   * Reads inputs as they came.
   *
   * @throws InputException if an option is bad, or the file holds no table
   */
  Reading(Inputs inputs, Objectives installed) {
    this.inputs = inputs;
    this.installed = installed;
    edits = CellEdits.NONE;
    Arguments args = inputs.arguments();
    objectives = Settings.withParameters(args, installed);
    options = options(inputs, List.of());
    Settings.solver(args).build();
    NamedFile file = inputs.orders();
    reader =
        inputs.hasOrders()
            ? OrderReader.open(file.name, new ByteArrayInputStream(file.bytes), options)
            : null;
    inspection =
        reader == null
            ? new Inspection("", List.of(), List.of(), null, null)
            : reader.inspect(answers -> options(inputs, answers));
    orders = inspection.questions().isEmpty() ? inspection.orders() : null;
    String goal = Settings.DEFAULT_OBJECTIVE;
    if (orders != null && reader != null) {
      if (orders.problem().stepCount() > MAX_ORDERS) {
        throw new InputException(
            "The workbench takes up to %s orders or steps, and there are %s; plan them with 'batchline solve'."
                .formatted(MAX_ORDERS, orders.problem().stepCount()));
      }
      // The workbench may always reorder, and so takes the default objective of a search.
      goal = Settings.objective(args.with(Flag.RESEQUENCE, List.of("true")), orders.problem());
      reader.edited(options, layout -> given = new OrderCells(layout)).settled();
      cells = given;
    }
    Criterion then = args.all(Flag.THEN).stream().findFirst().map(objectives::parse).orElse(null);
    aim =
        new Aim(
            objectives.criteria(),
            objectives.parse(args.text(Flag.OBJECTIVE, goal)),
            then,
            Reordering.NONE);
  }

  /** Reads the same file with other edits. */
  private Reading(Reading plain, CellEdits edits) {
    this.edits = edits;
    inputs = plain.inputs;
    installed = plain.installed;
    objectives = plain.objectives;
    options = plain.options;
    reader = plain.reader;
    inspection = plain.inspection;
    aim = plain.aim;
    given = plain.given;
    try {
      orders = given == null ? null : edited(given);
    } catch (InputException e) {
      // The planner sees orders, not rows.
      editFault = String.valueOf(e.getMessage()).replaceFirst("^Row \\d+, c", "C");
      lapsed.clear();
    }
  }

  private OrderFile edited(OrderCells original) {
    cells = original;
    if (edits.equals(CellEdits.NONE)) {
      return inspection.settled();
    }
    OrderFile changed =
        reader()
            .edited(
                options,
                layout -> {
                  edits.apply(original, layout, lapsed::add);
                  cells = new OrderCells(layout);
                })
            .settled();
    if (!TimeOrigin.of(changed.clock()).equals(TimeOrigin.of(inspection.settled().clock()))) {
      throw new InputException("This would change the unit of all times; set one under Shop.");
    }
    return changed;
  }

  /** Reads other inputs as they came. */
  Reading of(Inputs other) {
    return new Reading(other, installed);
  }

  /** Reads a piece of work, reusing what it shares with this reading. */
  Reading of(Work work) {
    Reading plain = inputs.equals(work.inputs()) ? this : of(work.inputs());
    return plain.edits.equals(work.edits()) ? plain : new Reading(plain, work.edits());
  }

  private ReadOptions options(Inputs from, List<OptionValue> answers) {
    // The workbench has its own previous plan, and freezes that as it carries on.
    Arguments args = from.without(Flag.FREEZE).arguments();
    List<Criterion> chosen =
        Stream.of(Flag.OBJECTIVE, Flag.THEN)
            .flatMap(flag -> args.all(flag).stream().limit(1))
            .map(objectives::parse)
            .toList();
    return Settings.reading(args.with(answers), objectives, chosen, TableFiles.of(from.files()));
  }

  Objectives objectives() {
    return objectives;
  }

  /** Returns why there are no orders even once the questions are answered, if so. */
  @Nullable String fault() {
    return editFault.isEmpty() ? inspection.fault() : editFault;
  }

  private static <T> T known(@Nullable T part) {
    if (part == null) {
      throw new InputException(UNSETTLED);
    }
    return part;
  }

  public OrderFile settled() {
    return known(orders);
  }

  public OrderCells editedCells() {
    return known(orders == null ? null : cells);
  }

  private OrderReader reader() {
    return known(reader);
  }

  boolean isInFile(String order) {
    return known(given).has(order);
  }

  /** Returns the reader of what is typed in a field. */
  public TypedEntry entry(OrderCells.Field field) {
    return new TypedEntry(known(given), field);
  }

  /** Returns where a table of the shop comes from, which may be a sheet beside the orders. */
  @Nullable TableSource tableSource(Flag flag) {
    try {
      return tableIn(reader().tables(options), flag);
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
    List<Flag> named = SHEETS.stream().filter(inputs.arguments()::has).toList();
    if (settled().problem().line() != Line.JOB_SHOP || named.isEmpty()) {
      return List.of();
    }
    try {
      ShopTables sheets =
          reader().tables(options(inputs.without(named.toArray(Flag[]::new)), List.of()));
      return named.stream().filter(flag -> tableIn(sheets, flag) != null).toList();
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
    return new ShopRows(ShopTableKind.valueOf(flag.name()), tableSource(flag), options);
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
