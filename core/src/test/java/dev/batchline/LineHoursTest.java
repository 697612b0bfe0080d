package dev.batchline;

import static dev.batchline.testing.TestObjectives.BUILT_IN;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.batchline.WorkingHours.Span;
import dev.batchline.dp.state.Pruning;
import dev.batchline.spi.Criterion;
import dev.batchline.spi.Objective;
import dev.batchline.testing.AllOrders;
import dev.batchline.testing.Backlogs;
import dev.batchline.testing.BruteForce;
import dev.batchline.testing.InsistingOnLayers;
import dev.batchline.testing.RandomHours;
import dev.batchline.testing.RandomProblems;
import dev.batchline.testing.RandomProblems.Feature;
import dev.batchline.testing.TestCriteria;
import dev.batchline.testing.TestObjectives;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Lines with working hours, on which every time and value is calendar time. */
class LineHoursTest {
  /** 08:00 to 16:00, in hours from a Monday at 08:00. */
  private static WorkingHours week(int days) {
    return WorkingHours.every(
        168, IntStream.range(0, days).mapToObj(day -> Span.of(24 * day, 24 * day + 8)).toList());
  }

  private static Problem.Builder shop() {
    return Problem.builder("mill").setup(0).hours(week(5));
  }

  @Test
  void anOrderIsLateOverTheWeekendUnlessSaturdayIsWorked() {
    Problem.Builder problem = shop().add(Order.of("A", 44).withDue(104));
    Criterion tardiness = BUILT_IN.parse("total-tardiness");
    assertThat(Solver.create().solve(problem.build(), tardiness).value())
        .contains(new BigDecimal(68));
    Result saturday = Solver.create().solve(problem.hours(week(6)).build(), tardiness);
    assertThat(saturday.value()).contains(new BigDecimal(20));
    assertThat(saturday.schedule().orElseThrow().value(BUILT_IN.parse("run-time"))).isEqualTo("44");
  }

  @Test
  void workStartsAfterAPauseAndEndsBeforeOne() {
    Problem problem =
        shop()
            .setup(2)
            .add(Order.of("A", 6))
            .add(Order.of("B", 6).withRelease(110).withDeadline(175))
            .build();
    Schedule schedule = Schedule.of(problem, 1, 1);
    List<String> spans = new ArrayList<>();
    schedule.forEachOperation(work -> spans.add(work.start() + "-" + work.end()));
    assertThat(spans).containsExactly("0-2", "2-8", "168-170", "170-176");
    assertThat(problem.job(1).release()).isEqualTo("110");
    assertThat(problem.toBuilder().build()).isEqualTo(problem);
    assertThat(schedule.violations().get(0).message())
        .isEqualTo("B finishes at 176; its deadline is 175");
    assertThat(
            Solver.create()
                .solve(problem, BUILT_IN.parse("makespan"))
                .obstacle()
                .orElseThrow()
                .message())
        .isEqualTo("B cannot finish before 176; its deadline is 175");
  }

  @Test
  void aJobWithoutWorkIsNotDoneBeforeItsRelease() {
    Problem problem = shop().add(Order.of("A", 0).withRelease(120).withDue(110)).build();
    assertThat(Solver.create().solve(problem, BUILT_IN.parse("max-lateness")).value())
        .contains(BigDecimal.TEN);
  }

  @Test
  void aRunningBatchHasWorkedOnlyInTheHours() {
    Freeze running = Freeze.at(10).withRunningBatch(List.of("A"), null, -67);
    Problem problem = shop().freeze(running).add(Order.of("A", 5)).add(Order.of("B", 1)).build();
    Schedule schedule =
        Solver.create().solve(problem, BUILT_IN.parse("makespan")).schedule().orElseThrow();
    assertThat(schedule.completion(0)).isEqualTo("2");
    assertThat(schedule.batches().get(1).start()).isEqualTo("24");
  }

  @Test
  void anUnbrokenRunWaitsForAStretchThatItFits() {
    Problem.Builder problem = shop().breaks(Breaks.UNBROKEN);
    IntStream.range(0, 6).forEach(job -> problem.add(Order.of("J" + job, 5)));
    Criterion makespan = BUILT_IN.parse("makespan");
    assertThat(Solver.create().solve(problem.build(), makespan).value())
        .contains(new BigDecimal(173));
    Result tooLong = Solver.create().solve(problem.add(Order.of("Long", 9)).build(), makespan);
    assertThat(tooLong.obstacle().orElseThrow().message())
        .isEqualTo("Long fits in no stretch of the working hours");
  }

  @Test
  void anOvenDoesNotPauseUnlessToldTo() {
    Problem.Builder oven = shop().batching(Batching.PARALLEL).add(Order.of("A", 9));
    assertThatThrownBy(oven::build)
        .isInstanceOf(InputException.class)
        .hasMessageContaining("job shop");
    assertThatThrownBy(oven.breaks(Breaks.UNATTENDED)::build).hasMessageContaining("job shop");
    assertThat(Schedule.of(oven.breaks(Breaks.PAUSE).build(), 1).completion(0)).isEqualTo("25");
  }

