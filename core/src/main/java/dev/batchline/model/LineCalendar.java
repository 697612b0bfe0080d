package dev.batchline.model;

import java.util.Arrays;

/**
 * The working hours of a line. All its machines pause together, so a line is planned in <em>working
 * time</em>, on a clock that stands still in the pauses: the ticks of its {@link Instance} count
 * that. Only due dates stay <em>moments</em>, in calendar time since the start, as objectives and
 * users see them. Immutable.
 *
 * @param release the jobs' releases as moments
 * @param deadline the jobs' deadlines as moments
 * @param breaksListedUntil where runs must be unbroken, each pause up to this working time is a
 *     period of downtime, and there the machines close. Otherwise {@link Column#ABSENT}
 */
public record LineCalendar(Shifts shifts, Column release, Column deadline, long breaksListedUntil) {
  /** Returns the working time at a moment. Times before the start stay as they are. */
  public long worked(long moment) {
    return moment < 0 || moment == Column.ABSENT ? moment : shifts.worked(moment);
  }

  /** Returns the working time at each of these moments. */
  public long[] worked(long[] moments) {
    return Arrays.stream(moments).map(this::worked).toArray();
  }

  /** Returns the moment at which work ends at this working time: before a pause. */
  public long ends(long worked) {
    return worked < 0 ? worked : shifts.ends(worked);
  }

  /** Returns the moment at which work starts at this working time: after a pause. */
  public long starts(long worked) {
    return worked < 0 ? worked : shifts.resumes(worked);
  }

  /** A job without any work can be done in a pause, but not before its release. */
  public long completion(int job, long worked) {
    return Math.max(ends(worked), release.values[job]);
  }

  /** Returns the jobs' times with their releases and deadlines in working time. */
  public JobTimes inWorkingTime(JobTimes times) {
    long[] limits = worked(deadline.values);
    // Both may lie in one pause, and would then look alike.
    Arrays.setAll(limits, job -> deadline.values[job] < release.values[job] ? -1 : limits[job]);
    Column released = new Column("release", worked(release.values), release.scale);
    return times.with(
        times.machines(), released, times.setup(), new Column("deadline", limits, release.scale));
  }

  LineCalendar select(int[] jobs) {
    return new LineCalendar(shifts, release.select(jobs), deadline.select(jobs), breaksListedUntil);
  }

  LineCalendar atScale(int finer) {
    Column until =
        new Column("break", new long[] {breaksListedUntil}, release.scale).atScale(finer);
    return new LineCalendar(
        new Shifts(shifts.hours, finer),
        release.atScale(finer),
        deadline.atScale(finer),
        until.values[0]);
  }
}
