package dev.batchline.cost.plugin;

import dev.batchline.InputException;
import dev.batchline.model.Decimals;
import dev.batchline.spi.Criterion;
import dev.batchline.spi.WeightedSum;
import java.math.BigDecimal;
import java.util.Objects;
import java.util.function.Function;
import java.util.regex.Pattern;

/** Reads a sum as users write it, such as {@code makespan + 15*batch-count}. */
public final class SumText {
  private static final Pattern FACTOR = Pattern.compile("-?(\\d+\\.?\\d*|\\.\\d+)");

  private SumText() {}

  /** Takes the lookup of a name, which refuses an unknown one. */
  public static WeightedSum parse(String text, Function<String, Criterion> named) {
    WeightedSum sum = null;
    for (String term : text.split("\\+", -1)) {
      String[] parts = term.strip().split("\\s*\\*\\s*", -1);
      // The factor may stand on either side of its star.
      int name = parts.length == 2 && FACTOR.matcher(parts[0]).matches() ? 1 : 0;
      if (parts.length > 2
          || parts[name].isEmpty()
          || parts[name].chars().anyMatch(Character::isWhitespace)
          || (parts.length == 2 && !FACTOR.matcher(parts[1 - name]).matches())) {
        throw new InputException(
            "The objective '"
                + text
                + "' has the term '"
                + term.strip()
                + "'; write a sum of names with factors of 0 or more, such as \"makespan + 1.5*batch-count\".");
      }
      Criterion objective = named.apply(parts[name]);
      if (parts.length == 1) {
        sum = sum == null ? WeightedSum.of(objective) : sum.plus(objective);
      } else {
        BigDecimal factor =
            Decimals.nonNegative(new BigDecimal(parts[1 - name]), "factor", parts[name]);
        sum = sum == null ? WeightedSum.of(factor, objective) : sum.plus(factor, objective);
      }
    }
    return Objects.requireNonNull(sum);
  }
}
