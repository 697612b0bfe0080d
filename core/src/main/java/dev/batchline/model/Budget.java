package dev.batchline.model;

import dev.batchline.Limit;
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

  private final @Nullable Thread owner;
  private final long started;
  private final long nanos;
  private final DoubleConsumer progress;
  private volatile @Nullable Limit reached;

  /** Starts the clock. Interrupting the calling thread spends the budget. */
  public Budget(long nanos, DoubleConsumer progress) {
    this(Thread.currentThread(), nanos, progress);
  }

  private Budget(@Nullable Thread owner, long nanos, DoubleConsumer progress) {
    this.owner = owner;
    this.nanos = nanos;
    this.progress = progress;
    started = System.nanoTime();
  }

  public static Budget unlimited() {
    return new Budget(Long.MAX_VALUE, fraction -> {});
  }

  /** Returns a silent budget of its own, for the same owner, that starts now. */
  public Budget fresh(long freshNanos) {
    return new Budget(owner, freshNanos, fraction -> {});
  }

  /** Returns a short budget for finding any plan after a limit, which no interruption cuts off. */
  public static Budget grace() {
    return new Budget(null, GRACE_NANOS, fraction -> {});
  }

  public long elapsedNanos() {
    return System.nanoTime() - started;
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
      reached = limit;
    }
  }

  /** Reads the clock, so hot loops ask only now and then. */
  public boolean isSpent() {
    if (owner != null && owner.isInterrupted()) {
      reach(Limit.INTERRUPTION);
    } else if (nanos != Long.MAX_VALUE && elapsedNanos() >= nanos) {
      reach(Limit.TIME);
    }
    return reached != null;
  }

  /** Reports how far the current pass has come, and throws {@link Spent} if it must stop. */
  public void check(double fraction) {
    progress.accept(fraction);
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
