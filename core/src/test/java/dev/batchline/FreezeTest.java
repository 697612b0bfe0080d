package dev.batchline;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.batchline.spi.Criterion;
import dev.batchline.testing.AllOrders;
import dev.batchline.testing.BruteForce;
import dev.batchline.testing.RandomProblems;
import dev.batchline.testing.TestCriteria;
import dev.batchline.testing.TestObjectives;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.PropertyDefaults;
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.statistics.Statistics;
import org.junit.jupiter.api.Test;

/** Frozen work stays, nothing new starts before the freeze, and proofs hold for the whole plan. */
@PropertyDefaults(shrinking = ShrinkingMode.OFF)
class FreezeTest {
  private static final Criterion TARDINESS = TestObjectives.BUILT_IN.parse("total-tardiness");
  private static final Solver SEARCH =
      Solver.builder().resequence(true).iterations(5).threads(1).build();

  private static Problem.Builder moulds() {
    return Problem.builder("press")
        .setup(60)
        .add(Order.of("A", 30).withFamily("M1").withDue(200))
        .add(Order.of("B", 40).withFamily("M2").withDue(250))
        .add(Order.of("C", 40).withFamily("M1").withDue(200))
        .add(Order.of("D", 30).withFamily("M2").withDue(100));
  }

  @Test
  void anyJobMayFollowTheFrozenBatchAndNoneJoinsIt() {
    Problem problem = moulds().freeze(Freeze.at(0).withBatch(List.of("A"), null, 0)).build();
    Result result = SEARCH.solve(problem, TARDINESS);

    // A ends at 90, B and D at 220, and C at 320.
    assertThat(result.status()).isEqualTo(Status.OPTIMAL);
    assertThat(result.value()).contains(BigDecimal.valueOf(240));
    assertThat(Schedule.of(problem, new int[] {0, 2, 1, 3}, new int[] {2, 2}).violations())
        .extracting(Violation::rule)
        .containsExactly(Violation.Rule.FROZEN);
  }

  @Test
  void aRunningBatchNeedsNoSetupAndARuleMayDelayAFrozenOne() {
    Freeze freeze =
        Freeze.at(0)
            .withRunningBatch(List.of("D", "B"), null, -50)
            .withBatch(List.of("C"), null, 25);
    Schedule plan =
        Solver.create()
            .solve(moulds().downtime(10, 45).freeze(freeze).build(), TARDINESS)
            .schedule()
            .orElseThrow();

    assertThat(plan.batches())
        .map(Batch::toString)
        .containsExactly(
            "jobs [3, 1] from 0 to 20", "jobs [2] from 45 to 145", "jobs [0] from 145 to 235");
    assertThat(plan.batches().get(1).frozenStart()).contains(BigDecimal.valueOf(25));
    assertThat(plan.batches().get(2).frozenStart()).isEmpty();
  }

  @Test
  void whatCannotBeKeptIsNamed() {
    Problem mixed = moulds().freeze(Freeze.at(0).withBatch(List.of("A", "B"), null, 0)).build();
    assertThat(SEARCH.solve(mixed, TARDINESS).obstacle().orElseThrow().message())
        .isEqualTo("Frozen: Batch 1, from A, holds 2 families; a batch may hold 1");
    assertThatThrownBy(() -> moulds().freeze(Freeze.at(0).withBatch(List.of("E"), null, 0)).build())
        .isInstanceOf(InputException.class)
        .hasMessageContaining("E is frozen, but is not among");
    assertThatThrownBy(
            () -> moulds().freeze(Freeze.at(0).withBatch(List.of("A"), "oven", 0)).build())
        .hasMessageContaining("is on 'oven'; name one of [press]");
  }

  @Property(seed = "1", tries = 600)
  void freezingKeepsThePastAndLeavesThePlanPossible(@ForAll long seed) {
    Random random = new Random(seed);
    Problem problem = shop(random, 7);
    Criterion criterion = TestCriteria.any(random, problem);
    Schedule old =
        Solver.builder()
            .iterations(1)
            .threads(1)
            .build()
            .solve(problem, TestCriteria.any(random, problem))
            .schedule()
            .orElse(null);
    if (old == null) {
      return;
    }
    Freeze freeze = Freeze.upTo(old, moment(random, old));
    Problem frozen = problem.toBuilder().freeze(freeze).build();

    for (Solver solver : List.of(Solver.builder().iterations(5).threads(1).build(), SEARCH)) {
      Result result = solver.solve(frozen, criterion);
      Schedule plan = result.schedule().orElseThrow();
      assertThat(result.bound().orElseThrow()).isLessThanOrEqualTo(old.value(criterion));
      assertThat(old.batches()).containsAll(plan.batches().subList(0, freeze.batches().size()));
      assertThat(workBefore(freeze.time(), plan))
          .containsExactlyInAnyOrderElementsOf(workBefore(freeze.time(), old));
    }
  }

