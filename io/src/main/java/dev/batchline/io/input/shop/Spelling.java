package dev.batchline.io.input.shop;

import dev.batchline.io.input.headings.Header;
import dev.batchline.io.input.headings.HeadingHints;
import dev.batchline.io.notation.Numbers;
import java.text.Normalizer;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Tells when two names are likely to mean the same thing. */
final class Spelling {
  private static final int MIN_SLIP_LENGTH = 3;
  private static final int MAX_SLIP_LENGTH = 40;
  private static final Pattern WHOLE = Pattern.compile("(?:0(?=\\d))*+(\\d++)(?:\\.0)?");

  private Spelling() {}

  /** Returns a name without case and spaces. A spreadsheet turns 007 into 7, or 7 into 7.0. */
  static String bare(String name) {
    String text = Header.oneLine(Numbers.toAscii(name)).replace(" ", "").toLowerCase(Locale.ROOT);
    Matcher whole = WHOLE.matcher(text);
    return whole.matches() ? whole.group(1) : Normalizer.normalize(text, Normalizer.Form.NFC);
  }

  /** Returns whether two bare names differ by one slip. M-21 and M-22 are two moulds. */
  static boolean isSlip(String one, String other) {
    int longer = Math.max(one.length(), other.length());
    return longer >= MIN_SLIP_LENGTH
        && longer <= MAX_SLIP_LENGTH
        && Math.abs(one.length() - other.length()) <= 1
        && one.replaceAll("\\D", "").equals(other.replaceAll("\\D", ""))
        && HeadingHints.distance(one, other) == 1;
  }

  /** Orders names as people do, with P2 before P10. */
  static int compare(String one, String other) {
    int order = stem(one).compareToIgnoreCase(stem(other));
    order = order != 0 ? order : Integer.compare(one.length(), other.length());
    return order != 0 ? order : one.compareTo(other);
  }

  private static String stem(String name) {
    return name.replaceFirst("(?<!\\p{Nd})\\p{Nd}++$", "");
  }
}
