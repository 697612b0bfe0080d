package dev.batchline.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Named.named;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.List;
import java.util.function.Consumer;
import org.apache.poi.hssf.usermodel.HSSFFormulaEvaluator;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.apache.poi.ss.usermodel.CellPropertyType;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.ss.util.CellRangeAddress;
import org.apache.poi.ss.util.CellUtil;
import org.dhatim.fastexcel.VisibilityState;
import org.dhatim.fastexcel.Worksheet;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** One order list, as spreadsheets save it. Each form gives the plan of the clean CSV. */
final class WorkbookFormsTest {
  private static final String SOLVE =
      "solve - --setup 5 --unit minutes --start 2027-03-01 --format json ";
  private static final String CLEAN =
      "job,saw,assembly,due,family\nA1,90,1.1,2027-03-01,x\nB2,1500,30,2027-03-02 12:30,x\n";

  private static byte[] changed(Consumer<Worksheet> change) {
    return Books.of(CLEAN, change);
  }

  private static byte[] plain(String table) {
    return Books.of(table, sheet -> {});
  }

  private static byte[] formatted(int row, int column, double value, String format) {
    return changed(
        sheet -> {
          sheet.value(row, column, value);
          sheet.style(row, column).format(format).set();
        });
  }

  private static byte[] dated(int daysEarlier) {
    return changed(
        sheet -> {
          sheet.value(1, 3, LocalDate.of(2027, 3, 1).minusDays(daysEarlier));
          sheet.style(1, 3).format("dd/mm/yyyy").set();
          sheet.value(2, 3, LocalDateTime.of(2027, 3, 2, 12, 30).minusDays(daysEarlier));
          sheet.style(2, 3).format("[$-409]m/d/yy\\ h:mm\\ AM/PM;@").set();
        });
  }

  private static byte[] after(String other, VisibilityState state) {
    return Books.of(
        book -> {
          Books.fill(book.newWorksheet("Other"), other).setVisibilityState(state);
          Books.fill(book.newWorksheet("Orders"), CLEAN);
        });
  }

  private static byte[] strict(byte[] book) {
    for (String part :
        List.of(
            "_rels/.rels",
            "xl/_rels/workbook.xml.rels",
            "xl/workbook.xml",
            "xl/styles.xml",
            "xl/sharedStrings.xml",
            Books.SHEET)) {
      book =
          Books.edit(
              book,
              part,
              xml ->
                  xml.replaceAll(
                      "schemas.openxmlformats.org/(officeDocument|spreadsheetml)/2006",
                      "purl.oclc.org/ooxml/$1"));
    }
    return book;
  }

