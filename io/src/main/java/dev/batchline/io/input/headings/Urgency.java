package dev.batchline.io.input.headings;

import dev.batchline.io.notation.Numbers;
import java.math.BigDecimal;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** What the values of a priority column say by themselves. */
public final class Urgency {
  public static final String SMALLEST_FIRST = "smallest-first";
  public static final String LARGEST_FIRST = "largest-first";

  /** How many different words a suggested --priority lists at most. */
  public static final int MAX_WORDS = 30;

  /** The levels, of which 1 is the most urgent, only order a suggestion that the user confirms. */
  private static final int LEVELS = 7;

  private static final int UNKNOWN_LEVEL = 5;
  private static final Pattern DIGITS = Pattern.compile("\\p{Nd}+");

  private Urgency() {}

  /** Returns the number in a value such as 2, P2 or "2 - High", if any. */
  public static @Nullable BigDecimal number(String value) {
    BigDecimal number = Numbers.parse(value);
    Matcher digits = DIGITS.matcher(value);
    return number == null && digits.find() ? Numbers.parse(digits.group()) : number;
  }

  /** Returns a value for --priority: the most urgent word first, as far as they are known. */
  public static String likelyOrder(List<String> values) {
    Comparator<String> urgency =
        Comparator.comparingInt(Urgency::level).thenComparing(String.CASE_INSENSITIVE_ORDER);
    return values.stream().sorted(urgency).collect(Collectors.joining(","));
  }

  private static int level(String value) {
    return IntStream.rangeClosed(1, LEVELS)
        .filter(level -> Vocabulary.has("urgency." + level, Vocabulary.key(value)))
        .findFirst()
        .orElse(UNKNOWN_LEVEL);
  }
}
