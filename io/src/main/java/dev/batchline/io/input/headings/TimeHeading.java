package dev.batchline.io.input.headings;

import dev.batchline.io.calendar.Unit;
import dev.batchline.io.notation.Numbers;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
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

  /** The lists of all the words that a plain heading of processing times may have. */
  private static final List<String> PLAIN =
      List.of(
          "time.times",
          "time.processing",
          "time.symbols",
          "time.cycles",
          "time.totals",
          "time.per",
          "time.pieces",
          "time.rates");

  static TimeHeading of(Header header) {
    List<String> words = Vocabulary.words(Numbers.toAscii(header.text()).replace("/", " per "));
    Unit unit = header.unit();
    Basis basis = Basis.UNSAID;
    int pieces = 1;
    boolean plain = true;
    for (int at = 0; at < words.size(); at++) {
      String word = words.get(at);
      Unit named = unitAt(words, at, header);
      boolean afterPer = isPer(words, at - 1);
      if (word.equals("uph") || word.equals("pph")) {
        basis = Basis.RATE;
        unit = Unit.HOURS;
        continue;
      } else if (afterPer && named != null) {
        List<String> before = words.subList(0, at);
        if (!Vocabulary.hasAny("time.pieces", before) && !Vocabulary.hasAny("time.rates", before)) {
          // "Hours per day" is no rate, but "Dauer / min" is a time with its unit.
          if (!Vocabulary.hasAny("time.times", before)) {
            return new TimeHeading(NO_WORK, Basis.UNSAID, null, 1);
          }
        } else if (!Vocabulary.hasAny("time.times", before)) {
          basis = Basis.RATE;
        }
        unit = named;
      } else if (afterPer && countsPieces(word)) {
        basis = Basis.PER_UNIT;
        pieces = Math.max(1, leadingNumber(word));
      } else if (afterPer && Vocabulary.has("time.orders", word)) {
        basis = Basis.TOTAL;
      } else if (unit == null) {
        unit = named;
      }
      plain &=
          named != null
              || PLAIN.stream().anyMatch(list -> Vocabulary.has(list, word))
              || (afterPer && (Vocabulary.has("time.orders", word) || leadingNumber(word) > 0));
    }
    boolean time =
        Vocabulary.hasAny("time.times", words) || Vocabulary.has("time.symbols", header.key());
    if (basis == Basis.UNSAID) {
      basis = basisWithoutPer(words, plain && !time && unit == null, time || unit != null);
    }
    if (Vocabulary.hasAny("time.not-work", words) || HeadingHints.isMoney(header)) {
      return new TimeHeading(NO_WORK, basis == Basis.RATE ? Basis.UNSAID : basis, unit, pieces);
    }
    // Days with no word for time, as in "Cover (days)", are seldom work.
    boolean timed = time || basis == Basis.RATE || (unit != null && (plain || unit != Unit.DAYS));
    // A bare "Time" may be the time of day.
    boolean sure = plain && !(header.key().equals("time") && unit == null);
    return new TimeHeading(
        !timed ? SILENT : sure ? PROCESSING_TIME : SOME_TIME, basis, unit, pieces);
  }

  /** Returns whether the heading names some time, be it work or not. */
  public boolean namesTime() {
    return rank <= SOME_TIME;
  }

  public boolean isSilent() {
    return rank == SILENT;
  }

  /** Returns whether a heading says that its numbers are for one piece, whatever a cycle makes. */
  public static boolean saysPerPiece(Header header) {
    List<String> words = Vocabulary.words(header.text().replace("/", " per "));
    return IntStream.range(1, words.size())
            .anyMatch(at -> isPer(words, at - 1) && countsPieces(words.get(at)))
        || !Collections.disjoint(words, List.of("unit", "piece", "each"));
  }

  private static boolean isPer(List<String> words, int at) {
    return at >= 0 && at < words.size() && Vocabulary.has("time.per", words.get(at));
  }

  private static boolean countsPieces(String word) {
    return Vocabulary.has("time.pieces", word) || leadingNumber(word) > 0;
  }

  private static Basis basisWithoutPer(List<String> words, boolean mayBeRate, boolean time) {
    if (Vocabulary.hasAny("time.totals", words)) {
      return Basis.TOTAL;
    } else if (mayBeRate && !Collections.disjoint(words, List.of("rate", "speed", "throughput"))) {
      return Basis.RATE;
    }
    boolean piece = words.contains("unit") || words.contains("piece");
    // "Unit assembly" and "Cycle test" are machines; "Unit time" is a time per unit.
    return (Vocabulary.hasAny("time.cycles", words) && time)
            || (piece && Vocabulary.hasAny("time.times", words))
        ? Basis.PER_UNIT
        : Basis.UNSAID;
  }

  /**
   * Short words are units only where units stand: "Std hours" are standard hours, "Zeit (Std)"
   * hours.
   */
  private static @Nullable Unit unitAt(List<String> words, int at, Header header) {
    String word = words.get(at);
    boolean besidePer = isPer(words, at - 1) || isPer(words, at + 1);
    boolean last = at > 0 && at == words.size() - 1;
    boolean doubtful = word.length() == 1 || Set.of("std", "min", "day", "second").contains(word);
    if (word.equals("m") && (!Vocabulary.hasAny("time.times", words) || besidePer)) {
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
                    : Vocabulary.hasAny("time.times", words) || word.equals(header.remark())));
    return !doubtful || placed || (word.equals("min") && words.size() == 1)
        ? unitNamed(word)
        : null;
  }

  /** Returns the unit of time that a heading's word or a cell names, in any of the languages. */
  public static @Nullable Unit unitNamed(String text) {
    String word = Vocabulary.key(text);
    for (Unit unit : Unit.values()) {
      if (Vocabulary.has("unit." + unit, word)) {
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
