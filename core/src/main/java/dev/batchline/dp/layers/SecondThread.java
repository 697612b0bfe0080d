package dev.batchline.dp.layers;

import dev.batchline.model.Budget;
import dev.batchline.model.SideBySide;
import java.util.ArrayDeque;
import java.util.Queue;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;

/** Runs the stretches that it is given, in turn. The thread starts with the first. */
final class SecondThread implements AutoCloseable {
  private record Running(int last, Future<Boolean> isComplete) {}

  private final Budget budget;
  private final Queue<Running> running = new ArrayDeque<>();
  private final ExecutorService thread = Executors.newSingleThreadExecutor();

  SecondThread(Budget budget) {
    this.budget = budget;
  }

  void start(Stretch stretch) {
    running.add(
        new Running(stretch.last, thread.submit(() -> stretch.run(steps -> !budget.isSpent()))));
  }

  /** Waits for the stretches up to prefix j, and throws if one did not hand on all layers. */
  void finishUpTo(int j) {
    while (!running.isEmpty() && running.element().last <= j) {
      try {
        if (!budget.await(running.remove().isComplete)) {
          budget.stopIfSpent();
        }
      } catch (ExecutionException e) {
        throw SideBySide.faultBehind(e);
      }
    }
  }

  /** Waits for all stretches. They soon run out of layers once the one before has failed. */
  @Override
  public void close() {
    thread.shutdown();
    for (Running stretch : running) {
      try {
        budget.await(stretch.isComplete);
      } catch (ExecutionException e) {
        // The fault that left these running is already on its way to the caller.
      }
    }
  }
}
