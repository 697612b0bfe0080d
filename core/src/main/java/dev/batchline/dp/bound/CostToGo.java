package dev.batchline.dp.bound;

import dev.batchline.cost.CalendarCosts;
import dev.batchline.cost.ShapedCosts;
import dev.batchline.dp.state.Pass;
import dev.batchline.spi.Shape.Kind;
import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A lower bound on the cost of the jobs after each prefix, from one {@link RelaxedMachine}.
 *
 * <p>The state is the prefix i and the time t at which the machine is free. Backwards from the last
 * job, V(i, t) = min over j of cost(i..j] + V(j, t + the time that the batch takes).
 *
 * <p>A linear cost makes V a line in t. Otherwise V is kept on a grid that starts, for each prefix,
 * at the work that the machine must have done by then. V never falls with t, so rounding t down to
 * a cell keeps it a lower bound. For batches of up to L jobs it takes O(n L (L + cells)) time.
 */
final class CostToGo {
  private static final int LONGEST_SETTLED = 32;

  private final ShapedCosts costs;
  private final @Nullable CalendarCosts calendar;

  /** The last time at which each job is not past its origin. */
  private final long[] due;

  private final RelaxedMachine machine;
  private final int jobs;
  private final long horizon;
  private final int cells;
  private final long cellTime;

  /** The time of each prefix's first cell. The machine is never free earlier. */
  private final long[] base;

  /** For a linear cost, the rates of the later jobs that depend on this machine. */
  private final long[] slope;

  private final long[] table;

  /** The batch in hand: its cost in each cell, and the rate at which that rises. */
  private final long[] batchCost;

  private final long[] batchRate;
  private final long[] rateTimesOrigin;

  CostToGo(Pass pass, RelaxedMachine machine, long[] base, int cells, long cellTime, int longest) {
    this.machine = machine;
    this.base = base;
    this.cells = cells;
    this.cellTime = cellTime;
    calendar = pass.costs instanceof CalendarCosts onCalendar ? onCalendar : null;
    costs = Objects.requireNonNull(pass.costs.shape());
    due = calendar == null ? costs.origin : calendar.workedOrigins();
    jobs = pass.instance.jobs;
    horizon = pass.instance.horizon;
    slope = new long[jobs + 1];
    pass.budget.reserve(8L * (jobs + 1) * cells);
    table = new long[(jobs + 1) * cells];
    batchCost = new long[cells + 1];
    batchRate = new long[cells + 1];
    rateTimesOrigin = new long[cells + 1];
    for (int i = jobs - 1; i >= 0; i--) {
      Arrays.fill(table, i * cells, (i + 1) * cells, Long.MAX_VALUE);
      for (int j = i + 1; machine.allows(i, j); j++) {
        machine.run(i, j);
        pass.steps.add(j - i + cells, jobs - i);
        if (!(cells == 1 ? tryLine(i, j, j - i == longest) : tryGrid(i, j, j - i == longest))) {
          break;
        }
      }
    }
  }

  long at(int j, long time) {
    long past = time - base[j];
    if (cells == 1) {
      return table[j] + past * slope[j];
    }
    // A time lies before the base only if a cut was taken off it. These costs are never negative.
    return past < 0 ? 0 : table[j * cells + (int) Math.min(cells - 1, past / cellTime)];
  }

  /**
   * Tries the batch (i..j], and returns whether a longer one could do better. If this is the
   * longest to be tried, a bound on all longer ones is entered in their stead.
   */
  private boolean tryLine(int i, int j, boolean longest) {
    long cost = 0;
    for (int job = i; job < j; job++) {
      long offset = machine.offset[job - i];
      cost += costs.cost(job, offset == RelaxedMachine.UNRELATED ? 0 : base[i] + offset);
    }
    slope[i] = slope[i + 1] + (machine.offset[0] == RelaxedMachine.UNRELATED ? 0 : costs.rate[i]);
    long free = base[i] + machine.advance;
    long ifLonger = cost + at(j, free - machine.cutDelay);
    table[i] = Math.min(table[i], longest && j < jobs ? ifLonger : cost + at(j, free));
    return ifLonger < table[i] && !longest;
  }

