package dev.batchline.io.input.headings;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.apache.commons.text.similarity.LevenshteinDistance;
import org.jspecify.annotations.Nullable;

/** What a heading suggests about a column of numbers that has no known name. */
public final class HeadingHints {
  /** Words that tell anywhere in a heading. */
  private static final WordList ANYWHERE = WordList.named("hint.anywhere");

  /** Words that tell at its end: "part no", but not "no 1 press". */
  private static final WordList LAST = WordList.named("hint.last");

  private static final WordList WHOLE = WordList.named("hint.whole");

  private static final WordList MEASURES = WordList.named("hint.measures");

  private static final List<String> SPELLINGS =
      List.of(
          "due",
          "duedate",
          "weight",
          "release",
          "releasedate",
          "deadline",
          "setup",
          "setuptime",
          "size",
          "family",
          "batch",
          "assembly",
          "disassembly");

  private static final WordList MONEY = WordList.named("hint.money");

  /** Whole headings that name codes, whatever their numbers. */
  private static final WordList CODES = WordList.named("hint.codes");

  private static final WordList CODE_ENDINGS = WordList.named("hint.code-endings");

  /**
   * Whole headings that name codes if the numbers look like them, but might name a machine
   * otherwise.
   */
  private static final WordList MAYBE_CODES = WordList.named("hint.maybe-codes");

  private static final WordList PROCESSES = WordList.named("hint.processes");

  /** Whole headings that name a measure or a count, in languages besides English. */
  private static final WordList MEASURE_NAMES = WordList.named("hint.measure-names");

  private static final WordList PLANNED = WordList.named("hint.planned");
  private static final WordList PLAN_TIMES = WordList.named("hint.plan-times");
  private static final WordList DATES = WordList.named("hint.dates");
  private static final WordList UNITS = WordList.named("hint.units");

  private static final WordList GROUPS = WordList.named("hint.groups");

  private HeadingHints() {}

  /** Returns whether the heading names a kind of work, as "Welding" does. */
  public static boolean namesProcess(Header header) {
    return PROCESSES.hasAny(header.plainWords());
  }

  public static boolean isMoney(Header header) {
    String text = header.text();
    return (MONEY.hasAny(header.plainWords()) && !isCode(header))
        || MONEY.hasAny(WordList.words(header.remark()))
        || text.contains("$")
        || text.contains("€")
        || text.contains("£");
  }

  /** Returns whether numbers under this heading are codes. */
  public static boolean isCode(Header header) {
    List<String> words = header.plainWords();
    return CODES.has(String.join("", words))
        || (!words.isEmpty() && CODE_ENDINGS.has(words.get(words.size() - 1)));
  }

  /** Returns whether numbers under this heading are codes if they look like them. */
  public static boolean mayBeCode(Header header) {
    return MAYBE_CODES.has(String.join("", header.plainWords()));
  }

  private static boolean isDate(Header header) {
    List<String> words = header.plainWords();
    return DATES.hasAny(words) || (PLANNED.hasAny(words) && PLAN_TIMES.hasAny(words));
  }

  /** Returns whether cells under this heading would be units of measure. */
  public static boolean namesUnits(Header header) {
    return UNITS.hasAny(header.plainWords())
        || header.key().equals("uom")
        || header.key().endsWith("uom")
        || header.key().equals("um");
  }

  /** Returns what the numbers are under a heading that {@link #isSomethingElse}, for people. */
  public static String kind(Header header) {
    String kind =
        isMoney(header)
            ? "money"
            : isDate(header)
                ? "dates"
                : isCode(header)
                    ? "codes"
                    : isMeasure(header.remark())
                            || MEASURE_NAMES.has(String.join("", header.plainWords()))
                        ? "a measure or a count"
                        : "no work on a machine";
    return kind + ", by its heading";
  }

  /** Returns the known name of a rule that the heading may stand for, if any. */
  public static @Nullable String ruleSuggested(Header header) {
    List<String> words = header.words();
    if (ExportNames.isSetup(header)) {
      return "setup";
    } else if (words.contains("deadline")) {
      return "deadline";
    } else if (words.contains("release")
        || Set.of("ready", "arrival", "arrivaltime", "available", "earliest")
            .contains(header.key())) {
      return "release";
    }
    return words.contains("due") ? "due" : null;
  }

  /** Returns whether the heading suggests a count, a price, an identifier or the like. */
  public static boolean isSomethingElse(Header header) {
    List<String> words = header.words();
    for (String word : words) {
      if (ANYWHERE.has(word)) {
        return true;
      }
    }
    return WHOLE.has(header.key())
        || MEASURE_NAMES.has(String.join("", header.plainWords()))
        || isMoney(header)
        || isCode(header)
        || (isDate(header) && header.unit() == null)
        || (!words.isEmpty() && LAST.has(words.get(words.size() - 1)))
        || isMeasure(header.remark())
        || "%$€£".indexOf(header.text().charAt(header.text().length() - 1)) >= 0;
  }

  /**
   * Returns whether a heading names a date, a place, money or a measure, by which no work is
   * grouped.
   */
  public static boolean isNeverGroup(Header header, boolean numeric) {
    List<String> words = header.plainWords();
    boolean label = words.isEmpty() || GROUPS.has(words.get(words.size() - 1)) || isCode(header);
    return isMoney(header)
        || isDate(header)
        || CODES.has(String.join("", words))
        || (numeric && !label && isSomethingElse(header));
  }

  /** Returns whether this is a unit of something other than time. */
  public static boolean isMeasure(String unit) {
    return MEASURES.has(unit);
  }

  /** Returns the known name of which the heading seems a misspelling, if any. */
  public static @Nullable String misspelt(Header header) {
    String key = header.key();
    if (key.isEmpty()
        || Character.isDigit(key.charAt(key.length() - 1))
        || KnownNames.match(header) != null) {
      return null;
    }
    for (String known : SPELLINGS) {
      if (Math.abs(key.length() - known.length()) <= 2 && isSlip(key, known)) {
        return Objects.requireNonNull(KnownNames.match(Header.of(known))).name();
      }
    }
    return null;
  }

  private static boolean isSlip(String key, String known) {
    int distance = distance(key, known);
    if (known.length() > 5) {
      return distance <= (known.length() > 7 ? 2 : 1) && !key.equals("height");
    }
    // One letter from a short name is often a real machine: dye, side, hatch.
    return distance == 1
        && (key.length() > known.length() || isAnagram(key, known) || known.equals("setup"));
  }

  private static boolean isAnagram(String a, String b) {
    char[] first = a.toCharArray();
    char[] second = b.toCharArray();
    Arrays.sort(first);
    Arrays.sort(second);
    return Arrays.equals(first, second);
  }

  /** Counts the letters inserted, dropped or replaced. Two that are swapped count once. */
  public static int distance(String a, String b) {
    int edits = LevenshteinDistance.getDefaultInstance().apply(a, b);
    return edits == 2 && isAnagram(a, b) ? 1 : edits;
  }
}
