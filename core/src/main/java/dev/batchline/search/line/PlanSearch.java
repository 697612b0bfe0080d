package dev.batchline.search.line;

import dev.batchline.Limit;
import dev.batchline.goal.BestPlans;
import dev.batchline.goal.Feature;
import dev.batchline.goal.Goal;
import dev.batchline.goal.LowerBound;
import dev.batchline.goal.Outcome;
import dev.batchline.goal.ValuedPlan;
import dev.batchline.model.Budget;
import dev.batchline.model.JobSort;
import dev.batchline.model.Plan;
import dev.batchline.search.anneal.SearchClock;
import dev.batchline.search.anneal.SearchOptions;
import dev.batchline.search.anneal.SplitMix;
import dev.batchline.search.line.bound.Bounds;
import dev.batchline.search.line.exact.ExhaustiveSearch;
import dev.batchline.search.line.exact.Rebatcher;
import dev.batchline.search.line.plan.Candidate;
import dev.batchline.search.line.plan.SearchSpace;
import dev.batchline.search.line.round.Rounds;
import dev.batchline.search.line.round.StretchSearch;
import dev.batchline.search.line.round.Worker;
import dev.batchline.search.line.start.GreedyBatcher;
import dev.batchline.search.line.start.StartPlans;
import dev.batchline.search.line.timing.Evaluator;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The search for one best plan. It solves the given order, bounds all plans, tries dispatch rules,
 * searches exhaustively if there are few jobs and by annealing otherwise, and cuts the best order
 * exactly. {@link #solve} does all that; a caller that shares its time takes the steps itself.
 */
final class PlanSearch {
  // Each step's share of the time that is left when it starts.
  private static final double FIRST_CUT_SHARE = 0.03;
  private static final double GIVEN_ORDER_SHARE = 0.3;
  private static final double BOUND_SHARE = 0.15;
  private static final double RULES_SHARE = 0.4;

  /** With a choice of machine the given order needs a search too, which is kept short. */
  private static final double GIVEN_ORDER_SEARCH_SHARE = 0.06;

  private static final long GIVEN_ORDER_ITERATIONS = 100;

  /** A good plan lets an exhaustive method prune, and is there if that runs out of time. */
  private static final int ROUNDS_BEFORE_PROOF = 2;

  /** Every thread has a few arrays as long as the plan, so long plans get fewer threads. */
  private static final int MOST_JOBS_OF_ALL_THREADS = 1 << 22;

  private static final long BYTES_A_JOB = 80;

  final SearchClock clock;
  final ExhaustiveSearch exhaustive;

  private final Goal goal;
  private final SearchOptions options;
  private final Evaluator evaluator;
  private final SearchSpace space;
  private final Rebatcher rebatcher;
  private Candidate best;
  private Bounds bounds;
  private @Nullable Long givenOrderValue;
  private @Nullable Rounds rounds;

  /** The method that has shown that no plan beats {@link #best} or, if that is none, exists. */
  private @Nullable String provedBy;

  /** Starts from the given order, cut greedily. */
  PlanSearch(Evaluator evaluator, SearchOptions options, SearchClock clock) {
    this(evaluator, options, clock, greedy(evaluator, clock));
    givenOrderValue = best.isFeasible() ? best.value() : null;
  }

  PlanSearch(Evaluator evaluator, SearchOptions options, SearchClock clock, Candidate start) {
    this.evaluator = evaluator;
    this.options = options;
    this.clock = clock;
    space = evaluator.space;
    goal = space.goal;
    rebatcher = new Rebatcher(evaluator, clock);
    exhaustive = new ExhaustiveSearch(space);
    bounds = Bounds.atTimeZero(goal).atLeast(evaluator.enough);
    best = start;
    evaluator.report(best, clock);
  }

  private static Candidate greedy(Evaluator evaluator, SearchClock clock) {
    int jobs = evaluator.space.jobs;
    return new GreedyBatcher(evaluator, clock)
        .best(JobSort.given(jobs), jobs, false, clock.after(FIRST_CUT_SHARE));
  }

  Resequencer.Resequenced solve() {
    try {
      solveGivenOrder();
      prepare(true);
      if (exhaustive.isWorthTrying()) {
        anneal(ROUNDS_BEFORE_PROOF);
        prove(exhaustive.isSure() ? 1 : 0.5);
      }
      anneal(Integer.MAX_VALUE);
      finish();
    } catch (Budget.Spent | OutOfMemoryError e) {
      clock.budget.reach(Limit.MEMORY);
    }
    return found();
  }

  /** Takes only the steps that are sure to be short: it cuts no order exactly. */
  void improveBriefly() {
    try {
      prepare(true);
      while (rounds != null && !isProved() && !rounds.areOver() && !clock.isPast(clock.limit())) {
        best = rounds.play(best, clock.limit(), Long.MAX_VALUE);
      }
      if (exhaustive.isSure()) {
        prove(1);
      }
    } catch (Budget.Spent | OutOfMemoryError e) {
      clock.budget.reach(Limit.MEMORY);
    }
  }

  void solveGivenOrder() {
    if (goal.has(Feature.MACHINE_CHOICE) && goal.has(Feature.FREE_ORDER)) {
      long iterations = Math.min(options.iterations(), GIVEN_ORDER_ITERATIONS);
      SearchOptions brief = new SearchOptions(space.jobs, options.seed(), iterations, 1);
      SearchClock own = clock.part(false, true, 0);
      own.allowUntil(
          clock.after(exhaustive.isSure() ? GIVEN_ORDER_SHARE : GIVEN_ORDER_SEARCH_SHARE));
      Evaluator given = new Evaluator(new SearchSpace(goal.inGivenOrder()));
      ValuedPlan plan = new PlanSearch(given, brief, own).solve().outcome().best();
      best = plan == null ? best : best.orBetter(evaluator.of(plan));
    } else {
      best = rebatcher.batch(best, clock.after(goal.needsSearch() ? GIVEN_ORDER_SHARE : 1));
      provedBy = !goal.needsSearch() && rebatcher.hasFinished() ? Resequencer.NAME : null;
    }
    givenOrderValue = best.isFeasible() ? best.value() : null;
  }

  /** Finds the bounds and, if asked to, a plan to start from by the dispatch rules. */
  void prepare(boolean dispatches) {
    if (isProved()) {
      return;
    }
    Bounds found = Bounds.of(evaluator, clock, clock.after(BOUND_SHARE));
    provedBy = found == null ? Resequencer.NAME : null;
    bounds = found == null ? bounds : found.atLeast(evaluator.enough);
    if (isProved() || !goal.needsSearch() || clock.isPast(clock.limit())) {
      return;
    }
    List<Worker> workers = newWorkers(exhaustive.isSure() ? 1 : options.threads());
    if (goal.has(Feature.FREE_ORDER) && dispatches) {
      List<Evaluator> evaluators = workers.stream().map(worker -> worker.evaluator).toList();
      best = StartPlans.best(evaluators, best, bounds, clock, clock.after(RULES_SHARE));
    }
    rounds = new Rounds(workers, clock, bounds, options.iterations(), best);
  }

  private List<Worker> newWorkers(int threads) {
    int most = Math.max(1, MOST_JOBS_OF_ALL_THREADS / space.jobs);
    if (StretchSearch.suits(space)) {
      most = Math.min(most, 1 + Rounds.movable(space) / (4 * StretchSearch.length(space)));
    }
    int count = Math.min(threads, most);
    while (count > 1 && !clock.budget.hasRoom(BYTES_A_JOB * space.jobs * count)) {
      count /= 2;
    }
    clock.budget.reserve(BYTES_A_JOB * space.jobs * count);
    SplitMix seeds = new SplitMix(options.seed());
    List<Worker> workers = new ArrayList<>();
    for (int thread = 0; thread < count; thread++) {
      workers.add(
          new Worker(
              thread == 0 ? evaluator : new Evaluator(space, evaluator.enough),
              seeds.next(),
              clock));
    }
    return workers;
  }

  /** Searches exhaustively for this share of the time left. */
  void prove(double share) {
    if (isProved() || clock.isPast(clock.limit())) {
      return;
    }
    BestPlans plans = new BestPlans(goal);
    plans.offer(bestPlan());
    boolean complete = exhaustive.search(plans, clock, clock.after(share));
    plans.list().forEach(plan -> best = best.orBetter(evaluator.of(plan)));
    evaluator.report(best, clock);
    provedBy = complete ? exhaustive.name() : null;
  }

  void anneal(int mostRounds) {
    for (int round = 0; round < mostRounds; round++) {
      if (playRound(Long.MAX_VALUE) == 0) {
        return;
      }
    }
  }

  /** Anneals once, and returns the number of moves that this has cost; 0 if nothing is left. */
  long playRound(long mostMoves) {
    if (rounds == null || isProved()) {
      return 0;
    }
    best = rebatcher.batchIfQuick(best);
    long until = rebatcher.lastMoment();
    if (isProved() || rounds.areOver() || clock.isPast(until)) {
      return 0;
    }
    best = rounds.play(best, until, mostMoves);
    return rounds.lastLength();
  }

  void finish() {
    if (!isProved()) {
      best = rebatcher.finish(best);
    }
  }

  boolean isProved() {
    return provedBy != null || bounds.areMetBy(best);
  }

  Candidate best() {
    return best;
  }

  /** Returns a first value that no plan is below. */
  long bound() {
    return isProved() && best.isFeasible() ? best.value() : bounds.value();
  }

  Plan plan() {
    return evaluator.toPlan(best);
  }

  private @Nullable ValuedPlan bestPlan() {
    return best.isFeasible() ? new ValuedPlan(plan(), best.value(), best.thenValue()) : null;
  }

  @Nullable Long givenOrderValue() {
    return goal.has(Feature.FREE_ORDER) || !best.isFeasible()
        ? givenOrderValue
        : Long.valueOf(best.value());
  }

  /** Is only for a search in which no first value counts as {@link Evaluator#enough}. */
  Resequencer.Resequenced found() {
    Outcome outcome =
        isProved()
            ? Outcome.proved(goal, bestPlan(), provedBy == null ? Resequencer.NAME : provedBy)
            : Outcome.unproved(goal, bestPlan(), Resequencer.NAME)
                .atLeast(new LowerBound(goal, bounds.value()));
    return new Resequencer.Resequenced(outcome, givenOrderValue());
  }
}
