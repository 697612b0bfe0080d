package dev.batchline.search.line.round;

import static org.assertj.core.api.Assertions.assertThat;

import dev.batchline.Problem;
import dev.batchline.Result;
import dev.batchline.search.anneal.RunLength;
import dev.batchline.search.anneal.SearchClock;
import dev.batchline.search.line.Searches;
import dev.batchline.search.line.bound.Bounds;
import dev.batchline.search.line.bound.Bounds.RoundAim;
import dev.batchline.search.line.plan.Candidate;
import dev.batchline.search.line.plan.Slots;
import dev.batchline.search.line.timing.Evaluator;
import dev.batchline.spi.Objective;
import dev.batchline.testing.Goals;
import dev.batchline.testing.TestObjectives;
import java.math.BigDecimal;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.Assume;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.statistics.Statistics;

class CrossoverTest {
  /** Each word is a batch, and each letter a job. */
  private static long[] plan(String batches) {
    String ended = batches + " ";
    return IntStream.range(0, batches.length())
        .filter(at -> ended.charAt(at) != ' ')
        .mapToLong(at -> Slots.of(ended.charAt(at) - 'a', 0, ended.charAt(at + 1) == ' '))
        .toArray();
  }

  @Example
  void aChildHasOneParentsBatchesAndWhatIsLeftOfTheOthers() {
    long[] one = plan("ab cd e fg");
    long[] other = plan("g ea fc db");

    assertThat(Crossover.cross(one, other, 2, 5, true)).isEqualTo(plan("g a cd e f b"));
    assertThat(Crossover.cross(one, other, 2, 5, false)).isEqualTo(plan("ab e c d fg"));
  }

  /** The second round breeds, and is given nothing of the first but a rough plan. */
  @Property(seed = "1", tries = 100, shrinking = ShrinkingMode.OFF)
  void breedingKeepsEveryRuleAndMostlyReachesTheOptimum(@ForAll long seed) {
    Random random = new Random(seed);
    Problem problem;
    do {
      problem = Searches.anyShop(random, 2 + random.nextInt(5));
    } while (problem.machines().size() > 1 || problem.batchMachines().size() > 1);
    Objective objective = TestObjectives.BUILT_IN.get("weighted-tardiness");
    Result proved = Searches.solver(0).build().solve(problem, objective);
    Assume.that(proved.value().isPresent());
    Evaluator evaluator = Searches.evaluator(Goals.of(problem, objective, null), 0);
    Candidate rough = Searches.roughPlan(evaluator);
    Assume.that(rough.isFeasible());
    Worker worker = new Worker(evaluator, seed, Searches.endless());
    Bounds none = Bounds.atTimeZero(evaluator.space.goal);
    RunLength run = new RunLength(12_000, SearchClock.NEVER, false, 0);
    worker.anneal(rough, RoundAim.FIRST, none, run, run.moves());
    Assume.that(worker.breeds(RoundAim.FIRST));
    Candidate bred = worker.anneal(rough, RoundAim.FIRST, none, run, run.moves());

    BigDecimal value = Searches.replay(problem, evaluator.toPlan(bred)).value(objective);
    assertThat(value).isEqualByComparingTo(evaluator.space.goal.first().toValue(bred.value()));
    assertThat(value).isGreaterThanOrEqualTo(proved.value().get());
    Statistics.label("optimal")
        .collect(value.compareTo(proved.value().get()) == 0)
        .coverage(found -> found.check(true).percentage(share -> share > 90));
  }
}
