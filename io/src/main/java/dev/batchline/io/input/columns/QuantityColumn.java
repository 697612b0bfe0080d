package dev.batchline.io.input.columns;

import dev.batchline.Batching;
import dev.batchline.InputException;
import dev.batchline.Line;
import dev.batchline.io.calendar.Unit;
import dev.batchline.io.input.headings.ExportNames;
import dev.batchline.io.input.headings.HeadingHints;
import dev.batchline.io.input.headings.TimeHeading;
import dev.batchline.io.input.questions.OpenQuestion;
import dev.batchline.io.input.table.Table;
import dev.batchline.io.input.table.TextColumn;
import dev.batchline.io.notation.Numbers;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.StringJoiner;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Finds the quantity, and decides which times are for one unit. */
final class QuantityColumn {
  private final Layout layout;

  /** The columns whose headings say "quantity" most plainly, less those that --ignore names. */
  private final List<TextColumn> candidates = new ArrayList<>();

  private boolean declined;

  /** Sets the quantities aside, before they can be taken for machines. */
  QuantityColumn(Layout layout) {
    this.layout = layout;
    int best = ExportNames.NONE;
    for (TextColumn column : layout.table.columns()) {
      boolean open = layout.isFree(column) && !layout.perUnit.contains(column);
      int rank =
          open || layout.ignored.contains(column) || layout.role(column) == Role.SIZE
              ? ExportNames.quantityRank(column.header)
              : ExportNames.NONE;
      if (rank == ExportNames.NONE
          || !(layout.list
              ? column.hasDigit()
              : layout.counts(column).isNumeric()
                  && (rank <= 0 || HeadingHints.isSomethingElse(column.header)))) {
        continue;
      }
      if (open) {
        layout.set(column, Role.CARRIED, "a count");
      }
      if (rank < best) {
        best = rank;
        candidates.clear();
      }
      if (rank == best) {
        candidates.add(column);
      }
    }
    if (!candidates.isEmpty()) {
      layout.pieces = candidates.get(0);
    }
    declined =
        candidates.removeAll(layout.ignored)
            && layout.carried().stream()
                .noneMatch(column -> ExportNames.quantityRank(column.header) <= 0);
    for (TextColumn column : layout.free()) {
      if (ExportNames.isCavities(column.header)) {
        layout.set(column, Role.CARRIED, "a count");
      }
    }
  }

  void apply() {
    List<TextColumn> machines = layout.machines();
    TextColumn size = layout.get("size");
    TextColumn extra = layout.get("extra-time");
    for (TextColumn column : layout.perUnit) {
      if (!machines.contains(column) && column != size && column != extra) {
        throw new InputException(
            "--per-unit names the "
                + Table.title(column)
                + ", which is read neither as a machine's times nor as the size; leave it out, or make it one with --column or --components.");
      }
    }
    TextColumn chosen = layout.get("quantity");
    if (chosen != null) {
      candidates.clear();
      candidates.add(chosen);
    }
    Map<TextColumn, TimeHeading> scaled = new LinkedHashMap<>();
    if (chosen != null || !layout.perUnit.isEmpty() || layout.list || mayMultiply()) {
      findScaledTimes(machines, scaled);
    }
    for (TextColumn column : Stream.of(size, extra).filter(Objects::nonNull).toList()) {
      if (layout.perUnit.contains(column)
          || (TimeHeading.saysPerPiece(column.header)
              && !candidates.isEmpty()
              && !candidates.contains(column))) {
        scaled.put(
            column,
            column == size
                ? new TimeHeading(TimeHeading.SILENT, TimeHeading.Basis.PER_UNIT, null, 1)
                : TimeHeading.of(column.header));
      }
    }
    if (scaled.isEmpty() || (candidates.isEmpty() && needsNoQuantity(scaled))) {
      return;
    }
    takeQuantity(scaled.keySet().iterator().next());
    scaled.forEach(this::scale);
    for (TextColumn column : layout.carried()) {
      if (ExportNames.isDone(column.header)
          && layout.counts(column).isNumeric()
          && ExportNames.quantityRank(candidates.get(0).header) != ExportNames.OPEN_QUANTITY) {
        doubtDone(column);
      }
    }
  }

