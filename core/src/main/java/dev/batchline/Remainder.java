package dev.batchline;

import dev.batchline.cost.plugin.Plugin;
import dev.batchline.cost.plugin.Terms;
import dev.batchline.model.Breach;
import dev.batchline.model.Column;
import dev.batchline.model.Downtime;
import dev.batchline.model.FrozenWork;
import dev.batchline.model.Instance;
import dev.batchline.model.MachineSpec;
import dev.batchline.model.Plan;
import dev.batchline.model.Shop;
import dev.batchline.model.Stage;
import dev.batchline.replay.Charges;
import dev.batchline.replay.LineBatches;
import dev.batchline.replay.RuleCheck;
import dev.batchline.replay.Simulator;
import dev.batchline.replay.Valuation;
import dev.batchline.spi.Criterion;
import dev.batchline.spi.Objective;
import dev.batchline.spi.WeightedSum;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.IntToLongFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * What a freeze leaves to plan: the other jobs, in a shop whose machines are busy at first and set
 * up for the last frozen families.
 *
 * <p>Frozen work comes first on every machine, so no plan changes its times or its costs. The plans
 * of the remainder are therefore those of the whole, and their values differ by a constant. Every
 * method, proof and bound applies to it as to any other problem.
 */
final class Remainder {
  /** A criterion for the remainder, and what the frozen work adds to each of its values. */
  record Restated(Criterion criterion, BigDecimal offset) {}

  /** The jobs that are not frozen, by their indexes in the whole. */
  final int[] jobs;

  /** The plan in which each of those goes alone. */
  final Plan anyPlan;

  private final Instance whole;
  private final FrozenWork frozen;
  private final int[] frozenJobs;
  private final long[] completion;

  /**
   * When the frozen work leaves each machine of the line, and each of the shop's batch machines.
   */
  private final long[] lineFree;

  private final long[] batchFree;

  /** When each job's frozen parts are done. */
  private final long[] partsDone;

  Remainder(Instance whole, FrozenWork frozen) {
    this.whole = whole;
    this.frozen = frozen;
    jobs = IntStream.range(0, whole.jobs).filter(job -> !frozen.holds(job)).toArray();
    frozenJobs =
        frozen.batches.stream().flatMap(pin -> pin.jobs().stream()).mapToInt(job -> job).toArray();
    anyPlan = inWhole(Plan.singleJobs(jobs.length));
    lineFree = new long[whole.time.length];
    batchFree = new long[whole.shop.batchMachines().size()];
    Arrays.fill(batchFree, frozen.time);
    partsDone = new long[whole.jobs];
    completion = Simulator.run(whole, anyPlan, this::note);
  }

  private void note(
      Simulator.BusyWith activity, int machine, int batch, int job, long start, long end) {
    if (frozen.parts.get(machine).containsKey(job)) {
      partsDone[job] = Math.max(partsDone[job], end);
    } else if (batch >= frozen.batches.size()) {
      return;
    }
    lineFree[machine] = Math.max(lineFree[machine], end);
    Line line = whole.shop.line();
    // A fabrication line's batch machine makes the unique parts too.
    if (whole.shop.stages().get(machine) == Stage.BATCH
        || (line == Line.FABRICATION && machine == 1)) {
      int own = line == Line.FLOW ? machine : anyPlan.machine(batch);
      batchFree[own] = Math.max(batchFree[own], end);
    }
  }

  /** Returns a rule that the frozen batches break, if any. */
  Optional<Breach> obstacle() {
    return RuleCheck.breaches(whole, anyPlan, completion).stream()
        .filter(breach -> frozen.holds(breach.job()))
        .findFirst()
        .map(breach -> breach.about(breach.job(), "Frozen: "));
  }

  /** Returns how many of the whole's first {@code kept} jobs remain. */
  int kept(int kept) {
    return (int) Arrays.stream(jobs).filter(job -> job < kept).count();
  }

  /**
   * Returns the remaining jobs in their shop. A busy batch machine becomes a period of downtime or,
   * where that is the same, a later ready time, which faster methods can take.
   */
  Instance instance(boolean keepsOrder) {
    Shop shop = whole.shop;
    boolean waitsForJobs =
        !shop.anticipatory() && (batchFree.length == 1 || shop.line() == Line.FLOW);
    boolean batchesFirst = shop.stages().get(0) == Stage.BATCH;
    boolean byReadyTime = waitsForJobs && (batchesFirst || keepsOrder);
    long earliest = byReadyTime && batchesFirst ? batchFree[0] : frozen.time;

    Instance rest = whole.select(jobs);
    List<Column> times = new ArrayList<>();
    long[] release = new long[jobs.length];
    long[] partsLeft = new long[jobs.length];
    for (int machine = 0; machine < whole.time.length; machine++) {
      long[] time = rest.time[machine].clone();
      for (int place = 0; place < jobs.length; place++) {
        time[place] = frozen.parts.get(machine).containsKey(jobs[place]) ? 0 : time[place];
        partsLeft[place] += machine < whole.time.length - 1 ? time[place] : 0;
      }
      times.add(new Column("time", time, whole.scale));
    }
    for (int place = 0; place < jobs.length; place++) {
      release[place] = Math.max(rest.times.release().values[place], earliest);
      long ready = Math.max(partsDone[jobs[place]], place == 0 && byReadyTime ? batchFree[0] : 0);
      if (ready > release[place] && partsLeft[place] == 0) {
        release[place] = ready;
      } else if (ready > release[place]) {
        // Its other parts need not wait, so it gets one more, on a machine of its own.
        long[] time = new long[jobs.length];
        time[place] = ready - release[place];
        times.add(0, new Column("time", time, whole.scale));
      }
    }
    int added = times.size() - whole.time.length;
    long[] busy = new long[times.size()];
    for (int machine = 0; machine < lineFree.length; machine++) {
      boolean binds =
          shop.stages().get(machine) != Stage.BATCH
              && lineFree[machine]
                  > (batchesFirst && shop.line() != Line.ASSEMBLY ? batchFree[0] : frozen.time);
      busy[added + machine] = binds ? lineFree[machine] : 0;
    }
    Column busyUntil = new Column("freeze", busy, whole.scale);
    return rest.withWork(
        shop.restarted(batchMachines(byReadyTime, earliest), busyUntil), times, release);
  }

