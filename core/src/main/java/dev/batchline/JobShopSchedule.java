package dev.batchline;

import dev.batchline.cost.plugin.Terms;
import dev.batchline.model.Breach;
import dev.batchline.model.LazyList;
import dev.batchline.model.Plan;
import dev.batchline.model.jobshop.FixedBatch;
import dev.batchline.model.jobshop.JobShop;
import dev.batchline.model.jobshop.Previous;
import dev.batchline.model.jobshop.StepTimes;
import dev.batchline.model.jobshop.Steps;
import dev.batchline.model.jobshop.Workstation;
import dev.batchline.replay.Simulator.BusyWith;
import dev.batchline.replay.Valuation;
import dev.batchline.replay.jobshop.StepCheck;
import dev.batchline.replay.jobshop.StepReplay;
import dev.batchline.shop.jobshop.MachineClock;
import dev.batchline.shop.jobshop.Timetable;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/** The schedule of a job shop. */
final class JobShopSchedule extends Schedule {
  private final JobShop shop;
  private final Steps steps;
  private final StepReplay replay;
  private final StepTimes times;

  /** Takes a plan in which each machine's batches are in order. */
  JobShopSchedule(Problem problem, JobShop shop, Plan plan) {
    super(problem);
    this.shop = shop;
    steps = shop.steps();
    StepTimes given = new Timetable(shop, MachineClock.of(shop), plan).times();
    // Running batches, and those of a plan that cannot work, need not start in their machine's
    // order.
    long[] key = new long[plan.ends.length];
    long[] latest = new long[shop.stations().size()];
    Arrays.fill(latest, Long.MIN_VALUE);
    for (int batch = 0; batch < key.length; batch++) {
      key[batch] = Math.max(latest[plan.machine(batch)], given.start()[batch]);
      latest[plan.machine(batch)] = key[batch];
    }
    int[] order = sorted(key.length, Comparator.comparingLong(batch -> key[batch]));
    times = given.select(order);
    replay = new StepReplay(shop, plan.selectBatches(order), times);
  }

  private static int[] sorted(int count, Comparator<Integer> order) {
    return IntStream.range(0, count).boxed().sorted(order).mapToInt(index -> index).toArray();
  }

  static Schedule of(Problem problem, JobShop shop, List<PlannedStep> given) {
    Steps steps = shop.steps();
    List<PlannedStep> own = new LazyList<>(steps.count, step -> named(shop, step, "", 0, 0, 0));
    int[] match = PlanChange.match(given, own);
    Map<String, Integer> machines = Workstation.indexByName(shop.stations());
    int[] machineOf = new int[steps.count];
    int[] batchOf = new int[steps.count];
    boolean[] used = new boolean[given.size()];
    for (int step = 0; step < steps.count; step++) {
      if (match[step] < 0) {
        throw steps.fault(step, "is not in the plan; give it a machine and a batch.");
      }
      PlannedStep planned = given.get(match[step]);
      used[match[step]] = true;
      batchOf[step] = planned.batch();
      machineOf[step] = machines.getOrDefault(planned.machine(), -1);
      if (machineOf[step] < 0) {
        throw steps.fault(
            step,
            "is on '"
                + planned.machine()
                + "', which is no machine; name one of "
                + problem.machines()
                + ".");
      }
    }
    for (int index = 0; index < used.length; index++) {
      if (!used[index]) {
        PlannedStep extra = given.get(index);
        throw new InputException(
            "The plan has step %s of %s more often than the orders do; remove it."
                .formatted(extra.step(), extra.job()));
      }
    }
    Comparator<Integer> byBatch =
        Comparator.<Integer>comparingInt(step -> batchOf[step])
            .thenComparingInt(step -> machineOf[step]);
    int[] order = sorted(steps.count, byBatch);
    int[] ends =
        IntStream.rangeClosed(1, order.length)
            .filter(end -> end == order.length || byBatch.compare(order[end - 1], order[end]) != 0)
            .toArray();
    int[] machine = Arrays.stream(ends).map(end -> machineOf[order[end - 1]]).toArray();
    return new JobShopSchedule(problem, shop, Plan.ofSteps(order, ends, machine));
  }

  private static PlannedStep named(
      JobShop shop, int step, String machine, int batch, long start, long end) {
    Step stated = shop.steps().stated(step);
    return new PlannedStep(
        shop.orders().name(shop.steps().job[step]),
        stated.name(),
        stated.lot(),
        machine,
        batch,
        shop.orders().toTime(start),
        shop.orders().toTime(end));
  }

  private PlannedStep step(int step) {
    int batch = replay.batchOf[step];
    return named(
        shop, step, replay.station(batch).name(), batch, times.begin()[batch], times.end()[batch]);
  }

  @Override
  public List<PlannedStep> steps() {
    return new LazyList<>(steps.count, this::step);
  }

  @Override
  public List<PlannedStep> stepsOf(int job) {
    return steps().subList(steps.first[job], steps.first[job + 1]);
  }

  @Override
  public List<Integer> order() {
    return IntStream.range(0, steps.count)
        .map(place -> steps.job[replay.plan.job(place)])
        .distinct()
        .boxed()
        .toList();
  }

