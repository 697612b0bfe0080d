package dev.batchline.io.output.format;

import dev.batchline.io.notation.Cell;
import dev.batchline.io.notation.PlanText;
import java.io.IOException;
import java.io.OutputStream;
import java.math.BigDecimal;
import java.time.LocalDateTime;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntFunction;
import org.apache.commons.compress.archivers.zip.Zip64Mode;
import org.apache.commons.compress.archivers.zip.ZipArchiveOutputStream;
import org.apache.commons.compress.utils.SeekableInMemoryByteChannel;
import org.apache.poi.ss.usermodel.BorderStyle;
import org.apache.poi.ss.usermodel.CellStyle;
import org.apache.poi.ss.usermodel.ConditionalFormattingRule;
import org.apache.poi.ss.usermodel.Font;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.ss.usermodel.SheetConditionalFormatting;
import org.apache.poi.ss.util.CellRangeAddress;
import org.apache.poi.xssf.streaming.DeferredSXSSFSheet;
import org.apache.poi.xssf.streaming.DeferredSXSSFWorkbook;
import org.apache.poi.xssf.usermodel.XSSFColor;
import org.apache.poi.xssf.usermodel.XSSFRelation;
import org.apache.xmlbeans.XmlCursor;

/** Streams sheets of cells into an .xlsx workbook, with no temporary file. */
public final class WorkbookWriter {
  private static final int MAX_CELL_LENGTH = 32_767;

  /** Excel rounds a longer number. */
  private static final int MAX_DIGITS = 15;

  /** Spreadsheets disagree on the days of 1900, and have none after 9999. */
  private static final int FIRST_YEAR = 1901;

  private static final int LAST_YEAR = 9999;
  private static final int SAMPLED_ROWS = 1_000;
  private static final int MAX_WIDTH = 50;
  private static final int WIDTH_UNIT = 256;
  private static final int COMPRESSION = 3;
  private static final String DAY = "yyyy-mm-dd";

  /** Only where it may seek can the zip writer put each part's size first, as SheetJS needs it. */
  private final SeekableInMemoryByteChannel packed = new SeekableInMemoryByteChannel();

  private final DeferredSXSSFWorkbook book =
      new DeferredSXSSFWorkbook() {
        @Override
        protected ZipArchiveOutputStream createArchiveOutputStream(OutputStream unused) {
          ZipArchiveOutputStream zip = new ZipArchiveOutputStream(packed);
          zip.setUseZip64(Zip64Mode.Never);
          zip.setLevel(COMPRESSION);
          return zip;
        }
      };
  private final CellStyle heading = book.createCellStyle();
  private final Map<String, CellStyle> dates = new HashMap<>();

  public WorkbookWriter() {
    // Styles are written before the rows, so all must exist by then.
    Font bold = book.createFont();
    bold.setBold(true);
    heading.setFont(bold);
    heading.setBorderBottom(BorderStyle.THIN);
    for (String format : List.of(DAY, DAY + " hh:mm", DAY + " hh:mm:ss")) {
      CellStyle style = book.createCellStyle();
      style.setDataFormat(book.createDataFormat().getFormat(format));
      dates.put(format, style);
    }
    book.setShouldCalculateSheetDimensions(false);
    book.getXSSFWorkbook().getProperties().getCoreProperties().setCreator("Batchline");
    // Openpyxl warns of a workbook with no default style.
    try (XmlCursor xml = book.getXSSFWorkbook().getStylesSource().getCTStylesheet().newCursor()) {
      xml.toEndToken();
      xml.beginElement("cellStyles", XSSFRelation.NS_SPREADSHEETML);
      xml.beginElement("cellStyle", XSSFRelation.NS_SPREADSHEETML);
      xml.insertAttributeWithValue("name", "Normal");
      xml.insertAttributeWithValue("xfId", "0");
      xml.insertAttributeWithValue("builtinId", "0");
    }
  }

