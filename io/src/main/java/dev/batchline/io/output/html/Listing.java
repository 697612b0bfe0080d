package dev.batchline.io.output.html;

import dev.batchline.io.notation.Cell;
import dev.batchline.io.output.answer.FloorList;
import dev.batchline.io.output.answer.Times;
import dev.batchline.io.output.text.BatchTable;
import dev.batchline.io.output.text.Terminal;
import dev.batchline.io.output.text.TextTable;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A table whose rows lead to the chart.
 *
 * @param rowsAre "jobs", "orders" or "batches", which is also a class of page.css
 * @param firstRows how many rows show before the reader asks for all
 * @param held how many of the {@code total} jobs or batches the table has room for
 */
record Listing(
    String id,
    String title,
    String rowsAre,
    TextTable table,
    List<Link> links,
    int firstRows,
    int held,
    int total) {
  /**
   * A row's place in the chart; {@code job} is -1 for a batch, and both are for downtime. An
   * order's path is its batches, each with those that follow it: "0>3 3>7>8 7 8".
   */
  record Link(int batch, int job, boolean late, @Nullable String path) {
    Link(int batch, int job, boolean late) {
      this(batch, job, late, null);
    }

    @Nullable String classes() {
      return late ? "is-late" : batch < 0 ? "is-stop" : job < 0 ? "is-batch" : null;
    }
  }

  static Listing ofWork(String id, FloorList list, int firstRows) {
    TextTable table = new TextTable();
    for (int at = 0; at < list.headers.size(); at++) {
      int column = at;
      table.column(
          Terminal.shorten(list.headers.get(at), PlanPage.CELL_LENGTH),
          list.rows.stream()
              .map(row -> row.cells().get(column))
              .noneMatch(cell -> cell.kind() == Cell.Kind.TEXT || Times.isDate(cell)));
    }
    List<Link> links = new ArrayList<>();
    for (FloorList.Row row : list.rows) {
      table.add(
          row.cells().stream()
              .map(cell -> Terminal.shorten(Times.withWeekday(cell), PlanPage.CELL_LENGTH))
              .toList());
      links.add(new Link(row.batch(), row.job(), false));
    }
    String title = "Work list for " + Terminal.safe(list.machine);
    return new Listing(id, title, "orders", table, links, firstRows, list.held, list.total);
  }

  static Listing ofBatches(String id, String title, BatchTable batches, int firstRows, int total) {
    List<Link> links = new ArrayList<>();
    int held = 0;
    for (int row = 0; row < batches.table.rows.size(); row++) {
      links.add(new Link(batches.batchIn(row), -1, false));
      held += batches.batchIn(row) < 0 ? 0 : 1;
    }
    return new Listing(id, title, "batches", batches.table, links, firstRows, held, total);
  }
}
