package dev.batchline.io.notation;

import java.util.regex.Pattern;

/** How text stays text in a saved plan. */
public final class PlanText {
  /** What XML cannot hold, and an underscore that would be taken for the start of such a code. */
  private static final Pattern CODED =
      Pattern.compile("(?s)[\\x00-\\x08\\x0B-\\x1F\\uFFFE\\uFFFF]|_(?=x\\p{XDigit}{4}.)");

  private PlanText() {}

  /** Guards text that a spreadsheet would run as a formula with a leading apostrophe. */
  public static String toCsv(String text) {
    return isFormula(text) ? "'" + text : text;
  }

  public static String fromCsv(String text) {
    return text.startsWith("'") && isFormula(text) ? text.substring(1) : text;
  }

  /** Looks past apostrophes, so that text which only seems guarded survives too. */
  private static boolean isFormula(String text) {
    int at = 0;
    while (at < text.length() && text.charAt(at) == '\'') {
      at++;
    }
    return at < text.length() && "=+-@\t\r".indexOf(text.charAt(at)) >= 0;
  }

  /** Spells characters that XML cannot hold as workbooks do: {@code _x001B_}. */
  public static String toXlsx(String text) {
    return CODED
        .matcher(text)
        .replaceAll(found -> "_x%04X_".formatted((int) found.group().charAt(0)));
  }
}
