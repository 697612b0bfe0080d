package dev.batchline.cli.input.file;

import dev.batchline.InputException;
import dev.batchline.cli.input.table.HeaderSearch;
import dev.batchline.cli.input.table.RawRow;
import dev.batchline.cli.input.table.Table;
import dev.batchline.cli.input.table.TableBuilder;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.xml.stream.XMLStreamException;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Row;
import org.dhatim.fastexcel.reader.Sheet;
import org.dhatim.fastexcel.reader.SheetVisibility;
import org.jspecify.annotations.Nullable;

/** Reads the sheet of orders in an .xlsx workbook. */
final class WorkbookFile {
  private WorkbookFile() {}

  static Table read(File file, FileOptions options, List<String> warnings) {
    try (WorkbookArchive archive = new WorkbookArchive(file)) {
      try {
        return read(file, archive, options, warnings);
      } catch (InputException e) {
        throw e;
      } catch (IOException | RuntimeException e) {
        return readCopy(file, archive, options, warnings);
      }
    } catch (InputException e) {
      throw e;
    } catch (IOException | XMLStreamException | RuntimeException e) {
      // The library reports a damaged part with whatever exception it meets.
      throw new InputException(
          "This is no .xlsx workbook that can be read ("
              + e.getMessage()
              + "); open it in a spreadsheet and save it as an ordinary Excel workbook or as CSV.");
    }
  }

  private static Table readCopy(
      File file, WorkbookArchive archive, FileOptions options, List<String> warnings)
      throws IOException, XMLStreamException {
    Path copy = Files.createTempFile("batchline", ".xlsx");
    try {
      WorkbookCopy.write(file, copy.toFile());
      return read(copy.toFile(), archive, options, warnings);
    } finally {
      Files.delete(copy);
    }
  }

  private static Table read(
      File file, WorkbookArchive archive, FileOptions options, List<String> warnings)
      throws IOException, XMLStreamException {
    List<String> own = new ArrayList<>();
    try (ReadableWorkbook workbook = new ReadableWorkbook(file, new ReadingOptions(true, true))) {
      HeaderSearch search = options.search();
      List<Sheet> candidates = candidates(workbook, options.sheet(), search);
      Sheet sheet = candidates.get(0);
      try (Stream<Row> stream = sheet.openStream()) {
        SheetRows rows =
            new SheetRows(stream.iterator(), workbook.isDate1904(), archive.merges(sheet.getId()));
        Table table = TableBuilder.build(rows, TableBuilder.Dialect.WORKBOOK, search, own);
        rows.addWarnings(own);
        if (candidates.size() > 1 && !table.plan().isSaved()) {
          own.add(
              "The sheets "
                  + names(candidates)
                  + " all hold orders; the first is read. Choose with --sheet.");
        }
        warnings.addAll(own);
        return table;
      }
    }
  }

  /** Returns the sheets that could be meant, the likeliest first. */
  private static List<Sheet> candidates(
      ReadableWorkbook workbook, @Nullable String chosen, HeaderSearch search) throws IOException {
    List<Sheet> sheets = workbook.getSheets().toList();
    if (chosen != null) {
      for (Sheet sheet : sheets) {
        if (sheet.getName().strip().equalsIgnoreCase(chosen.strip())) {
          return List.of(sheet);
        }
      }
      throw new InputException(
          "There is no sheet "
              + Table.quote(chosen)
              + "; give --sheet one of "
              + names(sheets)
              + ".");
    }
    List<Sheet> fitting = new ArrayList<>();
    Sheet likeliest = workbook.getFirstSheet();
    int highest = -1;
    for (Sheet sheet : sheets) {
      if (sheets.size() > 1 && sheet.getVisibility() == SheetVisibility.VISIBLE) {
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
    return fitting.isEmpty() ? List.of(likeliest) : fitting;
  }

  private static List<RawRow> head(ReadableWorkbook workbook, Sheet sheet) throws IOException {
    try (Stream<Row> rows = sheet.openStream()) {
      return HeaderSearch.head(new SheetRows(rows.iterator(), workbook.isDate1904(), Map.of()));
    }
  }

  private static String names(List<Sheet> sheets) {
    return sheets.stream()
        .map(sheet -> Table.quote(sheet.getName()))
        .collect(Collectors.joining(", "));
  }
}
