package dev.batchline.search.line;

import static org.assertj.core.api.Assertions.assertThat;

import dev.batchline.Line;
import dev.batchline.Problem;
import dev.batchline.Result;
import dev.batchline.Schedule;
import dev.batchline.Solver;
import dev.batchline.Status;
import dev.batchline.spi.Objective;
import dev.batchline.testing.AllOrders;
import dev.batchline.testing.BruteForce;
import dev.batchline.testing.RandomProblems;
import dev.batchline.testing.RandomProblems.Feature;
import dev.batchline.testing.SmallCases;
import dev.batchline.testing.TestObjectives;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.PropertyDefaults;
import net.jqwik.api.ShrinkingMode;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** What a search over orders proves, against every order and batching. */
@PropertyDefaults(shrinking = ShrinkingMode.OFF)
class ProofTest {
  static Stream<SmallCases.Case> freeOrder() {
    return SmallCases.all().stream().filter(known -> known.group().equals("resequence"));
  }

  @ParameterizedTest
  @MethodSource("freeOrder")
  void provesTheKnownOptimum(SmallCases.Case known) {
    known
        .optima()
        .forEach(
            (name, optimum) -> {
              Objective declared = TestObjectives.BUILT_IN.get(name);
              for (Objective objective : List.of(declared, TestObjectives.undeclared(declared))) {
                Result result = solver(1, 0).solve(known.problem(), objective);
                assertThat(result.status())
                    .isEqualTo(optimum.isPresent() ? Status.OPTIMAL : Status.INFEASIBLE);
                optimum.ifPresent(
                    value ->
                        assertThat(result.value().orElseThrow())
                            .as(objective.name())
                            .isEqualByComparingTo(value));
              }
            });
  }

  /** Without iterations the proof starts from a poor plan, and so has to find the best itself. */
  @Property(seed = "1", tries = 250)
  void provesEveryMixOfLineRulesAndObjectives(@ForAll long seed) {
    Random random = new Random(seed);
    Problem problem = RandomProblems.any(random, 5);
    int kept = random.nextBoolean() ? 0 : random.nextInt(problem.jobCount() + 2);
    check(problem, kept, random);
  }

  @Property(seed = "2", tries = 30)
  void provesTheAssemblyLineBySetsOfJobs(@ForAll long seed) {
    Random random = new Random(seed);
    Set<Feature> features = RandomProblems.some(random, Feature.MAX_TIME.andBefore());
    features.remove(Feature.RELEASES);
    int kept = random.nextInt(3);
    check(RandomProblems.of(random, Line.ASSEMBLY, 5 + Math.max(1, kept), features), kept, random);
  }

  @Property(seed = "3", tries = 12)
  void provesTheSizesThatArePromised(@ForAll long seed) {
    Random random = new Random(seed);
    Set<Feature> features = RandomProblems.some(random, Feature.MAX_TIME.andBefore());
    Line line = RandomProblems.LINES.get(random.nextInt(4));
    Problem anything = RandomProblems.of(random, line, 7, features);
    features.remove(Feature.RELEASES);
    Problem assembly = RandomProblems.of(random, Line.ASSEMBLY, 12, features);
    for (Problem problem : List.of(anything, assembly)) {
      assertThat(solver(1, 0).solve(problem, TestObjectives.any(random)).status())
          .isIn(Status.OPTIMAL, Status.INFEASIBLE);
    }
  }

  private static void check(Problem problem, int kept, Random random) {
    List<Schedule> all = AllOrders.schedules(problem, kept);
    for (int trial = 0; trial < 6; trial++) {
      Solver solver = solver(trial % 3 == 0 ? 1 : 0, kept);
      Objective first = TestObjectives.any(random);
      Objective then = TestObjectives.any(random);
      Result result =
          trial % 2 == 0 ? solver.solve(problem, first) : solver.solve(problem, first, then);
      assertThat(result.status()).isEqualTo(all.isEmpty() ? Status.INFEASIBLE : Status.OPTIMAL);
      assertThat(result.value()).as(first.name()).isEqualTo(BruteForce.least(all, first));
      assertThat(result.bound()).isEqualTo(result.value());
      assertThat(result.givenOrderValue())
          .isEqualTo(BruteForce.least(BruteForce.schedules(problem), first));
      if (trial % 2 == 1) {
        assertThat(result.thenValue())
            .as("%s then %s", first.name(), then.name())
            .isEqualTo(BruteForce.least(BruteForce.optimal(all, first), then));
      }
      int fixed = Math.min(kept, problem.jobCount());
      result
          .schedule()
          .ifPresent(
              schedule ->
                  assertThat(schedule.order().subList(0, fixed))
                      .isEqualTo(IntStream.range(0, fixed).boxed().toList()));
    }
  }

  private static Solver solver(long iterations, int kept) {
    return Solver.builder().resequence(true).iterations(iterations).keepFirst(kept).build();
  }
}
