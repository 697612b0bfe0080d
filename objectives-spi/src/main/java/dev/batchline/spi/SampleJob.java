package dev.batchline.spi;

import java.math.BigDecimal;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;

/** A job that {@link ObjectiveContract} makes up. */
record SampleJob(
    String name,
    BigDecimal weight,
    Optional<BigDecimal> due,
    BigDecimal release,
    Optional<BigDecimal> deadline,
    BigDecimal size,
    String family,
    Map<String, BigDecimal> columns)
    implements Job {

  /** The first jobs have whole numbers only, which makes most counterexamples easy to read. */
  private static final int WHOLE_JOBS = 50;

  /** Returns the same job for the same arguments. Zeros and missing dates are frequent. */
  static SampleJob numbered(int number, Set<String> columnNames) {
    Random random = new Random(number * 0x9E3779B97F4A7C15L);
    int places = number <= WHOLE_JOBS ? 0 : random.nextInt(3);
    int longest = number > WHOLE_JOBS && random.nextInt(4) == 0 ? 10_000 : 40;
    Map<String, BigDecimal> columns = new TreeMap<>();
    columnNames.stream().sorted().forEach(name -> columns.put(name, draw(random, 10, places)));
    BigDecimal due = draw(random, longest, places);
    return new SampleJob(
        "J" + number,
        draw(random, 10, places),
        random.nextInt(6) == 0
            ? Optional.empty()
            : Optional.of(random.nextInt(8) == 0 ? due.negate() : due),
        draw(random, longest / 2, places),
        random.nextBoolean() ? Optional.empty() : Optional.of(draw(random, 2 * longest, places)),
        draw(random, 10, places),
        random.nextBoolean() ? "" : "F" + random.nextInt(3),
        columns);
  }

  static BigDecimal draw(Random random, int most, int places) {
    int steps = BigDecimal.valueOf(most).movePointRight(places).intValueExact();
    return random.nextInt(8) == 0
        ? BigDecimal.ZERO
        : BigDecimal.valueOf(1L + random.nextInt(steps), places);
  }

  @Override
  public BigDecimal column(String column) {
    BigDecimal value = columns.get(column);
    if (value == null) {
      throw new IllegalArgumentException(
          "there is no column '" + column + "'; list it in Objective.columns()");
    }
    return value;
  }

  @Override
  public String toString() {
    StringBuilder text = new StringBuilder(name);
    text.append(" (weight ").append(weight);
    text.append(due.map(time -> ", due " + time).orElse(", no due date"));
    text.append(", release ").append(release);
    text.append(deadline.map(time -> ", deadline " + time).orElse(""));
    text.append(", size ").append(size);
    text.append(family.isEmpty() ? "" : ", family " + family);
    columns.forEach((column, value) -> text.append(", ").append(column).append(' ').append(value));
    return text.append(')').toString();
  }
}
