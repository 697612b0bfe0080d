package dev.batchline.io.output.data;

import dev.batchline.InputException;
import dev.batchline.io.input.OrderFile;
import dev.batchline.io.notation.Cell;
import dev.batchline.io.notation.ColumnLetters;
import dev.batchline.io.notation.PlanText;
import dev.batchline.io.output.answer.Answer;
import dev.batchline.io.output.answer.MachineUse;
import dev.batchline.io.output.answer.Times;
import dev.batchline.io.output.answer.WorkList;
import dev.batchline.io.output.text.Summary;
import dev.batchline.io.output.text.Terminal;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.math.BigDecimal;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.zip.Deflater;
import org.dhatim.fastexcel.BorderSide;
import org.dhatim.fastexcel.BorderStyle;
import org.dhatim.fastexcel.ConditionalFormattingExpressionRule;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;

/**
 * The plan as a workbook: the saved plan first, then the work lists, any machines, and the summary.
 */
public final class PlanWorkbook {
  private static final int MAX_JOBS = Worksheet.MAX_ROWS - 1;
  private static final int MAX_CELL_LENGTH = 32_767;

  /** Excel rounds a longer number. */
  private static final int MAX_DIGITS = 15;

  /** Spreadsheets disagree on the days of 1900, and have none after 9999. */
  private static final int FIRST_YEAR = 1901;

  private static final int LAST_YEAR = 9999;
  private static final int ROWS_IN_MEMORY = 1_000;
  private static final int MAX_WIDTH = 50;
  private static final int VIOLATIONS = 1_000;

  private PlanWorkbook() {}

  public static void checkFits(String file, OrderFile orders) {
    int jobs = 0;
    for (int job = 0; job < orders.problem().jobCount(); job++) {
      jobs += orders.rows().apply(job).length;
    }
    int columns = SavedPlan.headers(orders).size();
    if (jobs > MAX_JOBS || columns > Worksheet.MAX_COLS) {
      throw new InputException(
          "Cannot write "
              + file
              + ": a sheet holds "
              + (jobs > MAX_JOBS
                  ? MAX_JOBS + " jobs, and the plan has " + jobs
                  : Worksheet.MAX_COLS + " columns, and the plan has " + columns)
              + "; save it as .csv.");
    }
  }

  public static void write(Answer answer, Summary summary, OutputStream out) throws IOException {
    checkFits("the workbook", answer.file);
    ByteArrayOutputStream draft = new ByteArrayOutputStream();
    Workbook book = new Workbook(draft, "Batchline", "1.0");
    book.setCompressionLevel(Deflater.BEST_SPEED);
    List<String> lastCells = new ArrayList<>();
    lastCells.add(plan(answer, book.newWorksheet("Plan")));
    WorkListRows batches = new WorkListRows(answer, MAX_JOBS);
    lastCells.add(
        table(book.newWorksheet("Batches"), batches.headers, batches.size(), batches::row));
    if (answer.hasSeveralMachines()) {
      lastCells.add(machines(answer, book.newWorksheet("Machines")));
    }
    lastCells.add(summary(answer, summary, book.newWorksheet("Summary")));
    book.finish();
    WorkbookRepacker.copy(draft.toByteArray(), lastCells, out);
  }

  /** Writes a sheet and returns its last cell, as the next three methods do. */
  private static String plan(Answer answer, Worksheet sheet) throws IOException {
    List<List<Cell>> plan = new SavedPlan(answer).rows();
    List<String> headers = SavedPlan.headers(answer.file);
    int last = headers.size() - 1;
    // Conditional formats, so that the shading of every other batch follows the user's edits.
    sheet
        .range(1, last, plan.size(), last)
        .style()
        .bold()
        .fontColor("FFB3261E")
        .fillColor("FFFDE7E4")
        .set(new ConditionalFormattingExpressionRule(ColumnLetters.of(last) + "2>0", true));
    sheet
        .range(1, 0, plan.size(), last)
        .style()
        .fillColor("FFEAF1F8")
        .set(
            new ConditionalFormattingExpressionRule(
                "MOD($" + ColumnLetters.of(headers.lastIndexOf("batch")) + "2,2)=0", false));
    return table(sheet, headers, plan.size(), plan::get);
  }

  private static String machines(Answer answer, Worksheet sheet) throws IOException {
    List<WorkList> lists = answer.workLists();
    return table(
        sheet,
        List.of(
            "machine",
            "batches",
            "jobs",
            "run time",
            "setup time",
            "changeover time",
            "busy %",
            "end"),
        lists.size(),
        index -> {
          WorkList list = lists.get(index);
          MachineUse.Totals use = answer.use().totals.get(index);
          return List.of(
              new Cell(Cell.Kind.TEXT, list.machine),
              Times.cell(BigDecimal.valueOf(list.size())),
              Times.cell(BigDecimal.valueOf(use.jobs)),
              Times.cell(use.runTime),
              Times.cell(use.setupTime.subtract(use.changeoverTime)),
              Times.cell(use.changeoverTime),
              Times.cell(BigDecimal.valueOf(use.busyPercent(answer.finish()))),
              list.size() == 0 ? Cell.EMPTY : answer.times.endCell(use.end));
        });
  }

