package dev.batchline.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.batchline.InputException;
import dev.batchline.Order;
import dev.batchline.Problem;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import org.junit.jupiter.api.Test;

/** A problem gives back its orders' numbers, whatever their types and whichever are left out. */
final class OrderNumbersTest {
  private static final Number[] NUMBERS = {null, 0L, 1L, 7L, 7, 7.0, 0.25, new BigDecimal("1.500")};

  @Test
  void numbersComeBackAsGivenAndTheRestAreTheUsualOnes() {
    Random random = new Random(1);
    for (int trial = 0; trial < 500; trial++) {
      Problem.Builder builder = Problem.builder("assembly").setup(1).expectJobs(random.nextInt(30));
      List<Number> given = new ArrayList<>();
      Number number = null;
      for (int job = 0; job < 20; job++) {
        // Runs of one number keep a column constant for a while.
        number = random.nextInt(4) == 0 ? NUMBERS[random.nextInt(NUMBERS.length)] : number;
        given.add(number);
        builder.add(
            number == null
                ? Order.of("J" + job, 2L)
                : Order.of("J" + job, number)
                    .withDue(number)
                    .withWeight(number)
                    .withRelease(number));
        if (job == 19 || random.nextInt(8) == 0) {
          assertHolds(builder.build(), given);
        }
      }
    }
  }

  private static void assertHolds(Problem problem, List<Number> given) {
    for (int job = 0; job < given.size(); job++) {
      Optional<Double> number = Optional.ofNullable(given.get(job)).map(Number::doubleValue);
      assertThat(problem.time(job, 0).doubleValue()).isEqualTo(number.orElse(2.0));
      assertThat(problem.job(job).due().map(Number::doubleValue)).isEqualTo(number);
      assertThat(problem.job(job).weight().doubleValue()).isEqualTo(number.orElse(1.0));
      assertThat(problem.job(job).release().doubleValue()).isEqualTo(number.orElse(0.0));
    }
  }

  @Test
  void longsAreCheckedLikeOtherNumbers() {
    assertThatThrownBy(() -> Order.of("J", -1L))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("0 or more");
    for (long due : new long[] {1L << 60, 1L << 62, Long.MIN_VALUE}) {
      assertThatThrownBy(() -> Problem.builder("assembly").add(Order.of("K", 1L).withDue(due)))
          .isInstanceOf(InputException.class)
          .hasMessageContaining("overflows");
    }
  }
}