  private List<MachineSpec> batchMachines(boolean firstByReadyTime, long earliest) {
    int[] family = whole.initialFamilies();
    frozen.batches.forEach(
        pin -> family[pin.machine()] = whole.family(pin.jobs().get(pin.jobs().size() - 1)));
    List<MachineSpec> machines = new ArrayList<>();
    for (int machine = 0; machine < batchFree.length; machine++) {
      MachineSpec spec = whole.shop.batchMachines().get(machine);
      boolean implied =
          (machine == 0 && firstByReadyTime)
              || batchFree[machine] <= (whole.shop.anticipatory() ? 0 : earliest);
      Downtime downtime =
          implied ? spec.downtime() : spec.downtime().closedUntil(batchFree[machine]);
      machines.add(spec.with(family[whole.shop.hasSeveralMachines() ? machine : 0], downtime));
    }
    return machines;
  }

  /** Returns the frozen batches, followed by a plan of the remaining jobs. */
  Plan inWhole(Plan rest) {
    int[] order =
        IntStream.concat(
                Arrays.stream(frozenJobs),
                IntStream.range(0, jobs.length).map(place -> jobs[rest.jobInOrder(place)]))
            .toArray();
    int[] machineOf = new int[whole.jobs];
    int[] batchOf = new int[whole.jobs];
    for (int batch = 0; batch < frozen.batches.size(); batch++) {
      for (int job : frozen.batches.get(batch).jobs()) {
        machineOf[job] = frozen.batches.get(batch).machine();
        batchOf[job] = ~batch;
      }
    }
    int[] restBatch = rest.batchOfEach(jobs.length);
    for (int place = 0; place < jobs.length; place++) {
      machineOf[jobs[place]] = rest.machine(restBatch[place]);
      batchOf[jobs[place]] = restBatch[place];
    }
    return Plan.onMachines(order, machineOf, batchOf);
  }

  Breach inWhole(Breach breach) {
    return breach.about(jobs[breach.job()], "After the frozen work: ");
  }

  /** Splits each term into the frozen work's share, and what the remaining jobs add to that. */
  Restated restate(Criterion criterion) {
    List<WeightedSum.Term> terms =
        criterion instanceof WeightedSum sum
            ? sum.terms()
            : List.of(new WeightedSum.Term(BigDecimal.ONE, criterion));
    BigDecimal offset = BigDecimal.ZERO;
    WeightedSum restated = null;
    for (WeightedSum.Term term : terms) {
      Restated own =
          term.objective() instanceof Objective objective
              ? ofJobs(objective)
              : ofBatches(term.objective());
      offset = offset.add(term.factor().multiply(own.offset));
      restated =
          restated == null
              ? WeightedSum.of(term.factor(), own.criterion)
              : restated.plus(term.factor(), own.criterion);
    }
    return new Restated(Objects.requireNonNull(restated), offset);
  }

  private Restated ofBatches(Criterion objective) {
    Charges charges = new LineBatches(whole, anyPlan.firstBatches(frozen.batches.size()));
    return new Restated(
        objective, Valuation.of(new Terms(objective), whole, completion, () -> charges, () -> 0));
  }

  private Restated ofJobs(Objective objective) {
    Plugin code = new Plugin(objective);
    BigDecimal share =
        costs(code, frozenJobs, job -> completion[job])
            .reduce(code.isSum ? BigDecimal::add : BigDecimal::max)
            .orElse(null);
    if (code.isSum || share == null) {
      return new Restated(objective, share == null ? BigDecimal.ZERO : share);
    }
    // No job ends before a batch machine is free, so one may be sure to set the maximum.
    long soonest =
        whole.shop.line() == Line.FLOW
            ? batchFree[batchFree.length - 1]
            : Arrays.stream(batchFree).min().orElseThrow();
    return costs(code, jobs, job -> soonest).anyMatch(cost -> cost.compareTo(share) >= 0)
        ? new Restated(objective, BigDecimal.ZERO)
        : new Restated(new ExcessOverFloor(code, share), share);
  }

  private Stream<BigDecimal> costs(Plugin code, int[] some, IntToLongFunction end) {
    return Arrays.stream(some)
        .filter(job -> code.counts(whole.job(job)))
        .mapToObj(
            job ->
                code.cost(
                    whole.job(job), whole.toTime(whole.completion(job, end.applyAsLong(job)))));
  }
}