  private void findScaledTimes(List<TextColumn> machines, Map<TextColumn, TimeHeading> scaled) {
    List<TextColumn> unsaid = new ArrayList<>();
    for (TextColumn column : machines) {
      TimeHeading heading = asSaid(column);
      boolean load = isOven(column);
      if (layout.perUnit.contains(column)
          || heading.basis() == TimeHeading.Basis.RATE
          || (heading.basis() == TimeHeading.Basis.PER_UNIT && !load)) {
        scaled.put(column, heading);
      } else if (heading.basis() != TimeHeading.Basis.TOTAL && !load) {
        unsaid.add(column);
      }
    }
    if (!unsaid.isEmpty() && Collections.disjoint(layout.perUnit, machines) && matters()) {
      throw perUnitOrTotal(unsaid, scaled.keySet());
    }
  }

  /** Returns what a column's heading says of its times, unless --unit-of says what they are for. */
  private TimeHeading asSaid(TextColumn column) {
    for (Map.Entry<String, String> said : layout.options.columns().units().entrySet()) {
      if (said.getValue().startsWith("per-") && layout.finder.lookUp(said.getKey()) == column) {
        return new TimeHeading(
            TimeHeading.SOME_TIME,
            said.getValue().equals(UnitColumns.PER_PIECE)
                ? TimeHeading.Basis.PER_UNIT
                : TimeHeading.Basis.TOTAL,
            null,
            1);
      }
    }
    return TimeHeading.of(column.header);
  }

  /** Where every order has made pieces, the list is more likely a record of past work. */
  private void doubtDone(TextColumn column) {
    List<String> counts = column.distinct(Integer.MAX_VALUE);
    String doubt = "may count pieces that are made already";
    if (counts.equals(List.of("0"))) {
      return;
    } else if (counts.contains("0") || column.hasEmptyCell()) {
      layout.unread().addLikely(column, doubt, "done");
    } else {
      layout.unread().add(column, doubt, "done");
    }
  }

  /** With --components, other columns have always been carried along, quantities too. */
  private boolean mayMultiply() {
    return !candidates.isEmpty()
        && layout.options.columns().components() == null
        && layout.role(candidates.get(0)) != Role.SIZE;
  }

  /** Returns whether a column's times are those of whole loads. */
  private boolean isOven(TextColumn column) {
    return layout.options.shop().batching() == Batching.PARALLEL
        && (layout.line() == Line.FLOW || column == layout.batchMachine());
  }

  /** Returns the column with the pieces that one cycle makes, if these times may be a cycle's. */
  private @Nullable TextColumn cavities(TextColumn times) {
    if (layout.role(times) != Role.MACHINE
        || times != layout.batchMachine()
        || TimeHeading.of(times.header).basis() == TimeHeading.Basis.RATE) {
      return null;
    }
    if (layout.get("cavities") == null && !TimeHeading.saysPerPiece(times.header)) {
      List<TextColumn> found =
          layout.carried().stream()
              .filter(
                  column ->
                      ExportNames.isCavities(column.header) && layout.counts(column).isNumeric())
              .toList();
      if (found.size() > 1) {
        throw Layout.which(
            "Several columns could say how many pieces a cycle makes.", "cavities", found);
      }
      found.forEach(column -> layout.assign("cavities", column, "by its heading"));
    }
    return layout.get("cavities");
  }

  /** Returns whether a quantity would change any time, and is not there just to fill a batch. */
  private boolean matters() {
    for (TextColumn column : candidates) {
      if (layout.role(column) != Role.SIZE && !column.distinct(2).equals(List.of("1"))) {
        return true;
      }
    }
    return false;
  }

  private OpenQuestion perUnitOrTotal(List<TextColumn> unsaid, Set<TextColumn> scaled) {
    StringJoiner names = new StringJoiner(", ");
    for (TextColumn column : unsaid) {
      names.add(Table.quote(column.name()));
    }
    OpenQuestion question =
        new OpenQuestion(
            "There is a quantity in "
                + Table.title(candidates.get(0))
                + ". Are the times in "
                + names
                + " for one unit or for the whole order?");
    boolean perUnitFirst = seemsPerUnit(unsaid.get(0));
    if (perUnitFirst
        && layout.options.shop().isJobShop()
        && layout.options.shop().tables().machines() != null) {
      question.choice(
          "for one unit, but in an oven for the whole load",
          "--unit-of",
          unsaid.stream().map(column -> column.heading() + "=" + UnitColumns.PER_PIECE).toList());
    }
    if (perUnitFirst) {
      question.choice("for one unit", "--per-unit", Layout.headings(unsaid));
    }
    if (!scaled.isEmpty()) {
      question.choice("for the whole order", "--per-unit", Layout.headings(scaled));
    } else if (layout.get("quantity") == null
        && ExportNames.quantityRank(candidates.get(0).header) != ExportNames.OPEN_QUANTITY) {
      question.choice("for the whole order", "--ignore", Layout.headings(candidates));
    } else {
      // An open quantity that was ignored would no longer show which rows are over.
      question.choice(
          "for the whole order",
          "--unit-of",
          unsaid.stream().map(column -> column.heading() + "=" + UnitColumns.PER_ORDER).toList());
    }
    return perUnitFirst
        ? question
        : question.choice("for one unit", "--per-unit", Layout.headings(unsaid));
  }

