package dev.batchline.benchmarks;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** How long a trial took, and what it found. */
record Timing(double seconds, Finding answer) {
  /** Reads what {@link #toLine} writes. */
  static Timing parse(String line) {
    String[] cells = line.split(" ", -1);
    return new Timing(
        Double.parseDouble(cells[0]),
        new Finding(number(cells[2]), number(cells[3]), Boolean.parseBoolean(cells[1])));
  }

  String toLine() {
    return seconds + " " + answer.proved() + " " + answer.value() + " " + answer.bound();
  }

  /** Returns the middle one by time, or the slower of two; no proof is slower than any proof. */
  static Timing median(List<Timing> timings) {
    return sorted(timings).get(timings.size() / 2);
  }

  static List<Timing> sorted(List<Timing> timings) {
    return timings.stream()
        .sorted(
            Comparator.comparing((Timing timing) -> !timing.answer.proved())
                .thenComparingDouble(Timing::seconds))
        .toList();
  }

  /** Returns the time to a proof, such as "12.5 µs" or "over 10 s". */
  String toText() {
    return (answer.proved() ? "" : "over ") + duration();
  }

  String duration() {
    String unit = seconds >= 1 ? " s" : seconds >= 1e-3 ? " ms" : " µs";
    return digits(seconds * (seconds >= 1 ? 1 : seconds >= 1e-3 ? 1e3 : 1e6), 3) + unit;
  }

  static String digits(double number, int digits) {
    BigDecimal rounded =
        BigDecimal.valueOf(number).round(new MathContext(digits)).stripTrailingZeros();
    return String.format(Locale.ROOT, "%,." + Math.max(0, rounded.scale()) + "f", rounded);
  }

  private static @Nullable BigDecimal number(String cell) {
    return cell.equals("null") ? null : new BigDecimal(cell);
  }
}
