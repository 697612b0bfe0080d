package dev.batchline.io.output.format;

import java.util.HexFormat;

/** Keeps users' text from acting on a terminal. */
public final class Terminal {
  private Terminal() {}

  /** Returns the text on one line, with each control character spelt as a visible escape. */
  public static String safe(String text) {
    StringBuilder shown = new StringBuilder(text.length());
    for (int at = 0; at < text.length(); at = text.offsetByCodePoints(at, 1)) {
      int point = text.codePointAt(at);
      if (!needsEscape(point)) {
        shown.appendCodePoint(point);
      } else if (point == '\n' || point == '\t') {
        shown.append(point == '\n' ? "\\n" : "\\t");
      } else {
        shown.append("\\u").append(HexFormat.of().toHexDigits((char) point));
      }
    }
    return shown.toString();
  }

  /**
   * A terminal acts on controls, line breaks and direction overrides. The rest are characters that
   * XML, and so the chart, cannot hold.
   */
  private static boolean needsEscape(int point) {
    return Character.isISOControl(point)
        || (point >= 0x2028 && point <= 0x202E)
        || (point >= 0x2066 && point <= 0x2069)
        || (point >= Character.MIN_SURROGATE && point <= Character.MAX_SURROGATE)
        || point == 0xFFFE
        || point == 0xFFFF;
  }

  /** Returns how many cells of a terminal the text takes. */
  public static int width(String text) {
    return text.codePoints().map(Terminal::width).sum();
  }

  private static int width(int point) {
    if (point < 0x300) {
      return 1;
    }
    int type = Character.getType(point);
    if (type == Character.NON_SPACING_MARK || type == Character.FORMAT) {
      return 0;
    }
    boolean wide =
        Character.isIdeographic(point)
            || (point >= 0x3000 && point <= 0x33FF)
            || (point >= 0xAC00 && point <= 0xD7A3)
            || (point >= 0xFF01 && point <= 0xFF60)
            || (point >= 0x1F300 && point <= 0x1FAFF);
    return wide ? 2 : 1;
  }

  /** Returns the text, cut to at most {@code length} characters with a mark where it was cut. */
  public static String shorten(String text, int length) {
    return text.codePointCount(0, text.length()) <= length
        ? text
        : text.substring(0, text.offsetByCodePoints(0, length - 3)) + "...";
  }
}