  /**
   * Orders the answers: times per unit are likely if the first order would then take under a day.
   */
  private boolean seemsPerUnit(TextColumn times) {
    int row = Math.min(times.firstFilled(), times.size() - 1);
    BigDecimal time = Numbers.parse(times.get(row));
    BigDecimal quantity = Numbers.parse(candidates.get(0).get(row));
    Unit unit =
        Objects.requireNonNullElse(
            TimeHeading.of(times.header).unit(),
            Objects.requireNonNullElse(layout.options.calendar().unit(), Unit.MINUTES));
    return time == null
        || quantity == null
        || time.doubleValue() * quantity.doubleValue() * unit.seconds <= Unit.DAYS.seconds;
  }

  /** Returns whether each row is one unit: the user has said so, or nothing could be a quantity. */
  private boolean needsNoQuantity(Map<TextColumn, TimeHeading> scaled) {
    for (TimeHeading heading : scaled.values()) {
      if (heading.basis() == TimeHeading.Basis.RATE || heading.pieces() > 1) {
        return false;
      }
    }
    return layout.perUnit.isEmpty() && (declined || mightBeQuantities().isEmpty());
  }

  private List<TextColumn> mightBeQuantities() {
    List<TextColumn> columns = new ArrayList<>();
    for (TextColumn column : layout.table.columns()) {
      if (layout.role(column) == Role.CARRIED
          && !layout.ignored.contains(column)
          && layout.counts(column).isNumeric()
          && TimeHeading.of(column.header).rank() == TimeHeading.SILENT
          && !ExportNames.isPriority(column.header)
          && !ExportNames.isCavities(column.header)
          && !ExportNames.namesMachines(column.header)
          && !HeadingHints.isCode(column.header)) {
        columns.add(column);
      }
    }
    return columns;
  }

  private void takeQuantity(TextColumn times) {
    String subject = "The " + Table.title(times) + " needs each order's quantity";
    if (candidates.size() > 1) {
      throw Layout.which(subject + ", and several columns could hold it.", "quantity", candidates);
    } else if (candidates.isEmpty()) {
      List<TextColumn> possible = mightBeQuantities();
      OpenQuestion question =
          Layout.which(
              subject
                  + (possible.isEmpty()
                      ? "; add a column 'quantity', and do not --ignore it."
                      : ". Which column holds it?"),
              "quantity",
              possible);
      boolean optional =
          layout.perUnit.isEmpty()
              && TimeHeading.of(times.header).basis() == TimeHeading.Basis.PER_UNIT;
      throw optional && !possible.isEmpty()
          ? question.choice("each row is one unit", "--ignore", Layout.headings(possible))
          : question;
    } else if (layout.get("quantity") != null) {
      return;
    }
    TextColumn quantity = candidates.get(0);
    if (layout.role(quantity) == Role.SIZE) {
      layout.share("quantity", quantity);
    } else {
      layout.assign("quantity", quantity, "by its heading");
    }
  }

  private void scale(TextColumn column, TimeHeading heading) {
    boolean rate = heading.basis() == TimeHeading.Basis.RATE;
    layout.timeRules.put(
        column,
        new TimeRule(
            rate ? TimeHeading.Basis.RATE : TimeHeading.Basis.PER_UNIT,
            heading.pieces(),
            null,
            cavities(column)));
    String quantity = Table.quote(candidates.get(0).name());
    layout.explain(
        column,
        rate
            ? "a rate, by which " + quantity + " is divided"
            : "for "
                + (heading.pieces() == 1 ? "one unit" : heading.pieces() + " units")
                + ", so multiplied by "
                + quantity);
  }
}
