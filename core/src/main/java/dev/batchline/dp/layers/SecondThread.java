package dev.batchline.dp.layers;

import dev.batchline.model.Budget;
import dev.batchline.model.SideBySide;
import java.util.ArrayDeque;
import java.util.Queue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;

/** Runs the stretches that it is given, in turn. The thread starts with the first. */
final class SecondThread implements AutoCloseable {
  private record Running(int last, CompletableFuture<Boolean> isComplete) {}

  private final Budget budget;
  private final Queue<Running> running = new ArrayDeque<>();
  private final ExecutorService thread =
      Executors.newSingleThreadExecutor(task -> new Thread(task, "batchline-layers"));

  SecondThread(Budget budget) {
    this.budget = budget;
  }

  void start(Stretch stretch) {
    running.add(
        new Running(
            stretch.last,
            CompletableFuture.supplyAsync(() -> stretch.run(steps -> !budget.isSpent()), thread)));
  }

  /**
   * Waits for the stretches up to prefix j, and throws if one of them did not hand on all layers.
   */
  void finishUpTo(int j) {
    while (!running.isEmpty() && running.element().last <= j) {
      try {
        if (!running.remove().isComplete.join()) {
          budget.stopIfSpent();
        }
      } catch (CompletionException e) {
        throw SideBySide.faultBehind(e);
      }
    }
  }

  /** Waits for all stretches. They soon run out of layers once the one before has failed. */
  @Override
  public void close() {
    thread.shutdown();
    running.forEach(one -> one.isComplete.exceptionally(failure -> false).join());
  }
}