  /** Adds a sheet with a header that stays in view, and is printed on each page. */
  public void table(String name, CellTable table) {
    List<List<Cell>> rows = table.rows();
    int[] widths = table.headers().stream().mapToInt(Terminal::width).toArray();
    for (int sample = 0; sample <= Math.min(rows.size() - 1, SAMPLED_ROWS); sample++) {
      List<Cell> row = rows.get(sample == SAMPLED_ROWS ? rows.size() - 1 : sample);
      Arrays.setAll(widths, at -> Math.max(widths[at], Terminal.width(row.get(at).text())));
    }
    IntFunction<List<Cell>> row = at -> at == 0 ? table.headerCells() : rows.get(at - 1);
    Sheet sheet = sheet(name, widths, Lists.lazily(rows.size() + 1, row), Set.of(0));
    sheet.createFreezePane(0, 1);
    sheet.setRepeatingRows(new CellRangeAddress(0, 0, -1, -1));
  }

  /** Adds a sheet, whose rows are asked for only while it is written. */
  public Sheet sheet(String name, int[] widths, List<List<Cell>> rows, Set<Integer> headings) {
    DeferredSXSSFSheet sheet = book.createSheet(name);
    for (int column = 0; column < widths.length; column++) {
      sheet.setColumnWidth(column, WIDTH_UNIT * Math.min(MAX_WIDTH, widths[column] + 3));
    }
    book.getXSSFWorkbook()
        .getSheet(name)
        .setDimensionOverride(new CellRangeAddress(0, rows.size() - 1, 0, widths.length - 1));
    sheet.getPrintSetup().setLandscape(true);
    sheet.getPrintSetup().setFitHeight((short) 0);
    sheet.setFitToPage(true);
    sheet.setRowGenerator(
        unused -> {
          for (int index = 0; index < rows.size(); index++) {
            Row row = sheet.createRow(index);
            List<Cell> values = rows.get(index);
            for (int column = 0; column < values.size(); column++) {
              put(row, column, values.get(column));
            }
            if (headings.contains(index)) {
              row.forEach(cell -> cell.setCellStyle(heading));
            }
          }
        });
    return sheet;
  }

  /** Colours the cells below the header for which a formula holds, so that it follows edits. */
  public void shade(
      String sheet, int rows, int firstColumn, int lastColumn, String formula, String rgb) {
    SheetConditionalFormatting rules = book.getSheet(sheet).getSheetConditionalFormatting();
    ConditionalFormattingRule rule = rules.createConditionalFormattingRule(formula);
    rule.createPatternFormatting()
        .setFillBackgroundColor(new XSSFColor(HexFormat.of().parseHex(rgb)));
    rules.addConditionalFormatting(
        new CellRangeAddress[] {new CellRangeAddress(1, rows, firstColumn, lastColumn)}, rule);
  }

  /** Writes a number or a date as one where a spreadsheet holds it exactly, and else as text. */
  private void put(Row row, int column, Cell value) {
    if (value.kind() == Cell.Kind.EMPTY) {
      return;
    }
    var cell = row.createCell(column);
    if (value.kind() == Cell.Kind.NUMBER) {
      BigDecimal number = new BigDecimal(value.text());
      // Leading zeros, as in a part number 007, are kept by text alone.
      if (number.precision() <= MAX_DIGITS && number.toPlainString().equals(value.text())) {
        cell.setCellValue(number.doubleValue());
        return;
      }
    } else if (Cells.isDate(value)) {
      LocalDateTime moment = Cells.moment(value);
      if (moment.getYear() >= FIRST_YEAR && moment.getYear() <= LAST_YEAR) {
        String time = moment.getSecond() == 0 ? " hh:mm" : " hh:mm:ss";
        cell.setCellValue(moment);
        cell.setCellStyle(dates.get(value.kind() == Cell.Kind.DATE ? DAY : DAY + time));
        return;
      }
    }
    cell.setCellValue(Terminal.shorten(PlanText.toXlsx(value.text()), MAX_CELL_LENGTH));
  }

  public void write(OutputStream out) throws IOException {
    try (book) {
      book.writeAvoidingTempFiles(OutputStream.nullOutputStream());
      out.write(packed.array(), 0, (int) packed.size());
    }
  }
}
