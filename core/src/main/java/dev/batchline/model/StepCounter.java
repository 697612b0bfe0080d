package dev.batchline.model;

import java.util.function.DoubleConsumer;
import org.jspecify.annotations.Nullable;

/** Counts the work of one pass over the jobs, and checks the budget now and then. */
public final class StepCounter {
  public final Budget budget;
  private final int jobs;
  private long steps;
  private long nextCheck;
  private @Nullable DoubleConsumer watcher;

  public StepCounter(Budget budget, int jobs) {
    this.budget = budget;
    this.jobs = jobs;
    nextCheck = budget.stepsBetweenChecks();
  }

  /** Counts work done at prefix j, and throws {@link Budget.Spent} if the pass must stop. */
  public void add(long count, int j) {
    steps += count;
    if (steps >= nextCheck) {
      check(j);
    }
  }

  /** Reports that the pass is at prefix j, and throws {@link Budget.Spent} if it must stop. */
  public void check(int j) {
    nextCheck = steps + budget.stepsBetweenChecks();
    budget.check((double) j / jobs);
    if (watcher != null) {
      watcher.accept((double) j / jobs);
    }
  }

  /** Names who is told, at each check, how far the pass has come. */
  public void watch(@Nullable DoubleConsumer newWatcher) {
    watcher = newWatcher;
  }

  public long total() {
    return steps;
  }
}
