package dev.batchline.search.plan;

import dev.batchline.model.Budget;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.DoubleConsumer;
import java.util.function.LongConsumer;

/**
 * Shares out a search's time and reports its progress. Times are nanoseconds since the solve began.
 * Any thread may ask, but only the one that called the solver reports.
 */
public final class SearchClock {
  public static final long NEVER = Long.MAX_VALUE;

  /** Anything longer is no limit. */
  private static final long CENTURY = 100L * 365 * 24 * 3600 * 1_000_000_000;

  private static final long REPORT_NANOS = 20_000_000;

  public final Budget budget;
  public final long limit;

  /** Whether time alone limits the search. If not, the same seed must give the same plan. */
  public final boolean isTimed;

  private final Thread caller = Thread.currentThread();
  private final DoubleConsumer progress;
  private final LongConsumer bestValue;
  private final AtomicLong best = new AtomicLong(Long.MAX_VALUE);
  private volatile boolean halted;
  private volatile boolean cutShort;
  private double counted;
  private long nextReport;

  public SearchClock(
      Budget budget, boolean isTimed, DoubleConsumer progress, LongConsumer bestValue) {
    this.budget = budget;
    this.isTimed = isTimed;
    this.progress = progress;
    this.bestValue = bestValue;
    long remaining = budget.remainingNanos();
    limit = remaining > CENTURY ? NEVER : now() + remaining;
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
    if (halted || budget.isSpent()) {
      return true;
    }
    if (now >= until) {
      cutShort = true;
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

  /** Returns whether some work ran out of its share of the time. */
  public boolean wasCutShort() {
    return cutShort;
  }

  public void found(Candidate candidate) {
    if (candidate.isFeasible()) {
      best.accumulateAndGet(candidate.value(), Math::min);
    }
  }

  /** Notes the share of the iterations that is done, if this is the thread that reports. */
  public void count(double share) {
    if (Thread.currentThread().equals(caller)) {
      counted += share;
    }
  }

  private long report() {
    long now = now();
    if (Thread.currentThread().equals(caller) && now >= nextReport) {
      nextReport = now + REPORT_NANOS;
      if (best.get() != Long.MAX_VALUE) {
        bestValue.accept(best.get());
      }
      progress.accept(Math.min(1, Math.max(counted, (double) now / (double) Math.max(1, limit))));
    }
    return now;
  }
}
