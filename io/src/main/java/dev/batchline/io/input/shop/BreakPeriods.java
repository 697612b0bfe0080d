package dev.batchline.io.input.shop;

import dev.batchline.InputException;
import dev.batchline.Line;
import dev.batchline.Problem;
import dev.batchline.io.calendar.Clock;
import dev.batchline.io.calendar.DowntimePeriod;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;

/**
 * The breaks in the working hours, as moments that no run may span.
 *
 * <p>Weekly breaks never end, so they are listed up to a horizon, and there the machines close for
 * good. No plan whose runs each fit a working stretch reaches it. Take a machine with all its jobs
 * at hand and no other stop ahead, and each week's longest stretch, of length S. At least one run
 * is done by the end of that stretch. If the next run does not fit in as well, the two sides add up
 * to more than S, and that run is done a week later. So n runs of total length W take at most n
 * weeks, and at most 2W/S + 1. On a flow line the machines' weeks are added up.
 */
final class BreakPeriods {
  /** Covers the week that has begun, and the rounding of doubles. */
  private static final int SPARE_WEEKS = 2;

  private final Clock clock;

  BreakPeriods(Clock clock) {
    this.clock = clock;
  }

  /**
   * Returns the breaks.
   *
   * @param work for each batch machine, the most work that it can be given, setups included
   * @param stops the other downtime
   */
  List<DowntimePeriod> of(Problem problem, double[] work, List<DowntimePeriod> stops) {
    BigDecimal stretch = clock.longestStretch();
    double horizon =
        stretch == null
            ? Double.POSITIVE_INFINITY
            : horizon(problem, work, stretch.doubleValue(), stops);
    List<DowntimePeriod> breaks = new ArrayList<>();
    for (long at = clock.nextBreak(0); at >= 0; at = clock.nextBreak(at)) {
      if (breaks.size() + stops.size() == Problem.MAX_DOWNTIME_PERIODS) {
        throw new InputException(
            "--unbroken: these orders could run through more breaks than the limit of 100,000 periods of downtime; check --unit, or plan fewer orders at once.");
      }
      BigDecimal time = clock.limitOf(at);
      boolean last = time.doubleValue() > horizon;
      breaks.add(new DowntimePeriod(null, time, last ? null : time, true));
      if (last) {
        break;
      }
    }
    return breaks;
  }

  private double horizon(
      Problem problem, double[] work, double stretch, List<DowntimePeriod> stops) {
    double weeks = 0;
    for (double total : work) {
      double own = Math.min(problem.jobCount(), 2 * total / stretch + 1) + SPARE_WEEKS;
      weeks = problem.line() == Line.FLOW ? weeks + own : Math.max(weeks, own);
    }
    double needed = weeks * clock.week().doubleValue();
    double clear = Math.max(latestArrival(problem), clock.lastClosedDay().doubleValue());
    // A stop that begins after all is done cannot delay anything.
    for (DowntimePeriod stop :
        stops.stream().sorted(Comparator.comparing(DowntimePeriod::from)).toList()) {
      if (stop.to() != null && stop.from().doubleValue() <= clear + needed) {
        clear = Math.max(clear, stop.to().doubleValue());
      }
    }
    return clear + needed;
  }

  /** Returns a time by which all jobs have reached the first batch machine, in any order. */
  private static double latestArrival(Problem problem) {
    double release = 0;
    double[] busy = new double[problem.line() == Line.ASSEMBLY ? problem.machines().size() - 1 : 0];
    for (int job = 0; job < problem.jobCount(); job++) {
      release = Math.max(release, problem.job(job).release().doubleValue());
      for (int machine = 0; machine < busy.length; machine++) {
        busy[machine] += problem.time(job, machine).doubleValue();
      }
    }
    return release + Arrays.stream(busy).max().orElse(0);
  }
}
