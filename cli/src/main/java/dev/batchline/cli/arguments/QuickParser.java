package dev.batchline.cli.arguments;

import dev.batchline.io.options.Arguments;
import dev.batchline.io.options.Command;
import dev.batchline.io.options.Flag;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Reads a faultless command line of files and whole option names. Starting picocli takes longer
 * than all the rest of a small solve, so {@link FullParser} is left the lines that need judgement.
 */
public final class QuickParser {
  private QuickParser() {}

  /** Returns what {@link FullParser#parse} would, or null if the line is not plain. */
  public static @Nullable Arguments parse(Command command, List<String> words) {
    Map<String, Flag> flags = new HashMap<>();
    for (Flag flag : Flag.values()) {
      if (command.takes(flag)) {
        flags.put(flag.toString(), flag);
        flags.put(flag.letter(), flag);
      }
    }
    List<String> files = new ArrayList<>();
    Map<Flag, List<String>> values = new EnumMap<>(Flag.class);
    for (int at = 0; at < words.size(); at++) {
      String word = words.get(at);
      if (isValue(word) && !command.operands.isEmpty()) {
        files.add(word);
        continue;
      }
      int sign = word.indexOf('=');
      Flag flag = isValue(word) ? null : flags.get(sign < 0 ? word : word.substring(0, sign));
      if (flag == null || (values.containsKey(flag) && !flag.repeatable)) {
        return null;
      }
      String value;
      if (flag.label.isEmpty()) {
        value = sign < 0 ? "true" : "";
      } else {
        value = sign >= 0 ? word.substring(sign + 1) : ++at < words.size() ? words.get(at) : "";
      }
      if (value.isEmpty() || !isValue(value)) {
        return null;
      }
      values.putIfAbsent(flag, new ArrayList<>());
      values.get(flag).add(value);
    }
    return new Arguments(command, files, values);
  }

  private static boolean isValue(String word) {
    return word.equals("-") || !word.startsWith("-");
  }
}
