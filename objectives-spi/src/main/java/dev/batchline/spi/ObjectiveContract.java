package dev.batchline.spi;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;

/**
 * Checks an {@link Objective} or a {@link BatchObjective} from a test, under any test framework:
 *
 * <pre>{@code ObjectiveContract.verify(new SquaredTardiness());}</pre>
 *
 * <p>It tries the same few hundred jobs on every run, with zeros, decimals, and missing and
 * negative due dates; extra columns get values from 0 to 10. Passing is evidence, not proof.
 */
public final class ObjectiveContract {
  private static final int JOBS = 200;
  private static final int EVERY_TIME_UP_TO = 100;
  private static final long LATEST_TIME = 100_000;

  private static final List<BigDecimal> NEAR =
      List.of(BigDecimal.ZERO, new BigDecimal("0.001"), new BigDecimal("0.5"), BigDecimal.ONE);

  private final Objective objective;
  private final ContractCalls calls;

  private ObjectiveContract(Objective objective) {
    this.objective = objective;
    calls = new ContractCalls(objective);
  }

  /**
   * Verifies that the objective's name is usable, that no method throws or returns null, that each
   * cost depends on job and time alone and never falls with time, and that a declared shape is
   * true. For an objective with parameters, verify it with typical values too.
   *
   * @throws AssertionError with a counterexample, if any of that does not hold
   */
  public static void verify(Objective objective) {
    new ObjectiveContract(Objects.requireNonNull(objective, "objective")).verifyAll();
  }

  /**
   * Verifies that a batch objective's name is usable, that no method throws or returns null, and
   * that each cost is 0 or more and depends on the batch alone, whatever the order of its jobs.
   *
   * @throws AssertionError with a counterexample, if any of that does not hold
   */
  public static void verifyBatches(BatchObjective objective) {
    ContractCalls calls = new ContractCalls(Objects.requireNonNull(objective, "objective"));
    calls.call("needsChangeoverCosts()", objective::needsChangeoverCosts);
    for (int number = 1; number <= JOBS; number++) {
      SampleBatch batch = SampleBatch.numbered(number, calls.columns);
      BigDecimal cost = calls.call("cost() for the batch " + batch, () -> objective.cost(batch));
      String subject = "the batch " + batch + " costs " + cost.toPlainString();
      calls.requireFewPlaces(cost, () -> subject);
      if (cost.signum() < 0) {
        throw calls.breach(subject + ". A batch costs 0 or more");
      }
      BigDecimal again =
          calls.call("cost() for the batch " + batch, () -> objective.cost(batch.rewritten()));
      if (again.compareTo(cost) != 0) {
        throw calls.breach(
            subject
                + ", but "
                + again.toPlainString()
                + " when asked again with its jobs in reverse. A cost must depend on the batch alone");
      }
    }
  }

  private void verifyAll() {

    calls.call("needsDueDates()", objective::needsDueDates);
    Optional<Shape> shape = calls.call("shape()", objective::shape);
    boolean isSum = calls.call("aggregation()", objective::aggregation) == Aggregation.SUM;

    List<Runnable> secondAsking = new ArrayList<>();
    for (int number = 1; number <= JOBS; number++) {
      Job job = SampleJob.numbered(number, calls.columns);
      NavigableSet<BigDecimal> times = times(job, shape);
      NavigableMap<BigDecimal, BigDecimal> costs = new TreeMap<>();
      if (calls.call("counts() for job " + job, () -> objective.counts(job))) {
        times.forEach(time -> costs.put(time, cost(job, time)));
        secondAsking.add(0, () -> verifyRepeats(job, costs));
      }
      verifyNeverFalls(job, costs);
      shape.ifPresent(declared -> verifyShape(declared, isSum, job, times, costs));
    }
    secondAsking.forEach(Runnable::run);
  }

