package dev.batchline.benchmarks.instances;

import dev.batchline.Batching;
import dev.batchline.Breaks;
import dev.batchline.Machine;
import dev.batchline.Order;
import dev.batchline.Problem;
import dev.batchline.Step;
import dev.batchline.WorkingHours;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;

/**
 * A job shop with every rule, in minutes. Its size counts steps, of which an order or a lot has
 * ten. Its ten work centres have 20 machines in all, or one for every 500 steps, and work two
 * shifts.
 */
public record Factory() implements Workload {
  private static final int STEPS_A_LOT = 10;
  private static final int FAMILIES = 6;
  private static final int DAY = 24 * 60;

  /** Between the releases of two lots, for each machine of a centre. That nearly fills the shop. */
  private static final int PACE = 150;

  @Override
  public String name() {
    return "factory";
  }

  @Override
  public Problem problem(int steps, long seed) {
    Dice random = new Dice(seed);
    int each = Math.max(2, steps / 5000);
    int lots = steps / STEPS_A_LOT;
    long end = (long) lots * PACE / each;
    Problem.Builder shop =
        Problem.jobShop()
            .hours(Dated.week(16 * 60).closed(9 * DAY, 10 * DAY))
            .batchMachines(machines(each));
    for (int from = 0; from < FAMILIES; from++) {
      for (int to = 0; to < FAMILIES; to++) {
        int time = from == to ? 0 : random.between(10, 40);
        shop.changeoverOn("Furnace", "F" + from, "F" + to, time, null);
        shop.changeoverOn("Paint", "F" + from, "F" + to, time / 2, null);
      }
    }
    for (int machine = 1; machine <= each; machine++) {
      for (long from = random.below(14 * DAY); from < end; from += 14 * DAY) {
        shop.downtime("Mill" + machine, from, from + 240);
      }
    }
    for (int lot = 0, job = 0; lot < lots; job++) {
      int count = lot + 1 < lots && random.oneIn(20) ? 2 : 1;
      String family = "F" + random.below(FAMILIES);
      List<String> needs =
          job > 0 && random.oneIn(15)
              ? List.of("J" + random.between(Math.max(0, job - 20), job - 1))
              : List.of();
      List<Step> route = route(random, each, needs);
      List<Step> all = new ArrayList<>();
      for (int number = 1; number <= count; number++) {
        for (Step step : route) {
          all.add(step.withFamily(family).inLot(count == 1 ? 0 : number));
        }
      }
      // Orders arrive each morning.
      long release = (long) lot * PACE / each / DAY * DAY;
      Order order =
          Order.of("J" + job)
              .withSteps(all)
              .withRelease(release)
              .withDue(release + random.between(2 * DAY, 7 * DAY))
              .withWeight(random.between(1, 10));
      shop.add(random.oneIn(50) ? order.withDeadline(release + 60 * DAY + end / 4) : order);
      lot += count;
    }
    return shop.build();
  }

  private static List<Machine> machines(int each) {
    List<Machine> all = new ArrayList<>();
    add(all, "Saw", each, saw -> saw.withBatching(Batching.CAMPAIGN).withSetup(25));
    add(all, "Lathe", each, lathe -> lathe.withSetup(10));
    add(all, "Mill", each, mill -> mill);
    add(all, "Welder", each, welder -> welder);
    add(
        all,
        "Washer",
        each,
        washer -> washer.withBatching(Batching.SERIAL).withSetup(40).withMaxBatchSize(6));
    add(
        all,
        "Furnace",
        each,
        oven -> oven.withBatching(Batching.PARALLEL).withCapacity(1000).withSetup(15));
    add(
        all,
        "Temper",
        each,
        oven ->
            oven.withBatching(Batching.PARALLEL).withCapacity(1200).withHours(WorkingHours.ALWAYS));
    add(all, "Grinder", each, grinder -> grinder);
    add(
        all,
        "Paint",
        each,
        booth -> booth.withBatching(Batching.CAMPAIGN).withSetup(10).withBreaks(Breaks.UNBROKEN));
    add(all, "Inspection", each, bench -> bench.withHours(Dated.week(8 * 60)));
    return all;
  }

  private static void add(
      List<Machine> all, String group, int count, UnaryOperator<Machine> rules) {
    for (int number = 1; number <= count; number++) {
      all.add(rules.apply(Machine.named(group + number).withGroup(group)));
    }
  }

  /** Two components are made side by side, welded, hardened, tempered and finished. */
  private static List<Step> route(Dice random, int each, List<String> needs) {
    int lathe = random.between(1, each);
    int turning = random.between(20, 80);
    int size = random.between(100, 400);
    int hardening = 30 * random.between(4, 7);
    return List.of(
        Step.of("10", "Saw", random.between(15, 70)),
        Step.of("20", "Lathe" + lathe, turning).or("Lathe" + (lathe % each + 1), turning * 3 / 2),
        Step.of("30", "Mill", random.between(15, 75)).following(List.of()),
        Step.of("40", "Welder", random.between(20, 100))
            .following(List.of("20", "30"))
            .needing(needs),
        Step.of("50", "Washer", random.between(10, 50)),
        Step.of("60", "Furnace", hardening)
            .withSize(size)
            .withMaxTime(hardening + 60)
            .withMaxWait(240),
        Step.of("70", "Temper", 30 * random.between(3, 6)).withSize(size).withWait(120),
        random.oneIn(4)
            ? Step.of("80", "Mill", random.between(20, 100))
            : Step.of("80", "Grinder", random.between(30, 130)),
        Step.of("90", "Paint", random.between(15, 75)).withWait(60),
        Step.of("100", "Inspection", random.between(10, 50)));
  }
}
