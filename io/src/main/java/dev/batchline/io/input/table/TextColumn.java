package dev.batchline.io.input.table;

import dev.batchline.InputException;
import dev.batchline.io.calendar.DateText;
import dev.batchline.io.calendar.DurationText;
import dev.batchline.io.input.headings.Header;
import dev.batchline.io.input.questions.OpenQuestion;
import dev.batchline.io.notation.ColumnLetters;
import dev.batchline.io.notation.Numbers;
import dev.batchline.io.notation.Refusals;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A column of the file: its heading, and its cells as text. It names their places in messages. */
public final class TextColumn {
  private static final int UNKNOWN = -2;
  private static final int SAMPLE = 20;
  private static final int LONG_DIGITS = 18;

  public Header header;

  /** The column's place in the file, from 0. */
  public final int position;

  /** Whether the heading is the user's, or only "column H". */
  public final boolean named;

  /** Whether the workbook hides the column. */
  public boolean hidden;

  /** Where the cells stand, if they were joined in from another table. */
  public @Nullable JoinedFrom origin;

  /** Another table's title, and the number of each cell's row there. */
  public record JoinedFrom(String title, IntList lines) {}

  /** Each row's number in the file. All columns of a table share this list. */
  private final IntList lines;

  /** All cells one after the other, since a string for each would take several times the memory. */
  private StringBuilder texts = new StringBuilder();

  private IntList ends = new IntList();
  private BitSet typed = new BitSet();

  // These two are worked out when first asked for, by which time the column is full.
  private int repeat = UNKNOWN;
  private @Nullable CellCounts counts;

  public TextColumn(String heading, int position, IntList lines) {
    this.position = position;
    this.lines = lines;
    header = Header.of(heading.isEmpty() ? "column " + ColumnLetters.of(position) : heading);
    String name = header.text();
    boolean lettered =
        name.startsWith("column ")
            && name.length() <= "column XFD".length()
            && Character.isUpperCase(name.charAt(name.length() - 1));
    named = !lettered && !name.startsWith("Unnamed: ");
  }

  /** Creates an empty column with another's heading, which can then change on its own. */
  public TextColumn(TextColumn other, IntList lines) {
    this.lines = lines;
    header = other.header;
    position = other.position;
    named = other.named;
    hidden = other.hidden;
    origin = other.origin;
  }

  /** Replaces the cells with another column's, keeps the heading, and returns this column. */
  public TextColumn takeCellsOf(TextColumn other) {
    texts = other.texts;
    ends = other.ends;
    typed = other.typed;
    repeat = UNKNOWN;
    counts = null;
    return this;
  }

  TextColumn select(int[] rows, IntList numbers) {
    TextColumn chosen = new TextColumn(this, numbers);
    for (int row : rows) {
      chosen.addCellOf(this, row);
    }
    return chosen;
  }

  public void add(String cell, boolean isTyped) {
    if (isTyped) {
      typed.set(size());
    }
    ends.add(texts.append(cell).length());
  }

  public void addCellOf(TextColumn other, int row) {
    add(other.get(row), other.isTyped(row));
  }

  /** Adds empty cells until there are this many. */
  public void padTo(int rows) {
    while (size() < rows) {
      add("", false);
    }
  }

  public static boolean isQuantity(String cell) {
    return Numbers.parse(cell) != null || DurationText.roughly(cell) != null;
  }

  public String name() {
    return header.text();
  }

  /** Returns the heading on one line, as an option names it. */
  public String heading() {
    return Header.oneLine(name());
  }

  public int size() {
    return ends.size();
  }

  public IntStream rows() {
    return IntStream.range(0, size());
  }

  /** Returns the rows that hold anything. */
  public IntStream filled() {
    return rows().filter(row -> !isEmpty(row));
  }

  public String get(int row) {
    return texts.substring(begin(row), ends.get(row));
  }

  private int begin(int row) {
    return row == 0 ? 0 : ends.get(row - 1);
  }

  public boolean isTyped(int row) {
    return typed.get(row);
  }

  public boolean isEmpty(int row) {
    return begin(row) == ends.get(row);
  }

  public boolean isEmpty() {
    return texts.isEmpty();
  }