  /** Returns the times to try: small ones, large ones, and those around the job's own dates. */
  private NavigableSet<BigDecimal> times(Job job, Optional<Shape> shape) {
    NavigableSet<BigDecimal> times = new TreeSet<>();
    for (long time = 0; time <= LATEST_TIME; time += time < EVERY_TIME_UP_TO ? 1 : time / 4) {
      times.add(BigDecimal.valueOf(time));
    }
    List<BigDecimal> dates = new ArrayList<>(List.of(job.release()));
    job.due().ifPresent(dates::add);
    job.deadline().ifPresent(dates::add);
    shape
        .flatMap(
            declared -> calls.call("the origin for job " + job, () -> declared.origin().of(job)))
        .ifPresent(dates::add);
    for (BigDecimal date : dates) {
      for (BigDecimal distance : NEAR) {
        times.add(date.add(distance));
        times.add(date.subtract(distance));
      }
    }
    return times.tailSet(BigDecimal.ZERO, true);
  }

  private BigDecimal cost(Job job, BigDecimal time) {
    BigDecimal cost;
    try {
      cost = Objects.requireNonNull(objective.cost(job, time), "it returned null");
    } catch (RuntimeException e) {
      throw calls.failed("cost() for job " + job + " at time " + time, e);
    }
    calls.requireFewPlaces(cost, () -> "job " + job + costsAt(cost, time));
    return cost;
  }

  private void verifyNeverFalls(Job job, NavigableMap<BigDecimal, BigDecimal> costs) {
    costs.forEach(
        (time, cost) -> {
          Map.Entry<BigDecimal, BigDecimal> earlier = costs.lowerEntry(time);
          if (earlier != null && cost.compareTo(earlier.getValue()) < 0) {
            throw calls.breach(
                "job "
                    + job
                    + costsAt(earlier.getValue(), earlier.getKey())
                    + ", but"
                    + costsAt(cost, time)
                    + ". A cost must never fall with time");
          }
        });
  }

  /** The solver asks in any order, and may write the time 5 as 5.00. */
  private void verifyRepeats(Job job, NavigableMap<BigDecimal, BigDecimal> costs) {
    costs
        .descendingMap()
        .forEach(
            (time, cost) -> {
              BigDecimal sameTime = time.setScale(time.scale() + 2);
              BigDecimal again = cost(job, sameTime);
              if (again.compareTo(cost) != 0) {
                throw calls.breach(
                    "job "
                        + job
                        + costsAt(cost, time)
                        + ", but when asked again"
                        + costsAt(again, sameTime)
                        + ". A cost must depend on the job and the time's value alone");
              }
            });
  }

  private void verifyShape(
      Shape shape,
      boolean isSum,
      Job job,
      Set<BigDecimal> times,
      Map<BigDecimal, BigDecimal> costs) {
    Optional<BigDecimal> rate = calls.call("the rate for job " + job, () -> shape.rate().of(job));
    if (rate.isPresent() && rate.get().signum() < 0) {
      throw calls.breach("job " + job + " has the rate " + rate.get() + ". Rates are 0 or more");
    }
    // Costing 0 and not counting differ only in a maximum that can be negative.
    boolean nothingIsZero = isSum || shape.kind() != Shape.Kind.LINEAR;
    for (BigDecimal time : times) {
      Optional<BigDecimal> declared = shape.cost(job, time);
      Optional<BigDecimal> actual = Optional.ofNullable(costs.get(time));
      if ((!nothingIsZero && declared.isPresent() != actual.isPresent())
          || declared.orElse(BigDecimal.ZERO).compareTo(actual.orElse(BigDecimal.ZERO)) != 0) {
        throw calls.breach(
            "job "
                + job
                + actual.map(cost -> costsAt(cost, time)).orElse(" does not count at time " + time)
                + ", but the declared shape "
                + declared.map(cost -> "gives " + cost.toPlainString()).orElse("leaves it out"));
      }
    }
  }

  private static String costsAt(BigDecimal cost, BigDecimal time) {
    return " costs " + cost.toPlainString() + " at time " + time.toPlainString();
  }
}
