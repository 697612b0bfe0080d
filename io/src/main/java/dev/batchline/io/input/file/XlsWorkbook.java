package dev.batchline.io.input.file;

import dev.batchline.io.input.table.RawRow;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.apache.poi.ss.SpreadsheetVersion;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.CellStyle;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.ss.usermodel.FormulaError;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.ss.usermodel.SheetVisibility;

/** An .xls workbook. Its sheets are small, so POI holds them whole. */
final class XlsWorkbook implements Workbook {
  private final HSSFWorkbook book;
  private final List<NumberFormat> formats;

  XlsWorkbook(byte[] bytes) throws IOException {
    book = new HSSFWorkbook(new ByteArrayInputStream(bytes), false);
    formats = IntStream.range(0, book.getNumCellStyles()).mapToObj(this::format).toList();
  }

  private NumberFormat format(int index) {
    CellStyle style = book.getCellStyleAt(index);
    return NumberFormat.of(
        style.getDataFormat(),
        style.getDataFormatString(),
        book.getInternalWorkbook().isUsing1904DateWindowing());
  }

  @Override
  public List<Tab> tabs() {
    return IntStream.range(0, book.getNumberOfSheets())
        .mapToObj(
            at ->
                new Tab(
                    book.getSheetName(at), book.getSheetVisibility(at) == SheetVisibility.VISIBLE))
        .toList();
  }

  @Override
  public void read(Tab tab, SheetRows rows) {
    Sheet sheet = book.getSheet(tab.name());
    sheet.getMergedRegions().forEach(rows::merge);
    IntStream.range(0, SpreadsheetVersion.EXCEL97.getMaxColumns())
        .filter(sheet::isColumnHidden)
        .forEach(rows.hiddenColumns::set);
    for (Row row : sheet) {
      if (!rows.begin(row.getRowNum() + 1, row.getZeroHeight())) {
        return;
      }
      row.forEach(cell -> read(cell, rows));
    }
  }

  private void read(Cell cell, SheetRows rows) {
    int column = cell.getColumnIndex();
    boolean formula = cell.getCellType() == CellType.FORMULA;
    switch (formula ? cell.getCachedFormulaResultType() : cell.getCellType()) {
      case NUMERIC ->
          rows.number(
              column,
              BigDecimal.valueOf(cell.getNumericCellValue()),
              formats.get(cell.getCellStyle().getIndex()),
              formula);
      case STRING -> rows.text(column, cell.getStringCellValue(), formula);
      case BOOLEAN -> rows.text(column, cell.getBooleanCellValue() ? "TRUE" : "FALSE", formula);
      case ERROR ->
          rows.text(column, FormulaError.forInt(cell.getErrorCellValue()).getString(), formula);
      default -> rows.text(column, formula ? RawRow.UNCALCULATED : "", formula);
    }
  }

  @Override
  public void close() throws IOException {
    book.close();
  }
}
