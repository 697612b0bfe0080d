package dev.batchline.io.input.file;

import java.io.IOException;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import javax.xml.stream.XMLStreamException;

/** Repeats a cell that is merged over several rows in each of them. */
final class MergedCells {
  private record Range(int column, int lastRow) {}

  private record Value(int lastRow, String text, boolean typed) {}

  private final Map<Long, List<Range>> byFirstRow = new HashMap<>();
  private final Map<Integer, Value> openByColumn = new HashMap<>();

  /** Reads the merged ranges, which a sheet lists only after all its rows. */
  void read(XmlPart sheet) throws IOException, XMLStreamException {
    try (sheet) {
      while (sheet.next()) {
        String[] corners = sheet.is("mergeCell") ? sheet.attribute("ref").split(":", -1) : null;
        if (corners != null && corners.length == 2) {
          CellAddress first = CellAddress.of(corners[0]);
          int lastRow = CellAddress.of(corners[1]).row();
          if (lastRow > first.row() && first.column() >= 0) {
            byFirstRow
                .computeIfAbsent((long) first.row(), row -> new ArrayList<>())
                .add(new Range(first.column(), lastRow));
          }
        }
      }
    }
  }

  /** Fills in the cells of a row. The rows must come in order. */
  void fill(long row, List<String> cells, BitSet typed) {
    if (byFirstRow.isEmpty()) {
      return;
    }
    openByColumn.values().removeIf(value -> value.lastRow() < row);
    openByColumn.forEach(
        (column, value) -> {
          SheetRows.put(cells, column, value.text());
          typed.set(column, value.typed());
        });
    for (Range range : byFirstRow.getOrDefault(row, List.of())) {
      int column = range.column();
      if (column < cells.size()) {
        openByColumn.put(column, new Value(range.lastRow(), cells.get(column), typed.get(column)));
      }
    }
  }
}
