package dev.batchline.io.input;

import dev.batchline.InputException;
import dev.batchline.io.input.columns.ColumnReading;
import dev.batchline.io.input.questions.OptionValue;
import dev.batchline.io.input.questions.Question;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * How a file of orders is read, and what is still open. Where questions are open, everything else
 * is as it would be with the first answer to each.
 *
 * @param name the file as the user named it
 * @param columns each column's reading, as far as the reader came
 * @param fault why the file cannot be planned even then, if it cannot
 * @param orders the orders, unless there is a fault
 */
public record Inspection(
    String name,
    List<ColumnReading> columns,
    List<Question> questions,
    @Nullable String fault,
    @Nullable OrderFile orders) {

  /** Returns the options that give the first answer to each question. */
  public List<OptionValue> firstAnswers() {
    return Question.firstAnswers(questions);
  }

  /**
   * Returns the orders of a file about which nothing is open.
   *
   * @throws InputException with the first question or the fault, if there is any
   */
  public OrderFile settled() {
    if (!questions.isEmpty() || orders == null) {
      throw new InputException(
          questions.isEmpty() ? Objects.requireNonNull(fault) : questions.get(0).text());
    }
    return orders;
  }
}
