package dev.batchline.io.input.file;

import java.io.Closeable;
import java.io.IOException;
import java.util.List;

/** An open workbook, in either of Excel's formats. */
interface Workbook extends Closeable {
  /** A worksheet as its tab shows it. */
  record Tab(String name, boolean visible) {}

  List<Tab> tabs();

  /** Hands a sheet's cells, row by row, to {@code rows}, until they are full. */
  void read(Tab tab, SheetRows rows) throws IOException;
}
