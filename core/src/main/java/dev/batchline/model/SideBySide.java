package dev.batchline.model;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.FutureTask;
import java.util.function.Function;

/** Runs independent tasks on several threads, of which the caller is one. */
public final class SideBySide {
  private SideBySide() {}

  /**
   * Returns the results in order once all threads have stopped, or throws the first task's fault.
   */
  public static <T, R> List<R> map(List<T> items, int threads, Budget budget, Function<T, R> task) {
    List<FutureTask<R>> tasks = new ArrayList<>();
    for (T item : items) {
      tasks.add(new FutureTask<>(() -> task.apply(item)));
    }
    // A task runs once, on the first thread that comes to it.
    Runnable runAll = () -> tasks.forEach(FutureTask::run);
    int helpers = Math.min(threads, items.size()) - 1;
    ExecutorService pool = Executors.newCachedThreadPool();
    try {
      for (int helper = 0; helper < helpers; helper++) {
        pool.execute(runAll);
      }
      runAll.run();
    } finally {
      pool.shutdown();
    }
    List<R> results = new ArrayList<>();
    ExecutionException fault = null;
    for (FutureTask<R> each : tasks) {
      try {
        results.add(budget.await(each));
      } catch (ExecutionException e) {
        fault = fault == null ? e : fault;
      }
    }
    if (fault != null) {
      throw faultBehind(fault);
    }
    return results;
  }

  /** Returns what a task on another thread threw, or throws it if it is an error. */
  public static RuntimeException faultBehind(Exception wrapper) {
    if (wrapper.getCause() instanceof Error error) {
      throw error;
    }
    return (RuntimeException) Objects.requireNonNull(wrapper.getCause());
  }
}
