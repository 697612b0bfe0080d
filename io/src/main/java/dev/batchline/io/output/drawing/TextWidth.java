package dev.batchline.io.output.drawing;

/** Estimates widths without a font to measure, erring on the wide side for Arial at 11px. */
public final class TextWidth {
  /** With fewer characters than this left at each end, a name cannot be recognised. */
  public static final int SHORTEST_END = 3;

  private TextWidth() {}

  /** Returns the width in pixels. */
  public static double of(String text) {
    double width = 0;
    for (int at = 0; at < text.length(); at = text.offsetByCodePoints(at, 1)) {
      width += of(text.codePointAt(at));
    }
    return width;
  }

  private static double of(int point) {
    if (" .,:;'!|iljtfI-()/".indexOf(point) >= 0) {
      return 3.7;
    }
    if (point >= 0x2000 || "MWmw@%".indexOf(point) >= 0) {
      return 11;
    }
    return Character.isUpperCase(point) ? 7.9 : 6.3;
  }

  /** Returns the text, less as much of its middle as is needed to fit; empty if it cannot. */
  public static String fit(String text, double room) {
    if (of(text) <= room) {
      return text;
    }
    for (int kept = Math.min(text.length(), (int) room / 3) / 2; kept >= SHORTEST_END; kept--) {
      String cut = ends(text, kept);
      if (of(cut) <= room) {
        return cut;
      }
    }
    return "";
  }

  /** Returns {@code kept} characters from each end with an ellipsis between, if that is shorter. */
  public static String ends(String text, int kept) {
    if (text.codePointCount(0, text.length()) <= 2 * kept) {
      return text;
    }
    return text.substring(0, text.offsetByCodePoints(0, kept))
        + "…"
        + text.substring(text.offsetByCodePoints(text.length(), -kept));
  }
}
