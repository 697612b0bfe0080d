package dev.batchline;

import dev.batchline.model.Column;
import dev.batchline.model.Decimals;
import dev.batchline.model.Downtime;
import dev.batchline.model.FrozenWork;
import dev.batchline.model.Instance;
import dev.batchline.model.LineCalendar;
import dev.batchline.model.MachineSpec;
import dev.batchline.model.Shifts;
import dev.batchline.model.Shop;
import dev.batchline.model.Stage;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Restates a line that has working hours in working time: see {@link LineCalendar}. */
final class LineHours {
  /** Covers the period that has begun, and the rounding of doubles. */
  private static final int SPARE_PERIODS = 2;

  private final Instance dated;
  private final WorkingHours hours;
  private final Shifts shifts;
  private final LineCalendar calendar;
  private final @Nullable Freeze freeze;

  private LineHours(Instance dated, ShopRules rules) {
    this.dated = dated;
    hours = rules.hours;
    shifts = new Shifts(hours, dated.scale);
    calendar =
        new LineCalendar(shifts, dated.times.release(), dated.times.deadline(), Column.ABSENT);
    freeze = rules.freeze == null ? null : worked(rules.freeze);
  }

  /** Returns the instance to plan, under the rules' hours and freeze, given one without them. */
  static Instance apply(Instance dated, ShopRules rules) {
    if (rules.hours.isAlways()) {
      return rules.freeze == null ? dated : dated.under(rules.freeze);
    }
    if (rules.hours.shifts().isEmpty()) {
      throw new InputException(
          "A line needs working hours that repeat; add such shifts, or plan a job shop.");
    } else if (rules.breaks == Breaks.UNATTENDED) {
      throw new InputException("A line cannot run unattended outside its hours; plan a job shop.");
    } else if (rules.breaks == null && rules.batching == Batching.PARALLEL) {
      throw new InputException(
          "A parallel batch would pause outside the working hours, which an oven cannot; set the"
              + " breaks to pause or unbroken, or plan a job shop, where it runs unattended.");
    } else if (rules.breaks == Breaks.UNBROKEN && rules.line == Line.FABRICATION) {
      throw new InputException("The fabrication line cannot keep runs unbroken; let them pause.");
    }
    return new LineHours(dated, rules).inWorkingTime(rules.breaks == Breaks.UNBROKEN);
  }

  private Instance inWorkingTime(boolean unbroken) {
    List<DowntimePeriod> breaks = unbroken ? breaks() : List.of();
    long listedUntil = Downtime.of(breaks, dated.scale).closesAt;
    LineCalendar listed =
        new LineCalendar(shifts, calendar.release(), calendar.deadline(), listedUntil);
    Shop shop = dated.shop.withDowntime(downtime -> worked(downtime, breaks));
    Instance instance =
        new Instance(shop, calendar.inWorkingTime(dated.times), dated.traits.on(listed));
    return freeze == null ? instance : instance.under(freeze);
  }

  /** A period within a pause takes no working time, yet no run may span it. */
  private Downtime worked(Downtime downtime, List<DowntimePeriod> breaks) {
    List<DowntimePeriod> periods = new ArrayList<>(breaks);
    for (int period = 0; period < downtime.from.length; period++) {
      periods.add(period(downtime.from[period], downtime.to[period]));
    }
    if (downtime.closesAt != Column.ABSENT) {
      periods.add(period(downtime.closesAt, Column.ABSENT));
    }
    return Downtime.of(periods, dated.scale);
  }

  private DowntimePeriod period(long from, long to) {
    return new DowntimePeriod(
        Optional.empty(),
        dated.toTime(calendar.worked(from)),
        to == Column.ABSENT ? Optional.empty() : Optional.of(dated.toTime(calendar.worked(to))));
  }

  private Freeze worked(Freeze given) {
    return new Freeze(
        worked(given.time()),
        given.batches().stream()
            .map(
                batch ->
                    new Freeze.FrozenBatch(
                        batch.orders(), batch.machine(), worked(batch.start()), batch.running()))
            .toList(),
        given.parts().stream()
            .map(part -> new Freeze.FrozenPart(part.order(), part.machine(), worked(part.start())))
            .toList());
  }

  private BigDecimal worked(BigDecimal moment) {
    return moment.signum() < 0
        ? hours.workedBetween(moment, 0).negate()
        : dated.toTime(shifts.worked(ticks(moment)));
  }

  private long ticks(BigDecimal moment) {
    return Decimals.toTicks(moment, dated.scale, "time");
  }

  /**
   * Returns each pause as a period of no length. Where pauses never end, they are listed up to a
   * moment that no plan needs, and there the machines close for good.
   */
  private List<DowntimePeriod> breaks() {
    long until = shifts.period == 0 ? shifts.regularFrom + 1 : enough();
    List<DowntimePeriod> breaks = new ArrayList<>();
    for (WorkingHours.Span stretch : hours.openBetween(0, dated.toTime(until))) {
      long end = ticks(stretch.to());
      if (end < until || shifts.period > 0) {
        breaks.add(period(end, end < until ? end : Column.ABSENT));
      }
    }
    return breaks;
  }

  /**
   * Returns a moment in the working hours by which every plan is done if each run fits a stretch.
   *
   * <p>Take a machine with all its jobs at hand and no other stop ahead, and each period's longest
   * stretch, of length S. At least one run is done by the end of that stretch. If the next run does
   * not fit in as well, the two add up to more than S, and it is done a period later. So n runs of
   * total length W take at most n periods, and at most 2W/S + 1. A flow line's machines add up.
   */
  private long enough() {
    double stretch =
        hours.shifts().stream()
            .mapToLong(shift -> ticks(shift.to().subtract(shift.from())))
            .max()
            .orElseThrow();
    double setups =
        (double) dated.times.setup().total
            + (double) dated.jobs * (double) dated.shop.changeovers().times.max;
    double periods = 0;
    long parts = 0;
    for (int stage = 0; stage < dated.time.length; stage++) {
      long work = dated.times.machines().get(stage).total;
      if (dated.shop.stages().get(stage) == Stage.BATCH) {
        periods += Math.min(dated.jobs, 2 * ((double) work + setups) / stretch + 1) + SPARE_PERIODS;
      } else {
        parts = Math.max(parts, work);
      }
    }
    long frozen =
        freeze == null
            ? 0
            : ticks(FrozenWork.momentsOf(freeze).reduce(freeze.time(), BigDecimal::max))
                + dated.horizon;
    long arrived = shifts.ends(Math.max(frozen, shifts.worked(dated.times.release().max)) + parts);
    double needed = periods * (double) shifts.period;
    double clear = (double) Math.max(arrived, shifts.regularFrom);
    // A stop that begins after all is done cannot delay anything.
    for (long[] stop : stops()) {
      clear = (double) stop[0] <= clear + needed ? Math.max(clear, (double) stop[1]) : clear;
    }
    return shifts.nextOpen((long) Math.min((double) Decimals.MAX_TICKS / 2, clear + needed)) + 1;
  }

  /** Returns the start and end of every machine's periods of downtime, by their starts. */
  private List<long[]> stops() {
    List<long[]> stops = new ArrayList<>();
    for (Downtime downtime :
        dated.shop.batchMachines().stream().map(MachineSpec::downtime).distinct().toList()) {
      for (int period = 0; period < downtime.from.length; period++) {
        stops.add(new long[] {downtime.from[period], downtime.to[period]});
      }
    }
    stops.sort(Arrays::compare);
    return stops;
  }
}
