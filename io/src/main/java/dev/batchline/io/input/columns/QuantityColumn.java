package dev.batchline.io.input.columns;

import static dev.batchline.io.input.table.Table.quote;
import static dev.batchline.io.notation.Refusals.refusal;
import static java.util.Objects.requireNonNullElse;

import dev.batchline.Line;
import dev.batchline.io.calendar.Unit;
import dev.batchline.io.input.headings.ExportNames;
import dev.batchline.io.input.headings.HeadingHints;
import dev.batchline.io.input.headings.TimeHeading;
import dev.batchline.io.input.headings.TimeHeading.Basis;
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
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Finds the quantity, and decides which times are for one unit. */
final class QuantityColumn {
  private final Layout layout;

  /** The columns whose headings say "quantity" most plainly, less those that --ignore names. */
  private final List<TextColumn> candidates = new ArrayList<>();

  private final boolean declined;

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
      if (rank == ExportNames.NONE || !holdsCounts(column, rank)) {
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
            && layout.carried(column -> ExportNames.quantityRank(column.header) <= 0).isEmpty();
    for (TextColumn column : layout.free(column -> ExportNames.isCavities(column.header))) {
      layout.set(column, Role.CARRIED, "a count");
    }
  }

  private boolean holdsCounts(TextColumn column, int rank) {
    return layout.list
        ? column.hasDigit()
        : column.isNumeric() && (rank <= 0 || HeadingHints.isSomethingElse(column.header));
  }

  void apply() {
    List<TextColumn> machines = layout.machines();
    TextColumn size = layout.get("size");
    TextColumn extra = layout.get("extra-time");
    for (TextColumn column : layout.perUnit) {
      if (!machines.contains(column) && column != size && column != extra) {
        throw refusal(
            "--per-unit names the %s, which is read neither as a machine's times nor as the size; leave it out, or make it one with --column or --components.",
            column);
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
        scaled.put(column, column == size ? said(Basis.PER_UNIT) : column.header.time());
      }
    }
    if (scaled.isEmpty() || (candidates.isEmpty() && needsNoQuantity(scaled))) {
      return;
    }
    takeQuantity(scaled.keySet().iterator().next());
    scaled.forEach(this::scale);
    if (!isOpenQuantity()) {
      layout
          .carried(column -> ExportNames.isDone(column.header) && column.isNumeric())
          .forEach(this::doubtDone);
    }
  }

  private void findScaledTimes(List<TextColumn> machines, Map<TextColumn, TimeHeading> scaled) {
    List<TextColumn> unsaid = new ArrayList<>();
    for (TextColumn column : machines) {
      TimeHeading heading = asSaid(column);
      boolean load = isOven(column);
      if (layout.perUnit.contains(column)
          || heading.basis() == Basis.RATE
          || (heading.basis() == Basis.PER_UNIT && !load)) {
        scaled.put(column, heading);
      } else if (heading.basis() != Basis.TOTAL && !load) {
        unsaid.add(column);
      }
    }
    if (!unsaid.isEmpty() && Collections.disjoint(layout.perUnit, machines) && matters()) {
      throw perUnitOrTotal(unsaid, scaled.keySet());
    }
  }

  /** Returns what a column's heading says of its times, unless --unit-of says what they are for. */
  private TimeHeading asSaid(TextColumn column) {
    for (Map.Entry<String, String> unit : layout.choices.units().entrySet()) {
      if (unit.getValue().startsWith("per-") && layout.finder.lookUp(unit.getKey()) == column) {
        return said(unit.getValue().equals(UnitColumns.PER_PIECE) ? Basis.PER_UNIT : Basis.TOTAL);
      }
    }
    return column.header.time();
  }

  private static TimeHeading said(Basis basis) {
    return new TimeHeading(TimeHeading.SOME_TIME, basis, null, 1);
  }

  private boolean isOpenQuantity() {
    return ExportNames.quantityRank(candidates.get(0).header) == ExportNames.OPEN_QUANTITY;
  }

  /** Where every order has made pieces, the list is more likely a record of past work. */
  private void doubtDone(TextColumn column) {
    List<String> counts = column.distinct();
    String doubt = "may count pieces that are made already";
    if (counts.equals(List.of("0"))) {
      return;
    } else if (counts.contains("0") || column.hasEmptyCell()) {
      layout.unread.addLikely(column, doubt, "done");
    } else {
      layout.unread.add(column, doubt, "done");
    }
  }

  /** With --components, other columns are carried along, quantities too. */
  private boolean mayMultiply() {
    return !candidates.isEmpty()
        && layout.choices.components() == null
        && layout.role(candidates.get(0)) != Role.SIZE;
  }

  /** Returns whether a column's times are those of whole loads. */
  private boolean isOven(TextColumn column) {
    return layout.shop.hasOvens()
        && (layout.line() == Line.FLOW || column == layout.batchMachine());
  }