  /** Counts the open ticks one by one, and so shares nothing with the product's calendar. */
  @Test
  void completionsAreThoseOfAClockThatTicks() {
    Random random = new Random(1);
    for (int tried = 0; tried < 300; tried++) {
      int opens = random.nextInt(6);
      int closes = opens + 1 + random.nextInt(6);
      int holiday = random.nextInt(30);
      Problem.Builder problem =
          Problem.builder("mill")
              .setup(1)
              .hours(
                  WorkingHours.every(12, List.of(Span.of(opens, closes)))
                      .closed(holiday, holiday + 15));
      int[] done = new int[6];
      for (int job = 0, now = 0; job < done.length; job++) {
        int release = random.nextInt(20 * (job + 1));
        int time = random.nextInt(8);
        problem.add(Order.of("J" + job, time).withRelease(release));
        now = Math.max(now, release);
        for (int left = 1 + time; left > 0; now++) {
          boolean closed = now >= holiday && now < holiday + 15;
          left -= !closed && now % 12 >= opens && now % 12 < closes ? 1 : 0;
        }
        done[job] = now;
      }
      Schedule alone = Schedule.of(problem.build(), 1, 1, 1, 1, 1, 1);
      assertThat(IntStream.range(0, 6).map(job -> alone.completion(job).intValueExact()).toArray())
          .isEqualTo(done);
    }
  }

  @Test
  void optimaTieBreaksAndCurvesAreThoseOfBruteForce() {
    for (int seed = 0; seed < 1500; seed++) {
      Random random = new Random(seed);
      Problem problem = RandomHours.addedTo(random, RandomProblems.anyShop(random, 8));
      List<Schedule> all = BruteForce.schedules(problem);
      Criterion first = TestCriteria.any(random, problem);
      Criterion then = TestCriteria.any(random, problem);
      Objective plain = TestObjectives.any(random);
      Result result = Solver.create().solve(problem, plain);
      assertThat(result.value()).as("seed %d", seed).isEqualTo(BruteForce.least(all, plain));
      assertThat(result.status()).isEqualTo(all.isEmpty() ? Status.INFEASIBLE : Status.OPTIMAL);
      assertThat(result.obstacle().isPresent()).as("seed %d", seed).isEqualTo(all.isEmpty());
      Result both = Solver.create().solve(problem, first, then);
      assertThat(both.value()).as("seed %d", seed).isEqualTo(BruteForce.least(all, first));
      assertThat(both.thenValue())
          .isEqualTo(BruteForce.least(BruteForce.optimal(all, first), then));
      assertThat(BruteForce.points(Solver.create().tradeoff(problem, first, then)))
          .isEqualTo(BruteForce.curve(all, first, then));
    }
  }

  @Test
  void aFreeOrderIsProvedOrBoundedTruly() {
    for (int seed = 0; seed < 200; seed++) {
      Random random = new Random(seed);
      Problem problem = RandomHours.addedTo(random, RandomProblems.any(random, 4));
      Objective objective = TestObjectives.any(random);
      assertThat(
              Solver.builder()
                  .resequence(true)
                  .threads(1)
                  .build()
                  .solve(problem, objective)
                  .value())
          .as("seed %d", seed)
          .isEqualTo(BruteForce.least(AllOrders.schedules(problem, 0), objective));
    }
  }

  @Test
  void longerListsAgreeWithUnprunedLabelsAlsoWhenStopped() {
    InsistingOnLayers layers = new InsistingOnLayers();
    for (int seed = 0; seed < 500; seed++) {
      Random random = new Random(seed);
      Line line =
          List.of(Line.ASSEMBLY, Line.ASSEMBLY, Line.FLOW, Line.DISASSEMBLY, Line.FABRICATION)
              .get(seed % 5);
      Problem problem =
          RandomHours.addedTo(
              random,
              seed % 5 == 0
                  ? Backlogs.of(random, line, 20 + random.nextInt(120))
                  : RandomProblems.of(
                      random,
                      line,
                      10 + random.nextInt(seed % 5 == 1 ? 60 : 15),
                      RandomProblems.some(random, Feature.MAX_TIME.andBefore())));
      Objective objective = TestObjectives.any(random);
      Result plain =
          Internals.withPruning(Pruning.NONE, Solver.builder()).build().solve(problem, objective);
      for (Pruning pruning : List.of(Pruning.ALL, layers)) {
        assertThat(
                Internals.withPruning(pruning, Solver.builder())
                    .build()
                    .solve(problem, objective)
                    .value())
            .as("seed %d", seed)
            .isEqualTo(plain.value());
      }
      Result stopped =
          Internals.stoppingAfter(1 << random.nextInt(12), Solver.builder())
              .build()
              .solve(problem, objective);
      plain
          .value()
          .ifPresent(
              optimum -> assertThat(stopped.bound().orElseThrow()).isLessThanOrEqualTo(optimum));
    }
  }
}
