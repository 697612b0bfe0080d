package dev.batchline.io.output.answer;

import dev.batchline.Breaks;
import dev.batchline.Machine;
import dev.batchline.Operation;
import dev.batchline.Problem;
import dev.batchline.WorkingHours;
import java.math.BigDecimal;
import java.util.Optional;

/** How much of its working hours one machine spends on the operations that are added. */
public final class Utilisation {
  public final WorkingHours hours;

  /** Whether its work stops outside the hours, so that an operation lasts longer than it takes. */
  public final boolean pauses;

  private final BigDecimal finish;
  private double worked;

  /** Runs that go on outside the hours add to the time that the machine has. */
  private double unattended;

  /** Starts the count for a plan that ends at {@code finish}. */
  public Utilisation(Problem problem, String machine, BigDecimal finish) {
    Optional<Machine> own = problem.batchMachine(machine);
    hours = own.flatMap(Machine::hours).orElse(problem.hours());
    pauses = own.flatMap(Machine::breaks).or(problem::breaks).orElse(Breaks.PAUSE) == Breaks.PAUSE;
    this.finish = finish;
  }

  /** Counts an operation, and returns the time worked on it. */
  public BigDecimal add(Operation operation) {
    BigDecimal length = operation.end().subtract(operation.start());
    BigDecimal open =
        hours.isAlways() ? length : hours.workedBetween(operation.start(), operation.end());
    BigDecimal time = pauses ? open : length;
    worked += time.doubleValue();
    unattended += pauses ? 0 : length.subtract(open).doubleValue();
    return time;
  }

  double worked() {
    return worked;
  }

  double available() {
    return (hours.isAlways() ? finish : hours.workedBetween(0, finish)).doubleValue() + unattended;
  }

  public long busyPercent() {
    return worked == 0 ? 0 : Math.round(100 * worked / available());
  }
}
