package dev.batchline.jobshop;

import dev.batchline.Batching;
import dev.batchline.Breaks;
import dev.batchline.DowntimePeriod;
import dev.batchline.FamilyChange;
import dev.batchline.Machine;
import dev.batchline.PlannedStep;
import dev.batchline.Problem;
import dev.batchline.Step;
import dev.batchline.WorkingHours;
import dev.batchline.spi.Aggregation;
import dev.batchline.spi.Criterion;
import dev.batchline.spi.LinearBatchObjective;
import dev.batchline.spi.LinearBatchObjective.Quantity;
import dev.batchline.spi.Objective;
import dev.batchline.spi.WeightedSum;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Every plan of a small job shop, timed by counting through the calendar. It reads the problem
 * through the public API, and shares no code with the solver.
 */
public final class AllPlans {
  private static final int END_OF_TIME = 330;

  /** A plan. One that breaks a rule has no completions, and times of no meaning. */
  public record Timed(
      List<PlannedStep> steps,
      List<BigDecimal> completions,
      long batches,
      long setup,
      long work,
      long cost) {
    public boolean isFeasible() {
      return !completions.isEmpty();
    }
  }

  private static final class Batch {
    final int machine;
    final List<Integer> steps = new ArrayList<>();
    int start;
    int begin;
    int end;
    int setup;
    int work;

    Batch(int machine) {
      this.machine = machine;
    }
  }

  public final List<Timed> all = new ArrayList<>();

  private final Problem problem;
  private final long unit;
  private final List<Step> steps = new ArrayList<>();
  private final List<Integer> jobOf = new ArrayList<>();
  private final List<List<Integer>> before = new ArrayList<>();
  private final List<List<Batch>> lanes = new ArrayList<>();
  private final boolean[][] open;
  private final Batch[] batchOf;

  public AllPlans(Problem problem, long unit) {
    this.problem = problem;
    this.unit = unit;
    for (int job = 0; job < problem.jobCount(); job++) {
      for (Step step : problem.order(job).steps()) {
        steps.add(step);
        jobOf.add(job);
      }
    }
    IntStream.range(0, steps.size())
        .forEach(
            step ->
                before.add(
                    IntStream.range(0, steps.size())
                        .filter(other -> waitsFor(step, other))
                        .boxed()
                        .toList()));
    open = new boolean[problem.machines().size()][3 * END_OF_TIME];
    for (int machine = 0; machine < open.length; machine++) {
      lanes.add(new ArrayList<>());
      for (WorkingHours.Span span :
          machine(machine).hours().orElseThrow().openBetween(0, 3 * END_OF_TIME * unit)) {
        Arrays.fill(open[machine], units(span.from()), units(span.to()), true);
      }
    }
    batchOf = new Batch[steps.size()];
    place(0);
  }

  public List<Timed> feasible() {
    return all.stream().filter(Timed::isFeasible).toList();
  }

  private boolean waitsFor(int step, int other) {
    Step own = steps.get(step);
    if (!jobOf.get(step).equals(jobOf.get(other))) {
      return own.needs().contains(problem.job(jobOf.get(other)).name());
    }
    return steps.get(other).lot() == own.lot()
        && own.follows()
            .map(names -> names.contains(steps.get(other).name()))
            .orElse(other == step - 1);
  }

  private int units(BigDecimal time) {
    return Math.toIntExact(time.longValueExact() / unit);
  }

  private Machine machine(int machine) {
    return problem.batchMachine(machine);
  }

  private boolean names(String name, int machine) {
    return name.equals(machine(machine).name())
        || machine(machine).group().equals(Optional.of(name));
  }

  private Optional<Step.Alternative> way(int step, int machine) {
    return steps.get(step).alternatives().stream()
        .filter(way -> names(way.machine(), machine))
        .findAny();
  }

  private void place(int step) {
    if (step == steps.size()) {
      all.add(time());
      return;
    }
    for (int machine = 0; machine < lanes.size(); machine++) {
      List<Batch> lane = lanes.get(machine);
      Batching batching = machine(machine).batching().orElseThrow();
      for (int at = 0; way(step, machine).isPresent() && at <= lane.size(); at++) {
        if (at < lane.size() && (batching == Batching.SERIAL || batching == Batching.PARALLEL)) {
          join(step, lane.get(at));
        }
        lane.add(at, new Batch(machine));
        join(step, lane.get(at));
        lane.remove(at);
      }
    }
  }

