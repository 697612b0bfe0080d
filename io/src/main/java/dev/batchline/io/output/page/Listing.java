package dev.batchline.io.output.page;

import dev.batchline.io.output.answer.FloorList;
import dev.batchline.io.output.format.CellTable;
import dev.batchline.io.output.format.Cells;
import dev.batchline.io.output.format.Lists;
import dev.batchline.io.output.format.Terminal;
import dev.batchline.io.output.text.BatchTable;
import dev.batchline.io.output.text.PlanDiff;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A table that can be searched, and whose rows may lead to the chart.
 *
 * @param rowsAre "jobs", "orders" or "batches", which is also a class of page.css
 * @param firstRows how many rows show before the reader asks for all
 * @param held how many of the {@code total} jobs or batches the table has room for
 */
public record Listing(
    String id,
    String title,
    String rowsAre,
    CellTable table,
    List<RowLink> links,
    int firstRows,
    int held,
    int total) {
  /** The most rows in a table; a browser takes seconds over more. */
  public static final int MAX_ROWS = 50_000;

  /** The rows of a table that show before the reader asks for all. */
  public static final int FIRST_ROWS = 60;

  static final int CELL_LENGTH = 200;

  /**
   * A row's place in the chart; {@code job} is -1 for a batch, and both are for downtime. An
   * order's path is its batches, each with those that follow it: "0>3 3>7>8 7 8".
   */
  public record RowLink(int batch, int job, boolean late, @Nullable String path) {
    public @Nullable String classes() {
      return late ? "is-late" : batch < 0 ? "is-stop" : job < 0 ? "is-batch" : null;
    }
  }

  static Listing ofWork(int number, FloorList list, int firstRows) {
    CellTable table =
        new CellTable(
            Lists.map(list.table().headers(), header -> Terminal.shorten(header, CELL_LENGTH)),
            Lists.map(
                list.table().rows(),
                row -> Lists.map(row, cell -> Cells.shorten(cell, CELL_LENGTH))));
    List<RowLink> links =
        Lists.map(list.rows, row -> new RowLink(row.batch(), row.job(), false, null));
    String id = "machine-" + number;
    String title = "Work list for " + Terminal.safe(list.machine);
    return new Listing(id, title, "orders", table, links, firstRows, list.held, list.total);
  }

  static Listing ofBatches(String id, BatchTable batches, int firstRows, int total) {
    List<RowLink> links = Lists.map(batches.batchOfRow, at -> new RowLink(at, -1, false, null));
    int held = (int) links.stream().filter(link -> link.batch >= 0).count();
    return new Listing(id, "Batches", "batches", batches.table, links, firstRows, held, total);
  }

  /** Lists the orders that differ between two plans. Those that are late now stand out. */
  public static Listing ofChanges(PlanDiff diff, CellTable table) {
    int held = Math.min(MAX_ROWS, diff.orders.size());
    List<RowLink> links =
        Lists.lazily(
            table.rows().size(), at -> new RowLink(0, at, diff.orders.get(at).isLate(), null));
    return new Listing(
        "orders", "Orders that differ", "jobs", table, links, FIRST_ROWS, held, held);
  }
}
