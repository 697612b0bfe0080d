package dev.batchline.search.line;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.fail;

import dev.batchline.Limit;
import dev.batchline.Line;
import dev.batchline.Order;
import dev.batchline.Problem;
import dev.batchline.Result;
import dev.batchline.Schedule;
import dev.batchline.Solver;
import dev.batchline.Status;
import dev.batchline.dp.Batcher;
import dev.batchline.goal.BestPlans;
import dev.batchline.goal.Goal;
import dev.batchline.goal.Outcome;
import dev.batchline.model.Budget;
import dev.batchline.search.anneal.SearchClock;
import dev.batchline.search.line.bound.Bounds;
import dev.batchline.search.line.exact.ExhaustiveSearch;
import dev.batchline.search.line.plan.Candidate;
import dev.batchline.search.line.plan.SearchSpace;
import dev.batchline.search.line.round.Rounds;
import dev.batchline.search.line.round.Worker;
import dev.batchline.search.line.timing.Evaluator;
import dev.batchline.spi.Criterion;
import dev.batchline.spi.Objective;
import dev.batchline.testing.Goals;
import dev.batchline.testing.RandomProblems;
import dev.batchline.testing.RandomProblems.Feature;
import dev.batchline.testing.TestCriteria;
import dev.batchline.testing.TestObjectives;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.PropertyDefaults;
import net.jqwik.api.ShrinkingMode;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** What a search promises for more jobs than it can prove. */
@PropertyDefaults(shrinking = ShrinkingMode.OFF)
class AnnealingTest {
  private static final Objective COMPLETION = TestObjectives.BUILT_IN.get("total-completion");

  @Property(seed = "1", tries = 150)
  void isBatchedExactlyAndNeverWorseThanTheGivenOrder(@ForAll long seed) {
    Random random = new Random(seed);
    Problem problem = medium(random);
    Objective first = TestObjectives.any(random);
    Objective then = random.nextBoolean() ? null : TestObjectives.any(random);
    int kept = random.nextBoolean() ? 0 : random.nextInt(8);
    Result given = Searches.solve(Solver.create(), problem, first, then);
    Result found =
        Searches.solve(
            Searches.solver(random.nextInt(8)).keepFirst(kept).build(), problem, first, then);
    assertThat(found.givenOrderValue()).isEqualTo(given.value());
    if (given.value().isPresent()) {
      assertThat(found.value().orElseThrow()).isLessThanOrEqualTo(given.value().get());
      if (then != null && found.value().equals(given.value())) {
        assertThat(found.thenValue().orElseThrow()).isLessThanOrEqualTo(given.thenValue().get());
      }
    }
    if (found.schedule().isPresent()) {
      List<Integer> order = found.schedule().get().order();
      assertThat(order.subList(0, kept)).isEqualTo(IntStream.range(0, kept).boxed().toList());
      assertThat(found.bound().orElseThrow()).isLessThanOrEqualTo(found.value().orElseThrow());
      Goal goal = Goals.of(problem, first, then);
      Outcome exact =
          Batcher.solve(
              goal.select(order.stream().mapToInt(job -> job).toArray()), Budget.unlimited());
      assertThat(found.value().get())
          .isEqualByComparingTo(goal.first().toValue(exact.best().value()));
      if (then != null) {
        assertThat(found.thenValue().get())
            .isEqualByComparingTo(goal.second().toValue(exact.best().thenValue()));
      }
    }
  }

  @Property(seed = "2", tries = 25)
  void repeatsWithTheSameSeedIterationsAndThreads(@ForAll long seed) {
    Random random = new Random(seed);
    Problem problem = medium(random);
    Objective first = TestObjectives.any(random);
    Objective then = random.nextBoolean() ? null : TestObjectives.any(random);
    Solver solver = Searches.solver(10).seed(seed).threads(1 + random.nextInt(4)).build();
    assertThat(plan(Searches.solve(solver, problem, first, then)))
        .isEqualTo(plan(Searches.solve(solver, problem, first, then)));
  }

