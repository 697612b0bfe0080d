package dev.batchline.io.input.questions;

import dev.batchline.io.notation.Refusals;
import java.util.ArrayList;
import java.util.List;

/**
 * Stops a reading at a question. The reader notes it, assumes its first choice and starts again, so
 * that one run finds all the questions, even those that follow from an answer.
 */
public final class OpenQuestion extends RuntimeException {
  private static final long serialVersionUID = 1;

  private final transient List<Question.Suggestion> choices = new ArrayList<>();

  public OpenQuestion(String format, Object... arguments) {
    super(Refusals.format(format, arguments), null, false, false);
  }

  /** Adds a choice that is given by these options together. */
  public OpenQuestion choice(String meaning, List<OptionValue> options) {
    choices.add(new Question.Suggestion(meaning, List.copyOf(options)));
    return this;
  }

  public OpenQuestion choice(String meaning, String option, String value) {
    return choice(meaning, option, List.of(value));
  }

  /** Adds a choice that repeats one option for each of the values. */
  public OpenQuestion choice(String meaning, String option, List<String> values) {
    return choice(meaning, OptionValue.each(option, values));
  }

  /** Adds a choice whose value the user must supply. */
  public OpenQuestion example(String meaning, String option, String value) {
    return choice(meaning, List.of(new OptionValue(option, value, true)));
  }

  /** Adds the choice of planning a job shop. */
  public OpenQuestion jobShop(String meaning) {
    return choice(meaning, "--line", "job-shop");
  }

  /** Adds the choice of planning a job shop with one more option. */
  public OpenQuestion jobShop(String meaning, String option, String value) {
    return choice(
        meaning, List.of(new OptionValue("--line", "job-shop"), new OptionValue(option, value)));
  }

  /** Adds all of another question's choices. */
  public OpenQuestion choicesOf(OpenQuestion other) {
    choices.addAll(other.choices);
    return this;
  }

  public Question question() {
    return new Question(String.valueOf(getMessage()), List.copyOf(choices));
  }
}
