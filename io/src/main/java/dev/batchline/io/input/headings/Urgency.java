package dev.batchline.io.input.headings;

import dev.batchline.io.notation.Numbers;
import java.math.BigDecimal;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** What the values of a priority column say by themselves. */
public final class Urgency {
  public static final String SMALLEST_FIRST = "smallest-first";
  public static final String LARGEST_FIRST = "largest-first";

  /** How many different words a suggested --priority lists at most. */
  public static final int MAX_WORDS = 30;

  /** The most urgent first. They only order a suggestion, which the user confirms. */
  private static final List<WordList> LEVELS =
      IntStream.rangeClosed(1, 7).mapToObj(level -> WordList.named("urgency." + level)).toList();

  private static final int UNKNOWN_LEVEL = 4;

  private Urgency() {}

  /** Returns the number in a value such as 2, P2 or "2 - High", if any. */
  public static @Nullable BigDecimal number(String value) {
    BigDecimal number = Numbers.parse(value);
    int from = 0;
    while (from < value.length() && !Character.isDigit(value.charAt(from))) {
      from++;
    }
    int to = from;
    while (to < value.length() && Character.isDigit(value.charAt(to))) {
      to++;
    }
    return number != null ? number : Numbers.parse(value.substring(from, to));
  }

  public static boolean areNumbered(List<String> values) {
    for (String value : values) {
      if (number(value) == null) {
        return false;
      }
    }
    return true;
  }

  /** Returns the words from the most urgent to the least, as far as they are known. */
  public static List<String> likelyOrder(List<String> values) {
    return values.stream()
        .sorted(
            Comparator.comparingInt(Urgency::level).thenComparing(String.CASE_INSENSITIVE_ORDER))
        .toList();
  }

  private static int level(String value) {
    String word = String.join("", WordList.words(value));
    for (int level = 0; level < LEVELS.size(); level++) {
      if (LEVELS.get(level).has(word)) {
        return level;
      }
    }
    return UNKNOWN_LEVEL;
  }
}
