package dev.batchline.io.input.table;

import static dev.batchline.io.input.table.Table.quote;
import static dev.batchline.io.notation.Refusals.refusal;

import dev.batchline.io.calendar.DateText;
import dev.batchline.io.calendar.DurationText;
import dev.batchline.io.input.headings.Header;
import dev.batchline.io.input.headings.Vocabulary;
import dev.batchline.io.notation.DecimalMark;
import dev.batchline.io.notation.Numbers;
import java.math.BigDecimal;
import java.util.BitSet;
import java.util.List;
import java.util.Locale;

/**
 * Finds the rows that are no jobs: totals, subtotals and notes below the table. A label alone is
 * not enough, since a job may be named Total: the figures must be the sums as well.
 */
final class SummaryRows {

  private static final int MAX_LABEL_LENGTH = 40;

  /** How many closing rows are examined for notes and statistics. */
  private static final int FOOT = 20;

  private final Table table;
  private final List<TextColumn> columns;
  private final List<String> warnings;
  private final BitSet dropped = new BitSet();

  SummaryRows(Table table, List<String> warnings) {
    this.table = table;
    this.warnings = warnings;
    columns = table.columns();
  }

  static boolean isLabel(String cell) {
    return cell.length() >= 2
        && cell.length() <= MAX_LABEL_LENGTH
        && cell.charAt(0) > '9'
        && !Character.isDigit(cell.charAt(1))
        && Vocabulary.hasAny("rows.totals", Header.words(cell));
  }

  /**
   * Returns the rows to leave out.
   *
   * @param labelled the rows with a cell such as "Total"
   * @param afterGap the rows that follow an empty one
   */
  BitSet find(BitSet labelled, BitSet afterGap) {
    int end = table.rows();
    while (end > Math.max(1, table.rows() - FOOT) && isFootnote(end - 1)) {
      end--;
    }
    int last = end - 1;
    if (last < 0) {
      return dropped;
    }
    if (!labelled.isEmpty() || (last >= 2 && mayBeUnlabelledTotal(last))) {
      findTotals(labelled, last);
    }
    // A name with no times right below the jobs is a job that lacks them.
    int notes = end;
    while (notes < table.rows()
        && !dropped.get(last)
        && !afterGap.get(notes)
        && !labelled.get(notes)) {
      notes++;
    }
    return dropNotes(notes);
  }

  /**
   * Returns the totals and notes of a table whose rows need hold no number. Its notes are lone
   * sentences after a gap.
   */
  BitSet findInShopTable(BitSet labelled, BitSet afterGap) {
    int notes = table.rows();
    for (int row = table.rows() - 1; row > 0 && isSentence(row); row--) {
      notes = afterGap.get(row) ? row : notes;
    }
    if (!labelled.isEmpty()) {
      findTotals(labelled, notes - 1);
    }
    return dropNotes(notes);
  }

  private boolean isSentence(int row) {
    return columns.stream().filter(column -> !column.isEmpty(row)).count() == 1
        && firstText(row).split(" ", -1).length > 3
        && !DateText.isDate(firstText(row));
  }

  private BitSet dropNotes(int first) {
    for (int row = first; row < table.rows(); row++) {
      dropped.set(row);
      warnings.add(cite(row) + ", is left out as a note below the table.");
    }
    return dropped;
  }

  private boolean isFootnote(int row) {
    int filled = 0;
    int numbers = 0;
    for (TextColumn column : columns) {
      filled += column.isEmpty(row) ? 0 : 1;
      numbers += TextColumn.isQuantity(column.get(row)) ? 1 : 0;
    }
    return !isPlanned(row) && ((numbers == 0 && filled <= 2) || isStatistic(row));
  }

  /** Returns whether a row is an average or the like, below a total and any more of its kind. */
  private boolean isStatistic(int row) {
    return row > 0
        && Vocabulary.has("rows.statistics", firstText(row).toLowerCase(Locale.ROOT))
        && (isLabel(firstText(row - 1)) || (row > table.rows() - FOOT && isStatistic(row - 1)));
  }

  private boolean isPlanned(int row) {
    TextColumn batch = table.plan().batch();
    return batch != null && !batch.isEmpty(row);
  }

