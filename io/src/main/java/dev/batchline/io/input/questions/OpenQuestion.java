package dev.batchline.io.input.questions;

import java.util.ArrayList;
import java.util.List;

/**
 * Stops a reading at a question. The reader notes it, assumes its first choice and starts again, so
 * that one run finds all the questions, even those that follow from an answer.
 */
public final class OpenQuestion extends RuntimeException {
  private static final long serialVersionUID = 1;

  private final transient List<Question.Choice> choices = new ArrayList<>();

  public OpenQuestion(String text) {
    super(text, null, false, false);
  }

  /** Adds a choice, given by options and their values in turn. */
  public OpenQuestion choice(String meaning, String... optionsAndValues) {
    List<OptionValue> options = new ArrayList<>();
    for (int at = 0; at < optionsAndValues.length; at += 2) {
      options.add(new OptionValue(optionsAndValues[at], optionsAndValues[at + 1], false));
    }
    choices.add(new Question.Choice(meaning, List.copyOf(options)));
    return this;
  }

  /** Adds a choice that repeats one option for each of the values. */
  public OpenQuestion choice(String meaning, String option, List<String> values) {
    List<OptionValue> options = new ArrayList<>();
    for (String value : values) {
      options.add(new OptionValue(option, value, false));
    }
    choices.add(new Question.Choice(meaning, List.copyOf(options)));
    return this;
  }

  /** Adds a choice whose value the user must supply. */
  public OpenQuestion example(String meaning, String option, String value) {
    choices.add(new Question.Choice(meaning, List.of(new OptionValue(option, value, true))));
    return this;
  }

  /** Adds a choice that is given by these options together. */
  public OpenQuestion choice(String meaning, List<OptionValue> options) {
    choices.add(new Question.Choice(meaning, List.copyOf(options)));
    return this;
  }

  /** Returns this question with some words before it. */
  public OpenQuestion after(String prefix) {
    OpenQuestion longer = new OpenQuestion(prefix + getMessage());
    longer.choices.addAll(choices);
    return longer;
  }

  public Question question() {
    return new Question(String.valueOf(getMessage()), List.copyOf(choices));
  }
}
