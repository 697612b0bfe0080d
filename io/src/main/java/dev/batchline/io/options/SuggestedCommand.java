package dev.batchline.io.options;

import dev.batchline.io.input.questions.OptionValue;
import dev.batchline.io.notation.ShellWords;
import java.util.List;
import java.util.StringJoiner;

/** Spells the user's command again, with answers added, for pasting into a shell. */
public final class SuggestedCommand {
  private SuggestedCommand() {}

  /**
   * Returns the command.
   *
   * @param typed the command line alone
   * @param merged the command line over its shop file
   */
  public static String of(
      Arguments typed, Arguments merged, Command command, List<OptionValue> answers) {
    Arguments answered = merged.with(answers);
    StringJoiner line =
        new StringJoiner(" ").add(ShellWords.quote(program())).add(command.toString());
    for (String file : typed.files()) {
      line.add(ShellWords.quote(file.startsWith("-") && !file.equals("-") ? "./" + file : file));
    }
    for (Flag flag : Flag.values()) {
      if (command != typed.command() && (flag == Flag.FORMAT || flag == Flag.OUTPUT)) {
        continue;
      }
      // An option that is repeated replaces the shop file's, so its values from there come along.
      if (!typed.has(flag) && answered.all(flag).equals(merged.all(flag))) {
        continue;
      }
      for (String value : answered.all(flag)) {
        line.add(
            flag.label.isEmpty()
                ? flag + (answered.isOn(flag) ? "" : "=false")
                : ShellWords.option(flag.toString(), value));
      }
    }
    return line.toString();
  }

  /** The launcher passes on the name that it was called by. */
  public static String program() {
    return System.getProperty("batchline.command", "batchline");
  }
}