  @Override
  public List<Batch> batches() {
    Map<Integer, BigDecimal> frozen = new HashMap<>();
    for (FixedBatch fixed : shop.fixed()) {
      int batch = replay.batchOf[fixed.steps()[0]];
      long delay = times.begin()[batch] - fixed.from();
      frozen.put(batch, time(times.start()[batch] - delay));
    }
    return new LazyList<>(
        times.end().length,
        batch -> {
          List<Integer> members = Arrays.stream(replay.members(batch)).boxed().toList();
          return new Batch(
              members.stream().map(step -> steps.job[step]).toList(),
              members,
              OptionalInt.of(replay.plan.machine(batch)),
              time(times.start()[batch]),
              time(times.end()[batch]),
              time(replay.setup[batch]),
              time(replay.work[batch]),
              Optional.ofNullable(frozen.get(batch)));
        });
  }

  @Override
  public int batchOf(int job) {
    return replay.batchOf[lastStep(job)];
  }

  private int lastStep(int job) {
    int last = steps.first[job];
    for (int step = last; step < steps.first[job + 1]; step++) {
      last = replay.done(step) >= replay.done(last) ? step : last;
    }
    return last;
  }

  @Override
  public BigDecimal completion(int job) {
    return time(replay.completion[job]);
  }

  @Override
  BigDecimal value(Terms terms) {
    return Valuation.of(terms, shop.orders(), replay.completion, () -> replay, this::movedSteps);
  }

  private long movedSteps() {
    return changes().stream().filter(change -> change.kind().isMove()).count();
  }

  @Override
  List<Breach> breaches() {
    return StepCheck.breaches(replay);
  }

  @Override
  public void forEachOperation(Consumer<? super Operation> action) {
    for (int batch = 0; batch < times.end().length; batch++) {
      long start = times.start()[batch];
      long changed = replay.after(batch, start, replay.changeover[batch]);
      long setUp = replay.after(batch, start, replay.setup[batch]);
      if (replay.changeover[batch] > 0) {
        action.accept(operation(BusyWith.CHANGEOVER, batch, start, changed));
      }
      if (replay.setup[batch] > replay.changeover[batch]) {
        action.accept(operation(BusyWith.SETUP, batch, changed, setUp));
      }
      action.accept(operation(BusyWith.BATCH, batch, times.begin()[batch], times.end()[batch]));
    }
  }

  private Operation operation(BusyWith activity, int batch, long from, long to) {
    return Operation.of(activity, replay.plan.machine(batch), batch, -1, time(from), time(to));
  }

  @Override
  public List<PlanChange> changes() {
    Previous previous = shop.previous();
    if (previous == null) {
      return List.of();
    }
    List<PlannedStep> earlier = problem().previous().orElseThrow();
    List<PlanChange> changes = new ArrayList<>();
    PlanChange.compare(
        earlier,
        List.copyOf(steps()),
        previous.index(),
        (change, step) ->
            changes.add(
                hasLostItsMachine(change, step, previous)
                    ? PlanChange.of(
                        PlanChange.Kind.LOST_MACHINE, step(step), change.from(), change.to())
                    : change));
    FixedBatch[] fixedOf = new FixedBatch[steps.count];
    shop.fixed()
        .forEach(fixed -> Arrays.stream(fixed.steps()).forEach(step -> fixedOf[step] = fixed));
    for (int step = 0; step < steps.count; step++) {
      FixedBatch fixed = fixedOf[step];
      if (previous.wouldFreeze(step)
          && (fixed == null || times.begin()[replay.batchOf[step]] > fixed.from())) {
        PlannedStep now = step(step);
        PlanChange.Kind kind = fixed == null ? PlanChange.Kind.THAWED : PlanChange.Kind.DELAYED;
        changes.add(
            PlanChange.of(kind, now, earlier.get(previous.index()[step]).machine(), now.machine()));
      }
    }
    return changes;
  }

  private boolean hasLostItsMachine(PlanChange change, int step, Previous previous) {
    if (change.kind() != PlanChange.Kind.OTHER_MACHINE) {
      return false;
    }
    int machine = previous.machine()[step];
    return shop.options().on(step, machine) < 0
        || steps.size[step] > shop.stations().get(machine).spec().capacity()
        || times.end()[replay.batchOf[step]]
            > shop.stations().get(machine).spec().downtime().closesAt;
  }

  @Override
  List<Explainer.Leg> path(int job) {
    List<Explainer.Leg> legs = new ArrayList<>();
    for (int step = lastStep(job); step >= 0; step = replay.awaited(step)) {
      int batch = replay.batchOf[step];
      int mate = step;
      for (int other : replay.members(batch)) {
        mate = replay.ready(other) > replay.ready(mate) ? other : mate;
      }
      int before = replay.previous[batch];
      legs.add(
          new Explainer.Leg(
              step(step),
              time(steps.isRunning(step) ? 0 : replay.ready(step)),
              before,
              time(before < 0 ? 0 : times.end()[before]),
              shop.orders().name(steps.job[mate]),
              time(replay.ready(mate)),
              time(times.start()[batch]),
              time(replay.done(step))));
    }
    Collections.reverse(legs);
    return legs;
  }

  private BigDecimal time(long ticks) {
    return shop.orders().toTime(ticks);
  }
}
