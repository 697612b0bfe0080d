package dev.batchline.search.anneal;

import dev.batchline.cost.OpaqueCosts;
import dev.batchline.model.SideBySide;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;

/** Runs the tasks of a search side by side, and stops them all if one fails. */
public final class SearchThreads {
  private SearchThreads() {}

  /**
   * Returns the result for each item once every task has ended, or throws the first one's fault.
   */
  public static <T, R> List<R> map(
      List<T> items, int threads, SearchClock clock, Function<T, R> task) {
    return SideBySide.map(items, threads, clock.budget, item -> attempt(task, item, clock));
  }

  /** Runs a task for each number below {@code count}, each on a thread of its own. */
  public static <R> List<R> run(int count, SearchClock clock, Function<Integer, R> task) {
    return map(IntStream.range(0, count).boxed().toList(), count, clock, task);
  }

  private static <T, R> R attempt(Function<T, R> task, T item, SearchClock clock) {
    try {
      return task.apply(item);
    } catch (RuntimeException | Error fault) {
      // To repeat, the solve must start again at a scale that does not depend on a race.
      if (clock.isTimed || !(fault instanceof OpaqueCosts.TooCoarse)) {
        clock.halt();
      }
      throw fault;
    }
  }
}
