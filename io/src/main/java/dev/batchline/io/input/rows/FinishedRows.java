package dev.batchline.io.input.rows;

import static dev.batchline.io.input.table.Table.quote;
import static dev.batchline.io.notation.Refusals.refusal;
import static java.util.Objects.requireNonNullElse;

import dev.batchline.io.calendar.DateText;
import dev.batchline.io.input.columns.StepTable;
import dev.batchline.io.input.headings.ExportNames;
import dev.batchline.io.input.headings.Header;
import dev.batchline.io.input.headings.Vocabulary;
import dev.batchline.io.input.questions.OpenQuestion;
import dev.batchline.io.input.settings.ColumnChoices;
import dev.batchline.io.input.settings.ReadOptions;
import dev.batchline.io.input.table.ColumnFinder;
import dev.batchline.io.input.table.IntList;
import dev.batchline.io.input.table.Table;
import dev.batchline.io.input.table.TextColumn;
import dev.batchline.io.notation.Numbers;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Finds the rows whose work is over: by their status, by a tick, by an actual end, or as nothing is
 * left to make.
 */
public final class FinishedRows {
  private static final int MAX_LISTED = 8;

  final @Nullable TextColumn status;
  private final Table table;
  private final ColumnChoices choices;
  private final ColumnFinder finder;
  private final Set<TextColumn> selected;
  private final List<TextColumn> usable;
  private final Map<String, Boolean> explained = new HashMap<>();

  /** Whoever has {@code selected} a column's values with --where gets just those rows. */
  public FinishedRows(Table table, ReadOptions options, Set<TextColumn> selected) {
    this.table = table;
    this.selected = selected;
    choices = options.columns();
    finder = new ColumnFinder(table);
    options.rows().statuses().forEach(this::explain);
    usable = finder.unnamed(choices);
    status = column("status", this::isStatus);
  }

  private void explain(String word, String state) {
    if (!state.strip().matches("(?i)open|over")) {
      throw refusal(
          "--status %s is not known; end it with =open or =over.", quote(word + "=" + state));
    }
    explained.put(key(word), state.strip().equalsIgnoreCase("over"));
  }

  private @Nullable TextColumn column(String name, Predicate<TextColumn> suits) {
    String heading = choices.header(name);
    return heading != null
        ? finder.lookUp(heading)
        : usable.stream().filter(suits).findFirst().orElse(null);
  }

  /** "State" may be part of an address, and "Completed" a count or a date. */
  private boolean isStatus(TextColumn column) {

    return isTick(column)
        || (column.header.isIn("status.headings")
            && (column.header.stem().contains("status")
                || column.distinct(MAX_LISTED).stream().anyMatch(cell -> isOver(cell) != null)));
  }

  private static boolean isTick(TextColumn column) {
    return Vocabulary.has("status.over", column.header.stem().replaceFirst("^is", ""))
        && !column.isEmpty()
        && column.distinct(MAX_LISTED).stream()
            .allMatch(cell -> isYes(cell) || Vocabulary.has("status.no", key(cell)));
  }

  private static boolean isYes(String cell) {
    return Vocabulary.has("status.yes", key(cell));
  }

  private static String key(String cell) {
    String key = Vocabulary.key(Numbers.toAscii(cell));
    return key.isEmpty() ? cell : key;
  }

  /** Returns null for a status that is not known. */
  private @Nullable Boolean isOver(String cell) {
    String key = key(cell);
    if (explained.containsKey(key)) {
      return explained.get(key);
    }
    // As in "40 - Released", and in SAP's "REL CNF PRT TECO".
    String word = key.replaceFirst("^[0-9]+", "");
    boolean coded = cell.matches("[A-Z]{3,4}( +[A-Z]{3,4})+") && !cell.startsWith("NOT ");
    List<String> codes = coded ? Vocabulary.words(cell) : List.of(word);
    if (Vocabulary.hasAny("status.over", codes)) {
      return true;
    }
    boolean open = Vocabulary.hasAny("status.open", codes) || Vocabulary.has("status.open", word);
    return (open || cell.isEmpty()) ? Boolean.FALSE : null;
  }

