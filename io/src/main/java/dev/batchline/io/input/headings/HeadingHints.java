package dev.batchline.io.input.headings;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import org.apache.commons.text.similarity.LevenshteinDistance;
import org.jspecify.annotations.Nullable;

/** What a heading suggests about a column of numbers that has no known name. */
public final class HeadingHints {
  private static final List<String> SPELLINGS =
      List.of(
          "due duedate weight release releasedate deadline setup setuptime size family batch assembly disassembly"
              .split(" "));

  private HeadingHints() {}

  /** Returns whether the heading names a kind of work, as "Welding" does. */
  public static boolean namesProcess(Header header) {
    return header.mentions("hint.processes");
  }

  public static boolean isMoney(Header header) {
    return (header.mentions("hint.money") && !isCode(header))
        || Vocabulary.hasAny("hint.money", Vocabulary.words(header.remark()))
        || header.text().chars().anyMatch(c -> "$€£".indexOf(c) >= 0);
  }

  /** Returns whether numbers under this heading are codes. */
  public static boolean isCode(Header header) {
    return isWhole("hint.codes", header) || endsIn("hint.code-endings", header.plainWords());
  }

  /** Returns whether numbers under this heading are codes if they look like them. */
  public static boolean mayBeCode(Header header) {
    return isWhole("hint.maybe-codes", header);
  }

  private static boolean isWhole(String list, Header header) {
    return Vocabulary.has(list, String.join("", header.plainWords()));
  }

  private static boolean endsIn(String list, List<String> words) {
    return !words.isEmpty() && Vocabulary.has(list, words.get(words.size() - 1));
  }

  private static boolean isDate(Header header) {
    return header.mentions("hint.dates")
        || (header.mentions("hint.planned") && header.mentions("hint.plan-times"));
  }

  private static boolean namesMeasure(Header header) {
    return isMeasure(header.remark()) || isWhole("hint.measure-names", header);
  }

  /** Returns whether this is a unit of something other than time. */
  public static boolean isMeasure(String unit) {
    return Vocabulary.has("hint.measures", unit);
  }

  /** Returns whether cells under this heading would be units of measure. */
  public static boolean namesUnits(Header header) {
    return header.mentions("hint.units")
        || header.key().endsWith("uom")
        || header.key().equals("um");
  }

  /** Returns whether the heading suggests a count, a price, an identifier or the like. */
  public static boolean isSomethingElse(Header header) {
    return Vocabulary.hasAny("hint.anywhere", header.words())
        || Vocabulary.has("hint.whole", header.key())
        || endsIn("hint.last", header.words())
        || namesMeasure(header)
        || isMoney(header)
        || isCode(header)
        || (isDate(header) && header.unit() == null)
        || header.text().endsWith("%");
  }

  /** Returns what the numbers are under a heading that {@link #isSomethingElse}, for people. */
  public static String kind(Header header) {
    String other = namesMeasure(header) ? "a measure or a count" : "no work on a machine";
    return (isMoney(header) ? "money" : isDate(header) ? "dates" : isCode(header) ? "codes" : other)
        + ", by its heading";
  }

  /** Returns the known name of a limit or a setup that the heading may stand for, if any. */
  public static @Nullable String ruleSuggested(Header header) {
    if (ExportNames.isSetup(header)) {
      return "setup";
    } else if (header.words().contains("deadline")) {
      return "deadline";
    }
    Set<String> ready = Set.of("ready", "arrival", "arrivaltime", "available", "earliest");
    return header.words().contains("release") || ready.contains(header.key()) ? "release" : null;
  }

  /** Returns whether a heading names a date, a place, money or a measure, which group no work. */
  public static boolean isNeverGroup(Header header, boolean numeric) {
    List<String> words = header.plainWords();
    boolean label = words.isEmpty() || endsIn("hint.groups", words) || isCode(header);
    return isMoney(header)
        || isDate(header)
        || isWhole("hint.codes", header)
        || (numeric && !label && isSomethingElse(header));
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
        return KnownNames.of(Header.of(known));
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
    return Arrays.equals(a.chars().sorted().toArray(), b.chars().sorted().toArray());
  }

  /** Counts the letters inserted, dropped or replaced. Two that are swapped count once. */
  public static int distance(String a, String b) {
    int edits = LevenshteinDistance.getDefaultInstance().apply(a, b);
    return edits == 2 && isAnagram(a, b) ? 1 : edits;
  }
}
