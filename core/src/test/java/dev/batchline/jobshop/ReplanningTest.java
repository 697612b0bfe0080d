package dev.batchline.jobshop;

import static org.assertj.core.api.Assertions.assertThat;

import dev.batchline.Batching;
import dev.batchline.Freeze;
import dev.batchline.Limit;
import dev.batchline.Machine;
import dev.batchline.Order;
import dev.batchline.PlanChange;
import dev.batchline.PlanChange.Kind;
import dev.batchline.PlannedStep;
import dev.batchline.Problem;
import dev.batchline.Result;
import dev.batchline.Schedule;
import dev.batchline.Solver;
import dev.batchline.Status;
import dev.batchline.Step;
import dev.batchline.objectives.MovedSteps;
import dev.batchline.objectives.TotalCompletion;
import dev.batchline.objectives.WeightedTardiness;
import dev.batchline.spi.Criterion;
import dev.batchline.spi.WeightedSum;
import java.math.BigDecimal;
import java.util.List;
import java.util.Random;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.PropertyDefaults;
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.statistics.Statistics;
import org.junit.jupiter.api.Test;

@PropertyDefaults(shrinking = ShrinkingMode.OFF, tries = 80)
class ReplanningTest {
  private static final Solver SOLVER = Solver.builder().iterations(3).threads(1).build();
  private static final Criterion TARDINESS = new WeightedTardiness();

  private static Schedule yesterday(Random random) {
    Result result = SOLVER.solve(RandomJobShops.easy(random, 45 + random.nextInt(20)), TARDINESS);
    Assume.that(result.schedule().isPresent());
    return result.schedule().orElseThrow();
  }

  private static Order rush(Random random) {
    Step first = Step.of("1", "G", 1 + random.nextInt(4)).withFamily("a");
    return Order.of("rush")
        .withSteps(List.of(first, Step.of("2", "M1", 2).withFamily("b")))
        .withDue(0)
        .withWeight(50);
  }

  @Property(seed = "1")
  void anUnchangedShopGetsNothingWorse(@ForAll long seed) {
    Schedule old = yesterday(new Random(seed));
    Problem today = old.problem().toBuilder().previous(old.steps()).build();
    Result result = SOLVER.solve(today, TARDINESS);
    long moved = result.schedule().orElseThrow().value(new MovedSteps()).longValueExact();
    BigDecimal paid = result.movePrice().orElseThrow().multiply(BigDecimal.valueOf(moved));

    assertThat(result.value().orElseThrow().add(paid)).isLessThanOrEqualTo(old.value(TARDINESS));
    Schedule carried =
        Solver.builder().iterations(0).build().solve(today, TARDINESS).schedule().orElseThrow();
    assertThat(carried.changes()).isEmpty();
    assertThat(carried.value(TARDINESS)).isEqualTo(old.value(TARDINESS));
  }

  @Property(seed = "2")
  void frozenWorkChangesOnlyWhereARuleForcesIt(@ForAll long seed) {
    Random random = new Random(seed);
    Schedule old = yesterday(random);
    BigDecimal until = BigDecimal.valueOf(1 + random.nextInt(30));
    boolean breakdown = random.nextBoolean();
    Problem.Builder today =
        old.problem().toBuilder().previous(old.steps()).freezeUntil(until).add(rush(random));
    Result result =
        SOLVER.solve((breakdown ? today.downtime("M0", 3, 9) : today).build(), TARDINESS);
    Schedule now = result.schedule().orElseThrow();

    boolean delayed = false;
    for (int index = 0; index < old.steps().size(); index++) {
      PlannedStep was = old.steps().get(index);
      PlannedStep is = now.steps().get(index);
      if (was.start().compareTo(until) < 0) {
        assertThat(is.machine()).isEqualTo(was.machine());
        assertThat(aheadOf(is, now)).isEqualTo(aheadOf(was, old));
        assertThat(is.start()).isGreaterThanOrEqualTo(was.start());
        boolean later = is.start().compareTo(was.start()) > 0;
        assertThat(
                now.changes()
                    .contains(
                        new PlanChange(
                            Kind.DELAYED,
                            is.job(),
                            is.step(),
                            is.lot(),
                            is.machine(),
                            is.machine())))
            .isEqualTo(later);
        delayed |= later;
      }
    }
    assertThat(delayed && !breakdown).isFalse();
    Statistics.label("delayed")
        .collect(delayed)
        .coverage(found -> found.check(true).count(count -> count > 5));
  }

  /** Returns the steps in this one's batch and in earlier ones on its machine. */
  private static List<String> aheadOf(PlannedStep step, Schedule plan) {
    return plan.steps().stream()
        .filter(other -> other.machine().equals(step.machine()) && other.batch() <= step.batch())
        .map(other -> other.job() + other.step() + other.lot() + (other.batch() == step.batch()))
        .toList();
  }

  @Property(seed = "3")
  void aPromiseHarmsNoOtherOrder(@ForAll long seed) {
    Random random = new Random(seed);
    Schedule old = yesterday(random);
    Problem today = old.problem().toBuilder().previous(old.steps()).add(rush(random)).build();
    Result promise = SOLVER.promise(today, "rush");
    Schedule plan = promise.schedule().orElseThrow();

    int rush = old.problem().jobCount();
    assertThat(promise.value()).contains(plan.completion(rush));
    for (int job = 0; job < rush; job++) {
      assertThat(plan.completion(job))
          .isLessThanOrEqualTo(old.completion(job).max(today.job(job).due().orElseThrow()));
    }
    BigDecimal atTheEnd =
        Solver.builder().iterations(0).build().promise(today, "rush").value().orElseThrow();
    Statistics.label("sooner")
        .collect(plan.completion(rush).compareTo(atTheEnd) < 0)
        .coverage(found -> found.check(true).count(count -> count > 10));
  }

