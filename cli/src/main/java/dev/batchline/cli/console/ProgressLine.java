package dev.batchline.cli.console;

import dev.batchline.Solver;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import me.tongfei.progressbar.DelegatingProgressBarConsumer;
import me.tongfei.progressbar.ProgressBar;
import me.tongfei.progressbar.ProgressBarBuilder;
import me.tongfei.progressbar.ProgressBarStyle;
import org.jspecify.annotations.Nullable;

/** A bar for one or more solves, which appears on a terminal after a second. */
public final class ProgressLine implements AutoCloseable {
  private static final long DELAY_MILLIS = 1_000;
  private static final int REFRESH_MILLIS = 100;
  private static final int WIDTH = 78;

  /** How far the work on one file has come. */
  private record FileProgress(double done, @Nullable BigDecimal best) {}

  private final Messages messages;
  private final int files;
  private final boolean shown;
  private final AtomicInteger done = new AtomicInteger();
  private final Map<Integer, FileProgress> running = new ConcurrentHashMap<>();
  private final CountDownLatch closed = new CountDownLatch(1);

  /** Starts the second's wait. */
  public ProgressLine(Messages messages, int files, boolean shown) {
    this.messages = messages;
    this.files = files;
    this.shown = shown;
    if (shown) {
      Thread painter = new Thread(this::paint, "batchline-progress");
      painter.setDaemon(true);
      painter.start();
    }
  }

  /** Listens to one of the {@code solves} that a file takes. */
  public Solver.Builder follow(Solver.Builder solver, int file, int solve, int solves) {
    if (!shown) {
      return solver;
    }
    running.put(file, new FileProgress((double) solve / solves, null));
    return solver.onProgress(
        now ->
            running.put(
                file,
                new FileProgress((solve + now.fraction()) / solves, now.best().orElse(null))));
  }

  public void finished(int file) {
    running.remove(file);
    done.incrementAndGet();
  }

  private void paint() {
    long started = System.nanoTime();
    try {
      if (closed.await(DELAY_MILLIS, TimeUnit.MILLISECONDS)) {
        return;
      }
      try (ProgressBar bar =
          new ProgressBarBuilder()
              .setTaskName("Solving")
              .setInitialMax(100)
              .startsFrom(0, Duration.ofNanos(System.nanoTime() - started))
              .setStyle(ProgressBarStyle.ASCII)
              .hideEta()
              .continuousUpdate()
              .setUpdateIntervalMillis(REFRESH_MILLIS)
              .setMaxRenderedLength(WIDTH)
              .setConsumer(new DelegatingProgressBarConsumer(this::show, WIDTH))
              .build()) {
        do {
          update(bar);
        } while (!closed.await(REFRESH_MILLIS, TimeUnit.MILLISECONDS));
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    } catch (OutOfMemoryError e) {
      // The solve has taken the memory, and reports that itself.
      show("");
    }
  }

  private void update(ProgressBar bar) {
    double share = done.get();
    BigDecimal best = null;
    for (FileProgress file : running.values()) {
      share += file.done();
      best = file.best();
    }
    bar.stepTo(Math.min(100, (long) (100 * share / files)));
    String count = files == 1 ? "" : done.get() + " of " + files + " files ";
    bar.setExtraMessage(
        count + (best != null && running.size() == 1 ? "best " + best.toPlainString() : ""));
  }

  private void show(String text) {
    synchronized (messages) {
      if (closed.getCount() > 0) {
        messages.bar(text);
      }
    }
  }

  @Override
  public void close() {
    synchronized (messages) {
      closed.countDown();
      messages.bar("");
    }
  }
}
