package dev.batchline.io.input.file;

import dev.batchline.InputException;
import dev.batchline.io.input.file.Workbook.Sheet;
import dev.batchline.io.input.table.HeaderSearch;
import dev.batchline.io.input.table.RawRow;
import dev.batchline.io.input.table.Table;
import dev.batchline.io.input.table.TableBuilder;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import javax.xml.stream.XMLStreamException;
import org.jspecify.annotations.Nullable;

/** Reads one sheet of an .xlsx workbook. */
final class WorkbookFile {
  private WorkbookFile() {}

  static Table read(InputStream in, FileOptions options, List<String> warnings) {
    try (WorkbookArchive archive = new WorkbookArchive(in)) {
      return read(new Workbook(archive), options, warnings);
    } catch (InputException e) {
      throw e;
    } catch (IOException | XMLStreamException | RuntimeException e) {
      // The zip and XML libraries report some kinds of damage with unchecked exceptions.
      throw new InputException(
          "This is no .xlsx workbook that can be read ("
              + String.valueOf(e.getMessage()).lines().findFirst().orElse("")
              + "); open it in a spreadsheet and save it as an ordinary Excel workbook or as CSV.");
    }
  }

  private static Table read(Workbook workbook, FileOptions options, List<String> warnings)
      throws IOException, XMLStreamException {
    HeaderSearch search = options.search();
    List<Sheet> candidates = candidates(workbook, options.sheet(), search);
    String part = candidates.get(0).part();
    MergedCells merged = new MergedCells();
    if (workbook.archive.mayHaveMerges(part)) {
      merged.read(workbook.archive.open(part));
    }
    try (XmlPart xml = workbook.archive.open(part)) {
      SheetRows rows = new SheetRows(workbook, xml, merged);
      Table table = TableBuilder.build(rows, TableBuilder.Dialect.WORKBOOK, search, warnings);
      rows.addWarnings(warnings);
      if (candidates.size() > 1 && !table.plan().isSaved()) {
        warnings.add(
            "The sheets "
                + names(candidates)
                + " all hold orders; the first is read. Choose with --sheet.");
      }
      return table;
    }
  }

  /** Returns the sheets that could be meant, the likeliest first. */
  private static List<Sheet> candidates(
      Workbook workbook, @Nullable String chosen, HeaderSearch search)
      throws IOException, XMLStreamException {
    List<Sheet> sheets = workbook.sheets;
    if (chosen != null) {
      for (Sheet sheet : sheets) {
        if (sheet.name().strip().equalsIgnoreCase(chosen.strip())) {
          return List.of(sheet);
        }
      }
      throw new InputException(
          "There is no sheet "
              + Table.quote(chosen)
              + (search.isForOrders() ? "; give --sheet one of " : "; after the # give one of ")
              + names(sheets)
              + ".");
    }
    List<Sheet> fitting = new ArrayList<>();
    Sheet likeliest = sheets.get(0);
    int highest = -1;
    for (Sheet sheet : sheets) {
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
        && sheets.stream().filter(Sheet::visible).count() > 1) {
      throw new InputException(
          "The workbook has the sheets "
              + names(sheets)
              + "; name one after the file, as in FILE#Sheet.");
    }
    return fitting.isEmpty() ? List.of(likeliest) : fitting;
  }

  private static List<RawRow> head(Workbook workbook, Sheet sheet)
      throws IOException, XMLStreamException {
    try (XmlPart xml = workbook.archive.open(sheet.part())) {
      return HeaderSearch.head(new SheetRows(workbook, xml, new MergedCells()));
    }
  }

  private static String names(List<Sheet> sheets) {
    return sheets.stream()
        .map(sheet -> Table.quote(sheet.name()))
        .collect(Collectors.joining(", "));
  }
}
