package dev.batchline.io.input.file;

import static dev.batchline.io.input.table.Table.quote;
import static dev.batchline.io.notation.Refusals.refusal;

import dev.batchline.InputException;
import dev.batchline.io.input.file.Workbook.Tab;
import dev.batchline.io.input.table.HeaderSearch;
import dev.batchline.io.input.table.RawRow;
import dev.batchline.io.input.table.Table;
import dev.batchline.io.input.table.TableBuilder;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import org.apache.commons.io.function.IOFunction;
import org.apache.commons.lang3.StringUtils;
import org.apache.poi.EncryptedDocumentException;
import org.apache.poi.openxml4j.exceptions.InvalidFormatException;
import org.apache.xmlbeans.XmlException;
import org.jspecify.annotations.Nullable;
import org.xml.sax.SAXException;

/** Reads one sheet of a workbook. Nothing loads POI before this class is used. */
final class WorkbookFile {
  private static final int MAX_BYTES = 1 << 30;

  /** Rows past a table's limit that are still read: titles, totals, and the first too many. */
  private static final int SPARE_ROWS = 1_000;

  private WorkbookFile() {}

  static List<String> sheetsHolding(Workbook workbook, HeaderSearch search) throws IOException {
    List<String> names = new ArrayList<>();
    for (Tab sheet : workbook.tabs()) {
      if (sheet.visible() && search.fits(head(workbook, sheet))) {
        names.add(sheet.name());
      }
    }
    return names;
  }

  static <T> T open(InputStream in, IOFunction<Workbook, T> task) throws IOException {
    byte[] bytes = in.readNBytes(MAX_BYTES);
    if (in.read() >= 0) {
      throw new InputException(
          "The workbook passes the limit of 1 GB; save the sheet of orders as CSV.");
    }
    try (Workbook workbook = bytes[0] == 'P' ? new XlsxWorkbook(bytes) : new XlsWorkbook(bytes)) {
      if (workbook.tabs().isEmpty()) {
        throw new IOException("it has no worksheet");
      }
      return task.apply(workbook);
    } catch (InputException e) {
      throw e;
    } catch (EncryptedDocumentException e) {
      throw new InputException("The workbook has a password; save it without one, or as CSV.");
    } catch (IOException
        | InvalidFormatException
        | SAXException
        | XmlException
        | RuntimeException e) {
      // POI reports many kinds of damage with unchecked exceptions.
      String cause = String.valueOf(e.getMessage()).lines().findFirst().orElse("");
      throw refusal(
          "This is no workbook that can be read (%s); open it in a spreadsheet and save it as an ordinary Excel workbook or as CSV.",
          StringUtils.abbreviate(cause, 120));
    }
  }

  static Table read(
      Workbook workbook, @Nullable String chosen, HeaderSearch search, List<String> warnings)
      throws IOException {
    List<Tab> candidates = candidates(workbook, chosen, search);
    SheetRows rows = new SheetRows(search.contents().maxRows() + SPARE_ROWS);
    workbook.read(candidates.get(0), rows);
    List<RawRow> head = rows.head();
    long header = head.isEmpty() ? 0 : head.get(search.find(head)).number();
    Iterator<RawRow> all = rows.rows(header).peek(WorkbookFile::checkLengths).iterator();
    Table table = TableBuilder.build(all, TableBuilder.Dialect.WORKBOOK, search, warnings);
    if (rows.hasOnlyZeroFormulas()) {
      warnings.add(
          "Every formula has the stored value 0; if no spreadsheet has calculated them, open the workbook in one and save it.");
    }
    if (candidates.size() > 1 && !table.plan().isSaved()) {
      warnings.add(
          "The sheets %s all hold orders; the first is read. Choose with --sheet."
              .formatted(names(candidates)));
    }
    table.columns().forEach(column -> column.hidden = rows.hiddenColumns.get(column.position));
    table.hiddenLines().or(rows.hiddenRows);
    if (workbook.tabs().size() > 1 && !table.plan().isSaved()) {
      table.notes().add("Sheet " + quote(candidates.get(0).name()));
    }
    return table;
  }

  /** Only the sheet that is read must keep the limit. */
  private static void checkLengths(RawRow row) {
    for (int column = 0; column < row.cells().size(); column++) {
      if (row.cells().get(column).length() > RawRow.MAX_CELL_LENGTH) {
        throw RawRow.tooLong(row.number(), column, row.cells().get(column).length());
      }
    }
  }

  /** Returns the sheets that could be meant, the likeliest first. */
  private static List<Tab> candidates(
      Workbook workbook, @Nullable String chosen, HeaderSearch search) throws IOException {
    List<Tab> sheets = workbook.tabs();
    if (chosen != null) {
      for (Tab sheet : sheets) {
        if (sheet.name().strip().equalsIgnoreCase(chosen.strip())) {
          return List.of(sheet);
        }
      }
      throw refusal(
          "There is no sheet %s; %s one of %s.",
          quote(chosen), search.isForOrders() ? "give --sheet" : "after the # give", names(sheets));
    }
    List<Tab> fitting = new ArrayList<>();
    Tab likeliest = sheets.get(0);
    int highest = -1;
    for (Tab sheet : sheets) {
      if (sheets.size() > 1 && sheet.visible()) {
        List<RawRow> head = head(workbook, sheet);
        int score = head.isEmpty() ? -1 : search.score(head.get(search.find(head)));
        if (search.fits(head)) {
          fitting.add(sheet);
        } else if (score > highest) {
          likeliest = sheet;
          highest = score;
        }
      }
    }
    if (!search.isForOrders()
        && fitting.size() != 1
        && sheets.stream().filter(Tab::visible).count() > 1) {
      throw refusal(
          "The workbook has the sheets %s; name one after the file, as in FILE#Sheet.",
          names(sheets));
    }
    return fitting.isEmpty() ? List.of(likeliest) : fitting;
  }

  private static List<RawRow> head(Workbook workbook, Tab sheet) throws IOException {
    SheetRows rows = new SheetRows(HeaderSearch.DEPTH);
    workbook.read(sheet, rows);
    return rows.head();
  }

  private static String names(List<Tab> sheets) {
    return Table.list(sheets.stream().map(Tab::name).toList(), sheets.size());
  }
}
