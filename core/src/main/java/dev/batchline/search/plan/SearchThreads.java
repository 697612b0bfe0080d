package dev.batchline.search.plan;

import dev.batchline.Limit;
import dev.batchline.cost.OpaqueCosts;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.Executor;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import java.util.function.IntFunction;

/** Runs one task on each of several threads. The calling thread is the first of them. */
public final class SearchThreads {
  private static final long WAIT_MILLIS = 20;

  private SearchThreads() {}

  /** Returns the results in order once every task has ended, or throws the first one's fault. */
  public static <T> List<T> run(int size, SearchClock clock, IntFunction<T> task) {
    ExecutorService pool =
        Executors.newCachedThreadPool(job -> new Thread(job, "batchline-search"));
    List<CompletableFuture<T>> results = new ArrayList<>();
    try {
      for (int thread = size - 1; thread >= 0; thread--) {
        int index = thread;
        Executor executor = index == 0 ? Runnable::run : pool;
        results.add(0, CompletableFuture.supplyAsync(() -> attempt(task, index, clock), executor));
      }
      while (!hasEnded(pool, clock)) {
        clock.isPast(SearchClock.NEVER); // reports progress
      }
      return results.stream().map(CompletableFuture::join).toList();
    } catch (CompletionException e) {
      if (e.getCause() instanceof Error fault) {
        throw fault;
      }
      throw e.getCause() instanceof RuntimeException fault ? fault : e;
    } finally {
      // Tasks still run only if a thread could not be started, or the progress listener threw.
      while (!hasEnded(pool, clock)) {
        clock.halt();
      }
    }
  }

  private static <T> T attempt(IntFunction<T> task, int thread, SearchClock clock) {
    try {
      return task.apply(thread);
    } catch (RuntimeException | Error fault) {
      // To repeat, the solve must start again at a scale that does not depend on a race.
      if (clock.isTimed || !(fault instanceof OpaqueCosts.TooCoarse)) {
        clock.halt();
      }
      throw fault;
    }
  }

  private static boolean hasEnded(ExecutorService pool, SearchClock clock) {
    pool.shutdown();
    boolean interrupted = Thread.interrupted();
    try {
      if (interrupted) {
        clock.budget.reach(Limit.INTERRUPTION);
      }
      return pool.awaitTermination(WAIT_MILLIS, TimeUnit.MILLISECONDS);
    } catch (InterruptedException e) {
      interrupted = true;
      return false;
    } finally {
      if (interrupted) {
        Thread.currentThread().interrupt();
      }
    }
  }
}