  /** Returns the cell's value if it is nothing but a few digits, or else -1. */
  public long whole(int row) {
    int end = ends.get(row);
    if (isEmpty(row) || end - begin(row) > LONG_DIGITS) {
      return -1;
    }
    long value = 0;
    for (int at = begin(row); at < end; at++) {
      int digit = texts.charAt(at) - '0';
      if (digit < 0 || digit > 9) {
        return -1;
      }
      value = 10 * value + digit;
    }
    return value;
  }

  public boolean hasLeadingZero(int row) {
    return ends.get(row) - begin(row) > 2 && texts.charAt(begin(row)) == '0' && whole(row) >= 0;
  }

  /** Returns the different values, in their order. */
  public List<String> distinct() {
    return distinct(Integer.MAX_VALUE);
  }

  public List<String> distinct(int limit) {
    return filled().mapToObj(this::get).distinct().limit(limit).toList();
  }

  /** Returns the first row that is empty or repeats an earlier one, or else -1. */
  public int firstRepeat() {
    if (repeat == UNKNOWN) {
      Set<String> seen = new HashSet<>();
      repeat = rows().filter(row -> isEmpty(row) || !seen.add(get(row))).findFirst().orElse(-1);
    }
    return repeat;
  }

  /** Returns whether all cells are there and differ. */
  public boolean isUnique() {
    return firstRepeat() < 0;
  }

  /** Returns whether a value comes again before any cell is empty. */
  public boolean repeats() {
    return !isUnique() && !isEmpty(firstRepeat());
  }

  /** Returns the first row that holds anything, or the number of rows. */
  public int firstFilled() {
    return filled().findFirst().orElse(size());
  }

  /** Returns the first of these rows that holds anything, or else -1. */
  public int firstFilled(int[] among) {
    return Arrays.stream(among).filter(row -> !isEmpty(row)).findFirst().orElse(-1);
  }

  public boolean hasEmptyCell() {
    return rows().anyMatch(this::isEmpty);
  }

  public boolean hasDigit() {
    return texts.chars().anyMatch(Character::isDigit);
  }

  /** Returns whether at least half of the first values are written as dates. */
  public boolean hasDates() {
    long dates = filled().limit(SAMPLE).filter(row -> DateText.isDate(get(row))).count();
    return dates > 0 && 2 * dates >= filled().limit(SAMPLE).count();
  }

  public CellCounts counts() {
    if (counts == null) {
      counts = CellCounts.of(this);
    }
    return counts;
  }

  /** Returns whether this is a column of numbers, in which any text is a fault. */
  public boolean isNumeric() {
    CellCounts all = counts();
    return all.numbers() > 0 ? all.numbers() >= all.texts() : all.errors() > 0 && all.texts() == 0;
  }

  /** Returns a row's number in the file. */
  public int line(int row) {
    return lines.get(row);
  }

  /** Returns the start of a message about a cell. */
  public String place(int row) {
    return origin == null || origin.lines().size() != lines.size()
        ? "Row " + line(row) + ", " + this
        : origin.title() + ": Row " + origin.lines().get(row) + ", " + this;
  }

  /** Returns a cell's place and value. */
  public String cite(int row) {
    return place(row) + ": " + Table.quote(get(row));
  }

  public InputException error(int row, String problem, Object... arguments) {
    return new InputException(place(row) + ": " + Refusals.format(problem, arguments) + ".");
  }

  /** Refuses the first cell that is empty. */
  public void requireFilled(String problem) {
    for (int row = 0; row < size(); row++) {
      if (isEmpty(row)) {
        throw error(row, problem);
      }
    }
  }

  /** Returns a cell that must be filled. */
  public String require(int row, String remedy) {
    if (isEmpty(row)) {
      throw error(row, "the cell is empty; " + remedy);
    }
    return get(row);
  }

  /** Returns an error whose text goes on from the cell's value. */
  public InputException refuse(int row, String problem, Object... arguments) {
    return new InputException(cite(row) + " " + Refusals.format(problem, arguments) + ".");
  }

  /** Returns a question whose text goes on from the cell's value. */
  public OpenQuestion ask(int row, String doubt, Object... arguments) {
    return new OpenQuestion(cite(row) + " " + Refusals.format(doubt, arguments) + ".");
  }

  /** Returns the column as messages name it: "column 'Qty'", or "column H". */
  @Override
  public String toString() {
    return named ? "column " + Table.quote(name()) : name();
  }
}
