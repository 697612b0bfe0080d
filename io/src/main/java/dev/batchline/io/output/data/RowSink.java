package dev.batchline.io.output.data;

import dev.batchline.io.notation.Cell;
import dev.batchline.io.output.answer.Times;
import java.math.BigDecimal;

/** Takes the cells of a row from left to right. */
interface RowSink {
  void cell(Cell cell);

  default void number(BigDecimal number) {
    cell(Times.cell(number));
  }

  default void number(long number) {
    number(BigDecimal.valueOf(number));
  }
}