  /** An .xls with a date, a duration, a formula and a merged cell. */
  private static byte[] oldFormat() {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (HSSFWorkbook book = new HSSFWorkbook()) {
      Sheet sheet = book.createSheet();
      for (String line : CLEAN.replace("12:30,x", "12:30,").lines().toList()) {
        Row row = sheet.createRow(sheet.getPhysicalNumberOfRows());
        for (String text : line.split(",", -1)) {
          row.createCell(row.getPhysicalNumberOfCells()).setCellValue(text);
        }
      }
      sheet.getRow(1).getCell(1).setCellValue(1.5 / 24);
      CellUtil.setCellStyleProperty(
          sheet.getRow(1).getCell(1), CellPropertyType.DATA_FORMAT, (short) 20);
      sheet.getRow(1).getCell(3).setCellValue(LocalDate.of(2027, 3, 1));
      CellUtil.setCellStyleProperty(
          sheet.getRow(1).getCell(3), CellPropertyType.DATA_FORMAT, (short) 14);
      sheet.getRow(2).getCell(2).setCellFormula("5*6");
      sheet.addMergedRegion(CellRangeAddress.valueOf("E2:E3"));
      HSSFFormulaEvaluator.evaluateAllFormulaCells(book);
      book.write(bytes);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return bytes.toByteArray();
  }

  static List<Named<byte[]>> forms() {
    byte[] plain = plain(CLEAN);
    return List.of(
        named("dates as text", plain),
        named("Excel dates", dated(0)),
        named(
            "the 1904 date system",
            Books.edit(
                dated(1_462),
                "xl/workbook.xml",
                xml -> xml.replace("date1904=\"false\"", "date1904=\"true\""))),
        named("a time", formatted(1, 1, 1.5 / 24, "h:mm")),
        named("a duration of over a day", formatted(2, 1, 25.0 / 24, "[h]:mm:ss")),
        named("a number with a unit", formatted(1, 1, 90, "0 \"mins\"")),
        named("a number shown rounded", formatted(1, 2, 1.1, "#,##0;[Red]-#,##0")),
        named("a number as text", changed(sheet -> sheet.value(1, 2, "1,1"))),
        named("float noise", Books.withCell(plain, "C2", "n", "<v>1.1000000000000001</v>")),
        named("a formula", Books.withCell(plain, "B2", "n", "<f>6*15</f><v>90</v>")),
        named("a text formula", Books.withCell(plain, "A2", "str", "<f>T(Z1)</f><v>A1</v>")),
        named("an inline string", Books.withCell(plain, "A2", "inlineStr", "<is><t>A1</t></is>")),
        named(
            "a formula that gives nothing",
            Books.withCell(
                plain(CLEAN.replace("family", "family,weight").replace("01,x", "01,x,1")),
                "F2",
                "str",
                "<f>Z1</f><v></v>")),
        named("an ISO date", Books.withCell(plain, "D2", "d", "<v>2027-03-01T00:00:00</v>")),
        named("an ISO time", Books.withCell(plain, "B2", "d", "<v>01:30:00.000</v>")),
        named("the Strict format", strict(dated(0))),
        named("the old format", oldFormat()),
        named("days before a time", formatted(2, 1, 25.0 / 24, "d\\.hh:mm:ss")),
        named("a form for zero", formatted(1, 1, 1.5 / 24, "[h]:mm;\\-[h]:mm;0")),
        named("a time of two digits", formatted(1, 1, 90, "00")),
        named(
            "a slip in the properties",
            Books.edit(plain, "docProps/core.xml", xml -> xml.replace("<dc:creator", "<oops"))),
        named(
            "no styles",
            Books.edit(
                plain,
                "[Content_Types].xml",
                xml -> xml.replaceFirst("<Override PartName=\"/xl/styles.xml[^>]*>", ""))),
        named("a title and margins", plain("\nWeek 9\n\n" + CLEAN.replaceAll("(?m)^", ",,"))),
        named(
            "totals not yet calculated",
            Books.of(
                CLEAN + "Total",
                sheet -> {
                  sheet.formula(3, 1, "SUM(B2:B3)");
                  sheet.formula(3, 2, "SUM(C2:C3)");
                })),
        named("totals", plain(CLEAN + "Total,1590,31.1")),
        named(
            "a merged family",
            Books.of(CLEAN.replace("12:30,x", "12:30,"), sheet -> sheet.range(1, 4, 2, 4).merge())),
        named("a sheet of notes first", after("Read me\nAssembly,slow", VisibilityState.VISIBLE)),
        named("a hidden sheet first", after("job,assembly\nZ,1", VisibilityState.HIDDEN)));
  }

  @ParameterizedTest
  @MethodSource("forms")
  void aFormGivesTheCleanPlan(byte[] book) {
    Run run = Run.of(SOLVE, book);
    assertThat(run.plan()).isEqualTo(Run.of(SOLVE, CLEAN).plan());
    assertThat(run.err().lines()).allMatch(warning -> warning.contains("totals"));
  }

  @Test
  void theExampleWorkbookHoldsTheExampleCsv() {
    String options = " --setup 90 --start '2027-03-01 08:00' --hours 'Mon-Fri 8-16' --format json";
    assertThat(Run.of("solve ../examples/orders.xlsx" + options).plan())
        .isEqualTo(Run.of("solve ../examples/orders.csv" + options).plan());
  }

  @Test
  void aWorkbookCalculatedByLibreOffice() {
    String line = SOLVE.replace(" - ", " src/test/resources/libreoffice.xlsx ") + "--ignore Pieces";
    String clean =
        """
        job,frame,paint,assembly,due,family,weight
        1001,45,90,30,2027-03-01,red,1
        1002,30,20,18,2027-03-01 12:30,red,2
        1003,150,1560,66,2027-03-04,blue,
        """;
    assertThat(Run.of(line).plan()).isEqualTo(Run.of(SOLVE, clean).plan());
  }

  @Test
  void ofTwoSheetsOfOrdersTheUserChooses() {
    byte[] book = after("job,assembly\nZ,1", VisibilityState.VISIBLE);
    assertThat(Run.of(SOLVE, book).err()).contains("'Other', 'Orders' all hold orders", "--sheet");
    assertThat(Run.of(SOLVE + "--sheet orders", book).plan())
        .isEqualTo(Run.of(SOLVE, CLEAN).plan());
    Run.of(SOLVE + "--sheet May", book).assertRefused("no sheet 'May'", "'Other', 'Orders'");
  }

  @Test
  void aHiddenRowIsAQuestion() {
    Run.of(SOLVE, changed(sheet -> sheet.hideRow(2))).assertRefused("--hidden-rows");
  }

  @Test
  void aFormulaWithoutAValueIsRefusedAtItsCell() {
    Run.of(SOLVE, changed(sheet -> sheet.formula(1, 1, "6*15")))
        .assertRefused("Row 2, column 'saw'", "no stored value");
    Run.of(SOLVE, Books.withCell(plain(CLEAN), "B2", "n", "<f>IF(Z1,\"\",90)</f><v/>"))
        .assertRefused("Row 2, column 'saw'", "no stored value");
    Run.of(SOLVE, Books.withCell(plain(CLEAN), "B3", "e", "<f>1/0</f><v>#DIV/0!</v>"))
        .assertRefused("Row 3, column 'saw'", "#DIV/0!");
  }

  @Test
  void formulasThatAllStoreZeroAreDoubted() {
    assertThat(Run.of(SOLVE, Books.withCell(plain(CLEAN), "B2", "n", "<f>6*15</f><v>0</v>")).err())
        .contains("Every formula has the stored value 0");
  }

  @Test
  void aDamagedSheetIsRefused() {
    byte[] book = Books.edit(plain(CLEAN), Books.SHEET, xml -> xml.replace("</row>", "<"));
    Run.of(SOLVE, book).assertRefused("no workbook that can be read");
  }
}
