package dev.batchline.io.input.settings;

import dev.batchline.io.calendar.Calendar;
import dev.batchline.io.notation.DecimalMark;
import java.nio.charset.Charset;
import org.jspecify.annotations.Nullable;

/**
 * What the user has said about reading a file.
 *
 * @param sheet the workbook's sheet, or null to find it
 * @param encoding the text's encoding, or null to find it
 * @param decimalMark the numbers' decimal mark, or null to find it
 */
public record ReadOptions(
    ShopOptions shop,
    ColumnChoices columns,
    RowChoices rows,
    Purpose goal,
    Calendar calendar,
    @Nullable String sheet,
    @Nullable Charset encoding,
    @Nullable DecimalMark decimalMark) {

  /** Returns whether due dates, if there are any, make the objective weighted tardiness. */
  public boolean followsDueDates() {
    return goal.objectiveOpen() && (goal.resequences() || shop.isJobShop());
  }

  /** Returns these options for a job shop with these tables. */
  public ReadOptions asJobShop(ShopTables tables) {
    return new ReadOptions(
        shop.asJobShop(tables), columns, rows, goal, calendar, sheet, encoding, decimalMark);
  }
}
