package dev.batchline.io.input.headings;

import dev.batchline.io.calendar.Unit;
import dev.batchline.io.notation.Numbers;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What a heading says about the times below it.
 *
 * @param rank how surely they are processing times, from {@link #PROCESSING_TIME} to {@link
 *     #NO_WORK}
 * @param unit the unit of the times, or the one in which a rate makes its pieces
 * @param pieces how many pieces a time per unit is for: 100 in "h/100 pcs"
 */
public record TimeHeading(int rank, Basis basis, @Nullable Unit unit, int pieces) {
  /** Says "processing time" or the like, and nothing more. */
  public static final int PROCESSING_TIME = 0;

  /** Names some time, as "Gross processing time" and "Saw (min)" do. */
  public static final int SOME_TIME = 1;

  /** Says nothing of time. */
  public static final int SILENT = 2;

  /** Names something that is no work, such as a lead time or a cost per hour. */
  public static final int NO_WORK = 3;

  /** What a number is the time of. */
  public enum Basis {
    UNSAID,
    TOTAL,
    PER_UNIT,
    /** The number is pieces in a unit of time. */
    RATE
  }

  private static final WordList TIMES = WordList.named("time.times");
  private static final WordList SYMBOLS = WordList.named("time.symbols");
  private static final WordList PROCESSING = WordList.named("time.processing");
  private static final WordList NOT_WORK = WordList.named("time.not-work");
  private static final WordList CYCLES = WordList.named("time.cycles");
  private static final WordList TOTALS = WordList.named("time.totals");
  private static final WordList PER = WordList.named("time.per");
  private static final WordList PIECES = WordList.named("time.pieces");
  private static final WordList ORDERS = WordList.named("time.orders");
  private static final WordList RATES = WordList.named("time.rates");

  public static TimeHeading of(Header header) {
    List<String> words = WordList.words(Numbers.toAscii(header.text()).replace("/", " per "));
    Unit unit = header.unit();
    Basis basis = Basis.UNSAID;
    int pieces = 1;
    boolean plain = true;
    for (int at = 0; at < words.size(); at++) {
      String word = words.get(at);
      Unit named = unitAt(words, at, header);
      boolean afterPer = at > 0 && PER.has(words.get(at - 1));
      if (word.equals("uph") || word.equals("pph")) {
        basis = Basis.RATE;
        unit = Unit.HOURS;
        continue;
      } else if (afterPer && named != null) {
        List<String> before = words.subList(0, at);
        if (!PIECES.hasAny(before) && !RATES.hasAny(before)) {
          // "Hours per day" is no rate, but "Dauer / min" is a time with its unit.
          if (!TIMES.hasAny(before)) {
            return new TimeHeading(NO_WORK, Basis.UNSAID, null, 1);
          }
        } else if (!TIMES.hasAny(before)) {
          basis = Basis.RATE;
        }
        unit = named;
      } else if (afterPer && (PIECES.has(word) || leadingNumber(word) > 0)) {
        basis = Basis.PER_UNIT;
        pieces = Math.max(1, leadingNumber(word));
      } else if (afterPer && ORDERS.has(word)) {
        basis = Basis.TOTAL;
      } else if (unit == null) {
        unit = named;
      }
      plain &=
          named != null
              || TIMES.has(word)
              || PROCESSING.has(word)
              || SYMBOLS.has(word)
              || CYCLES.has(word)
              || TOTALS.has(word)
              || PER.has(word)
              || PIECES.has(word)
              || RATES.has(word)
              || (afterPer && (ORDERS.has(word) || leadingNumber(word) > 0));
    }
    boolean time = TIMES.hasAny(words) || SYMBOLS.has(header.key());
    if (basis == Basis.UNSAID) {
      basis = basisWithoutPer(words, plain && !time && unit == null, time || unit != null);
    }
    if (NOT_WORK.hasAny(words) || HeadingHints.isMoney(header)) {
      return new TimeHeading(NO_WORK, basis == Basis.RATE ? Basis.UNSAID : basis, unit, pieces);
    }
    // Days with no word for time, as in "Cover (days)", are seldom work.
    boolean timed = time || basis == Basis.RATE || (unit != null && (plain || unit != Unit.DAYS));
    // A bare "Time" may be the time of day.
    boolean sure = plain && !(header.key().equals("time") && unit == null);
    return new TimeHeading(
        !timed ? SILENT : sure ? PROCESSING_TIME : SOME_TIME, basis, unit, pieces);
  }

  /** Returns whether a heading says that its numbers are for one piece, whatever a cycle makes. */
  public static boolean saysPerPiece(Header header) {
    List<String> words = WordList.words(header.text().replace("/", " per "));
    for (int at = 1; at < words.size(); at++) {
      if (PER.has(words.get(at - 1))
          && (PIECES.has(words.get(at)) || leadingNumber(words.get(at)) > 0)) {
        return true;
      }
    }
    return words.contains("unit") || words.contains("piece") || words.contains("each");
  }

  private static Basis basisWithoutPer(List<String> words, boolean mayBeRate, boolean time) {
    if (TOTALS.hasAny(words)) {
      return Basis.TOTAL;
    } else if (mayBeRate
        && (words.contains("rate") || words.contains("speed") || words.contains("throughput"))) {
      return Basis.RATE;
    }
    boolean piece = words.contains("unit") || words.contains("piece");
    // "Unit assembly" and "Cycle test" are machines; "Unit time" is a time per unit.
    return (CYCLES.hasAny(words) && time) || (piece && TIMES.hasAny(words))
        ? Basis.PER_UNIT
        : Basis.UNSAID;
  }

  /**
   * Short words are units only where units stand: "Std hours" are standard hours, "Zeit (Std)"
   * hours.
   */
  private static @Nullable Unit unitAt(List<String> words, int at, Header header) {
    String word = words.get(at);
    boolean besidePer =
        (at > 0 && PER.has(words.get(at - 1)))
            || (at + 1 < words.size() && PER.has(words.get(at + 1)));
    boolean last = at > 0 && at == words.size() - 1;
    boolean doubtful =
        word.length() == 1
            || word.equals("std")
            || word.equals("min")
            || word.equals("day")
            || word.equals("second");
    if (word.equals("m") && (!TIMES.hasAny(words) || besidePer)) {
      return null;
    }
    if (word.length() == 1
        && header.unit() == null
        && header.text().endsWith("(" + Character.toUpperCase(header.text().charAt(0)) + ")")) {
      return null;
    }
    boolean placed =
        besidePer
            || (last
                && (word.length() > 1
                    ? !word.equals("day")
                    : TIMES.hasAny(words) || word.equals(header.remark())));
    return !doubtful || placed || (word.equals("min") && words.size() == 1)
        ? unitNamed(word)
        : null;
  }

  /** Returns the unit of time that a heading's word or a cell names, in any of the languages. */
  public static @Nullable Unit unitNamed(String text) {
    String word = String.join("", WordList.words(text));
    for (Unit unit : Unit.values()) {
      if (WordList.named("unit." + unit).has(word)) {
        return unit;
      }
    }
    return Unit.named(word);
  }

  private static int leadingNumber(String word) {
    int end = 0;
    while (end < Math.min(7, word.length()) && word.charAt(end) >= '0' && word.charAt(end) <= '9') {
      end++;
    }
    return end == 0 ? 0 : Integer.parseInt(word, 0, end, 10);
  }
}