  @ParameterizedTest
  @CsvSource({"100, total-completion", "2000, total-completion", "100, max-weighted-tardiness"})
  void followsItsSeed(int jobs, String name) {
    Problem problem = Searches.uniform(Line.ASSEMBLY, jobs);
    Objective objective = TestObjectives.BUILT_IN.get(name);
    Result result = Searches.solver(100).seed(7).build().solve(problem, objective);
    assertThat(result.limit()).contains(Limit.ITERATIONS);
    assertThat(plan(Searches.solver(100).seed(7).build().solve(problem, objective)))
        .isEqualTo(plan(result));
    assertThat(plan(Searches.solver(100).seed(8).build().solve(problem, objective)))
        .isNotEqualTo(plan(result));
  }

  @ParameterizedTest
  @CsvSource({"ASSEMBLY, 60", "ASSEMBLY, 2000", "FLOW, 30", "DISASSEMBLY, 30", "FABRICATION, 30"})
  void improvesOnTheDispatchRules(Line line, int jobs) {
    Problem problem = Searches.uniform(line, jobs);
    Result rules = Searches.solver(0).build().solve(problem, COMPLETION);
    Result annealed = Searches.solver(200).build().solve(problem, COMPLETION);
    assertThat(rules.value().orElseThrow()).isLessThan(rules.givenOrderValue().orElseThrow());
    assertThat(annealed.value().orElseThrow()).isLessThan(rules.value().orElseThrow());
  }

  /** Annealing alone, from a rough plan, in shops of every kind. */
  @Property(seed = "3", tries = 40)
  void reachesTheProvedOptimum(@ForAll long seed) {
    Random random = new Random(seed);
    Problem problem =
        random.nextBoolean() ? Searches.plainAssembly(random, 10) : Searches.anyShop(random, 6);
    int kept =
        problem.batchMachines().size() > 1 && random.nextInt(3) == 0 ? problem.jobCount() : 0;
    Criterion criterion =
        problem.jobCount() > 6 ? TestObjectives.any(random) : TestCriteria.any(random, problem);
    annealToTheOptimum(Searches.evaluator(Goals.of(problem, criterion, null), kept), seed);
  }

  /** The exhaustive search tries every order of the batches. */
  @Property(seed = "5", tries = 60)
  void losesNothingByRunningBatchesByDueTime(@ForAll long seed) {
    Random random = new Random(seed);
    for (int drawn = 0; drawn < 2000; drawn++) {
      Goal goal = Goals.of(Searches.plainAssembly(random, 8), TestObjectives.any(random), null);
      Evaluator evaluator = Searches.evaluator(goal, 0);
      if (evaluator.space.runsByDueTime) {
        annealToTheOptimum(evaluator, seed);
        return;
      }
    }
    fail("The rule applied to no problem");
  }

  private static void annealToTheOptimum(Evaluator evaluator, long seed) {
    SearchSpace space = evaluator.space;
    SearchClock clock = Searches.endless();
    BestPlans optimum = new BestPlans(space.goal);
    // Batches that interleave on shared component machines are left to the exact methods.
    if (!space.goal.needsSearch() || space.machineOf(0) == SearchSpace.ANY_MACHINE) {
      return;
    }
    new ExhaustiveSearch(space).search(optimum, clock, SearchClock.NEVER);
    if (optimum.list().isEmpty()) {
      return;
    }
    Candidate best = Searches.roughPlan(evaluator);
    Bounds bounds = new Bounds(optimum.list().get(0).value(), 0);
    Rounds rounds =
        new Rounds(List.of(new Worker(evaluator, seed, clock)), clock, bounds, 1000, best);

    while (!bounds.areMetBy(best) && !rounds.areOver()) {
      best = rounds.play(best, SearchClock.NEVER, Long.MAX_VALUE);
    }

    assertThat(bounds.areMetBy(best)).isTrue();
  }

