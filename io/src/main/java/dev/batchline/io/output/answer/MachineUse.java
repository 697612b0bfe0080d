package dev.batchline.io.output.answer;

import dev.batchline.Breaks;
import dev.batchline.Machine;
import dev.batchline.Operation;
import dev.batchline.Problem;
import dev.batchline.WorkingHours;
import java.math.BigDecimal;
import java.util.Optional;

/** How one of the {@link PhysicalMachines} spends its working hours. */
public final class MachineUse {
  public final WorkingHours hours;

  /** Whether its work stops outside the hours, so that an operation lasts longer than it takes. */
  public final boolean pauses;

  public BigDecimal changeoverTime = BigDecimal.ZERO;

  /** Setups with their changeovers, as the objective {@code setup-time} counts them. */
  public BigDecimal setupTime = BigDecimal.ZERO;

  public BigDecimal runTime = BigDecimal.ZERO;
  int changeovers;

  private final BigDecimal finish;

  /** Runs that go on outside the hours add to the time that the machine has. */
  private double unattended;

  MachineUse(Problem problem, String machine, BigDecimal finish) {
    Optional<Machine> own = problem.batchMachine(machine);
    hours = own.flatMap(Machine::hours).orElse(problem.hours());
    pauses = own.flatMap(Machine::breaks).or(problem::breaks).orElse(Breaks.PAUSE) == Breaks.PAUSE;
    this.finish = finish;
  }

  private BigDecimal open(BigDecimal from, BigDecimal to) {
    return hours.isAlways() ? to.subtract(from) : hours.workedBetween(from, to);
  }

  /** Counts an operation, and returns the time worked on it. */
  BigDecimal add(Operation operation) {
    BigDecimal open = open(operation.start(), operation.end());
    BigDecimal time = pauses ? open : operation.end().subtract(operation.start());
    unattended += time.subtract(open).doubleValue();
    if (operation.kind() == Operation.Kind.SETUP) {
      setupTime = setupTime.add(time);
    } else {
      runTime = runTime.add(time);
    }
    return time;
  }

  double worked() {
    return runTime.add(setupTime).doubleValue();
  }

  double available() {
    return open(BigDecimal.ZERO, finish).doubleValue() + unattended;
  }

  public long busyPercent() {
    return worked() == 0 ? 0 : Math.round(100 * worked() / available());
  }
}
