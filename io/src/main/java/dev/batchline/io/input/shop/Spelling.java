package dev.batchline.io.input.shop;

import dev.batchline.io.input.headings.Header;
import dev.batchline.io.input.headings.HeadingHints;
import dev.batchline.io.notation.Numbers;
import java.text.Normalizer;
import java.util.Locale;

/** Tells when two names are likely to mean the same thing. */
final class Spelling {
  private static final int MIN_SLIP_LENGTH = 3;
  private static final int MAX_SLIP_LENGTH = 40;

  private Spelling() {}

  /** Returns a name without case and spaces. A spreadsheet turns 007 into 7, or 7 into 7.0. */
  static String bare(String name) {
    String text = Header.oneLine(Numbers.toAscii(name)).replace(" ", "").toLowerCase(Locale.ROOT);
    String whole = text.endsWith(".0") ? text.substring(0, text.length() - 2) : text;
    if (whole.isEmpty() || !digits(whole).equals(whole)) {
      return Normalizer.normalize(text, Normalizer.Form.NFC);
    }
    int first = 0;
    while (first < whole.length() - 1 && whole.charAt(first) == '0') {
      first++;
    }
    return whole.substring(first);
  }

  /** Returns whether two bare names differ by one slip. M-21 and M-22 are two moulds. */
  static boolean isSlip(String one, String other) {
    int longer = Math.max(one.length(), other.length());
    return longer >= MIN_SLIP_LENGTH
        && longer <= MAX_SLIP_LENGTH
        && Math.abs(one.length() - other.length()) <= 1
        && digits(one).equals(digits(other))
        && HeadingHints.distance(one, other) == 1;
  }

  private static String digits(String text) {
    StringBuilder digits = new StringBuilder();
    for (int at = 0; at < text.length(); at++) {
      if (Character.isDigit(text.charAt(at))) {
        digits.append(text.charAt(at));
      }
    }
    return digits.toString();
  }

  /** Orders names as people do, with P2 before P10. */
  static int compare(String one, String other) {
    int order = stem(one).compareToIgnoreCase(stem(other));
    order = order != 0 ? order : Integer.compare(one.length(), other.length());
    return order != 0 ? order : one.compareTo(other);
  }

  private static String stem(String name) {
    int end = name.length();
    while (end > 0 && Character.isDigit(name.charAt(end - 1))) {
      end--;
    }
    return name.substring(0, end);
  }
}