  private boolean tryGrid(int i, int j, boolean atLimit) {
    if (calendar == null) {
      priceBatch(i, j);
    } else {
      priceOnCalendar(calendar, i, j);
    }
    // Late jobs cost no more for a longer batch, so nothing else would end the search.
    boolean settled = costs.kind == Kind.STEP && batchCost[0] == batchCost[cells - 1];
    boolean longest = atLimit || (settled && j - i >= LONGEST_SETTLED);
    long past = base[i] + machine.advance - base[j];
    int shift = (int) Math.min(cells, Math.floorDiv(past, cellTime));
    int shiftIfLonger =
        (int) Math.max(-cells, Math.min(cells, Math.floorDiv(past - machine.cutDelay, cellTime)));
    shift = longest ? shiftIfLonger : shift;
    for (int cell = 0; cell < cells; cell++) {
      table[i * cells + cell] =
          Math.min(table[i * cells + cell], batchCost[cell] + inCell(j, cell + shift));
    }
    for (int cell = 0; cell < cells && !longest; cell++) {
      if (batchCost[cell] + inCell(j, cell + shiftIfLonger) < table[i * cells + cell]) {
        return true;
      }
    }
    return false;
  }

  /** No machine is free before its base, so a new batch from there still bounds a longer one. */
  private long inCell(int j, int cell) {
    return cell < 0 ? 0 : table[j * cells + Math.min(cells - 1, cell)];
  }

  /** Notes the first cell in which each job is late, and then sums along the grid. */
  private void priceBatch(int i, int j) {
    Arrays.fill(batchCost, 0);
    Arrays.fill(batchRate, 0);
    for (int job = i; job < j; job++) {
      long offset = machine.offset[job - i];
      long slack = costs.origin[job] - base[i] - offset;
      if (offset != RelaxedMachine.UNRELATED && slack < (cells - 1) * cellTime) {
        int cell = slack < 0 ? 0 : (int) (slack / cellTime) + 1;
        batchCost[cell] += costs.cost(job, base[i] + offset + cell * cellTime);
        batchRate[cell] += costs.kind == Kind.HINGE ? costs.rate[job] : 0;
      }
    }
    long rate = 0;
    for (int cell = 1; cell < cells; cell++) {
      rate += batchRate[cell - 1];
      batchCost[cell] += batchCost[cell - 1] + rate * cellTime;
    }
  }

  /** The same under working hours, with one sum along the grid for the jobs that end together. */
  private void priceOnCalendar(CalendarCosts hours, int i, int j) {
    Arrays.fill(batchCost, 0);
    int firstLate = cells;
    for (int job = i; job < j; job++) {
      long offset = machine.offset[job - i];
      long slack = due[job] - base[i] - offset;
      if (offset != RelaxedMachine.UNRELATED
          && slack < (cells - 1) * cellTime
          && due[job] < horizon) {
        int cell = slack < 0 ? 0 : (int) (slack / cellTime) + 1;
        batchRate[cell] += costs.rate[job];
        rateTimesOrigin[cell] += costs.rate[job] * costs.origin[job];
        firstLate = Math.min(firstLate, cell);
      }
      if (job + 1 == j || machine.offset[job + 1 - i] != offset) {
        long rate = 0;
        long origins = 0;
        for (; firstLate < cells; firstLate++) {
          rate += batchRate[firstLate];
          origins += rateTimesOrigin[firstLate];
          batchRate[firstLate] = 0;
          rateTimesOrigin[firstLate] = 0;
          batchCost[firstLate] +=
              rate * hours.moment(base[i] + offset + firstLate * cellTime) - origins;
        }
      }
    }
  }
}
