package dev.batchline.io.notation;

import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/** Reads numbers as people write them: 1,234.5, 1.234,5, 1 234, 1'234, 2.5E3, (7) and 7-. */
public final class Numbers {
  private static final int MAX_LENGTH = 400;
  private static final int MAX_EXPONENT_DIGITS = 3;

  private Numbers() {}

  /** Returns the number under one decimal mark, or null if the text is none. */
  public static @Nullable BigDecimal parse(String written, DecimalMark mark) {
    if (written.isEmpty() || written.length() > MAX_LENGTH) {
      return null;
    }
    String text = toAscii(written);
    int from = 0;
    int to = text.length();
    boolean negative = true;
    if (text.startsWith("(") && text.endsWith(")")) {
      from++;
      to--;
    } else if (text.startsWith("-")) {
      from++;
    } else if (text.endsWith("-")) {
      to--;
    } else {
      negative = false;
      from += text.startsWith("+") ? 1 : 0;
    }
    BigDecimal value = unsigned(text.substring(from, to), mark);
    return value == null || !negative ? value : value.negate();
  }

  /** Returns the number under either mark; where both fit, under the point. */
  public static @Nullable BigDecimal parse(String text) {
    BigDecimal value = parse(text, DecimalMark.POINT);
    return value != null ? value : parse(text, DecimalMark.COMMA);
  }

  /** Returns whether the two marks give different numbers, as for 1.234. */
  public static boolean isAmbiguous(String text) {
    BigDecimal point = parse(text, DecimalMark.POINT);
    BigDecimal comma = point == null ? null : parse(text, DecimalMark.COMMA);
    return point != null && comma != null && point.compareTo(comma) != 0;
  }

  private static @Nullable BigDecimal unsigned(String text, DecimalMark mark) {
    StringBuilder plain = new StringBuilder(text.length());
    int at = digits(text, 0, plain);
    if (at < text.length() && isGrouping(text.charAt(at), mark)) {
      if (at == 0 || at > 3 || text.charAt(0) == '0') {
        return null;
      }
      char separator = text.charAt(at);
      int group;
      do {
        int end = digits(text, at + 1, plain);
        group = end - at - 1;
        at = end;
        // India groups in twos before the last three: 12,34,567.
      } while ((group == 3 || (group == 2 && separator == ','))
          && at < text.length()
          && text.charAt(at) == separator);
      if (group != 3) {
        return null;
      }
    }
    boolean grouped = plain.length() < at;
    boolean fraction = at < text.length() && text.charAt(at) == mark.fraction;
    if (fraction) {
      at = digits(text, at + 1, plain.append('.'));
    }
    if (plain.length() == (fraction ? 1 : 0)) {
      return null;
    }
    if (!grouped && at + 1 < text.length() && Character.toLowerCase(text.charAt(at)) == 'e') {
      plain.append('e');
      if ("+-".indexOf(text.charAt(++at)) >= 0) {
        plain.append(text.charAt(at++));
      }
      int end = digits(text, at, plain);
      if (end == at || end - at > MAX_EXPONENT_DIGITS) {
        return null;
      }
      at = end;
    }
    return at == text.length() ? new BigDecimal(plain.toString()) : null;
  }

  private static boolean isGrouping(char c, DecimalMark mark) {
    return c == mark.thousands || c == ' ' || c == '\'';
  }

  private static int digits(String text, int from, StringBuilder into) {
    int at = from;
    while (at < text.length() && text.charAt(at) >= '0' && text.charAt(at) <= '9') {
      into.append(text.charAt(at++));
    }
    return at;
  }

  /** Replaces other scripts' digits, and typographic spaces and signs. Keeps the length. */
  public static String toAscii(String text) {
    char[] chars = null;
    for (int at = 0; at < text.length(); at++) {
      char c = text.charAt(at);
      if (c < 0x80) {
        continue;
      }
      if (chars == null) {
        chars = text.toCharArray();
      }
      if (Character.isDigit(c)) {
        chars[at] = (char) ('0' + Character.digit(c, 10));
      } else if (Character.isSpaceChar(c)) {
        chars[at] = ' ';
      } else if (c == '−' || c == '–') {
        chars[at] = '-';
      } else if (c == '’') {
        chars[at] = '\'';
      } else if (c >= '！' && c <= '～') {
        chars[at] = (char) (c - '！' + '!');
      }
    }
    return chars == null ? text : new String(chars);
  }

  /** Returns the plain spelling, with no exponent and no trailing zeros. */
  public static String plain(BigDecimal value) {
    return (value.scale() > 0 ? value.stripTrailingZeros() : value).toPlainString();
  }
}
