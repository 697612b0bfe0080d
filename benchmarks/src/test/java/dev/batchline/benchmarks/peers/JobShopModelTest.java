package dev.batchline.benchmarks.peers;

import static org.assertj.core.api.Assertions.assertThat;

import dev.batchline.Batching;
import dev.batchline.Machine;
import dev.batchline.Objectives;
import dev.batchline.Order;
import dev.batchline.Problem;
import dev.batchline.Result;
import dev.batchline.Schedule;
import dev.batchline.Solver;
import dev.batchline.Step;
import dev.batchline.benchmarks.instances.Factory;
import dev.batchline.spi.Objective;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;

/**
 * The job-shop search and its bounds against CP-SAT's proofs, on shops too large for brute force.
 */
class JobShopModelTest {
  private static final int SHOPS = Integer.getInteger("peer.shops", 18);

  @Test
  void theOptimumLiesBetweenOurBoundAndOurPlanAndIsMostlyReached() {
    int reached = 0;
    int bounded = 0;
    for (int seed = 0; seed < SHOPS; seed++) {
      Problem shop = shop(new Random(seed));
      Objective objective = Objectives.load().all().get(seed % 9);
      Solver.Builder solver = Solver.builder().threads(1);
      Result ours = solver.iterations(5).build().solve(shop, objective);
      Map.Entry<Long, Schedule> proved =
          new JobShopModel(ours.schedule().orElseThrow(), objective).prove();
      long optimum = proved.getKey();
      assertThat(proved.getValue().violations()).as("seed %d", seed).isEmpty();
      assertThat(proved.getValue().value(objective).longValueExact())
          .as("seed %d", seed)
          .isEqualTo(optimum);
      long bound = ours.bound().orElseThrow().longValue();
      long value = ours.value().orElseThrow().longValueExact();
      assertThat(optimum).as("seed %d", seed).isBetween(bound, value);
      reached += value == optimum ? 1 : 0;
      bounded += bound > 0 && bound == optimum ? 1 : 0;
    }

    assertThat(reached).isGreaterThanOrEqualTo(SHOPS * 9 / 10);
    assertThat(bounded).isPositive();
  }

  @Test
  void theFactoryHasItsStepsAndAPlanWithLateOrders() {
    Problem factory = new Factory().problem(2000, 1);
    assertThat(factory.stepCount()).isEqualTo(2000);
    assertThat(factory.machines()).hasSize(20);
    Result start =
        Solver.builder()
            .iterations(0)
            .build()
            .solve(factory, Objectives.load().parse("tardy-jobs"));
    assertThat(start.value().orElseThrow().intValueExact()).isBetween(1, factory.jobCount() - 1);
  }

  /** Draws five or six orders of three or four steps, on four machines of any kind. */
  private static Problem shop(Random random) {
    List<Machine> machines = new ArrayList<>();
    for (int number = 0; number < 4; number++) {
      Batching batching =
          List.of(Batching.NONE, Batching.PARALLEL, Batching.SERIAL, Batching.CAMPAIGN)
              .get(random.nextInt(4));
      Machine machine =
          Machine.named("M" + number)
              .withBatching(batching)
              .withSetup(random.nextInt(2) * random.nextInt(6));
      machines.add(
          batching == Batching.PARALLEL
              ? machine.withCapacity(5)
              : batching == Batching.SERIAL ? machine.withMaxBatchSize(3) : machine);
    }
    Problem.Builder shop =
        Problem.jobShop().batchMachines(machines).anticipatorySetup(random.nextBoolean());
    if (random.nextInt(3) == 0) {
      shop.changeover("F0", "F1", random.nextInt(6)).changeover("*", "*", random.nextInt(4));
    }
    for (int job = 5 + random.nextInt(2); job > 0; job--) {
      List<Step> steps = new ArrayList<>();
      for (int place = 0, count = 3 + random.nextInt(2); place < count; place++) {
        int machine = random.nextInt(4);
        Step step = Step.of("S" + place, "M" + machine, 1 + random.nextInt(12));
        step =
            random.nextInt(4) == 0
                ? step.or("M" + (machine + 1) % 4, 1 + random.nextInt(12))
                : step;
        step = random.nextInt(6) == 0 ? step.withWait(random.nextInt(5)) : step;
        step =
            random.nextInt(10) == 0 && place < count - 1
                ? step.withMaxWait(15 + random.nextInt(5))
                : step;
        step = place == 1 && random.nextInt(5) == 0 ? step.following(List.of()) : step;
        steps.add(step.withFamily("F" + random.nextInt(2)).withSize(1 + random.nextInt(3)));
      }
      shop.add(
          Order.of("J" + job)
              .withSteps(steps)
              .withRelease(random.nextInt(15))
              .withDue(25 + random.nextInt(40))
              .withWeight(1 + random.nextInt(5)));
    }
    return shop.build();
  }
}
