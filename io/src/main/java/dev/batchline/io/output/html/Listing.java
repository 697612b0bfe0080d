package dev.batchline.io.output.html;

import dev.batchline.io.output.text.BatchTable;
import dev.batchline.io.output.text.Table;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A table whose rows lead to the chart.
 *
 * @param rowsAre "jobs" or "batches", which is also a class of page.css
 * @param firstRows how many rows show before the reader asks for all
 * @param held how many of the {@code total} jobs or batches the table has room for
 */
record Listing(
    String id,
    String title,
    String rowsAre,
    Table table,
    List<Link> links,
    int firstRows,
    int held,
    int total) {
  /** A row's place in the chart; {@code job} is -1 for a batch, and both are for downtime. */
  record Link(int batch, int job, boolean late) {
    @Nullable String classes() {
      return late ? "is-late" : batch < 0 ? "is-stop" : null;
    }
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
