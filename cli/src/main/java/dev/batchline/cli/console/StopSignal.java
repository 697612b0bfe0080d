package dev.batchline.cli.console;

import java.util.HashSet;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;

/** Turns Ctrl-C into an interruption of the running solves, which then return their best so far. */
public final class StopSignal {
  /** A solve that takes longer to return is stuck in a plug-in. */
  private static final long SOLVE_GRACE_SECONDS = 10;

  /** Output that takes longer is blocked by its reader. */
  private static final long OUTPUT_GRACE_SECONDS = 120;

  private final Set<Thread> solving = new HashSet<>();
  private boolean begun;
  private boolean requested;
  private int exitCode = -1;

  /** Runs a solve, which a request to stop interrupts. */
  public <T> T during(Supplier<T> solve) {
    enter();
    try {
      return solve.get();
    } finally {
      leave();
    }
  }

  private synchronized void enter() {
    begun = true;
    solving.add(Thread.currentThread());
    if (requested) {
      Thread.currentThread().interrupt();
    }
  }

  /** Also clears the interrupt, which must not disturb the writing of the result. */
  private synchronized void leave() {
    solving.remove(Thread.currentThread());
    Thread.interrupted();
    notifyAll();
  }

  public synchronized void request() {
    requested = true;
    solving.forEach(Thread::interrupt);
  }

  public synchronized boolean isRequested() {
    return requested;
  }

  public synchronized void finish(int code) {
    exitCode = code;
    notifyAll();
  }

  /** Is the shutdown hook. Before any solve there is nothing to save, so it does not wait. */
  public void onShutdown() {
    int code = stopAndAwait();
    if (code >= 0) {
      Runtime.getRuntime().halt(code);
    }
  }

  /** Returns the code to exit with in place of the signal's, or -1. */
  private synchronized int stopAndAwait() {
    if (exitCode >= 0 || !begun) {
      return -1;
    }
    request();
    long since = System.nanoTime();
    try {
      while (exitCode < 0) {
        long grace = solving.isEmpty() ? OUTPUT_GRACE_SECONDS : SOLVE_GRACE_SECONDS;
        long left = TimeUnit.SECONDS.toNanos(grace) - (System.nanoTime() - since);
        if (left <= 0) {
          break;
        }
        TimeUnit.NANOSECONDS.timedWait(this, left);
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
    return exitCode;
  }
}
