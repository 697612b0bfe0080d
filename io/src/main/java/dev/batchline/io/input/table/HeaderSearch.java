package dev.batchline.io.input.table;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;

/** Finds the header of one kind of table among a file's first rows, below any titles. */
public interface HeaderSearch {
  /** How many rows that hold anything are searched. */
  int DEPTH = 50;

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
  boolean isForOrders();

  /** Returns a header to show in messages. */
  String example();

  /** Returns what one row stands for, such as "job". */
  String rowName();

  /** Returns the most rows that the table may have. */
  int maxRows();
}
