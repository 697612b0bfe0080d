package dev.batchline.model;

import dev.batchline.Limit;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.BooleanSupplier;
import java.util.function.DoubleConsumer;
import org.jspecify.annotations.Nullable;

/** The time and memory that one solve may use. Any of its threads may ask. */
public final class Budget {
  /** Unwinds a recursion once the budget is spent. */
  public static final class Spent extends RuntimeException {
    private static final long serialVersionUID = 1;

    Spent() {
      super(null, null, false, false);
    }
  }

  private static final long GRACE_NANOS = 150_000_000;
  private static final long SMALL_BYTES = 1 << 20;

  private static final int STEPS_BETWEEN_CHECKS = 1 << 15;
  private static final long NANOS_A_STEP = 1000;

  /** Whether the caller wants the solve to end. Shared with all parts. */
  private final BooleanSupplier cancelled;

  private final AtomicBoolean interrupted;

  /** Stands in for the clock, if the budget counts steps: each reading is one. */
  private final @Nullable AtomicLong steps;

  private final long started;
  private final long nanos;
  private final DoubleConsumer progress;
  private volatile @Nullable Limit reached;
  private volatile long reachedAt;

  /** Starts the clock. Interrupting the calling thread spends the budget. */
  public Budget(long nanos, DoubleConsumer progress) {
    this(Thread.currentThread()::isInterrupted, new AtomicBoolean(), null, nanos, progress);
  }

  private Budget(
      BooleanSupplier cancelled,
      AtomicBoolean interrupted,
      @Nullable AtomicLong steps,
      long nanos,
      DoubleConsumer progress) {
    this.steps = steps;
    this.cancelled = cancelled;
    this.interrupted = interrupted;
    this.nanos = nanos;
    this.progress = progress;
    started = now();
  }

  public static Budget unlimited() {
    return new Budget(Long.MAX_VALUE, fraction -> {});
  }

  /** Returns a budget that is spent after so many steps, however long they take. */
  public static Budget ofSteps(long count, DoubleConsumer progress) {
    return new Budget(
        Thread.currentThread()::isInterrupted,
        new AtomicBoolean(),
        new AtomicLong(),
        count * NANOS_A_STEP,
        progress);
  }

  /** Returns this budget started anew, which is also spent once {@code condition} holds. */
  public Budget orUntil(BooleanSupplier condition) {
    return new Budget(
        () -> cancelled.getAsBoolean() || condition.getAsBoolean(),
        interrupted,
        steps,
        nanos,
        progress);
  }

  /**
   * Waits for a task that this budget will stop. A waiting thread loses its interrupt status, so
   * this keeps it for the other threads, and restores it.
   *
   * @throws ExecutionException if the task failed
   */
  public <R> R await(Future<R> task) throws ExecutionException {
    try {
      return task.get();
    } catch (InterruptedException e) {
      interrupted.set(true);
      try {
        return await(task);
      } finally {
        Thread.currentThread().interrupt();
      }
    }
  }

  /** Returns a budget of its own, for the same owner and on the same clock, that starts now. */
  public Budget part(long partNanos, DoubleConsumer partProgress) {
    return new Budget(cancelled, interrupted, steps, partNanos, partProgress);
  }

  /**
   * Returns what is left of a short while after the limit, for finding any plan. All callers share
   * that while, and no interruption cuts it off.
   */
  public Budget grace() {
    return new Budget(
        () -> false, new AtomicBoolean(), steps, Math.max(0, graceLeft(1)), fraction -> {});
  }

  /** Returns whether the budget is spent, and the half of the grace that may go to better plans. */
  public boolean isLongSpent() {
    return isSpent() && graceLeft(2) <= 0;
  }

  private long graceLeft(int divisor) {
    return (steps == null ? GRACE_NANOS : nanos) / divisor
        - (reached == null ? 0 : now() - reachedAt);
  }

  /** Returns how much work a recursion may do between two calls of {@link #check}. */
  public int stepsBetweenChecks() {
    return steps == null ? STEPS_BETWEEN_CHECKS : 1;
  }

  private long now() {
    return steps == null ? System.nanoTime() : steps.addAndGet(NANOS_A_STEP);
  }

  public long elapsedNanos() {
    return now() - started;
  }

  public long remainingNanos() {
    return Math.max(0, nanos - elapsedNanos());
  }

  /** Returns the limit that was noticed first, if any. */
  public @Nullable Limit reached() {
    return reached;
  }

  public void reach(Limit limit) {
    if (reached == null) {
      reachedAt = now();
      reached = limit;
    }
  }

  /** Reads the clock, so hot loops ask only now and then. */
  public boolean isSpent() {
    if (cancelled.getAsBoolean() || interrupted.get()) {
      reach(Limit.INTERRUPTION);
    } else if (nanos != Long.MAX_VALUE && elapsedNanos() >= nanos) {
      reach(Limit.TIME);
    }
    return reached != null;
  }

  /** Reports how far the current pass has come, and throws {@link Spent} if it must stop. */
  public void check(double fraction) {
    progress.accept(fraction);
    stopIfSpent();
  }

  /** Throws {@link Spent} if the budget is. */
  public void stopIfSpent() {
    if (isSpent()) {
      throw new Spent();
    }
  }

  /** Throws {@link Spent} unless the heap has room for {@code bytes} and a margin. */
  public void reserve(long bytes) {
    if (!hasRoom(bytes)) {
      reach(Limit.MEMORY);
      throw new Spent();
    }
  }

  public boolean hasRoom(long bytes) {
    if (bytes < SMALL_BYTES || fits(bytes)) {
      return true;
    }
    // What looks used may be garbage.
    System.gc();
    return fits(bytes);
  }

  private static boolean fits(long bytes) {
    Runtime heap = Runtime.getRuntime();
    long used = heap.totalMemory() - heap.freeMemory();
    return bytes < Integer.MAX_VALUE * 4L && used + bytes < heap.maxMemory() / 5 * 4;
  }
}