  private static String summary(Answer answer, Summary summary, Worksheet sheet)
      throws IOException {
    sheet.width(0, 44);
    sheet.width(1, 16);
    sheet.width(2, 40);
    text(sheet, 0, 0, summary.headline);
    sheet.style(0, 0).bold().fontSize(14).set();
    int row = 1;
    for (List<String> lines : List.of(summary.notes, Summary.fileAndSetting(answer.file, answer))) {
      for (String line : lines) {
        text(sheet, row++, 0, line);
      }
    }
    row++;
    for (Summary.Baseline baseline : summary.baselines) {
      text(sheet, row, 0, baseline.label());
      if (baseline.value() != null) {
        put(sheet, row, 1, Times.cell(baseline.value()));
      }
      text(sheet, row++, 2, baseline.remark());
    }
    text(sheet, ++row, 0, "This plan, scored by");
    sheet.style(row++, 0).bold().set();
    for (Map.Entry<String, BigDecimal> metric : answer.metrics.entrySet()) {
      text(sheet, row, 0, metric.getKey());
      put(sheet, row++, 1, Times.cell(metric.getValue()));
    }
    for (String line : summary.violations(VIOLATIONS)) {
      text(sheet, ++row, 0, line);
    }
    sheet.finish();
    return "C" + (row + (answer.violations.isEmpty() ? 0 : 1));
  }

  private static String table(
      Worksheet sheet, List<String> headers, int rows, IntFunction<List<Cell>> cells)
      throws IOException {
    // A streamed sheet states its widths before its first row.
    int[] widths = headers.stream().mapToInt(Terminal::width).toArray();
    for (int sample = 0; sample <= Math.min(rows - 1, ROWS_IN_MEMORY); sample++) {
      List<Cell> row = cells.apply(sample == ROWS_IN_MEMORY ? rows - 1 : sample);
      for (int column = 0; column < widths.length; column++) {
        widths[column] = Math.max(widths[column], Terminal.width(row.get(column).text()));
      }
    }
    for (int column = 0; column < widths.length; column++) {
      sheet.width(column, Math.min(MAX_WIDTH, widths[column] + 3));
      text(sheet, 0, column, headers.get(column));
      sheet.style(0, column).bold().borderStyle(BorderSide.BOTTOM, BorderStyle.THIN).set();
    }
    sheet.freezePane(0, 1);
    sheet.repeatRows(0);
    sheet.pageOrientation("landscape");
    sheet.setFitToPage(true);
    sheet.fitToHeight((short) 0);
    for (int index = 0; index < rows; index++) {
      List<Cell> row = cells.apply(index);
      for (int column = 0; column < row.size(); column++) {
        put(sheet, index + 1, column, row.get(column));
      }
      if (index % ROWS_IN_MEMORY == ROWS_IN_MEMORY - 1) {
        sheet.flush();
      }
    }
    sheet.finish();
    return ColumnLetters.of(headers.size() - 1) + (rows + 1);
  }

  /** Writes a number or a date as one where a spreadsheet holds it exactly, and else as text. */
  private static void put(Worksheet sheet, int row, int column, Cell cell) {
    if (cell.kind() == Cell.Kind.NUMBER) {
      BigDecimal number = new BigDecimal(cell.text());
      // Leading zeros, as in a part number 007, are kept by text alone.
      if (number.precision() <= MAX_DIGITS && number.toPlainString().equals(cell.text())) {
        sheet.value(row, column, number);
        return;
      }
    } else if (Times.isDate(cell)) {
      LocalDateTime moment = Times.moment(cell);
      if (moment.getYear() >= FIRST_YEAR && moment.getYear() <= LAST_YEAR) {
        String time = moment.getSecond() == 0 ? " hh:mm" : " hh:mm:ss";
        sheet.value(row, column, moment);
        sheet
            .style(row, column)
            .format("yyyy-mm-dd" + (cell.kind() == Cell.Kind.DATE ? "" : time))
            .set();
        return;
      }
    }
    if (cell.kind() != Cell.Kind.EMPTY) {
      text(sheet, row, column, cell.text());
    }
  }

  private static void text(Worksheet sheet, int row, int column, String text) {
    // Inline, as shared strings would all stay in memory.
    sheet.inlineString(row, column, PlanText.toXlsx(Terminal.shorten(text, MAX_CELL_LENGTH)));
  }
}
