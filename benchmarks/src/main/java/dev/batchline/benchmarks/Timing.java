package dev.batchline.benchmarks;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** How long a trial took, and what it found: one line of timings.tsv. */
record Timing(Part part, Trial trial, double seconds, Answer answer) {
  static final String HEADER = "part\tworkload\tjobs\tobjective\tmethod\tms\tproved\tvalue\tbound";

  static Timing parse(String line) {
    String[] cells = line.split("\t", -1);
    return new Timing(
        Part.valueOf(cells[0].toUpperCase(Locale.ROOT)),
        Trial.parse(String.join(" ", Arrays.copyOfRange(cells, 1, 5))),
        Double.parseDouble(cells[5]) / 1e3,
        new Answer(number(cells[7]), number(cells[8]), Boolean.parseBoolean(cells[6])));
  }

  String toLine() {
    return String.join(
        "\t",
        part.label(),
        trial.toString().replace(' ', '\t'),
        digits(seconds * 1e3, 4).toPlainString(),
        Boolean.toString(answer.proved()),
        text(answer.value()),
        text(answer.bound()));
  }

  /** Returns the time to a proof, such as "12.5 µs" or "more than 10 s". */
  String toText() {
    String unit = seconds >= 1 ? " s" : seconds >= 1e-3 ? " ms" : " µs";
    double amount = seconds * (seconds >= 1 ? 1 : seconds >= 1e-3 ? 1e3 : 1e6);
    return (answer.proved() ? "" : "more than ") + digits(amount, 3).toPlainString() + unit;
  }

  static BigDecimal digits(double number, int digits) {
    return BigDecimal.valueOf(number).round(new MathContext(digits)).stripTrailingZeros();
  }

  private static @Nullable BigDecimal number(String cell) {
    return cell.isEmpty() ? null : new BigDecimal(cell);
  }

  private static String text(@Nullable BigDecimal number) {
    return number == null ? "" : number.toPlainString();
  }
}