  private void join(int step, Batch batch) {
    batch.steps.add(step);
    batchOf[step] = batch;
    place(step + 1);
    batch.steps.remove(batch.steps.size() - 1);
  }

  private Timed time() {
    List<Batch> batches = lanes.stream().flatMap(List::stream).toList();
    long cost = 0;
    boolean allowed = true;
    for (List<Batch> lane : lanes) {
      for (int at = 0; at < lane.size(); at++) {
        Batch batch = lane.get(at);
        cost +=
            charge(
                batch, at == 0 ? machine(batch.machine).initialFamily() : family(lane.get(at - 1)));
        allowed &= keepsLimits(batch);
      }
    }
    allowed = allowed && isAcyclic(batches) && settle(batches);
    List<BigDecimal> completions = new ArrayList<>();
    for (int job = 0; allowed && job < problem.jobCount(); job++) {
      int own = job;
      BigDecimal end =
          BigDecimal.valueOf(
              unit
                  * IntStream.range(0, steps.size())
                      .filter(step -> jobOf.get(step) == own)
                      .map(this::done)
                      .max()
                      .orElseThrow());
      completions.add(end);
      allowed = end.compareTo(problem.job(job).deadline().orElse(end)) <= 0;
    }
    return new Timed(
        IntStream.range(0, steps.size()).mapToObj(step -> planned(step, batches)).toList(),
        allowed ? completions : List.of(),
        batches.size(),
        unit * batches.stream().mapToInt(batch -> batch.setup).sum(),
        unit * batches.stream().mapToInt(batch -> batch.work).sum(),
        cost);
  }

  private PlannedStep planned(int step, List<Batch> batches) {
    Batch batch = batchOf[step];
    return new PlannedStep(
        problem.job(jobOf.get(step)).name(),
        steps.get(step).name(),
        steps.get(step).lot(),
        machine(batch.machine).name(),
        batches.indexOf(batch),
        BigDecimal.valueOf(unit * batch.begin),
        BigDecimal.valueOf(unit * batch.end));
  }

  private Optional<String> family(Batch batch) {
    return steps.get(batch.steps.get(0)).family();
  }

  /** Sets a batch's setup and work, and returns the cost of its changeover. */
  private long charge(Batch batch, Optional<String> last) {
    Machine machine = machine(batch.machine);
    List<Step.Alternative> ways =
        batch.steps.stream().map(step -> way(step, batch.machine).orElseThrow()).toList();
    IntStream times = ways.stream().mapToInt(way -> units(way.time()));
    batch.work =
        machine.batching().orElseThrow() == Batching.PARALLEL
            ? times.max().orElseThrow()
            : times.sum();
    boolean continues =
        machine.batching().orElseThrow() == Batching.CAMPAIGN && last.equals(family(batch));
    batch.setup =
        continues
            ? 0
            : ways.stream()
                .mapToInt(
                    way -> units(way.setup() == null ? machine.setup().orElseThrow() : way.setup()))
                .max()
                .orElseThrow();
    Optional<FamilyChange> change =
        last.flatMap(from -> change(machine, from, family(batch).orElseThrow()));
    batch.setup += change.map(row -> units(row.time())).orElse(0);
    return change.flatMap(FamilyChange::cost).map(BigDecimal::longValueExact).orElse(0L);
  }

  private Optional<FamilyChange> change(Machine machine, String from, String to) {
    List<String> pairs =
        from.equals(to) ? List.of(from + to) : List.of(from + to, from + "*", "*" + to, "**");
    return Stream.of(Optional.of(machine.name()), machine.group(), Optional.<String>empty())
        .flatMap(
            tier ->
                pairs.stream()
                    .flatMap(
                        pair ->
                            problem.changeovers().stream()
                                .filter(
                                    row ->
                                        row.machine().equals(tier)
                                            && pair.equals(row.from() + row.to()))))
        .findFirst();
  }

  private boolean keepsLimits(Batch batch) {
    Machine machine = machine(batch.machine);
    List<Step> members = batch.steps.stream().map(steps::get).toList();
    return members.stream()
            .allMatch(
                step ->
                    step.family().equals(family(batch))
                        && batch.work <= step.maxTime().map(this::units).orElse(batch.work))
        && members.size() <= machine.maxBatchSize().orElse(members.size())
        && members.stream().mapToInt(step -> step.size().orElseThrow().intValue()).sum()
            <= machine.capacity().map(BigDecimal::intValue).orElse(Integer.MAX_VALUE);
  }

