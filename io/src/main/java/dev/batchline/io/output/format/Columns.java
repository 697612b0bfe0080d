package dev.batchline.io.output.format;

import dev.batchline.io.notation.Cell;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The columns of a table about items of type {@code T}: each a header, and an item's cell. */
public final class Columns<T> {
  public final List<String> headers = new ArrayList<>();
  private final List<Function<T, Cell>> cells = new ArrayList<>();

  public Columns<T> cell(String header, Function<T, Cell> cell) {
    headers.add(header);
    cells.add(cell);
    return this;
  }

  public Columns<T> text(String header, Function<T, String> text) {
    return cell(header, item -> Cells.text(text.apply(item)));
  }

  public Columns<T> number(String header, Function<T, @Nullable Number> number) {
    return cell(header, item -> Cells.number(number.apply(item)));
  }

  /** Adds a column of {@link Cells#figure}s. */
  public Columns<T> figure(String header, Function<T, String> text) {
    return cell(header, item -> Cells.figure(text.apply(item)));
  }

  /** Drops the column that was added last, unless it is wanted. */
  public Columns<T> onlyIf(boolean wanted) {
    if (!wanted) {
      headers.remove(headers.size() - 1);
      cells.remove(cells.size() - 1);
    }
    return this;
  }

  public List<Cell> row(T item) {
    List<Cell> row = new ArrayList<>(cells.size());
    for (Function<T, Cell> cell : cells) {
      row.add(cell.apply(item));
    }
    return row;
  }

  /** Returns a row that is about no item: these cells, and then empty ones. */
  public List<Cell> aside(List<Cell> first) {
    return Lists.lazily(headers.size(), at -> at < first.size() ? first.get(at) : Cell.EMPTY);
  }

  /** Like {@link #aside(List)}, with a remark in the last column. */
  public List<Cell> aside(List<Cell> first, String remark) {
    List<Cell> row = new ArrayList<>(aside(first));
    row.set(row.size() - 1, Cells.text(remark));
    return row;
  }

  public CellTable of(List<T> items) {
    return new CellTable(headers, Lists.map(items, this::row));
  }

  /** Lists the first items. Any others get one row of "...", which counts them in a column. */
  public CellTable of(List<T> items, int most, @Nullable Integer countColumn) {
    List<List<Cell>> rows = new ArrayList<>(of(Lists.first(most, items)).rows());
    if (items.size() > most) {
      List<Cell> rest = new ArrayList<>(aside(List.of(Cells.figure("..."))));
      if (countColumn != null) {
        rest.set(countColumn, Cells.text("and " + (items.size() - most) + " more"));
      }
      rows.add(rest);
    }
    return new CellTable(headers, rows);
  }
}