  /** Returns the column with the pieces that one cycle makes, if these times may be a cycle's. */
  private @Nullable TextColumn cavities(TextColumn times) {
    if (layout.role(times) != Role.MACHINE
        || times != layout.batchMachine()
        || times.header.time().basis() == Basis.RATE) {
      return null;
    }
    if (!layout.has("cavities") && !TimeHeading.saysPerPiece(times.header)) {
      List<TextColumn> found =
          layout.carried(column -> ExportNames.isCavities(column.header) && column.isNumeric());
      if (found.size() > 1) {
        throw Layout.which(
            "cavities", found, "Several columns could say how many pieces a cycle makes.");
      }
      found.forEach(column -> layout.assign("cavities", column));
    }
    return layout.get("cavities");
  }

  /** Returns whether a quantity would change any time, and is not there just to fill a batch. */
  private boolean matters() {
    return candidates.stream()
        .anyMatch(
            column -> layout.role(column) != Role.SIZE && !column.distinct(2).equals(List.of("1")));
  }

  private OpenQuestion perUnitOrTotal(List<TextColumn> unsaid, Set<TextColumn> scaled) {
    String names = Table.list(unsaid.stream().map(TextColumn::name).toList(), unsaid.size());
    OpenQuestion question =
        new OpenQuestion(
            "There is a quantity in %s. Are the times in %s for one unit or for the whole order?",
            candidates.get(0), names);
    Function<String, List<String>> each =
        basis -> unsaid.stream().map(column -> column.heading() + "=" + basis).toList();
    boolean perUnitFirst = seemsPerUnit(unsaid.get(0));
    if (perUnitFirst && layout.shop.isJobShop() && layout.shop.tables().machines() != null) {
      String meaning = "for one unit, but in an oven for the whole load";
      question.choice(meaning, "--unit-of", each.apply(UnitColumns.PER_PIECE));
    }
    if (perUnitFirst) {
      question.choice("for one unit", "--per-unit", Layout.headings(unsaid));
    }
    if (!scaled.isEmpty()) {
      question.choice("for the whole order", "--per-unit", Layout.headings(scaled));
    } else if (!layout.has("quantity") && !isOpenQuantity()) {
      question.choice("for the whole order", "--ignore", Layout.headings(candidates));
    } else {
      // An open quantity that was ignored would no longer show which rows are over.
      question.choice("for the whole order", "--unit-of", each.apply(UnitColumns.PER_ORDER));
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
    Unit bare = requireNonNullElse(layout.options.calendar().unit(), Unit.MINUTES);
    Unit unit = requireNonNullElse(times.header.time().unit(), bare);
    return time == null
        || quantity == null
        || time.doubleValue() * quantity.doubleValue() * unit.seconds <= Unit.DAYS.seconds;
  }

  /** Returns whether each row is one unit: the user has said so, or nothing could be a quantity. */
  private boolean needsNoQuantity(Map<TextColumn, TimeHeading> scaled) {
    return scaled.values().stream()
            .noneMatch(time -> time.basis() == Basis.RATE || time.pieces() > 1)
        && layout.perUnit.isEmpty()
        && (declined || mightBeQuantities().isEmpty());
  }

  private List<TextColumn> mightBeQuantities() {
    return layout.carried(
        column ->
            column.isNumeric()
                && column.header.time().isSilent()
                && !ExportNames.isPriority(column.header)
                && !ExportNames.isCavities(column.header)
                && !ExportNames.namesMachines(column.header)
                && !HeadingHints.isCode(column.header));
  }

  private void takeQuantity(TextColumn times) {
    String subject = "The " + times + " needs each order's quantity";
    if (candidates.size() > 1) {
      throw Layout.which("quantity", candidates, subject + ", and several columns could hold it.");
    } else if (candidates.isEmpty() && mightBeQuantities().isEmpty()) {
      throw new OpenQuestion(subject + "; add a column 'quantity', and do not --ignore it.");
    } else if (candidates.isEmpty()) {
      List<TextColumn> possible = mightBeQuantities();
      OpenQuestion question =
          Layout.which("quantity", possible, subject + ". Which column holds it?");
      throw layout.perUnit.isEmpty() && times.header.time().basis() == Basis.PER_UNIT
          ? question.choice("each row is one unit", "--ignore", Layout.headings(possible))
          : question;
    } else if (!layout.has("quantity") && layout.role(candidates.get(0)) == Role.SIZE) {
      layout.share("quantity", candidates.get(0));
    } else if (!layout.has("quantity")) {
      layout.assign("quantity", candidates.get(0));
    }
  }

  private void scale(TextColumn column, TimeHeading heading) {
    Basis basis = heading.basis() == Basis.RATE ? Basis.RATE : Basis.PER_UNIT;
    layout.timeRules.put(column, new TimeRule(basis, heading.pieces(), null, cavities(column)));
    String quantity = quote(candidates.get(0).name());
    String units = heading.pieces() == 1 ? "one unit" : heading.pieces() + " units";
    layout.explain(
        column,
        basis == Basis.RATE
            ? "a rate, by which " + quantity + " is divided"
            : "for " + units + ", so multiplied by " + quantity);
  }
}