  /**
   * Leaves out the setups, which a flow line's later machines may do at any time before the work.
   */
  private static List<String> workBefore(BigDecimal time, Schedule plan) {
    List<String> work = new ArrayList<>();
    plan.forEachOperation(
        bar -> {
          if (bar.start().compareTo(time) < 0 && bar.kind() != Operation.Kind.SETUP) {
            Object jobs =
                bar.job().isPresent() ? bar.job() : plan.batches().get(bar.batch()).jobs();
            work.add(List.of(jobs, bar.machine(), bar.start(), bar.end()).toString());
          }
        });
    return work;
  }

  @Property(seed = "2", tries = 1200)
  void optimaCurvesAndBoundsAreThoseOfBruteForce(@ForAll long seed) {
    Random random = new Random(seed);
    boolean resequence = random.nextBoolean();
    Problem free = shop(random, resequence ? 5 : 7);
    Problem problem = free.toBuilder().freeze(anyFreeze(random, free)).build();
    List<Schedule> all = plans(problem, resequence);
    Criterion first = TestCriteria.any(random, problem);
    Criterion then = TestCriteria.any(random, problem);
    Solver.Builder settings = Solver.builder().resequence(resequence).iterations(2).threads(1);
    Solver solver = settings.build();
    Statistics.label("has a plan")
        .collect(!all.isEmpty())
        .coverage(found -> found.check(true).percentage(share -> share > 30));

    Result result = solver.solve(problem, first, then);
    Optional<BigDecimal> least = BruteForce.least(all, first);
    assertThat(result.status()).isEqualTo(all.isEmpty() ? Status.INFEASIBLE : Status.OPTIMAL);
    assertThat(result.value()).as(first.name()).isEqualTo(least);
    assertThat(result.thenValue())
        .isEqualTo(BruteForce.least(BruteForce.optimal(all, first), then));
    assertThat(solver.solve(problem, first).value()).isEqualTo(least);
    assertThat(BruteForce.points(solver.tradeoff(problem, first, then)))
        .isEqualTo(BruteForce.curve(all, first, then));

    Result stopped =
        Internals.stoppingAfter(random.nextInt(60), settings).build().solve(problem, first);
    if (least.isPresent()) {
      assertThat(stopped.bound().orElseThrow()).isLessThanOrEqualTo(least.get());
    }
  }

  private static Problem shop(Random random, int maxJobs) {
    Line line =
        List.of(Line.ASSEMBLY, Line.ASSEMBLY, Line.DISASSEMBLY, Line.FLOW, Line.FABRICATION)
            .get(random.nextInt(5));
    return RandomProblems.of(
        random,
        line,
        2 + random.nextInt(maxJobs - 1),
        RandomProblems.some(random, RandomProblems.Feature.MACHINE_CHOICE.andBefore()));
  }

  private static BigDecimal moment(Random random, Schedule plan) {
    Batch batch =
        plan.batches().get(random.nextInt(1 + plan.batches().size() / 2) % plan.batches().size());
    return random.nextBoolean()
        ? batch.start()
        : batch.start().add(batch.end()).divide(BigDecimal.valueOf(2));
  }

  /**
   * Freezes a plan, and may then move the freeze, forget its parts, or have a batch run already.
   */
  private static Freeze anyFreeze(Random random, Problem problem) {
    List<Schedule> plans = BruteForce.schedules(problem);
    plans =
        plans.isEmpty()
            ? BruteForce.batchings(problem, IntStream.range(0, problem.jobCount()).toArray())
            : plans;
    Schedule plan = plans.get(random.nextInt(plans.size()));
    Freeze freeze = Freeze.upTo(plan, moment(random, plan));
    List<Freeze.FrozenBatch> batches = new ArrayList<>(freeze.batches());
    if (random.nextInt(4) == 0) {
      Freeze.FrozenBatch first = batches.get(0);
      batches.set(
          0,
          new Freeze.FrozenBatch(
              first.orders(), first.machine(), BigDecimal.valueOf(-random.nextInt(3)), true));
    }
    return new Freeze(
        random.nextBoolean() ? freeze.time() : BigDecimal.valueOf(random.nextInt(3)),
        random.nextInt(8) == 0 ? List.of() : batches,
        random.nextInt(4) == 0 ? List.of() : freeze.parts());
  }

  /** Replays every plan of the whole problem, and so shares nothing with the solve's remainder. */
  private static List<Schedule> plans(Problem problem, boolean resequence) {
    List<String> frozen =
        problem.freeze().orElseThrow().batches().stream()
            .flatMap(batch -> batch.orders().stream())
            .toList();
    List<Order> orders = new ArrayList<>(problem.orders());
    orders.sort(
        Comparator.comparingInt(
            order -> frozen.contains(order.name()) ? frozen.indexOf(order.name()) : frozen.size()));
    Problem frozenFirst = problem.withOrders(orders);
    return AllOrders.schedules(frozenFirst, resequence ? frozen.size() : orders.size());
  }
}
