package dev.batchline.io.notation;

import java.io.File;
import java.nio.charset.StandardCharsets;
import java.util.HexFormat;

/** Quotes the words of a suggested command, so that a shell passes them on as they are. */
public final class ShellWords {
  private ShellWords() {}

  /** Returns an option with its value. */
  public static String option(String name, String value) {
    return name + (value.startsWith("-") ? "=" : " ") + quote(value);
  }

  /** Quotes a word for this system's shell. */
  public static String quote(String word) {
    return quote(word, File.separatorChar == '\\');
  }

  static String quote(String word, boolean windows) {
    boolean bare = !word.isEmpty() && word.charAt(0) != '=';
    boolean expands = false;
    boolean hidden = false;
    for (int at = 0; at < word.length(); at++) {
      char c = word.charAt(at);
      bare &= Character.isLetterOrDigit(c) || (windows ? "-_./:\\" : "-_./:=,+@").indexOf(c) >= 0;
      expands |= "$`\\\"!".indexOf(c) >= 0;
      hidden |= isHidden(c);
    }
    if (bare) {
      return word;
    } else if (windows) {
      return "\""
          + word.replace("\"", "\"\"").replace("%", "\"^%\"")
          + (word.endsWith("\\") ? "\\\"" : "\"");
    } else if (hidden) {
      return withEscapes(word);
    }
    return expands ? "'" + word.replace("'", "'\\''") + "'" : "\"" + word + "\"";
  }

  /** Returns whether a terminal would act on the character instead of showing it. */
  private static boolean isHidden(char c) {
    return Character.isISOControl(c)
        || (c >= 0x2028 && c <= 0x202E)
        || (c >= 0x2066 && c <= 0x2069);
  }

  private static String withEscapes(String word) {
    StringBuilder text = new StringBuilder("$'");
    for (int at = 0; at < word.length(); at++) {
      char c = word.charAt(at);
      if (isHidden(c) || c == '\'' || c == '\\' || c == '!') {
        for (byte part : String.valueOf(c).getBytes(StandardCharsets.UTF_8)) {
          text.append("\\x").append(HexFormat.of().toHexDigits(part));
        }
      } else {
        text.append(c);
      }
    }
    return text.append('\'').toString();
  }
}
