package dev.batchline.io.input.table;

import java.util.ArrayList;
import java.util.List;

/** A row's cells, trimmed as they are added. */
public final class PackedCells extends java.util.AbstractList<String> {
  private final List<String> cells = new ArrayList<>();

  public PackedCells emptyLikeThis() {
    return new PackedCells();
  }

  public void addTrimmed(char[] from, int offset, int length) {
    cells.add(RawRow.trim(new String(from, offset, length)));
  }

  @Override
  public String get(int cell) {
    return cells.get(cell);
  }

  @Override
  public int size() {
    return cells.size();
  }
}
