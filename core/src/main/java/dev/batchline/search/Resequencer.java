package dev.batchline.search;

import dev.batchline.Limit;
import dev.batchline.cost.Costs;
import dev.batchline.dp.Batcher;
import dev.batchline.goal.Feature;
import dev.batchline.goal.Goal;
import dev.batchline.goal.LowerBound;
import dev.batchline.goal.Outcome;
import dev.batchline.goal.ValuedPlan;
import dev.batchline.model.Budget;
import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleConsumer;
import java.util.function.LongConsumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Chooses the order as well as the batches. It batches the given order, bounds all orders, tries
 * dispatch rules, searches exhaustively if there are few jobs and by annealing otherwise, and
 * batches the best order exactly.
 */
public final class Resequencer {
  /** The best plan with a bound over all orders, and the best value of the given order, if any. */
  public record Found(Outcome outcome, @Nullable Long givenOrderValue) {}

  private static final String NAME = "annealing";

  // Each step's share of the time that is left when it starts.
  private static final double FIRST_CUT_SHARE = 0.03;
  private static final double GIVEN_ORDER_SHARE = 0.3;
  private static final double BOUND_SHARE = 0.15;
  private static final double RULES_SHARE = 0.4;

  /** Up to so many jobs, a proof may take all of the time and not just half. */
  private static final int SURE_SUBSETS = 12;

  private static final int SURE_PERMUTATIONS = 7;

  /** A good plan lets an exhaustive method prune, and is there if that runs out of time. */
  private static final int ROUNDS_BEFORE_PROOF = 2;

  /** Every thread has a few arrays as long as the plan, so long plans get fewer threads. */
  private static final int MOST_JOBS_OF_ALL_THREADS = 1 << 22;

  private static final long BYTES_A_JOB = 80;

  private final Goal goal;
  private final SearchOptions options;
  private final Clock clock;
  private final Judge judge;
  private final Floor floor;
  private final Rebatcher rebatcher;
  private Candidate best;

  private Resequencer(Goal goal, SearchOptions options, Clock clock, Judge judge) {
    this.goal = goal;
    this.options = options;
    this.clock = clock;
    this.judge = judge;
    floor = judge.floor;
    rebatcher = new Rebatcher(goal, judge, clock);
    int[] given = Ranking.given(floor.jobs);
    best = new Cutter(judge, clock).best(given, floor.jobs, clock.after(FIRST_CUT_SHARE));
    clock.found(best);
  }

  /** Searches, and tells the listeners on this thread of the share done and the best value. */
  public static Found solve(
      Goal goal, SearchOptions options, Budget budget, DoubleConsumer progress, LongConsumer best) {
    if (!goal.has(Feature.FREE_ORDER)) {
      Outcome only = Batcher.solve(goal, budget);
      return new Found(only, valueOf(only.best()));
    }
    Clock clock = new Clock(budget, options.iterations() == Long.MAX_VALUE, progress, best);
    Resequencer search;
    try {
      Judge judge = new Judge(new Floor(goal.instance(), options.keepFirst()), goal);
      if (judge.rules.areImpossible()) {
        return new Found(Outcome.infeasible(goal, NAME), null);
      }
      search = new Resequencer(goal, options, clock, judge);
    } catch (OutOfMemoryError e) {
      budget.reach(Limit.MEMORY);
      return givenOrderOnly(goal, budget);
    }
    return search.run();
  }

  /** What the given order proves says nothing about the others. */
  private static Found givenOrderOnly(Goal goal, Budget budget) {
    ValuedPlan given = Batcher.solve(goal.inGivenOrder(), budget).best();
    LowerBound bound = new LowerBound(goal, atTimeZero(goal));
    return new Found(Outcome.unproved(goal, given, NAME).atLeast(bound), valueOf(given));
  }

  private static @Nullable Long valueOf(@Nullable ValuedPlan plan) {
    return plan == null ? null : plan.value();
  }

  /** Returns a bound that needs no memory. */
  private static long atTimeZero(Goal goal) {
    Costs costs = goal.costs();
    return IntStream.range(0, goal.instance().jobs)
        .mapToLong(job -> costs.cost(job, 0))
        .reduce(costs.empty(), costs::combine);
  }

