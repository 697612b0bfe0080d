package dev.batchline.workbench.session;

import dev.batchline.InputException;
import dev.batchline.Objectives;
import dev.batchline.Schedule;
import dev.batchline.io.input.CellEdits;
import dev.batchline.io.input.Inspection;
import dev.batchline.io.input.OrderColumn;
import dev.batchline.io.input.OrderFile;
import dev.batchline.io.input.OrderReader;
import dev.batchline.io.input.TypedEntry;
import dev.batchline.io.input.columns.Role;
import dev.batchline.io.input.questions.OptionValue;
import dev.batchline.io.input.settings.ReadOptions;
import dev.batchline.io.input.settings.TableFiles;
import dev.batchline.io.notation.Cell;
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
 * @param editFault why the edits do not fit the file; empty if they do
 * @param lapsed the edits of cells that the file has changed since
 */
public record Reading(
    Inputs inputs,
    CellEdits edits,
    @Nullable OrderReader reader,
    Aim aim,
    Inspection inspection,
    @Nullable OrderFile orders,
    String editFault,
    List<CellEdits.CellEdit> lapsed) {
  /** Past this, a page is no longer quick. */
  static final int MAX_ORDERS = 50_000;

  static final String UNSETTLED =
      "There is nothing to plan yet; open the orders and settle their questions.";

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
      return new Reading(inputs, CellEdits.NONE, null, aim, nothing, null, "", List.of());
    }
    NamedFile source = inputs.orders();
    OrderReader reader =
        OrderReader.open(source.name, new ByteArrayInputStream(source.bytes), options);
    Inspection inspection = reader.inspect(answers -> options(inputs, aim, answers));
    OrderFile file = inspection.questions().isEmpty() ? inspection.orders() : null;
    if (file != null && file.problem().jobCount() > MAX_ORDERS) {
      throw new InputException(
          "The workbench takes up to "
              + MAX_ORDERS
              + " orders, and there are "
              + file.problem().jobCount()
              + "; plan them with 'batchline solve'.");
    }
    // The workbench may always reorder, and so takes the default objective of a search.
    Arguments searching = inputs.with(Flag.RESEQUENCE, List.of("true")).arguments();
    Aim chosen =
        file == null
            ? aim
            : Aim.of(args, objectives, Settings.objective(searching, file.problem()));
    return new Reading(inputs, CellEdits.NONE, reader, chosen, inspection, file, "", List.of());
  }

  private static ReadOptions options(Inputs inputs, Aim aim, List<OptionValue> answers) {
    Arguments args = inputs.arguments().with(answers);
    List<Criterion> chosen = new ArrayList<>();
    if (args.has(Flag.OBJECTIVE)) {
      chosen.add(aim.objective());
    }
    if (aim.then() != null) {
      chosen.add(aim.then());
    }
    return Settings.reading(args, aim.all(), chosen, TableFiles.of(inputs.tables()));
  }

  private Reading edited(CellEdits other) {
    OrderFile plain = inspection.questions().isEmpty() ? inspection.orders() : null;
    if (plain == null || reader == null || other.equals(CellEdits.NONE)) {
      return new Reading(inputs, other, reader, aim, inspection, plain, "", List.of());
    }
    List<CellEdits.CellEdit> unused = new ArrayList<>();
    try {
      OrderFile file =
          reader
              .edited(
                  options(inputs, aim, List.of()),
                  (table, layout) -> other.apply(plain, table, layout, unused::add))
              .settled();
      if (!TimeOrigin.of(file.clock()).equals(TimeOrigin.of(plain.clock()))) {
        throw new InputException("This would change the unit of all times; set one under Shop.");
      }
      return new Reading(inputs, other, reader, aim, inspection, file, "", unused);
    } catch (InputException e) {
      // The planner sees orders, not rows.
      String fault = String.valueOf(e.getMessage()).replaceFirst("^Row \\d+, c", "C");
      return new Reading(inputs, other, reader, aim, inspection, null, fault, List.of());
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

  /** Returns the reader of what is typed for a column of the orders, or for a new due date. */
  public TypedEntry entry(String heading) {
    OrderFile plain = inspection.settled();
    return new TypedEntry(
        plain,
        plain.columns().stream()
            .filter(column -> column.header().equals(heading))
            .findFirst()
            .orElse(new OrderColumn(heading, Role.DUE, job -> Cell.EMPTY)));
  }
}
