package dev.batchline.search.anneal;

import dev.batchline.model.Budget;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import org.jspecify.annotations.Nullable;

/**
 * Shares out a search's time and reports its progress. Times are nanoseconds since the solve began.
 * Any thread may ask, but only the one that called the solver reports.
 */
public final class SearchClock {
  public static final long NEVER = Long.MAX_VALUE;

  /** Anything longer is no limit. */
  private static final long CENTURY = 100L * 365 * 24 * 3600 * 1_000_000_000;

  private static final long REPORT_NANOS = 20_000_000;

  /** What the clocks of all parts of a search have in common. */
  private static final class Reports {
    final Thread caller = Thread.currentThread();
    final DoubleConsumer progress;
    final Consumer<Incumbent> listener;
    final long limit;
    volatile @Nullable Incumbent best;
    volatile boolean cutShort;
    double counted;
    long next;

    Reports(DoubleConsumer progress, Consumer<Incumbent> listener, long limit) {
      this.progress = progress;
      this.listener = listener;
      this.limit = limit;
    }
  }

  public final Budget budget;

  /** Whether time alone limits the search. If not, the same seed must give the same plan. */
  public final boolean isTimed;

  private final Reports reports;
  private final @Nullable SearchClock whole;
  private final boolean reportsBest;
  private final double progressShare;
  private long start;
  private long limit;
  private volatile boolean halted;

  public SearchClock(
      Budget budget, boolean isTimed, DoubleConsumer progress, Consumer<Incumbent> listener) {
    this.budget = budget;
    this.isTimed = isTimed;
    long remaining = budget.remainingNanos();
    limit = remaining > CENTURY ? NEVER : now() + remaining;
    reports = new Reports(progress, listener, limit);
    whole = null;
    reportsBest = true;
    progressShare = 1;
  }

  private SearchClock(
      SearchClock whole, boolean isTimed, boolean reportsBest, double progressShare) {
    this.whole = whole;
    this.isTimed = isTimed;
    this.reportsBest = reportsBest && whole.reportsBest;
    this.progressShare = progressShare * whole.progressShare;
    budget = whole.budget;
    reports = whole.reports;
    limit = whole.limit;
  }

  /**
   * Returns the clock of a search within this one, which can be halted on its own.
   *
   * @param sameValues whether its plans and values are those of this search too
   * @param share its share of this search's iterations
   */
  public SearchClock part(boolean timed, boolean sameValues, double share) {
    return new SearchClock(this, timed, sameValues, share);
  }

  /** Gives a part the time from now until {@code end}. None of its threads may be running. */
  public void allowUntil(long end) {
    start = now();
    limit = end;
  }

  public long limit() {
    return limit;
  }

  /** Returns all the time that this search was last given. */
  public long span() {
    return Math.max(0, limit - start);
  }

  public long now() {
    return budget.elapsedNanos();
  }

  /** Returns when this share of the remaining time will have passed. */
  public long after(double share) {
    long now = now();
    return limit == NEVER ? NEVER : now + (long) (share * (double) Math.max(0, limit - now));
  }

  /** Returns whether work that may last until {@code until} must stop. */
  public boolean isPast(long until) {
    long now = report();
    if (isHalted() || budget.isSpent()) {
      return true;
    }
    if (now >= until) {
      reports.cutShort = true;
    }
    return now >= until;
  }

  /** Returns a budget for the calling thread that lasts until {@code until}. */
  public Budget budgetUntil(long until) {
    return budget.part(until == NEVER ? NEVER : Math.max(0, until - now()), fraction -> report());
  }

  /** Ends all work early, because it has failed or has nothing left to find. */
  public void halt() {
    halted = true;
  }

  private boolean isHalted() {
    return halted || (whole != null && whole.isHalted());
  }

  /** Returns whether some work ran out of its share of the time. */
  public boolean wasCutShort() {
    return reports.cutShort;
  }

  /** Notes a plan that keeps every rule. */
  public void found(Incumbent plan) {
    synchronized (reports) {
      Incumbent best = reports.best;
      if (reportsBest && (best == null || plan.beats(best))) {
        reports.best = plan;
      }
    }
  }

  /** Notes the share of the iterations that is done, if this is the thread that reports. */
  public void count(double share) {
    if (Thread.currentThread().equals(reports.caller)) {
      reports.counted += share * progressShare;
    }
  }

  private long report() {
    long now = now();
    if (Thread.currentThread().equals(reports.caller) && now >= reports.next) {
      reports.next = now + REPORT_NANOS;
      Incumbent best = reports.best;
      if (best != null) {
        reports.listener.accept(best);
      }
      double byTime = (double) now / (double) Math.max(1, reports.limit);
      reports.progress.accept(Math.min(1, Math.max(reports.counted, byTime)));
    }
    return now;
  }
}
