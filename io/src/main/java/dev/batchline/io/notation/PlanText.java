package dev.batchline.io.notation;

import java.util.HexFormat;

/** How text stays text in a saved plan. */
public final class PlanText {
  private static final int CODE_LENGTH = "_x0000_".length();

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
    StringBuilder coded = new StringBuilder(text.length());
    for (int at = 0; at < text.length(); at++) {
      char c = text.charAt(at);
      if ((c < ' ' && c != '\t' && c != '\n') || c >= 0xFFFE || beginsCode(text, at)) {
        coded.append("_x").append(HexFormat.of().withUpperCase().toHexDigits(c)).append('_');
      } else {
        coded.append(c);
      }
    }
    return coded.toString();
  }

  private static boolean beginsCode(String text, int at) {
    if (!text.startsWith("_x", at) || at + CODE_LENGTH > text.length()) {
      return false;
    }
    for (int digit = at + 2; digit < at + CODE_LENGTH - 1; digit++) {
      if (!HexFormat.isHexDigit(text.charAt(digit))) {
        return false;
      }
    }
    return true;
  }
}
