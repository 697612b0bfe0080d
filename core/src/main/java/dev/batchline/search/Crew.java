package dev.batchline.search;

import dev.batchline.Limit;
import dev.batchline.cost.OpaqueCosts;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.IntFunction;

/** Runs one task on each of several threads. The calling thread is the first of them. */
final class Crew {
  private static final long WAIT_MILLIS = 20;

  private Crew() {}

  /** Returns the results in order once every thread has ended, or throws the first one's fault. */
  static <T> List<T> run(int size, Clock clock, IntFunction<T> task) {
    AtomicReferenceArray<T> results = new AtomicReferenceArray<>(size);
    AtomicReferenceArray<Throwable> faults = new AtomicReferenceArray<>(size);
    List<Thread> threads = new ArrayList<>();
    try {
      for (int member = 1; member < size; member++) {
        int index = member;
        Thread thread =
            new Thread(
                () -> attempt(index, clock, task, results, faults), "batchline-search-" + index);
        thread.setDaemon(true);
        thread.start();
        threads.add(thread);
      }
      attempt(0, clock, task, results, faults);
      for (Thread thread : threads) {
        while (thread.isAlive()) {
          clock.isPast(Clock.NEVER);
          join(thread, clock);
        }
      }
    } catch (RuntimeException | Error fault) {
      // No thread could be started, or the progress listener threw.
      clock.halt();
      for (Thread thread : threads) {
        while (thread.isAlive()) {
          join(thread, clock);
        }
      }
      throw fault;
    }
    List<T> all = new ArrayList<>();
    for (int member = 0; member < size; member++) {
      if (faults.get(member) instanceof RuntimeException fault) {
        throw fault;
      }
      if (faults.get(member) instanceof Error fault) {
        throw fault;
      }
      all.add(results.get(member));
    }
    return all;
  }

  private static <T> void attempt(
      int member,
      Clock clock,
      IntFunction<T> task,
      AtomicReferenceArray<T> results,
      AtomicReferenceArray<Throwable> faults) {
    try {
      results.set(member, task.apply(member));
    } catch (RuntimeException | Error fault) {
      faults.set(member, fault);
      // To repeat, the solve must start again at a scale that does not depend on a race.
      if (clock.isRacing || !(fault instanceof OpaqueCosts.TooCoarse)) {
        clock.halt();
      }
    }
  }

  private static void join(Thread thread, Clock clock) {
    boolean interrupted = Thread.interrupted();
    try {
      if (interrupted) {
        clock.budget.reach(Limit.INTERRUPTION);
      }
      thread.join(WAIT_MILLIS);
    } catch (InterruptedException e) {
      interrupted = true;
    } finally {
      if (interrupted) {
        Thread.currentThread().interrupt();
      }
    }
  }
}