  /** The solver replays what it returns, so a broken rule or a wrong value would throw. */
  @Property(seed = "4", tries = 40)
  void searchesAnyShopAndRepeats(@ForAll long seed) {
    Random random = new Random(seed);
    Problem problem = Searches.anyShop(random, 24 + random.nextInt(8));
    Criterion first = TestCriteria.any(random, problem);
    Criterion then = random.nextBoolean() ? null : TestCriteria.any(random, problem);
    int kept = random.nextBoolean() ? 0 : random.nextBoolean() ? 5 : problem.jobCount();
    if (problem.batchMachines().isEmpty() && problem.line() != Line.ASSEMBLY) {
      // The exact batching of other lines is slow at this size.
      problem = Searches.uniform(problem.line(), 16);
      first = TestObjectives.any(random);
      then = null;
      kept = Math.min(kept, 5);
    }
    Solver solver = Searches.solver(3).keepFirst(kept).build();

    Result found = Searches.solve(solver, problem, first, then);

    assertThat(plan(Searches.solve(solver, problem, first, then))).isEqualTo(plan(found));
    if (found.givenOrderValue().isPresent()) {
      assertThat(found.value().orElseThrow())
          .isBetween(found.bound().orElseThrow(), found.givenOrderValue().get());
      assertThat(found.schedule().orElseThrow().order().subList(0, kept))
          .isEqualTo(IntStream.range(0, kept).boxed().toList());
    }
  }

  /** The deadlines are when the jobs end in a hidden plan, with little to spare. */
  @ParameterizedTest
  @EnumSource(value = Line.class, mode = EnumSource.Mode.EXCLUDE, names = "JOB_SHOP")
  void findsAnOrderThatKeepsTheDeadlines(Line line) {
    Problem free = Searches.uniform(line, 24);
    Schedule hidden = Schedule.of(free, 4, 4, 4, 4, 4, 4);
    List<Order> orders = new ArrayList<>();
    for (int job = 0; job < free.jobCount(); job++) {
      orders.add(
          Order.of("J" + job, free.time(job, 0), free.time(job, 1), free.time(job, 2))
              .withDeadline(hidden.completion(job).intValueExact() + 5));
    }
    Collections.shuffle(orders, new Random(1));
    Problem.Builder builder = Problem.builder(line, free.machines()).setup(50);
    orders.forEach(builder::add);
    Problem problem = builder.build();
    assertThat(Solver.create().solve(problem, COMPLETION).status()).isEqualTo(Status.INFEASIBLE);
    Result result = Searches.solver(100).build().solve(problem, COMPLETION);
    assertThat(result.schedule().orElseThrow().violations()).isEmpty();
    assertThat(result.givenOrderValue()).isEmpty();
  }

  /** Thirty families need thirty setups and end at 330, but no bound counts those. */
  @Test
  void isUnknownIfItFindsNoOrderAndHasNoProof() {
    Result result = Searches.solver(20).build().solve(thirtyFamilies(329), COMPLETION);
    assertThat(result.status()).isEqualTo(Status.UNKNOWN);
    assertThat(result.limit()).contains(Limit.ITERATIONS);
    assertThat(result.schedule()).isEmpty();
    assertThat(result.obstacle()).isEmpty();
  }

  @Test
  void isInfeasibleIfTheWorkAlonePassesTheDeadlines() {
    Result result = Searches.solver(20).build().solve(thirtyFamilies(39), COMPLETION);
    assertThat(result.status()).isEqualTo(Status.INFEASIBLE);
    assertThat(result.obstacle()).isPresent();
  }

  /** The shortest job first ends the k-th at k (k + 1) / 2. */
  @Test
  void isOptimalOnceItMeetsTheBound() {
    Problem.Builder problem = Problem.builder("assembly").setup(0);
    for (int time = 100; time > 0; time--) {
      problem.add(Order.of("J" + time, time));
    }
    Result result = Searches.solver(1).build().solve(problem.build(), COMPLETION);
    assertThat(result.status()).isEqualTo(Status.OPTIMAL);
    assertThat(result.value().orElseThrow()).isEqualByComparingTo("171700");
  }

  private static Problem thirtyFamilies(int deadline) {
    Problem.Builder problem = Problem.builder("assembly").setup(10);
    for (int job = 0; job < 30; job++) {
      problem.add(Order.of("J" + job, 1).withFamily("F" + job).withDeadline(deadline));
    }
    return problem.build();
  }

  private static Problem medium(Random random) {
    return RandomProblems.of(
        random,
        Searches.anyLine(random),
        22 + random.nextInt(10),
        RandomProblems.some(random, Feature.MAX_TIME.andBefore()));
  }

  private static List<List<Integer>> plan(Result result) {
    return result.schedule().stream()
        .flatMap(schedule -> schedule.batches().stream())
        .map(batch -> List.copyOf(batch.jobs()))
        .toList();
  }
}