  /** Whether the row has no name, or one with no digit where the row above has digits. */
  private boolean mayBeUnlabelledTotal(int row) {
    String name = firstText(row);
    String above = firstText(row - 1);
    return name.isEmpty()
        ? !above.isEmpty() || columns.get(0).isEmpty(row)
        : !hasDigit(name) && hasDigit(above);
  }

  private void findTotals(BitSet labelled, int last) {
    // Decimal marks are not settled yet, so the sums are kept under both.
    Sums all = new Sums();
    Sums section = new Sums();
    for (int row = 0; row <= last; row++) {
      boolean label = labelled.get(row) && isLabel(firstText(row));
      boolean candidate =
          !isPlanned(row)
              && all.rows > 0
              && (label || (row == last && row >= 2 && mayBeUnlabelledTotal(row)));
      if (candidate && judge(row, label, row == last, all, section)) {
        dropped.set(row);
        section = new Sums();
      } else {
        all.add(row);
        section.add(row);
      }
    }
    if (!dropped.isEmpty()) {
      int more = dropped.cardinality() - 1;
      String verb =
          more == 0 ? " holds totals and is" : " and " + more + " more hold totals and are";
      warnings.add("Row " + table.lines().get(dropped.nextSetBit(0)) + verb + " left out.");
    }
  }

  private boolean judge(int row, boolean label, boolean last, Sums all, Sums section) {
    int numbers = 0;
    int sums = 0;
    int larger = 0;
    for (int column = 0; column < columns.size(); column++) {
      double value = value(column, row, DecimalMark.POINT);
      if (value != 0) {
        numbers++;
        sums += all.isSum(column, row) || section.isSum(column, row) ? 1 : 0;
        larger += value > all.largest[column] ? 1 : 0;
      }
    }
    // Sums that no spreadsheet has calculated are stored as 0, or not at all.
    boolean summed = (sums > 0 && 2 * sums >= numbers) || (label && last && numbers == 0);
    if (summed && (label || firstText(row).isEmpty())) {
      return true;
    }

    if (label && last && numbers > 0 && 2 * larger > numbers && all.rows > 1) {
      throw refusal(
          "%s, looks like totals, but its figures are not the sums of the rows above; delete the row, or rename it if it is a job.",
          cite(row));
    } else if ((label && last) || (sums >= 2 && sums == numbers)) {
      warnings.add(cite(row) + ", is taken as a job; delete the row if it holds totals.");
    }
    return false;
  }

  /** Returns the cell as a rough number, or 0. */
  private double value(int column, int row, DecimalMark mark) {
    TextColumn cells = columns.get(column);
    long whole = cells.whole(row);
    if (whole >= 0) {
      return (double) whole;
    }
    String text = cells.get(row);
    BigDecimal value = cells.isTyped(row) ? null : Numbers.parse(text, mark);
    value = value != null ? value : Numbers.parse(text);
    value = value != null ? value : DurationText.roughly(text);
    return value == null ? 0 : value.doubleValue();
  }

  private String firstText(int row) {
    for (TextColumn column : columns) {
      String cell = column.get(row);
      if (isLabel(cell) || (!cell.isEmpty() && Character.isLetter(cell.codePointAt(0)))) {
        return cell;
      }
    }
    String first = columns.get(0).get(row);
    return TextColumn.isQuantity(first) ? "" : first;
  }

  private static boolean hasDigit(String text) {
    return text.chars().anyMatch(Character::isDigit);
  }

  private String cite(int row) {
    return "Row " + table.lines().get(row) + ", " + quote(firstText(row));
  }

  private final class Sums {
    private final double[][] byMark = new double[2][columns.size()];
    private final double[] largest = new double[columns.size()];
    private int rows;

    void add(int row) {
      rows++;
      for (int column = 0; column < columns.size(); column++) {
        double value = value(column, row, DecimalMark.POINT);
        byMark[0][column] += value;
        byMark[1][column] += value(column, row, DecimalMark.COMMA);
        largest[column] = Math.max(largest[column], value);
      }
    }

    boolean isSum(int column, int row) {
      return isNear(byMark[0][column], value(column, row, DecimalMark.POINT))
          || isNear(byMark[1][column], value(column, row, DecimalMark.COMMA));
    }

    /** An export rounds what it shows, so the shown figures need not add up exactly. */
    private static boolean isNear(double sum, double shown) {
      return Math.abs(sum - shown) <= Math.abs(sum) * 0.005;
    }
  }
}
