package dev.batchline.io.input.questions;

import java.util.List;

/**
 * Something that the user must settle before a file can be planned.
 *
 * @param text a full sentence
 * @param choices the answers, the likeliest first; none if the file itself must change
 */
public record Question(String text, List<Suggestion> choices) {
  /** One answer: what it means, and the options that give it. */
  public record Suggestion(String meaning, List<OptionValue> options) {}

  /** Returns the options that give the first answer to each question. */
  public static List<OptionValue> firstAnswers(List<Question> questions) {
    return questions.stream().flatMap(open -> open.choices.get(0).options().stream()).toList();
  }
}