  @Property(seed = "4", tries = 150)
  void aPriceForMovedStepsIsMinimisedAsBruteForceDoes(@ForAll long seed) {
    Random random = new Random(seed);
    Problem shop = RandomJobShops.any(random, 3 + random.nextInt(3), 1);
    AllPlans plans = new AllPlans(shop, 1);
    Assume.that(!plans.feasible().isEmpty());
    List<PlannedStep> old = plans.all.get(random.nextInt(plans.all.size())).steps();
    BigDecimal least =
        plans.feasible().stream()
            .map(
                plan ->
                    plans
                        .value(plan, TARDINESS)
                        .add(BigDecimal.valueOf(2 * moved(old, plan.steps()))))
            .min(BigDecimal::compareTo)
            .orElseThrow();
    Problem today = shop.toBuilder().previous(old).build();

    assertThat(SOLVER.solve(today, WeightedSum.of(TARDINESS).plus(2, new MovedSteps())).value())
        .contains(least);
    Result priced = Solver.builder().iterations(1).movePrice(2).build().solve(today, TARDINESS);
    BigDecimal value = priced.value().orElseThrow();
    assertThat(
            value.add(BigDecimal.valueOf(2 * moved(old, priced.schedule().orElseThrow().steps()))))
        .isEqualTo(least);
    boolean best = value.compareTo(plans.least(TARDINESS).orElseThrow()) == 0;
    assertThat(priced.status()).isEqualTo(best ? Status.OPTIMAL : Status.FEASIBLE);
    assertThat(priced.limit().orElse(null)).isEqualTo(best ? null : Limit.MOVE_PRICE);
  }

  private static long moved(List<PlannedStep> old, List<PlannedStep> now) {
    long moved = 0;
    for (int step = 0; step < old.size(); step++) {
      String machine = old.get(step).machine();
      boolean moves = !now.get(step).machine().equals(machine);
      for (int other = 0; other < old.size(); other++) {
        moves |=
            old.get(other).machine().equals(machine)
                && now.get(other).machine().equals(machine)
                && old.get(other).batch() < old.get(step).batch()
                && now.get(step).batch() < now.get(other).batch();
      }
      moved += moves ? 1 : 0;
    }
    return moved;
  }

  private static Problem.Builder furnaces() {
    Machine furnace = Machine.named("F1").withGroup("F").withBatching(Batching.PARALLEL);
    return Problem.jobShop()
        .setup(1)
        .batchMachines(List.of(furnace, Machine.named("F2").withGroup("F")));
  }

  private static Order load(String name, Step step) {
    return Order.of(name).withSteps(List.of(step));
  }

  private static PlannedStep planned(String job, String machine, int batch, int start) {
    return new PlannedStep(
        job, "", 0, machine, batch, BigDecimal.valueOf(start), BigDecimal.valueOf(start + 8));
  }

  @Test
  void aRunningLoadNeedsNoSetupEndsWhenItsTimeIsUpAndNobodyJoinsIt() {
    Problem problem =
        furnaces()
            .add(load("A", Step.of("1", "F1", 8).startedAt(-3)))
            .add(load("B", Step.of("1", "F1", 6).startedAt(-3)))
            .add(load("C", Step.of("1", "F2", 2).startedAt(-7)))
            .add(load("D", Step.of("1", "F1", 1)))
            .build();
    assertThat(SOLVER.solve(problem, new TotalCompletion()).schedule().orElseThrow().steps())
        .map(step -> step.start() + ".." + step.end())
        .containsExactly("-3..5", "-3..5", "-7..0", "6..7");
  }

  @Test
  void ordersThatHaveGoneOrLostTheirMachineAreNamed() {
    Problem problem =
        furnaces()
            .downtime("F2", 0, null)
            .previous(
                List.of(
                    planned("A", "F2", 0, 1), planned("B", "F1", 1, 4), planned("C", "F1", 2, 13)))
            .freezeUntil(5)
            .add(load("A", Step.of("1", "F", 8)))
            .add(load("B", Step.of("1", "F", 8)))
            .add(load("D", Step.of("1", "F", 8)))
            .build();
    Schedule plan = SOLVER.solve(problem, new TotalCompletion()).schedule().orElseThrow();

    assertThat(plan.changes())
        .map(change -> change.job() + " " + change.kind())
        .containsExactlyInAnyOrder("A LOST_MACHINE", "A THAWED", "C GONE", "D NEW");
    assertThat(plan.steps()).map(step -> step.start().intValue()).containsExactly(13, 4, 13);
  }

  @Test
  void noFreeWorkStartsBeforeTheTimeOfAFreeze() {
    Problem problem = furnaces().freeze(Freeze.at(10)).add(load("A", Step.of("1", "F", 8))).build();
    assertThat(SOLVER.solve(problem, new TotalCompletion()))
        .hasToString("OPTIMAL 19, 1 jobs in 1 batches");
  }
}
