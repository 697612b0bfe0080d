package dev.batchline.io.output.format;

import dev.batchline.io.notation.Numbers;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Locale;

/** Numbers and counts as reports spell them, in every locale. */
public final class Words {
  public static final int NAME_LENGTH = 40;

  private static final BigDecimal HUNDRED = BigDecimal.valueOf(100);

  private Words() {}

  /** Returns "6 (7.7%)"; the share is left out unless the whole is positive. */
  public static String share(BigDecimal part, BigDecimal whole) {
    if (whole.signum() <= 0) {
      return Numbers.plain(part);
    }
    BigDecimal percent = part.multiply(HUNDRED).divide(whole, 1, RoundingMode.HALF_UP);
    boolean tiny = percent.signum() == 0 && part.signum() > 0;
    boolean nearly = percent.compareTo(HUNDRED) == 0 && part.compareTo(whole) < 0;
    String shown = tiny ? "<0.1" : nearly ? ">99.9" : Numbers.plain(percent);
    return Numbers.plain(part) + " (" + shown + "%)";
  }

  public static String count(long count, String noun) {
    return count + " " + noun + (count == 1 ? "" : noun.endsWith("ch") ? "es" : "s");
  }

  /** Returns a weekday or a month in three letters. */
  public static String brief(Enum<?> dayOrMonth) {
    String name = dayOrMonth.name();
    return name.charAt(0) + name.substring(1, 3).toLowerCase(Locale.ROOT);
  }

  public static String signed(BigDecimal number) {
    return (number.signum() > 0 ? "+" : "") + Numbers.plain(number);
  }

  public static String equation(String name, BigDecimal value) {
    return name + " = " + Numbers.plain(value);
  }

  /** Cuts a user's name to a length that suits a table or a sentence. */
  public static String name(String name) {
    return Terminal.shorten(name, NAME_LENGTH);
  }

  public static String family(String name, int length) {
    return name.isEmpty() ? "no family" : Terminal.shorten(Terminal.safe(name), length);
  }

  /** Returns a constant as the command line spells it: {@code max-batch-size}. */
  public static String of(Enum<?> constant) {
    return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