  /** Returns those of the rows that are over. A line's saved plan loses none. */
  public BitSet among(BitSet rows, List<String> notes, List<String> warnings) {
    boolean keepsAll = table.plan().isSaved() && !StepTable.isSavedPlan(table);
    BitSet over = new BitSet();
    Map<String, Integer> counts = new LinkedHashMap<>();
    TextColumn cause = status;
    if (status != null && !selected.contains(status)) {
      TextColumn column = status;
      boolean tick = isTick(column);
      Map<String, int[]> byWord = IntList.group(rows.stream(), column::get);
      List<String> unknown = new ArrayList<>();
      for (Map.Entry<String, int[]> own : byWord.entrySet()) {
        String word = own.getKey();
        Boolean ended = tick ? Boolean.valueOf(isYes(word)) : isOver(word);
        if (ended == null) {
          unknown.add(word);
        } else if (ended) {
          Arrays.stream(own.getValue()).forEach(over::set);
          counts.put(quote(tick ? column.heading() : word), own.getValue().length);
        }
      }
      if (!unknown.isEmpty() && byWord.size() > 1 && !keepsAll) {
        throw whichAreOver(column, unknown);
      }
    }
    for (TextColumn column : table.columns()) {
      for (int row : ended(column).filter(row -> rows.get(row) && !over.get(row)).toArray()) {
        cause = over.isEmpty() ? column : cause;
        over.set(row);
        counts.merge("by " + Table.quote(column.heading()), 1, Integer::sum);
      }
    }
    if (cause == null || over.isEmpty()) {
      return over;
    }
    String listed =
        counts.entrySet().stream()
            .limit(MAX_LISTED)
            .map(count -> count.getValue() + " " + count.getKey())
            .collect(Collectors.joining(", "));
    if (keepsAll) {
      warnings.add(
          "A saved plan keeps all its rows, even " + listed + "; leave them out with --where.");
      return new BitSet();
    } else if (over.equals(rows)) {
      throw new OpenQuestion(
              "The work of every row is over (" + listed + "), so nothing is left to plan.")
          .choice("plan them all the same", "--ignore", cause.heading());
    }
    notes.add("Rows left out, as their work is over: " + listed);
    return over;
  }

  /** Returns the rows that a column of figures or dates shows to be over. */
  private IntStream ended(TextColumn column) {
    Header header = column.header;
    if (column == column("done", other -> false)) {
      TextColumn ordered = column("quantity", other -> ExportNames.quantityRank(other.header) <= 0);
      return ordered == null
          ? IntStream.empty()
          : column
              .rows()
              .filter(row -> ordered.whole(row) >= 0 && column.whole(row) >= ordered.whole(row));
    } else if (ExportNames.quantityRank(header) == ExportNames.OPEN_QUANTITY) {
      return column == column("quantity", column::equals)
          ? column.rows().filter(row -> figure(column, row).signum() <= 0)
          : IntStream.empty();
    } else if (!usable.contains(column)) {
      return IntStream.empty();
    } else if (Vocabulary.has("status.progress", header.key())
        || (header.text().contains("%") && ExportNames.isDone(header))) {
      return column.rows().filter(row -> figure(column, row).doubleValue() >= 100);
    }
    return ExportNames.isActualEnd(header) && column.hasDates()
        ? column.rows().filter(row -> DateText.isDate(column.get(row)))
        : IntStream.empty();
  }

  /** A cell with no figure counts as 1, which is neither "none left" nor "100% done". */
  private static BigDecimal figure(TextColumn column, int row) {
    return requireNonNullElse(
        Numbers.parse(column.get(row).replace("%", "").strip()), BigDecimal.ONE);
  }

  private OpenQuestion whichAreOver(TextColumn column, List<String> unknown) {
    OpenQuestion question =
        new OpenQuestion(
            "The %s has %s. Is such a row still to be planned?",
            column, Table.list(unknown, MAX_LISTED));
    if (unknown.size() <= MAX_LISTED && unknown.stream().noneMatch(word -> word.contains("="))) {
      List<String> open = unknown.stream().map(word -> Header.oneLine(word) + "=open").toList();
      question.choice("plan these rows", "--status", open);
      for (String word : unknown) {
        question.choice("leave these rows out", "--status", Header.oneLine(word) + "=over");
      }
    }
    return choices.header("status") != null
        ? question
        : question.choice("plan every row, whatever its status", "--ignore", column.heading());
  }
}
