package dev.batchline.search;

import dev.batchline.Line;
import dev.batchline.dp.Batcher;
import dev.batchline.goal.Goal;
import dev.batchline.goal.Outcome;
import dev.batchline.goal.ValuedPlan;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Batches a plan's order exactly. That takes microseconds on some lines and may not end on others,
 * so it keeps track of how long it has taken, and holds back enough time for the last order.
 */
final class Rebatcher {
  /** Of the time left, for one order along the way. */
  private static final double ALONG_THE_WAY_SHARE = 0.15;

  /** Of all the time, for the last order: at most, and if no order could be finished anyway. */
  private static final double LAST_SHARE = 0.3;

  private static final double HOPELESS_SHARE = 0.08;

  private static final long LEAST_RESERVE_NANOS = 20_000_000;

  /** What the caller needs to replay the result. */
  private static final long REPLAY_NANOS_A_JOB = 500;

  /** What a reordered job has besides its machine times. */
  private static final int OTHER_COLUMNS = 12;

  private final Goal goal;
  private final Judge judge;
  private final Clock clock;
  private @Nullable Candidate tried;
  private boolean finished = true;
  private long longest;

  Rebatcher(Goal goal, Judge judge, Clock clock) {
    this.goal = goal;
    this.judge = judge;
    this.clock = clock;
  }

  /** Returns the plan, or a better one of the same order. */
  Candidate batch(Candidate candidate, long until) {
    if (judge.floor.singles) {
      return candidate;
    }
    long started = clock.now();
    int[] order = Slots.order(candidate.slots);
    Outcome outcome = solve(order, until);
    ValuedPlan plan = outcome == null ? null : outcome.best();
    Candidate best =
        plan == null
            ? candidate
            : candidate.orBetter(judge.value(Slots.cut(order, plan.plan().ends)));
    clock.found(best);
    clock.isPast(until);
    tried = best;
    finished = outcome != null && outcome.isProved();
    // The first orders are slow while the code warms up, so they count for less and less.
    longest = Math.max(longest / 2, clock.now() - started);
    return best;
  }

  /** Returns null if the heap has no room for the jobs in another order. */
  private @Nullable Outcome solve(int[] order, long until) {
    boolean given = IntStream.range(0, order.length).allMatch(at -> order[at] == at);
    long bytes = (long) Long.BYTES * order.length * (goal.instance().time.length + OTHER_COLUMNS);
    return given || clock.budget.hasRoom(bytes)
        ? Batcher.solve(given ? goal.inGivenOrder() : goal.select(order), clock.budgetUntil(until))
        : null;
  }

  /** Batches a new plan if that leaves most of the time for the search. */
  Candidate batchIfQuick(Candidate candidate) {
    boolean assembly = judge.floor.instance.shop.line() == Line.ASSEMBLY;
    long until = clock.after(ALONG_THE_WAY_SHARE);
    // A search that is to repeat cannot decide by the clock.
    boolean quick = clock.isRacing ? finished && longest < (until - clock.now()) / 2 : assembly;
    return quick && isNew(candidate) && !clock.budget.isSpent()
        ? batch(candidate, until)
        : candidate;
  }

  /** Returns when the search must stop for {@link #finish} to have its time. */
  long lastMoment() {
    if (clock.limit == Clock.NEVER || judge.floor.singles) {
      return beforeReplay();
    }
    double all = (double) clock.limit;
    double needed = 3.0 * (double) longest + Math.min(LEAST_RESERVE_NANOS, all / 50);
    return beforeReplay()
        - (long) (finished ? Math.min(needed, all * LAST_SHARE) : all * HOPELESS_SHARE);
  }

  Candidate finish(Candidate candidate) {
    return (isNew(candidate) || !finished) && !clock.isPast(beforeReplay())
        ? batch(candidate, beforeReplay())
        : candidate;
  }

  private boolean isNew(Candidate candidate) {
    return tried == null || candidate.beats(tried);
  }

  private long beforeReplay() {
    return clock.limit == Clock.NEVER
        ? Clock.NEVER
        : clock.limit - Math.min(clock.limit / 10, REPLAY_NANOS_A_JOB * judge.floor.jobs);
  }
}
