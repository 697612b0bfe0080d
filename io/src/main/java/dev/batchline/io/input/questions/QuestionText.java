package dev.batchline.io.input.questions;

import dev.batchline.io.notation.ShellWords;
import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/** Spells questions for a terminal. The lines hold users' text, and are not yet escaped. */
public final class QuestionText {
  private static final int MAX_CHOICES = 12;
  private static final int MAX_OPTION_WIDTH = 44;

  private QuestionText() {}

  /**
   * Returns the questions with their choices, and then the fault that remains or else the command.
   */
  public static List<String> lines(
      List<Question> questions, @Nullable String fault, String command) {
    List<String> lines = new ArrayList<>();
    boolean several = questions.size() > 1;
    if (several) {
      lines.add(questions.size() + " questions are open.");
    }
    for (int at = 0; at < questions.size(); at++) {
      lines.add((several ? at + 1 + ". " : "") + questions.get(at).text());
      addChoices(questions.get(at).choices(), lines);
    }
    if (fault != null) {
      lines.add("With the first answer" + (several ? "s" : "") + ", this fault remains: " + fault);
      return lines;
    }
    lines.add(
        (several
                ? "This command takes the first answer to each; change any that is wrong"
                : "This command takes the first answer; change it if it is wrong")
            + examples(questions)
            + ":");
    lines.add("  " + command);
    return lines;
  }

  private static void addChoices(List<Question.Suggestion> all, List<String> lines) {
    // The last choice of a long list is the one of another kind, such as "none of these".
    List<Question.Suggestion> shown = new ArrayList<>(all);
    if (all.size() > MAX_CHOICES) {
      shown.subList(MAX_CHOICES - 1, all.size() - 1).clear();
    }
    int width = 0;
    for (Question.Suggestion choice : shown) {
      int own = options(choice).length();
      width = own > MAX_OPTION_WIDTH ? width : Math.max(width, own);
    }
    for (Question.Suggestion choice : shown) {
      String options = options(choice);
      String gap = " ".repeat(Math.max(0, width - options.length()) + 2);
      lines.add("     " + options + gap + choice.meaning());
    }
    if (shown.size() < all.size()) {
      lines.add(
          "     and " + (all.size() - shown.size()) + " more, which inspect --format json lists");
    }
  }

  /** Returns a choice's options as they are typed. */
  public static String options(Question.Suggestion choice) {
    StringJoiner text = new StringJoiner(" ");
    for (OptionValue option : choice.options()) {
      text.add(
          option.removes()
              ? "without " + option.option()
              : option.value().equals(OptionValue.ON)
                  ? option.option()
                  : ShellWords.option(option.option(), option.value()));
    }
    return text.toString();
  }

  private static String examples(List<Question> questions) {
    StringJoiner names = new StringJoiner(" and ", ", and give your own ", "").setEmptyValue("");
    Question.firstAnswers(questions).stream()
        .filter(OptionValue::example)
        .forEach(answer -> names.add(answer.option()));
    return names.toString();
  }
}
