package dev.batchline.io.input.table;

import dev.batchline.io.calendar.DateText;
import dev.batchline.io.calendar.DurationText;
import dev.batchline.io.input.headings.Header;
import dev.batchline.io.notation.ColumnLetters;
import dev.batchline.io.notation.Numbers;
import java.util.BitSet;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A column of the file: its heading, and its cells as text. */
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
  public @Nullable Origin origin;

  /** Another table's title, and the number of each cell's row there. */
  public record Origin(String title, IntList lines) {}

  /** All cells one after the other, since a string for each would take several times the memory. */
  private StringBuilder texts = new StringBuilder();

  private IntList ends = new IntList();
  private BitSet typed = new BitSet();

  /** The result of {@link #firstRepeat}, once it is known. */
  private int repeat = UNKNOWN;

  public TextColumn(String heading, int position) {
    this.position = position;
    header = Header.of(heading.isEmpty() ? "column " + ColumnLetters.of(position) : heading);
    String name = header.text();
    boolean lettered =
        name.startsWith("column ")
            && name.length() <= "column XFD".length()
            && Character.isUpperCase(name.charAt(name.length() - 1));
    named = !lettered && !name.startsWith("Unnamed: ");
  }

  private TextColumn(TextColumn other) {
    header = other.header;
    position = other.position;
    named = other.named;
    hidden = other.hidden;
    origin = other.origin;
  }

  /** Returns a column with the same cells, whose heading can change on its own. */
  TextColumn copy() {
    TextColumn copy = new TextColumn(this);
    copy.takeCellsOf(this);
    return copy;
  }

  /** Replaces the cells with another column's, and keeps the heading. */
  public void takeCellsOf(TextColumn other) {
    texts = other.texts;
    ends = other.ends;
    typed = other.typed;
    repeat = UNKNOWN;
  }

  TextColumn select(int[] rows) {
    TextColumn chosen = new TextColumn(this);
    for (int row : rows) {
      chosen.add(get(row), isTyped(row));
    }
    return chosen;
  }

  public static boolean isQuantity(String cell) {
    return Numbers.parse(cell) != null || DurationText.roughly(cell) != null;
  }

  public String name() {
    return header.text();
  }

  public void add(String cell, boolean isTyped) {
    if (isTyped) {
      typed.set(size());
    }
    ends.add(texts.append(cell).length());
  }

  public int size() {
    return ends.size();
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
    return firstFilled() == size();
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

  /** Returns the heading on one line, as an option names it. */
  public String heading() {
    return Header.oneLine(name());
  }

  /** Returns the first few values, to help the user recognise the column. */
  public String sample() {
    return isEmpty() ? "it is empty" : "it has " + Table.list(distinct(4), 3);
  }

  /** Returns the first {@code limit} different values, in their order. */
  public List<String> distinct(int limit) {
    Set<String> values = new LinkedHashSet<>();
    for (int row = 0; row < size() && values.size() < limit; row++) {
      if (!isEmpty(row)) {
        values.add(get(row));
      }
    }
    return List.copyOf(values);
  }

  /** Returns the first row that is empty or repeats an earlier one, or else -1. */
  public int firstRepeat() {
    if (repeat == UNKNOWN) {
      Set<String> seen = new HashSet<>();
      int row = 0;
      while (row < size() && !isEmpty(row) && seen.add(get(row))) {
        row++;
      }
      repeat = row == size() ? -1 : row;
    }
    return repeat;
  }

  /** Returns the first row that holds anything, or the number of rows. */
  public int firstFilled() {
    int row = 0;
    while (row < size() && isEmpty(row)) {
      row++;
    }
    return row;
  }

  public boolean hasEmptyCell() {
    for (int row = 0; row < size(); row++) {
      if (isEmpty(row)) {
        return true;
      }
    }
    return false;
  }

  public boolean hasDigit() {
    return texts.chars().anyMatch(Character::isDigit);
  }

  /** Returns whether at least half of the first values are written as dates. */
  public boolean hasDates() {
    int filled = 0;
    int dates = 0;
    for (int row = firstFilled(); row < size() && filled < SAMPLE; row++) {
      if (!isEmpty(row)) {
        filled++;
        dates += whole(row) < 0 && DateText.isDate(get(row)) ? 1 : 0;
      }
    }
    return dates > 0 && 2 * dates >= filled;
  }

  void remove(BitSet rows) {
    TextColumn kept = new TextColumn(name(), 0);
    for (int row = rows.nextClearBit(0); row < size(); row = rows.nextClearBit(row + 1)) {
      kept.add(get(row), isTyped(row));
    }
    takeCellsOf(kept);
  }
}
