package dev.batchline.dp.relax;

import dev.batchline.Limit;
import dev.batchline.dp.state.Pass;
import dev.batchline.goal.Feature;
import dev.batchline.goal.Goal;
import dev.batchline.goal.LowerBound;
import dev.batchline.goal.Outcome;
import dev.batchline.goal.PlanTimes;
import dev.batchline.goal.ValuedPlan;
import dev.batchline.model.Budget;
import dev.batchline.model.SideBySide;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Watches the pace of an exact pass, and runs a {@link RisingBound} if it may not end in time. Any
 * doubt is enough where a thread is idle. Where the bound would take a thread from the pass, and so
 * could cost it the proof, the pass must be far too slow. The pass learns nothing from the bound,
 * so what it proves does not depend on threads.
 */
public final class StoppedBound {
  private static final String NAME = "guided-plan";

  /** The pace is taken over this part of the time at hand. */
  private static final int LOOKS = 40;

  /** A pass that has run this long may well be interrupted, so it gets a brief bound beside it. */
  private static final long LONG_NANOS = 10_000_000_000L;

  private static final long BRIEF_NANOS = 2_000_000_000L;

  /** A pass gives up a thread if it needs so many times the time left. */
  private static final double HOPELESS = 3;

  private static final double CLOSE = 0.2;

  /** Below this, a second thread is not worth starting. */
  private static final int JOBS_WORTH_THREADS = 1_000;

  private final Pass pass;
  private final boolean on;
  private final boolean usesSecondThread;
  private final RisingBound rising = new RisingBound();
  private long started = -1;
  private long nanos;
  private long lastLook;
  private double lastFraction;

  /** The budget of the latest run of the bound. */
  private @Nullable Budget risingBudget;

  /** Whether the bound has been given all the time left. */
  private boolean isLate;

  /** Takes whether the pass can use a second thread itself. */
  public StoppedBound(Pass pass, boolean usesSecondThread) {
    this.pass = pass;
    this.usesSecondThread = usesSecondThread;
    on = SegmentRelaxation.applies(pass) && pass.budget.reached() == null;
  }

  /** Runs the exact pass, and returns its outcome once the second thread too has stopped. */
  public Outcome watch(Supplier<Outcome> exact) {
    pass.steps.watch(on ? this::look : null);
    try {
      return exact.get();
    } finally {
      stopWatching();
    }
  }

  private void stopWatching() {
    pass.steps.watch(null);
    if (pass.background != null && risingBudget != null) {
      risingBudget.reach(Limit.INTERRUPTION);
      try {
        pass.budget.await(pass.background);
      } catch (ExecutionException e) {
        throw SideBySide.faultBehind(e);
      }
    }
  }

  /**
   * Returns whether the plan and bound are so close that no time past the limit should be spent.
   */
  public boolean isClose() {
    return !pass.goal.has(Feature.BATCH_COSTS) && rising.isWithin(CLOSE);
  }

  /** Returns an unproved outcome with the bound, and with the guided plan if that is better. */
  public Outcome addTo(Outcome outcome) {
    if (!on || outcome.isProved()) {
      return outcome;
    }
    if (!isClose() && pass.budget.reached() == Limit.MEMORY) {
      prepare(Math.min(pass.budget.remainingNanos(), BRIEF_NANOS)).run();
    }
    if (rising.bound == RisingBound.NO_BOUND) {
      return outcome;
    }
    Goal goal = pass.goal;
    ValuedPlan plan = rising.best;
    if (plan != null && (goal.second() != null || goal.first().batches() != null)) {
      plan = PlanTimes.valued(goal, plan.plan());
    }
    Outcome better =
        plan != null && plan.beats(outcome.best())
            ? Outcome.unproved(goal, plan, NAME).atLeast(outcome.bound())
            : outcome;
    pass.pruning.fired(SegmentRelaxation.SCOPE);
    return better.atLeast(new LowerBound(goal, rising.bound));
  }

  private void look(double fraction) {
    if (isLate || (pass.background != null && !pass.background.isDone())) {
      return;
    }
    long now = pass.budget.elapsedNanos();
    if (started < 0) {
      // Short passes end before the first look, and so never read the clock.
      started = now;
      lastLook = now;
      lastFraction = fraction;
      nanos = pass.budget.remainingNanos();
    }
    if (now - lastLook <= Math.min(LONG_NANOS, nanos) / LOOKS) {
      return;
    }
    // A method that has begun another pass over the jobs tells nothing of its pace.
    double needed =
        fraction < lastFraction
            ? 0
            : nanosToFinish(now - lastLook, fraction - lastFraction, fraction);
    lastLook = now;
    lastFraction = fraction;
    long spent = now - started;
    long left = Math.max(0, nanos - spent);
    boolean isHopeless =
        Math.min(needed, nanosToFinish(spent, fraction, fraction)) > HOPELESS * (double) left;
    if (pass.threads == 1 || pass.instance.jobs < JOBS_WORTH_THREADS) {
      isLate = isHopeless && left < spent;
      if (isLate) {
        prepare(left).run();
      }
      return;
    }
    // The less time is left, the less doubt it takes.
    boolean isInDoubt = needed > (double) left * (double) left / (double) nanos;
    // The first looks see a cold JVM, and say little.
    isLate = usesSecondThread ? isHopeless && spent > nanos / 8 : isInDoubt;
    if (isLate) {
      runBeside(left);
    } else if (pass.background == null
        && (spent > LONG_NANOS || (left < spent && needed > (double) left))) {
      runBeside(Math.min(nanos / 8, BRIEF_NANOS));
    }
  }

  private void runBeside(long partNanos) {
    ExecutorService thread = Executors.newSingleThreadExecutor();
    pass.background = thread.submit(prepare(partNanos));
    thread.shutdown();
  }

  /** Counts a pass that stayed at one prefix as having done one job. */
  private double nanosToFinish(long took, double gained, double fraction) {
    return (double) took * (1 - fraction) / Math.max(gained, 1.0 / pass.instance.jobs);
  }

  /** The bound's goal has the job costs alone, so that no plug-in's code runs on another thread. */
  private Runnable prepare(long partNanos) {
    risingBudget = pass.budget.part(partNanos, fraction -> {});
    Pass jobCosts = new Pass(new Goal(pass.instance, pass.costs, null), risingBudget, pass.pruning);
    return () -> rising.run(jobCosts);
  }
}
