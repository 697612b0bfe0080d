package dev.batchline.jobshop;

import dev.batchline.Batching;
import dev.batchline.Breaks;
import dev.batchline.Machine;
import dev.batchline.Order;
import dev.batchline.Problem;
import dev.batchline.Step;
import dev.batchline.WorkingHours;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;

/** Draws job shops in which any rule may occur, with many zeros and ties. */
public final class RandomJobShops {
  private static final List<String> FAMILIES = List.of("a", "b", "c");

  private final Random random;
  private final long unit;
  private final boolean strict;
  private final int machines;
  private final int shortest;

  private RandomJobShops(Random random, long unit, boolean strict, int machines) {
    this.random = random;
    this.unit = unit;
    this.strict = strict;
    this.machines = machines;
    shortest = random.nextInt(2);
  }

  /** Returns a shop that may have no plan. All its times are multiples of the unit. */
  public static Problem any(Random random, int steps, long unit) {
    return new RandomJobShops(random, unit, true, 1 + random.nextInt(3)).shop(steps);
  }

  /** Returns a shop with no deadline and no machine that closes, and with easy max-waits. */
  public static Problem easy(Random random, int steps) {
    return new RandomJobShops(random, 1, false, 2 + random.nextInt(4)).shop(steps);
  }

  private boolean oneIn(int odds) {
    return random.nextInt(odds) == 0;
  }

  private long time(int most) {
    return unit * random.nextInt(most + 1);
  }

  private String family() {
    return FAMILIES.get(random.nextInt(2) + (oneIn(4) ? 1 : 0));
  }

  private String machine() {
    return "M" + random.nextInt(machines);
  }

  private Problem shop(int steps) {
    Problem.Builder shop = Problem.jobShop().setup(time(2)).anticipatorySetup(oneIn(3));
    boolean calendars = oneIn(3);
    List<Machine> all = new ArrayList<>();
    for (int machine = 0; machine < machines; machine++) {
      all.add(describe(Machine.named("M" + machine), calendars).withGroup(machine < 2 ? "G" : "H"));
    }
    shop.batchMachines(all);
    if (oneIn(2)) {
      shop.changeover("*", "*", time(3), random.nextInt(3)).changeover("a", "b", time(6), 1);
      shop.changeoverOn(
          oneIn(2) ? "G" : machine(), family(), oneIn(2) ? "*" : family(), time(4), null);
    }
    for (int period = oneIn(3) ? 1 + random.nextInt(2) : 0; period > 0; period--) {
      long from = time(20);
      shop.downtime(oneIn(3) ? "G" : machine(), from, strict && oneIn(8) ? null : from + time(5));
    }
    // A batch that a max-wait holds back over a pause ends one tick into the next shift.
    boolean maxWaits = oneIn(3) && !(calendars && unit > 1);
    for (int left = steps, job = 0; left > 0; job++) {
      int length = Math.min(left, 1 + random.nextInt(3));
      left -= length;
      shop.add(order(job, length, maxWaits, steps));
    }
    return shop.build();
  }

  private Machine describe(Machine named, boolean calendars) {
    Machine machine = named.withBatching(List.of(Batching.values()).get(random.nextInt(4)));
    machine = oneIn(3) ? machine.withSetup(time(3)) : machine;
    machine = oneIn(2) ? machine.withCapacity((strict ? 2 : 3) + random.nextInt(4)) : machine;
    machine = oneIn(3) ? machine.withMaxBatchSize(2) : machine;
    machine = oneIn(3) ? machine.withInitialFamily(family()) : machine;
    if (calendars && !oneIn(4)) {
      long from = time(6);
      long to = from + unit * (strict ? 4 : 17) + time(strict ? 12 : 4);
      WorkingHours hours = WorkingHours.every(24 * unit, List.of(WorkingHours.Span.of(from, to)));
      hours = oneIn(4) ? hours.closed(10 * unit, 10 * unit + time(20)) : hours;
      hours = oneIn(4) ? hours.plus(18 * unit, 18 * unit + time(8)) : hours;
      machine =
          machine.withHours(hours).withBreaks(List.of(Breaks.values()).get(random.nextInt(3)));
    }
    return machine;
  }

  private Order order(int job, int length, boolean maxWaits, int allSteps) {
    boolean inLots = length == 2 && oneIn(6);
    List<Step> route = new ArrayList<>();
    for (int index = 0; index < length; index++) {
      Step step = step(inLots ? "1" : Integer.toString(index + 1), maxWaits);
      step = inLots ? step.inLot(index + 1) : step;
      if (!inLots && index > 0 && oneIn(5) && (strict || !maxWaits)) {
        step = step.following(index == 1 ? List.of() : List.of("1", "2"));
      }
      route.add(job > 0 && oneIn(8) ? step.needing(List.of("J" + random.nextInt(job))) : step);
    }
    Order order = Order.of("J" + job).withSteps(route).withWeight(random.nextInt(4));
    order = order.withDue(time(3 * allSteps) - unit).withRelease(oneIn(2) ? 0 : time(allSteps));
    return strict && oneIn(8) ? order.withDeadline(time(30)) : order;
  }

  private Step step(String name, boolean maxWaits) {
    int first = random.nextInt(machines);
    boolean group = oneIn(4);
    Step step = Step.of(name, group ? "G" : "M" + first, unit * shortest + time(5));
    step = oneIn(3) ? step.withSetup(time(3)) : step;
    if (!group && machines > 1 && oneIn(3)) {
      step = step.or("M" + (first + 1) % machines, time(6));
    }
    step = step.withFamily(family()).withSize(random.nextInt(4));
    step = oneIn(4) ? step.withWait(time(3)) : step;
    step = oneIn(8) ? step.withMaxTime(unit * (strict ? 2 : 6) + time(6)) : step;
    return maxWaits && oneIn(2) ? step.withMaxWait(unit * (strict ? 0 : 20) + time(9)) : step;
  }
}