  private Found run() {
    Long givenOrderValue = best.isFeasible() ? best.value : null;
    Bounds bounds = null;
    try {
      best = rebatcher.batch(best, clock.after(GIVEN_ORDER_SHARE));
      givenOrderValue = best.isFeasible() ? best.value : null;
      bounds = Relaxation.of(judge, clock, clock.after(BOUND_SHARE));
      return new Found(
          bounds == null ? Outcome.infeasible(goal, NAME) : search(bounds), givenOrderValue);
    } catch (Budget.Spent | OutOfMemoryError e) {
      clock.budget.reach(Limit.MEMORY);
      return new Found(
          unproved(bounds == null ? atTimeZero(goal) : bounds.value()), givenOrderValue);
    }
  }

  private Outcome search(Bounds bounds) {
    if (bounds.areMetBy(best)) {
      return proved(NAME);
    }
    if (clock.isPast(clock.limit)) {
      return unproved(bounds.value());
    }
    boolean subsets = Subsets.suit(floor);
    boolean sure = floor.jobs <= (subsets ? SURE_SUBSETS : SURE_PERMUTATIONS);
    List<Worker> workers = hire(sure ? 1 : options.threads());
    best = Starts.best(workers, best, bounds, clock, clock.after(RULES_SHARE));
    Rounds rounds = new Rounds(workers, clock, bounds, options.iterations(), best);
    if (subsets || Permutations.suit(floor)) {
      anneal(rounds, bounds, ROUNDS_BEFORE_PROOF);
      if (!bounds.areMetBy(best)) {
        long until = clock.after(sure ? 1 : 0.5);
        Proof proof =
            subsets
                ? Subsets.search(judge, best, clock, until)
                : Permutations.search(goal, judge, best, clock, until);
        best = proof.best();
        if (proof.complete()) {
          return proved(subsets ? Subsets.NAME : Permutations.NAME);
        }
      }
    }
    anneal(rounds, bounds, Integer.MAX_VALUE);
    if (!bounds.areMetBy(best)) {
      best = rebatcher.finish(best);
    }
    return bounds.areMetBy(best) ? proved(NAME) : unproved(bounds.value());
  }

  private List<Worker> hire(int threads) {
    int most = Math.max(1, MOST_JOBS_OF_ALL_THREADS / floor.jobs);
    if (Sweep.suits(floor)) {
      most = Math.min(most, 1 + (floor.jobs - floor.kept) / (4 * Sweep.STRETCH));
    }
    int count = Math.min(threads, most);
    while (count > 1 && !clock.budget.hasRoom(BYTES_A_JOB * floor.jobs * count)) {
      count /= 2;
    }
    clock.budget.reserve(BYTES_A_JOB * floor.jobs * count);
    Dice seeds = new Dice(options.seed());
    List<Worker> workers = new ArrayList<>();
    for (int member = 0; member < count; member++) {
      workers.add(new Worker(member == 0 ? judge : new Judge(floor, goal), seeds.next(), clock));
    }
    return workers;
  }

  private void anneal(Rounds rounds, Bounds bounds, int mostRounds) {
    for (int round = 0; round < mostRounds && !bounds.areMetBy(best); round++) {
      best = rebatcher.batchIfQuick(best);
      long until = rebatcher.lastMoment();
      if (bounds.areMetBy(best) || rounds.areOver() || clock.isPast(until)) {
        return;
      }
      best = rounds.play(best, until);
    }
  }

  private Outcome proved(String method) {
    return Outcome.proved(goal, bestPlan(), method);
  }

  private @Nullable ValuedPlan bestPlan() {
    return best.isFeasible()
        ? new ValuedPlan(Slots.toPlan(best.slots), best.value, best.thenValue)
        : null;
  }

  private Outcome unproved(long bound) {
    if (!clock.budget.isSpent()) {
      clock.budget.reach(clock.isRacing || clock.wasCutShort() ? Limit.TIME : Limit.ITERATIONS);
    }
    return Outcome.unproved(goal, bestPlan(), NAME).atLeast(new LowerBound(goal, bound));
  }
}
