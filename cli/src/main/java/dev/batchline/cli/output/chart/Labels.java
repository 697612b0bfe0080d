package dev.batchline.cli.output.chart;

import java.util.List;

/** Fits text into a chart without a font to measure, erring on the wide side for Arial at 11px. */
final class Labels {
  /** Fewer characters than this say nothing of a name. */
  private static final int LEAST_KEPT = 6;

  private Labels() {}

  static double width(String text) {
    return text.codePoints().mapToDouble(Labels::width).sum();
  }

  private static double width(int point) {
    if (" .,:;'!|iljtfI-()/".indexOf(point) >= 0) {
      return 3.7;
    }
    if (point >= 0x2000 || "MWmw@%".indexOf(point) >= 0) {
      return 11;
    }
    return Character.isUpperCase(point) ? 7.9 : 6.3;
  }

  /** Returns the first of the choices that fits; empty if none does. */
  static String first(List<String> choices, double room) {
    return choices.stream().filter(text -> width(text) <= room).findFirst().orElse("");
  }

  /** Returns the text, less as much of its middle as is needed to fit; empty if it cannot. */
  static String fit(String text, double room) {
    if (width(text) <= room) {
      return text;
    }
    int[] points = text.codePoints().toArray();
    for (int half = Math.min(points.length - 1, (int) room / 3) / 2;
        2 * half >= LEAST_KEPT;
        half--) {
      String cut =
          new String(points, 0, half) + "…" + new String(points, points.length - half, half);
      if (width(cut) <= room) {
        return cut;
      }
    }
    return "";
  }
}
