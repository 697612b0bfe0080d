package dev.batchline.testing;

import dev.batchline.Breaks;
import dev.batchline.Line;
import dev.batchline.Problem;
import dev.batchline.WorkingHours;
import dev.batchline.WorkingHours.Span;
import java.math.BigDecimal;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;

/** Seeded working hours for a line. */
public final class RandomHours {
  private RandomHours() {}

  /** Adds shifts that are some jobs long, a holiday, and now and then unbroken runs. */
  public static Problem addedTo(Random random, Problem problem) {
    int last = problem.machines().size() - 1;
    BigDecimal step =
        IntStream.range(0, problem.jobCount())
            .mapToObj(job -> problem.time(job, last))
            .sorted()
            .toList()
            .get(problem.jobCount() / 2)
            .max(BigDecimal.ONE);
    int open = 1 + random.nextInt(12);
    int from = random.nextInt(4);
    WorkingHours hours =
        WorkingHours.every(
            times(step, open + 1 + random.nextInt(2 * open)),
            List.of(new Span(times(step, from), times(step, from + open))));
    int holiday = random.nextInt(20);
    boolean unbroken =
        problem.line() != Line.FABRICATION && problem.jobCount() < 10 && random.nextInt(5) == 0;
    return problem.toBuilder()
        .hours(hours.closed(times(step, holiday), times(step, holiday + random.nextInt(9))))
        .breaks(unbroken ? Breaks.UNBROKEN : Breaks.PAUSE)
        .build();
  }

  private static BigDecimal times(BigDecimal step, int count) {
    return step.multiply(BigDecimal.valueOf(count));
  }
}
