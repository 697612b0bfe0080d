package dev.batchline.workbench.session;

import dev.batchline.InputException;
import dev.batchline.io.input.OrderColumn;
import dev.batchline.io.input.OrderFile;
import dev.batchline.io.input.columns.Role;
import dev.batchline.io.input.table.Table;
import dev.batchline.io.notation.Cell;
import dev.batchline.io.notation.PlanText;
import dev.batchline.io.output.data.Csv;
import dev.batchline.io.output.data.SavedPlan;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/**
 * A copy of the orders that can be edited and written as CSV. Its cells have the spelling of a
 * saved plan, which is read back the same whatever the original file's form.
 */
final class OrderTable {
  /** A job with its rows: one, or one for each operation. */
  record Job(String name, List<List<Cell>> rows) {}

  final List<String> headers = new ArrayList<>();
  final List<Job> jobs = new ArrayList<>();
  private final List<Role> roles = new ArrayList<>();

  OrderTable(OrderFile file) {
    List<OrderColumn> columns = SavedPlan.ownColumns(file);
    for (OrderColumn column : columns) {
      headers.add(column.header());
      roles.add(column.role());
    }
    for (int job = 0; job < file.problem().jobCount(); job++) {
      List<List<Cell>> rows = new ArrayList<>();
      for (int row : file.rows().apply(job)) {
        List<Cell> cells = new ArrayList<>(columns.size() + 1);
        columns.forEach(column -> cells.add(column.rowCells().apply(row)));
        rows.add(cells);
      }
      jobs.add(new Job(file.problem().job(job).name(), rows));
    }
  }

  int indexOf(String name) {
    for (int job = 0; job < jobs.size(); job++) {
      if (jobs.get(job).name().equals(name)) {
        return job;
      }
    }
    throw new InputException("There is no order " + Table.quote(name) + "; reload the page.");
  }

  /** Returns the place of the first column with this role, or -1. */
  int column(Role role) {
    return roles.indexOf(role);
  }

  /** Adds an empty column, and returns its place. */
  int addColumn(String header, Role role) {
    headers.add(header);
    roles.add(role);
    jobs.forEach(job -> job.rows().forEach(row -> row.add(Cell.EMPTY)));
    return headers.size() - 1;
  }

  /** Sets a cell in each of a job's rows. */
  void set(Job job, int column, String typed) {
    String text = typed.strip();
    Cell.Kind kind = text.matches("-?[0-9.]+") ? Cell.Kind.NUMBER : Cell.Kind.TEXT;
    job.rows().forEach(row -> row.set(column, new Cell(kind, text)));
  }

  /** Returns a copy of a job under another name, which is not yet in the table. */
  Job copy(Job model, String name) {
    Job job = new Job(name, model.rows().stream().<List<Cell>>map(ArrayList::new).toList());
    set(job, column(Role.JOB), name);
    return job;
  }

  /** Returns the table as the edited form of a file. */
  NamedFile toFile(NamedFile original) {
    // Text that looks like a formula gets an apostrophe, which the reader takes off again only
    // in a table that has a saved plan's columns.
    boolean guarded =
        headers.stream().anyMatch(OrderTable::needsGuard)
            || jobs.stream()
                .flatMap(job -> job.rows().stream())
                .flatMap(List::stream)
                .anyMatch(cell -> cell.kind() == Cell.Kind.TEXT && needsGuard(cell.text()));
    List<String> added = guarded ? List.of("batch", "start", "completion", "lateness") : List.of();
    Csv csv = new Csv(false);
    List<String> headings = new ArrayList<>(headers);
    headings.addAll(added);
    csv.texts(headings);
    for (Job job : jobs) {
      for (List<Cell> row : job.rows()) {
        row.forEach(csv::cell);
        csv.row(Collections.nCopies(added.size(), Cell.EMPTY));
      }
    }
    return toFile(original.stem() + "-edited.csv", csv);
  }

  private static boolean needsGuard(String text) {
    return !PlanText.toCsv(text).equals(text);
  }

  static NamedFile toFile(String name, Csv csv) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    // Without a byte-order mark, Excel reads the file in the local code page.
    bytes.writeBytes("\uFEFF".getBytes(StandardCharsets.UTF_8));
    try {
      csv.drainTo(bytes);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return new NamedFile(name, bytes.toByteArray());
  }
}
