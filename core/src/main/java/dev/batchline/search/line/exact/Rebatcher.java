package dev.batchline.search.line.exact;

import dev.batchline.goal.BestPlans;
import dev.batchline.goal.Feature;
import dev.batchline.goal.Goal;
import dev.batchline.search.anneal.SearchClock;
import dev.batchline.search.line.plan.Candidate;
import dev.batchline.search.line.timing.Evaluator;
import org.jspecify.annotations.Nullable;

/**
 * Gives a plan's order to the exact recursion, which finds its best cuts. That takes microseconds
 * on some lines and longer than any limit on others. So this class measures each call, skips calls
 * during the search if they are slow, and reserves time for one call at the end.
 */
public final class Rebatcher {
  /** The share of the remaining time that one call during the search may take. */
  private static final double ALONG_THE_WAY_SHARE = 0.15;

  /** The most of the time limit to reserve for the last call; less if calls do not finish. */
  private static final double LAST_SHARE = 0.3;

  private static final double UNFINISHED_SHARE = 0.08;

  private static final long LEAST_RESERVE_NANOS = 20_000_000;

  /** What the caller needs to replay the result. */
  private static final long REPLAY_NANOS_A_JOB = 500;

  private final Goal goal;
  private final Evaluator evaluator;
  private final SearchClock clock;
  private @Nullable Candidate tried;
  private boolean finished = true;
  private long longest;

  public Rebatcher(Evaluator evaluator, SearchClock clock) {
    goal = evaluator.space.goal;
    this.evaluator = evaluator;
    this.clock = clock;
  }

  /** Returns the plan, or a better one of the same order. */
  public Candidate batch(Candidate candidate, long until) {
    if (evaluator.space.singles && goal.needsSearch()) {
      return candidate;
    }
    long started = clock.now();
    BestPlans plans = new BestPlans(goal);
    finished = FixedOrder.batch(goal, evaluator.toPlan(candidate), plans, clock.budgetUntil(until));
    Candidate best =
        plans.list().stream().map(evaluator::of).reduce(candidate, Candidate::orBetter);
    evaluator.report(best, clock);
    clock.isPast(until);
    tried = best;

    // The first orders are slow while the code warms up, so they count for less and less.
    longest = Math.max(longest / 2, clock.now() - started);
    return best;
  }

  /** Returns whether the last call ran to its end. */
  public boolean hasFinished() {
    return finished;
  }

  /** Batches a new plan if that leaves most of the time for the search. */
  public Candidate batchIfQuick(Candidate candidate) {
    boolean assembly = !goal.has(Feature.OTHER_LINES);
    long until = clock.after(ALONG_THE_WAY_SHARE);
    // A search that is to repeat cannot decide by the clock.
    boolean quick = clock.isTimed ? finished && longest < (until - clock.now()) / 2 : assembly;
    return quick && isNew(candidate) && !clock.budget.isSpent()
        ? batch(candidate, until)
        : candidate;
  }

  /** Returns when the search must stop for {@link #finish} to have its time. */
  public long lastMoment() {
    if (clock.limit() == SearchClock.NEVER || evaluator.space.singles) {
      return beforeReplay();
    }
    double all = (double) clock.span();
    double needed = 3.0 * (double) longest + Math.min(LEAST_RESERVE_NANOS, all / 50);
    return beforeReplay()
        - (long) (finished ? Math.min(needed, all * LAST_SHARE) : all * UNFINISHED_SHARE);
  }

  public Candidate finish(Candidate candidate) {
    return (isNew(candidate) || !finished) && !clock.isPast(beforeReplay())
        ? batch(candidate, beforeReplay())
        : candidate;
  }

  private boolean isNew(Candidate candidate) {
    return tried == null || candidate.beats(tried);
  }

  private long beforeReplay() {
    return clock.limit() == SearchClock.NEVER
        ? SearchClock.NEVER
        : clock.limit() - Math.min(clock.span() / 10, REPLAY_NANOS_A_JOB * evaluator.space.jobs);
  }
}
