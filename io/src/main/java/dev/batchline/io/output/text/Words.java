package dev.batchline.io.output.text;

import dev.batchline.io.notation.Numbers;
import dev.batchline.io.output.answer.Changeover;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Locale;

/** Numbers and counts as reports spell them, in every locale. */
public final class Words {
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
    return Numbers.plain(part)
        + " ("
        + (tiny ? "<0.1" : nearly ? ">99.9" : Numbers.plain(percent))
        + "%)";
  }

  public static String count(long count, String noun) {
    return count + " " + noun + (count == 1 ? "" : noun.endsWith("ch") ? "es" : "s");
  }

  /** Returns "white to black", with each name cut to a length. */
  public static String families(Changeover change, int length) {
    return family(change.from(), length) + " to " + family(change.to(), length);
  }

  public static String family(String name, int length) {
    return name.isEmpty() ? "no family" : Terminal.shorten(Terminal.safe(name), length);
  }

  /** Returns a constant as the command line spells it: {@code max-batch-size}. */
  public static String of(Enum<?> constant) {
    return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
