package dev.batchline.shop.jobshop;

import dev.batchline.Batching;
import dev.batchline.Breaks;
import dev.batchline.model.Changeovers;
import dev.batchline.model.Column;
import dev.batchline.model.Decimals;
import dev.batchline.model.Downtime;
import dev.batchline.model.Shifts;
import dev.batchline.model.jobshop.JobShop;
import dev.batchline.model.jobshop.Workstation;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** When one machine can do a run, given its hours and its downtime. Immutable. */
public final class MachineClock {
  public final Workstation station;
  public final int machine;
  public final int mostSteps;
  public final long capacity;
  public final boolean parallel;
  public final boolean campaign;
  public final boolean anticipatory;

  /** Whether a run starts as soon as it and the machine are ready, and takes just its length. */
  public final boolean isPlain;

  /** Whether the machine never closes for good. */
  public final boolean staysOpen;

  private final @Nullable Shifts shifts;

  /** The shifts again, if work pauses outside them. */
  private final @Nullable Shifts pausing;

  private final Downtime downtime;
  private final Changeovers changeovers;

  private MachineClock(Workstation station, boolean anticipatory) {
    this.station = station;
    this.anticipatory = anticipatory;
    machine = station.index();
    mostSteps = station.mostSteps();
    capacity = station.spec().capacity();
    parallel = station.batching() == Batching.PARALLEL;
    campaign = station.batching() == Batching.CAMPAIGN;
    shifts = station.shifts();
    pausing = station.breaks() == Breaks.PAUSE ? shifts : null;
    downtime = station.spec().downtime();
    changeovers = station.changeovers();
    isPlain = shifts == null && downtime.from.length == 0;
    staysOpen =
        downtime.closesAt == Column.ABSENT && (shifts == null || shifts.closesAt == Column.ABSENT);
  }

  public static MachineClock[] of(JobShop shop) {
    return shop.stations().stream()
        .map(station -> new MachineClock(station, shop.anticipatory()))
        .toArray(MachineClock[]::new);
  }

  /** Returns the setup, with its changeover, of a batch whose steps need this much themselves. */
  public long setup(int fromFamily, int family, long own) {
    return changeovers.time(fromFamily, family) + (campaign && fromFamily == family ? 0 : own);
  }

  /** Returns the earliest start of a setup that ends no sooner than the work is to begin. */
  long startForBegin(long begin, long setup) {
    return pausing == null
        ? begin - setup
        : pausing.resumes(Math.max(0, pausing.worked(begin) - setup));
  }

  /** Returns the earliest start of a run that ends no sooner than {@code end}, which is above 0. */
  long startForEnd(long end, long setup, long work) {
    if (pausing == null || work == 0) {
      return startForBegin(end - work, setup);
    }
    return pausing.resumes(Math.max(0, pausing.worked(end - 1) + 1 - setup - work));
  }

  /** Returns the first start from this one on that hours and downtime allow, or else NEVER. */
  long firstStart(long from, long setup, long work) {
    long start = from;
    while (start < Shifts.NEVER) {
      if (shifts != null) {
        start =
            station.breaks() == Breaks.UNBROKEN
                ? shifts.firstStretch(start, setup + work)
                : shifts.nextOpen(start);
      }
      int period = firstEndingAfter(start);
      if (period == downtime.to.length || end(begin(start, setup), work) <= downtime.from[period]) {
        return start;
      }
      start = downtime.to[period];
    }
    return Shifts.NEVER;
  }

  /** Returns from when neither hours nor downtime matter, around a moment. */
  long clearFrom(long moment) {
    int period = firstEndingAfter(moment);
    return Math.max(
        period == 0 ? 0 : downtime.to[period - 1], shifts == null ? 0 : shifts.opening(moment));
  }

  /** Returns until when they do not. That may be before the moment, if the machine stands then. */
  long clearUntil(long moment) {
    int period = firstEndingAfter(moment);
    return Math.min(
        period == downtime.to.length ? Shifts.NEVER : downtime.from[period],
        shifts == null ? Shifts.NEVER : shifts.closing(moment));
  }

  private int firstEndingAfter(long time) {
    int period = Arrays.binarySearch(downtime.to, time);
    period = period < 0 ? -period - 1 : period;
    while (period < downtime.to.length && downtime.to[period] <= time) {
      period++;
    }
    return period;
  }

  /** Returns when the work begins. A setup that ends with a shift leaves it to the next. */
  long begin(long start, long setup) {
    return pausing == null || setup == 0
        ? start + setup
        : pausing.resumes(pausing.worked(start) + setup);
  }

  long end(long begin, long work) {
    return pausing == null || work == 0 ? begin + work : pausing.ends(pausing.worked(begin) + work);
  }

  /** Returns the time worked from a start before time 0 up to time 0. */
  long workedSince(long start, int scale) {
    return pausing == null
        ? -start
        : Decimals.toTicks(
            pausing.hours.workedBetween(Decimals.fromTicks(start, scale), 0), scale, "start");
  }

  /** Returns whether no run can end then or later, since the machine has closed for good. */
  public boolean isClosedBy(long end) {
    return end > downtime.closesAt
        || (shifts != null && station.breaks() != Breaks.UNATTENDED && end > shifts.closesAt);
  }

  /** Returns by how much a run passes the time at which the machine closes for good. */
  public long overrun(long start, long end) {
    long needed = station.breaks() == Breaks.UNATTENDED ? start + 1 : Math.max(end, start + 1);
    return Math.max(
        0, Math.max(end - downtime.closesAt, shifts == null ? 0 : needed - shifts.closesAt));
  }

  /**
   * Returns a time before which no run ends that is ready then, with at least this setup and work.
   *
   * <p>A longer run never ends sooner, with one exception: a longer anticipatory setup may start
   * within the hours and let unattended work begin outside them. There, the hours are left out.
   */
  public long leastEnd(long free, long ready, long setup, long work) {
    long from = anticipatory ? Math.max(free + setup, ready) : Math.max(free, ready);
    long ownSetup = anticipatory ? 0 : setup;
    if (isPlain || (anticipatory && station.breaks() != Breaks.PAUSE && shifts != null)) {
      return from + ownSetup + work;
    }
    return end(begin(firstStart(from, ownSetup, work), ownSetup), work);
  }
}
