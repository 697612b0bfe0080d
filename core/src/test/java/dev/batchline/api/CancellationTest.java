package dev.batchline.api;

import static org.assertj.core.api.Assertions.assertThat;

import dev.batchline.Cancellation;
import dev.batchline.Limit;
import dev.batchline.Line;
import dev.batchline.Problem;
import dev.batchline.Progress;
import dev.batchline.Result;
import dev.batchline.Solver;
import dev.batchline.Status;
import dev.batchline.spi.Objective;
import dev.batchline.testing.RandomProblems;
import dev.batchline.testing.RandomProblems.Feature;
import java.time.Duration;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.api.Test;

/** A solve that would run for hours shows its best schedule, and ends through its handle. */
class CancellationTest {
  private static final Objective SQUARED = (job, end) -> end.pow(2).multiply(job.weight());

  private final List<Progress> seen = new CopyOnWriteArrayList<>();

  private Result cancelled(Problem problem, boolean resequence) {
    Cancellation handle = new Cancellation();
    Result result =
        Solver.builder()
            .resequence(resequence)
            .threads(2)
            .timeLimit(Duration.ofHours(1))
            .cancellation(handle)
            .onProgress(
                progress -> {
                  if (progress.best().isPresent() == resequence) {
                    seen.add(progress);
                    handle.cancel();
                  }
                })
            .build()
            .solve(problem, SQUARED);
    assertThat(result.status()).isEqualTo(Status.FEASIBLE);
    assertThat(result.limit()).contains(Limit.INTERRUPTION);
    assertThat(Thread.currentThread().isInterrupted()).isFalse();
    return result;
  }

  @Test
  void aSearchShowsTheScheduleOfItsBestValue() {
    for (int seed = 0; seed < 6; seed++) {
      seen.clear();
      Set<Feature> features =
          seed % 2 == 0 ? Set.of() : Set.of(Feature.ASSIGNED, Feature.CHANGEOVERS);
      Result result =
          cancelled(RandomProblems.of(new Random(seed), Line.ASSEMBLY, 200, features), true);

      Progress last = seen.get(seen.size() - 1);
      assertThat(last.best()).contains(last.schedule().orElseThrow().value(SQUARED));
      assertThat(result.value().orElseThrow()).isLessThanOrEqualTo(last.best().orElseThrow());
    }
  }

  @Test
  void anExactMethodShowsAQuickSchedule() {
    cancelled(RandomProblems.of(new Random(3), Line.FLOW, 5000, Set.of()), false);

    assertThat(seen.get(0).schedule().orElseThrow().violations()).isEmpty();
  }
}