  private boolean isAcyclic(List<Batch> batches) {
    List<Batch> left = new ArrayList<>(batches);
    for (int round = 0; round < batches.size(); round++) {
      left.stream()
          .filter(
              batch ->
                  !left.contains(previous(batch))
                      && batch.steps.stream()
                          .flatMap(step -> before.get(step).stream())
                          .noneMatch(other -> left.contains(batchOf[other])))
          .findFirst()
          .ifPresent(left::remove);
    }
    return left.isEmpty();
  }

  private Batch previous(Batch batch) {
    List<Batch> lane = lanes.get(batch.machine);
    return lane.indexOf(batch) == 0 ? null : lane.get(lane.indexOf(batch) - 1);
  }

  private int done(int step) {
    return batchOf[step].end + units(steps.get(step).waitAfter());
  }

  /** Moves any batch that breaks a rule on by one unit, until none does. */
  private boolean settle(List<Batch> batches) {
    for (Batch batch : batches) {
      batch.start = 0;
      run(batch);
    }
    for (boolean moved = true; moved; ) {
      moved = false;
      for (Batch batch : batches) {
        while (!fitsCalendar(batch) || isTooEarly(batch)) {
          if (++batch.start > END_OF_TIME) {
            return false;
          }
          run(batch);
          moved = true;
        }
      }
    }
    return true;
  }

  private void run(Batch batch) {
    boolean pauses = machine(batch.machine).breaks().orElseThrow() == Breaks.PAUSE;
    int now = batch.start;
    for (int left = batch.setup; left > 0 || (pauses && !open[batch.machine][now]); now++) {
      left -= !pauses || open[batch.machine][now] ? 1 : 0;
    }
    batch.begin = now;
    for (int left = batch.work; left > 0; now++) {
      left -= !pauses || open[batch.machine][now] ? 1 : 0;
    }
    batch.end = now;
  }

  private boolean fitsCalendar(Batch batch) {
    boolean unbroken = machine(batch.machine).breaks().orElseThrow() == Breaks.UNBROKEN;
    for (int now = batch.start; now == batch.start || (unbroken && now < batch.end); now++) {
      if (!open[batch.machine][now]) {
        return false;
      }
    }
    for (DowntimePeriod period : problem.downtime()) {
      if (names(period.machine().orElseThrow(), batch.machine)
          && batch.end > units(period.from())
          && batch.start < period.to().map(this::units).orElse(Integer.MAX_VALUE)) {
        return false;
      }
    }
    return true;
  }

  private boolean isTooEarly(Batch batch) {
    int needed = problem.anticipatorySetup() ? batch.begin : batch.start;
    boolean early = previous(batch) != null && batch.start < previous(batch).end;
    for (int step : batch.steps) {
      early |= needed < units(problem.job(jobOf.get(step)).release());
      for (int other = 0; other < steps.size(); other++) {
        early |= before.get(step).contains(other) && needed < done(other);
        early |=
            before.get(other).contains(step)
                && jobOf.get(other).equals(jobOf.get(step))
                && batchOf[other].begin - batch.end
                    > steps.get(step).maxWait().map(this::units).orElse(END_OF_TIME * 3);
      }
    }
    return early;
  }

  public BigDecimal value(Timed plan, Criterion criterion) {
    if (criterion instanceof WeightedSum sum) {
      return sum.terms().stream()
          .map(term -> term.factor().multiply(value(plan, term.objective())))
          .reduce(BigDecimal.ZERO, BigDecimal::add);
    } else if (criterion instanceof LinearBatchObjective linear) {
      return linear
          .rate(Quantity.BATCH)
          .multiply(BigDecimal.valueOf(plan.batches))
          .add(linear.rate(Quantity.SETUP_TIME).multiply(BigDecimal.valueOf(plan.setup)))
          .add(linear.rate(Quantity.RUN_TIME).multiply(BigDecimal.valueOf(plan.work)))
          .add(linear.rate(Quantity.CHANGEOVER_COST).multiply(BigDecimal.valueOf(plan.cost)));
    }
    Objective objective = (Objective) criterion;
    return IntStream.range(0, problem.jobCount())
        .filter(job -> objective.counts(problem.job(job)))
        .mapToObj(job -> objective.cost(problem.job(job), plan.completions.get(job)))
        .reduce(objective.aggregation() == Aggregation.SUM ? BigDecimal::add : BigDecimal::max)
        .orElse(BigDecimal.ZERO);
  }

  public Optional<BigDecimal> least(Criterion criterion) {
    return feasible().stream().map(plan -> value(plan, criterion)).min(BigDecimal::compareTo);
  }
}
