package dev.batchline.io.input.table;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;

/** Finds the header of one kind of table among a file's first rows, below any titles. */
public interface HeaderSearch {
  /** How many rows that hold anything are searched. */
  int DEPTH = 50;

  /** What a known name adds to a row's score. It outweighs any likely number of other words. */
  int KNOWN_NAME = 100;

  /**
   * What a kind of table holds.
   *
   * @param example a header to show in messages
   * @param rowName what one row stands for, such as "job"
   */
  record Contents(String example, String rowName, int maxRows) {}

  Contents contents();

  /** Returns the first rows that hold anything. */
  static List<RawRow> head(Iterator<RawRow> rows) {
    List<RawRow> head = new ArrayList<>();
    while (head.size() < DEPTH && rows.hasNext()) {
      RawRow row = rows.next();
      if (row.width() > 0) {
        head.add(row);
      }
    }
    return head;
  }

  /** Returns the position of the header. */
  int find(List<RawRow> head);

  /** Returns how much a row looks like the header. */
  int score(RawRow row);

  /** Returns whether these rows begin a table of this kind. */
  boolean fits(List<RawRow> head);

  /** Returns whether the table is the orders, which alone may have totals. */
  default boolean isForOrders() {
    return false;
  }
}
