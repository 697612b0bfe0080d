package dev.batchline.io.input;

import de.siegmar.fastcsv.writer.CsvWriter;
import dev.batchline.io.input.file.TableReader;
import dev.batchline.io.input.headings.Header;
import dev.batchline.io.input.settings.ReadOptions;
import dev.batchline.io.input.settings.TableSource;
import dev.batchline.io.input.table.ShopTableKind;
import dev.batchline.io.input.table.Table;
import dev.batchline.io.input.table.TextColumn;
import dev.batchline.io.notation.DecimalMark;
import dev.batchline.io.notation.Numbers;
import dev.batchline.io.notation.PlanText;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A copy of one of the shop's tables, to change and to save as a file of its own. */
public final class ShopRows {
  public final List<String> headings = new ArrayList<>();
  public final List<List<String>> rows = new ArrayList<>();
  private final ShopTableKind kind;

  /** The separator stays, since it is a clue to the decimal mark. */
  private char separator = ',';

  /** Copies a table; without a source, there are no rows yet. */
  public ShopRows(ShopTableKind kind, @Nullable TableSource source, ReadOptions options) {
    this.kind = kind;
    if (source == null) {
      return;
    }
    Table table = TableReader.read(source, options.encoding(), kind, new ArrayList<>());
    boolean typed = false;
    table.columns().forEach(column -> headings.add(column.named ? column.name() : ""));
    for (int row = 0; row < table.rows(); row++) {
      List<String> cells = new ArrayList<>();
      for (TextColumn column : table.columns()) {
        boolean number = column.isTyped(row) && Numbers.parse(column.get(row)) != null;
        boolean comma = number && options.decimalMark() == DecimalMark.COMMA;
        cells.add(comma ? column.get(row).replace('.', ',') : column.get(row));
        typed |= number;
      }
      rows.add(cells);
    }
    separator = table.commaSeparated() || typed ? ',' : ';';
    // A table of work centres alone lists each as one machine.
    if (kind == ShopTableKind.MACHINES && find("machine") < 0 && find("group") >= 0) {
      headings.set(find("group"), "machine");
    }
  }

  /** Returns which of the table's known columns has a heading, or "". */
  public String meaning(String heading) {
    return kind.meaning(Header.of(heading));
  }

  private int find(String name) {
    return headings.stream().map(this::meaning).toList().indexOf(name);
  }

  /** Returns the place of a known column, which is added if the table lacks it. */
  public int column(String name) {
    if (find(name) < 0) {
      headings.add(name);
      rows.forEach(row -> row.add(""));
    }
    return find(name);
  }

  public List<String> addRow() {
    rows.add(new ArrayList<>(Collections.nCopies(headings.size(), "")));
    return rows.get(rows.size() - 1);
  }

  public byte[] toCsv() {
    // Without a byte-order mark, Excel reads the file in the local code page.
    StringWriter text = new StringWriter().append('\uFEFF');
    try (CsvWriter csv = CsvWriter.builder().fieldSeparator(separator).build(text)) {
      csv.writeRecord(headings.stream().map(ShopRows::asText).toList());
      rows.forEach(row -> csv.writeRecord(row.stream().map(ShopRows::asText).toList()));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return text.toString().getBytes(StandardCharsets.UTF_8);
  }

  private static String asText(String cell) {
    return cell.length() < 2 || Numbers.parse(cell) != null ? cell : PlanText.toCsv(cell);
  }
}
