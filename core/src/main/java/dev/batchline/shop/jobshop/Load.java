package dev.batchline.shop.jobshop;

import dev.batchline.model.Column;
import dev.batchline.model.Shifts;
import dev.batchline.model.jobshop.FixedBatch;
import dev.batchline.model.jobshop.JobShop;
import dev.batchline.model.jobshop.Options;
import dev.batchline.model.jobshop.Steps;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * One batch of a job shop: the one statement of what it may hold and when it runs. An empty load
 * stands for its machine at time 0. For one thread.
 */
public class Load {
  protected final JobShop shop;
  private final Steps allSteps;
  private final Options options;
  private final long notBefore;

  public MachineClock clock;

  /** The first {@link #count} hold its steps, and their options on this machine. */
  public int[] steps = new int[1];

  public int[] chosen = new int[1];
  public int count;
  public int family;
  public long work;

  /** Set if it is running or frozen. */
  public @Nullable FixedBatch fixed;

  /** It may not end before this, or a max-wait after one of its steps would be broken. */
  public long hold;

  /** As last timed: the setup with its changeover, the run's start, the work's begin, the end. */
  public long setup;

  public long start;
  public long begin;
  public long end;

  /** Whether a calendar, a freeze or a hold makes it start later than it otherwise could. */
  public boolean isHindered;

  // A time in which neither hours nor downtime matter. Most runs lie within the last one found.
  private long clearFrom;
  private long clearUntil;

  private long size;
  private long ownSetup;
  private long maxTime;
  private boolean mixed;

  public Load(JobShop shop, MachineClock clock) {
    this.shop = shop;
    this.clock = clock;
    clearUntil = clock.isPlain ? Shifts.NEVER : 0;
    allSteps = shop.steps();
    options = shop.options();
    notBefore = shop.notBefore();
    clear();
  }

  /** Makes it an empty load on a machine. */
  public final void reset(MachineClock other) {
    clock = other;
    clearFrom = 0;
    clearUntil = other.isPlain ? Shifts.NEVER : 0;
    fixed = null;
    hold = 0;
    clear();
  }

  private void clear() {
    count = 0;
    family = clock.station.spec().initialFamily();
    work = 0;
    size = 0;
    ownSetup = 0;
    maxTime = Column.ABSENT;
    mixed = false;
  }

  /** Returns whether it would keep its limits with one more step, on an option of its machine. */
  public final boolean accepts(int option) {
    int step = options.step[option];
    return (count == 0 || (count < clock.mostSteps && family == allSteps.family[step]))
        && size + allSteps.size[step] <= clock.capacity
        && workWith(option) <= Math.min(maxTime, allSteps.maxTime[step]);
  }

  public final boolean keepsLimits() {
    return count <= clock.mostSteps && !mixed && size <= clock.capacity && work <= maxTime;
  }

  public final boolean keepsItsSetupWith(int option) {
    return options.setup[option] <= ownSetup;
  }

  public final long workWith(int option) {
    return clock.parallel ? Math.max(work, options.time[option]) : work + options.time[option];
  }

  public final void add(int option) {
    if (count == steps.length) {
      steps = Arrays.copyOf(steps, 2 * count);
      chosen = Arrays.copyOf(chosen, 2 * count);
    }
    int step = options.step[option];
    family = count == 0 ? allSteps.family[step] : family;
    mixed |= family != allSteps.family[step];
    work = workWith(option);
    size += allSteps.size[step];
    ownSetup = Math.max(ownSetup, options.setup[option]);
    maxTime = Math.min(maxTime, allSteps.maxTime[step]);
    steps[count] = step;
    chosen[count++] = option;
  }

  public final void remove(int step) {
    int members = count;
    clear();
    for (int member = 0; member < members; member++) {
      if (steps[member] != step) {
        add(chosen[member]);
      }
    }
  }

  public final boolean isRunning() {
    return fixed != null && fixed.running();
  }

  /** Returns its setup and changeover after a batch of this family. */
  public final long setupAfter(int before) {
    return clock.setup(before, family, ownSetup);
  }

  public final long changeoverCostAfter(Load before) {
    return isRunning() ? 0 : clock.station.changeovers().cost(before.family, family);
  }

  /**
   * Times it as early as the rules allow, behind the load before it on its machine. No time falls
   * as that load's end, {@code ready} or the hold rises. A run that fits no shift starts NEVER.
   */
  public final void time(Load before, long ready) {
    setup = setupAfter(before.family);
    long unhindered = Math.max(before.end, clock.anticipatory ? ready - setup : ready);
    start = Math.max(unhindered, Math.max(notBefore, hold - setup - work));
    begin = start + setup;
    end = begin + work;
    if (fixed != null || !(isClear(start, end) || takesOverFrom(before))) {
      timeByCalendar(before, ready);
    }
    isHindered = start != unhindered || begin != start + setup;
  }

  private boolean isClear(long from, long to) {
    return from >= clearFrom && to < clearUntil;
  }

  private boolean takesOverFrom(Load before) {
    clearFrom = before.clearFrom;
    clearUntil = before.clearUntil;
    return isClear(start, end);
  }

  private void timeByCalendar(Load before, long ready) {
    if (fixed != null && fixed.running()) {
      setup = 0;
      start = fixed.from();
      begin = start;
      end = clock.end(0, Math.max(0, work - clock.workedSince(start, shop.orders().scale)));
      return;
    }
    start = Math.max(before.end, clock.anticipatory ? clock.startForBegin(ready, setup) : ready);
    if (fixed == null) {
      start = Math.max(start, notBefore);
    } else if (fixed.from() > 0) {
      start = Math.max(start, clock.startForBegin(fixed.from(), setup));
    }
    if (hold > 0) {
      start = Math.max(start, clock.startForEnd(hold, setup, work));
    }
    start = clock.firstStart(start, setup, work);
    begin = clock.begin(start, setup);
    end = clock.end(begin, work);
    clearFrom = clock.clearFrom(end);
    clearUntil = clock.clearUntil(end);
  }

  /** Like {@link MachineClock#leastEnd}, directly behind this load. */
  public final long leastEndBehind(long ready, long otherSetup, long otherWork) {
    long from = Math.max(end, clock.anticipatory ? ready - otherSetup : ready);
    long to = from + otherSetup + otherWork;
    return isClear(from, to) ? to : clock.leastEnd(end, ready, otherSetup, otherWork);
  }

  /** Returns by how much it passes the time at which its machine closes for good. */
  public final long overrun() {
    return clock.staysOpen || isRunning() ? 0 : clock.overrun(start, end);
  }

  /** Returns by how much it ends later than its freeze has it end. */
  public final long frozenDelay() {
    return fixed == null ? 0 : Math.max(0, end - fixed.end());
  }
}
