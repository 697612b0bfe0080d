package dev.batchline.cli.input.headings;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Spots columns of numbers that are not likely to be machines. */
public final class HeadingHints {
  /** Words that tell anywhere in a heading. */
  private static final Set<String> ANYWHERE =
      setOf(
          "qty quantity quantities amount price prices cost costs revenue profit margin priority"
              + " prio rank importance urgency sku zip postcode phone total sum customer client"
              + " volume mass kg pcs penalty percent pct discount invoice due deadline weight"
              + " release setup changeover size completion lateness tardiness slack date delivery"
              + " eur usd gbp capacity temperature unnamed");

  /** Words that tell at its end: "part no", but not "no 1 press". */
  private static final Set<String> LAST =
      setOf(
          "id no nr num number code ref index count value rate score year month week length width"
              + " height depth area pieces start version revision status type class category"
              + " level by seq sequence position");

  private static final Set<String> WHOLE =
      setOf(
          "end day row line pos item order orders job jobs name lot po so group product units ean"
              + " rev age temp batch batchtime family ready readytime arrival arrivaltime available"
              + " promised required target latest earliest leadtime starttime endtime finishtime"
              + " note notes comment comments remark remarks colour color model shift late stock"
              + " demand idx level0");

  private static final Set<String> MEASURES =
      setOf("kg g t lb lbs mm cm m2 m3 m² m³ l ft pcs pieces units qty % $ € £ eur usd gbp °c");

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

  private HeadingHints() {}

  private static Set<String> setOf(String words) {
    return Set.of(words.split(" "));
  }

  /** Returns whether the heading suggests a count, a price, an identifier or the like. */
  public static boolean isSomethingElse(Header header) {
    List<String> words = header.words();
    for (String word : words) {
      if (ANYWHERE.contains(word)) {
        return true;
      }
    }
    return WHOLE.contains(header.key())
        || (!words.isEmpty() && LAST.contains(words.get(words.size() - 1)))
        || isMeasure(header.remark())
        || "%$€£".indexOf(header.text().charAt(header.text().length() - 1)) >= 0;
  }

  /** Returns whether this is a unit of something other than time. */
  public static boolean isMeasure(String unit) {
    return MEASURES.contains(unit);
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

  /** Counts letters inserted, dropped, replaced or swapped with their neighbour. */
  private static int distance(String a, String b) {
    int[][] edits = new int[a.length() + 1][b.length() + 1];
    for (int i = 0; i <= a.length(); i++) {
      for (int j = 0; j <= b.length(); j++) {
        if (i == 0 || j == 0) {
          edits[i][j] = i + j;
          continue;
        }
        int replace = edits[i - 1][j - 1] + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
        edits[i][j] = Math.min(replace, Math.min(edits[i - 1][j], edits[i][j - 1]) + 1);
        if (i > 1
            && j > 1
            && a.charAt(i - 1) == b.charAt(j - 2)
            && a.charAt(i - 2) == b.charAt(j - 1)) {
          edits[i][j] = Math.min(edits[i][j], edits[i - 2][j - 2] + 1);
        }
      }
    }
    return edits[a.length()][b.length()];
  }
}
