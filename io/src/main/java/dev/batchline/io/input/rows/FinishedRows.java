package dev.batchline.io.input.rows;

import dev.batchline.InputException;
import dev.batchline.io.calendar.DateText;
import dev.batchline.io.input.headings.ExportNames;
import dev.batchline.io.input.headings.Header;
import dev.batchline.io.input.headings.WordList;
import dev.batchline.io.input.questions.OpenQuestion;
import dev.batchline.io.input.settings.ColumnChoices;
import dev.batchline.io.input.settings.ReadOptions;
import dev.batchline.io.input.table.ColumnFinder;
import dev.batchline.io.input.table.Table;
import dev.batchline.io.input.table.TextColumn;
import dev.batchline.io.notation.Numbers;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Finds the rows whose work is over: by their status, by a tick, by an actual end, or as nothing is
 * left to make.
 */
final class FinishedRows {
  private static final WordList HEADINGS = WordList.named("status.headings");
  private static final WordList OVER = WordList.named("status.over");
  private static final WordList OPEN = WordList.named("status.open");
  private static final WordList PROGRESS = WordList.named("status.progress");
  private static final WordList YES = WordList.named("status.yes");
  private static final WordList NO = WordList.named("status.no");
  private static final int MAX_LISTED = 8;

  final @Nullable TextColumn status;
  private final Table table;
  private final ColumnChoices choices;
  private final ColumnFinder finder;
  private final Set<TextColumn> selected;
  private final List<TextColumn> usable;
  private final Map<String, Boolean> explained = new HashMap<>();

  /** Whoever has {@code selected} a column's values with --where gets just those rows. */
  FinishedRows(Table table, ReadOptions options, Set<TextColumn> selected) {
    this.table = table;
    this.selected = selected;
    choices = options.columns();
    finder = new ColumnFinder(table);
    options
        .rows()
        .statuses()
        .forEach(
            (word, state) -> {
              if (!Set.of("open", "over").contains(state.strip().toLowerCase(Locale.ROOT))) {
                throw new InputException(
                    "--status "
                        + Table.quote(word + "=" + state)
                        + " is not known; end it with =open or =over.");
              }
              explained.put(key(word), state.strip().equalsIgnoreCase("over"));
            });
    usable = new ArrayList<>(table.columns());
    finder.split(choices.ignored()).forEach(heading -> usable.remove(finder.lookUp(heading)));
    choices.headers().values().forEach(heading -> usable.remove(finder.lookUp(heading)));
    status = column("status", this::isStatus);
  }

  private @Nullable TextColumn column(String name, Predicate<TextColumn> suits) {
    String heading = choices.header(name);
    return heading != null
        ? finder.lookUp(heading)
        : usable.stream().filter(suits).findFirst().orElse(null);
  }

  /** "State" may be part of an address, and "Completed" a count or a date. */
  private boolean isStatus(TextColumn column) {
    String stem = ExportNames.stem(column.header);
    return isTick(column)
        || (HEADINGS.has(stem)
            && (stem.contains("status")
                || column.distinct(MAX_LISTED).stream().anyMatch(cell -> isOver(cell) != null)));
  }

  private static boolean isTick(TextColumn column) {
    return OVER.has(ExportNames.stem(column.header).replaceFirst("^is", ""))
        && !column.isEmpty()
        && column.distinct(MAX_LISTED).stream()
            .allMatch(cell -> YES.has(key(cell)) || NO.has(key(cell)));
  }

  private static String key(String cell) {
    String key = String.join("", WordList.words(Numbers.toAscii(cell)));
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
    List<String> codes =
        cell.matches("[A-Z]{3,4}( +[A-Z]{3,4})+") && !cell.startsWith("NOT ")
            ? WordList.words(cell)
            : List.of(word);
    if (OVER.hasAny(codes)) {
      return true;
    }
    return (OPEN.hasAny(codes) || OPEN.has(word) || cell.isEmpty()) ? Boolean.FALSE : null;
  }

  /** Returns those of the rows that are over. A saved plan loses none. */
  BitSet among(BitSet rows, List<String> notes, List<String> warnings) {
    BitSet over = new BitSet();
    Map<String, Integer> counts = new LinkedHashMap<>();
    TextColumn cause = status;
    if (status != null && !selected.contains(status)) {
      TextColumn column = status;
      boolean tick = isTick(column);
      Map<String, BitSet> byWord = new LinkedHashMap<>();
      rows.stream()
          .forEach(row -> byWord.computeIfAbsent(column.get(row), word -> new BitSet()).set(row));
      List<String> unknown = new ArrayList<>();
      byWord.forEach(
          (word, own) -> {
            Boolean ended = tick ? Boolean.valueOf(YES.has(key(word))) : isOver(word);
            if (ended == null) {
              unknown.add(word);
            } else if (ended) {
              over.or(own);
              counts.put(Table.quote(tick ? column.heading() : word), own.cardinality());
            }
          });
      if (!unknown.isEmpty() && byWord.size() > 1 && !table.plan().isSaved()) {
        throw whichAreOver(column, unknown);
      }
    }
    for (TextColumn column : table.columns()) {
      IntPredicate ended = ended(column);
      for (int row :
          ended == null
              ? new int[0]
              : rows.stream().filter(ended).filter(row -> !over.get(row)).toArray()) {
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
    if (table.plan().isSaved()) {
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

  /**
   * Returns which rows a column of figures or dates shows to be over, or null if it can show none.
   */
  private @Nullable IntPredicate ended(TextColumn column) {
    Header header = column.header;
    IntFunction<BigDecimal> figure =
        row ->
            Objects.requireNonNullElse(
                Numbers.parse(column.get(row).replace("%", "").strip()), BigDecimal.ONE);
    if (column == column("done", other -> false)) {
      TextColumn ordered = column("quantity", other -> ExportNames.quantityRank(other.header) <= 0);
      return row ->
          ordered != null && ordered.whole(row) >= 0 && column.whole(row) >= ordered.whole(row);
    } else if (ExportNames.quantityRank(header) == ExportNames.OPEN_QUANTITY) {
      return column == column("quantity", column::equals)
          ? row -> figure.apply(row).signum() <= 0
          : null;
    } else if (!usable.contains(column)) {
      return null;
    } else if (PROGRESS.has(header.key())
        || (header.text().contains("%") && ExportNames.isDone(header))) {
      return row -> figure.apply(row).doubleValue() >= 100;
    }
    return ExportNames.isActualEnd(header) && column.hasDates()
        ? row -> DateText.isDate(column.get(row))
        : null;
  }

  private OpenQuestion whichAreOver(TextColumn column, List<String> unknown) {
    OpenQuestion question =
        new OpenQuestion(
            "The "
                + Table.title(column)
                + " has "
                + Table.list(unknown, MAX_LISTED)
                + ". Is such a row still to be planned?");
    if (unknown.size() <= MAX_LISTED && unknown.stream().noneMatch(word -> word.contains("="))) {
      question.choice(
          "plan these rows",
          "--status",
          unknown.stream().map(word -> Header.oneLine(word) + "=open").toList());
      for (String word : unknown) {
        question.choice("leave these rows out", "--status", Header.oneLine(word) + "=over");
      }
    }
    return choices.header("status") != null
        ? question
        : question.choice("plan every row, whatever its status", "--ignore", column.heading());
  }
}
