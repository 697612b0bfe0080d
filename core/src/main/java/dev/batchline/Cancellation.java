package dev.batchline;

/** A handle by which any thread ends the solves of a {@link Solver.Builder#cancellation solver}. */
public final class Cancellation {
  private volatile boolean cancelled;

  /** Creates a handle that is not yet cancelled. */
  public Cancellation() {}

  /**
   * Has those solves return their best schedule so far, with {@link Limit#INTERRUPTION}. This does
   * not wait for them, and holds for later solves too.
   */
  public void cancel() {
    cancelled = true;
  }

  /** Returns whether {@link #cancel} has been called. */
  public boolean isCancelled() {
    return cancelled;
  }
}
