package dev.batchline.io.input.headings;

import dev.batchline.io.calendar.Unit;
import dev.batchline.io.notation.Numbers;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * A column's heading, taken apart. For "Assembly Time (min)" the label is "Assembly Time", the key
 * "assemblytime" and the unit minutes.
 *
 * @param remark what stands in closing brackets, in lower case
 */
public record Header(
    String text, String label, List<String> words, String key, String remark, @Nullable Unit unit) {

  public static Header of(String text) {
    return of(text, false);
  }

  /** With {@code letterUnits}, "body_h" is in hours; without, it is a machine like "body_g". */
  public static Header of(String text, boolean letterUnits) {
    String label = oneLine(text);
    String name = Numbers.toAscii(label);
    String remark = "";
    Unit unit = null;
    int open = Math.max(name.lastIndexOf('('), name.lastIndexOf('['));
    if (open > 0 && (name.endsWith(")") || name.endsWith("]"))) {
      remark = name.substring(open + 1, name.length() - 1).strip().toLowerCase(Locale.ROOT);
      // The capital in "Due date (D)" is a symbol, and no unit.
      boolean symbol = name.endsWith("(" + Character.toUpperCase(name.charAt(0)) + ")");
      name = name.substring(0, open).strip();
      for (String word : symbol ? List.<String>of() : words(remark)) {
        if (Unit.named(word) != null && isOnlyUnit(remark, word)) {
          unit = Unit.named(word);
        }
      }
      if (unit != null || remark.contains(":mm") || remark.contains(":ss")) {
        label = label.substring(0, name.length());
      }
    }
    List<String> words = words(name);
    String last = words.size() < 2 ? "" : words.get(words.size() - 1);
    boolean plural = last.length() > 1 && !last.equals("day") && !last.equals("second");
    if (remark.isEmpty()
        && Unit.named(last) != null
        && (plural || (letterUnits && last.equals("h")))) {
      unit = Unit.named(last);
      int dropped = words.size() > 2 && words.get(words.size() - 2).equals("in") ? 2 : 1;
      for (; dropped > 0; dropped--) {
        label = withoutLast(label, words.remove(words.size() - 1).length());
      }
    }
    return new Header(text, label, words, String.join("", words), remark, unit);
  }

  private static boolean isOnlyUnit(String remark, String unit) {
    Set<String> fillers = Set.of("in", "working", "work", "decimal", "from", "start", "now");
    return words(remark).stream().allMatch(word -> word.equals(unit) || fillers.contains(word));
  }

  private static String withoutLast(String label, int letters) {
    int end = Math.max(1, lettersEnd(label, label.length()) - letters);
    return label.substring(0, lettersEnd(label, end));
  }

  private static int lettersEnd(String text, int from) {
    int end = from;
    while (end > 1 && !Character.isLetterOrDigit(text.charAt(end - 1))) {
      end--;
    }
    return end;
  }

  /** Returns the text with one space for each run of white space. */
  public static String oneLine(String text) {
    StringBuilder line = new StringBuilder(text.length());
    for (int at = 0; at < text.length(); at++) {
      char c = text.charAt(at);
      if (!Character.isWhitespace(c) && !Character.isSpaceChar(c)) {
        line.append(c);
      } else if (line.length() > 0 && line.charAt(line.length() - 1) != ' ') {
        line.append(' ');
      }
    }
    return line.toString().strip();
  }

  /** Splits "dueDate", "due_date" and "Due Date" alike, in lower case. "#" is "no". */
  public static List<String> words(String text) {
    List<String> words = new ArrayList<>();
    StringBuilder word = new StringBuilder();
    char before = ' ';
    for (int at = 0; at <= text.length(); at++) {
      char c = at < text.length() ? text.charAt(at) : ' ';
      boolean inWord = Character.isLetterOrDigit(c);
      boolean hump = Character.isUpperCase(c) && Character.isLowerCase(before);
      if ((!inWord || hump) && word.length() > 0) {
        words.add(word.toString());
        word.setLength(0);
      }
      if (inWord) {
        word.append(Character.toLowerCase(c));
      } else if (c == '#' || c == '№') {
        words.add("no");
      }
      before = c;
    }
    return words;
  }

  /** Returns whether the user may mean this heading by {@code name}. */
  public boolean answersTo(Header name) {
    return label.equalsIgnoreCase(name.label)
        || (!key.isEmpty() && key.equals(name.key) && name.remark.isEmpty());
  }

  /**
   * Returns whether the brackets say that times follow. Those of "Note(s)" and "Cable (m)" do not.
   */
  public boolean promisesTimes() {
    return (unit != null && (remark.length() > 1 || remark.equals("h"))) || remark.contains(":mm");
  }

  /** Returns whether 1:30 below this heading is a minute and a half. */
  public boolean minutesFirst() {
    return remark.equals("mm:ss") || remark.equals("m:ss") || remark.equals("min:sec");
  }

  /**
   * Returns the words of the whole heading in lower case and without accents, less its brackets.
   */
  public List<String> plainWords() {
    String name = Numbers.toAscii(label);
    int open = remark.isEmpty() ? -1 : Math.max(name.lastIndexOf('('), name.lastIndexOf('['));
    return Vocabulary.words(open > 0 ? name.substring(0, open) : name);
  }

  /** Returns whether one of the heading's words is in a list of the {@link Vocabulary}. */
  public boolean mentions(String list) {
    return Vocabulary.hasAny(list, plainWords());
  }

  /** Returns the heading without words such as "No" and "ID", as one word. */
  public String stem() {
    return plainWords().stream()
        .filter(word -> !Vocabulary.has("export.fillers", word))
        .collect(Collectors.joining());
  }

  /** Returns whether the heading's stem is in a list of the {@link Vocabulary}. */
  public boolean isIn(String list) {
    return Vocabulary.has(list, stem());
  }

  /** Returns what the heading says about times. */
  public TimeHeading time() {
    return TimeHeading.of(this);
  }

  /** Returns this heading, for times in a unit that is stated elsewhere. */
  public Header withUnit(Unit other) {
    return new Header(text, label, words, key, remark, other);
  }

  /** Returns this heading, for durations that are spelt "h:mm" or "mm:ss". */
  public Header withSpelling(String spelling) {
    return new Header(text, label, words, key, spelling, unit);
  }
}
