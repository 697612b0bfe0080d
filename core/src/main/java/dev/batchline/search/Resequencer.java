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
import dev.batchline.search.anneal.Rounds;
import dev.batchline.search.anneal.StretchSearch;
import dev.batchline.search.anneal.Worker;
import dev.batchline.search.bound.Bounds;
import dev.batchline.search.exact.OrderEnumeration;
import dev.batchline.search.exact.Proof;
import dev.batchline.search.exact.Rebatcher;
import dev.batchline.search.exact.SubsetRecursion;
import dev.batchline.search.plan.Candidate;
import dev.batchline.search.plan.Evaluator;
import dev.batchline.search.plan.JobSort;
import dev.batchline.search.plan.SearchClock;
import dev.batchline.search.plan.SearchSpace;
import dev.batchline.search.plan.Slots;
import dev.batchline.search.plan.SplitMix;
import dev.batchline.search.start.GreedyBatcher;
import dev.batchline.search.start.StartPlans;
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
  private final SearchClock clock;
  private final Evaluator evaluator;
  private final SearchSpace space;
  private final Rebatcher rebatcher;
  private Candidate best;

  private Resequencer(Goal goal, SearchOptions options, SearchClock clock, Evaluator evaluator) {
    this.goal = goal;
    this.options = options;
    this.clock = clock;
    this.evaluator = evaluator;
    space = evaluator.space;
    rebatcher = new Rebatcher(evaluator, clock);
    int[] given = JobSort.given(space.jobs);
    best =
        new GreedyBatcher(evaluator, clock).best(given, space.jobs, clock.after(FIRST_CUT_SHARE));
    clock.found(best);
  }

  /** Searches, and tells the listeners on this thread of the share done and the best value. */
  public static Found solve(
      Goal goal, SearchOptions options, Budget budget, DoubleConsumer progress, LongConsumer best) {
    if (!goal.has(Feature.FREE_ORDER)) {
      Outcome only = Batcher.solve(goal, budget);
      return new Found(only, valueOf(only.best()));
    }
    SearchClock clock =
        new SearchClock(budget, options.iterations() == Long.MAX_VALUE, progress, best);
    Resequencer search;
    try {
      Evaluator evaluator = new Evaluator(new SearchSpace(goal, options.keepFirst()));
      if (evaluator.rules.areImpossible()) {
        return new Found(Outcome.infeasible(goal, NAME), null);
      }
      search = new Resequencer(goal, options, clock, evaluator);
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
    IntStream jobs = IntStream.range(0, goal.instance().jobs);
    return jobs.mapToLong(job -> costs.cost(job, 0)).reduce(costs.empty(), costs::combine);
  }

  private Found run() {
    Long givenOrderValue = best.isFeasible() ? best.value() : null;
    Bounds bounds = null;
    try {
      best = rebatcher.batch(best, clock.after(GIVEN_ORDER_SHARE));
      givenOrderValue = best.isFeasible() ? best.value() : null;
      bounds = Bounds.of(evaluator, clock, clock.after(BOUND_SHARE));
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
    boolean subsets = SubsetRecursion.suit(space);
    boolean sure = space.jobs <= (subsets ? SURE_SUBSETS : SURE_PERMUTATIONS);
    List<Worker> workers = newWorkers(sure ? 1 : options.threads());
    List<Evaluator> evaluators = workers.stream().map(worker -> worker.evaluator).toList();
    best = StartPlans.best(evaluators, best, bounds, clock, clock.after(RULES_SHARE));
    Rounds rounds = new Rounds(workers, clock, bounds, options.iterations(), best);
    if (subsets || OrderEnumeration.suit(space)) {
      anneal(rounds, bounds, ROUNDS_BEFORE_PROOF);
      if (!bounds.areMetBy(best)) {
        long until = clock.after(sure ? 1 : 0.5);
        Proof proof =
            subsets
                ? SubsetRecursion.search(evaluator, best, clock, until)
                : OrderEnumeration.search(evaluator, best, clock, until);
        best = proof.best();
        if (proof.complete()) {
          return proved(subsets ? SubsetRecursion.NAME : OrderEnumeration.NAME);
        }
      }
    }
    anneal(rounds, bounds, Integer.MAX_VALUE);
    if (!bounds.areMetBy(best)) {
      best = rebatcher.finish(best);
    }
    return bounds.areMetBy(best) ? proved(NAME) : unproved(bounds.value());
  }

  private List<Worker> newWorkers(int threads) {
    int most = Math.max(1, MOST_JOBS_OF_ALL_THREADS / space.jobs);
    if (StretchSearch.suits(space)) {
      most = Math.min(most, 1 + (space.jobs - space.kept) / (4 * StretchSearch.STRETCH));
    }
    int count = Math.min(threads, most);
    while (count > 1 && !clock.budget.hasRoom(BYTES_A_JOB * space.jobs * count)) {
      count /= 2;
    }
    clock.budget.reserve(BYTES_A_JOB * space.jobs * count);
    SplitMix seeds = new SplitMix(options.seed());
    List<Worker> workers = new ArrayList<>();
    for (int thread = 0; thread < count; thread++) {
      workers.add(new Worker(thread == 0 ? evaluator : new Evaluator(space), seeds.next(), clock));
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
        ? new ValuedPlan(Slots.toPlan(best.slots()), best.value(), best.thenValue())
        : null;
  }

  private Outcome unproved(long bound) {
    if (!clock.budget.isSpent()) {
      clock.budget.reach(clock.isTimed || clock.wasCutShort() ? Limit.TIME : Limit.ITERATIONS);
    }
    return Outcome.unproved(goal, bestPlan(), NAME).atLeast(new LowerBound(goal, bound));
  }
}
