package dev.batchline.search.jobshop;

import dev.batchline.goal.Goal;
import dev.batchline.search.anneal.RoundLengths;
import dev.batchline.search.anneal.RunLength;
import dev.batchline.search.anneal.SearchClock;
import dev.batchline.search.anneal.SearchOptions;
import dev.batchline.search.anneal.SearchThreads;
import dev.batchline.search.anneal.SplitMix;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntConsumer;
import java.util.function.Predicate;

/**
 * The threads of a job shop's search. They work in rounds, and share their best plans after each.
 */
final class Crews {
  /** About what one thread needs for each step. */
  private static final int BYTES_A_STEP = 1000;

  /** The share of worse rules that are taken at first. */
  private static final double RULE_HEAT = 0.05;

  private static final double ORDER_HEAT = 0.3;

  // The same for moves of steps, by the moves that a run has for each.
  private static final double MOST_HEAT = 0.35;
  private static final double HEAT_BY_ROOT_OF_MOVES = 0.004;

  private static final double AMPLE_MOVES_A_PAIR = 20;
  private static final double COOLEST = 0.1;
  private static final double MOVES_A_PAIR_BEFORE_BREEDING = 40;

  final Incumbents best;
  final Urgencies urgencies;
  final Scorer scorer;

  private final Floor floor;
  private final SearchClock clock;
  final long allMoves;

  /** Whether the best plan after a round is shown as progress. */
  boolean shows = true;

  private double nanosAMove = 2000;
  private final List<Crew> crews = new ArrayList<>();
  private final List<RuleWalk> ruleWalks = new ArrayList<>();
  private final List<GraphWalk> graphWalks = new ArrayList<>();
  private final List<Breeder> breeders = new ArrayList<>();
  private final List<TabuSearch> tabuSearches = new ArrayList<>();

  Crews(
      Floor floor, Goal goal, SearchOptions options, SearchClock clock, Predicate<Score> isFinal) {
    this.floor = floor;
    this.clock = clock;
    allMoves = Math.min(options.iterations(), Integer.MAX_VALUE) * RoundLengths.MOVES_AN_ITERATION;
    long room = Runtime.getRuntime().maxMemory() / 3 / BYTES_A_STEP / floor.steps.count;
    SplitMix seeds = new SplitMix(options.seed());
    while (crews.size() < Math.max(1, Math.min(options.threads(), room))) {
      crews.add(new Crew(floor, goal, seeds.next(), clock, isFinal));
    }
    best = new Incumbents(goal);
    scorer = crews.get(0).scorer;
    urgencies = new Urgencies(scorer.tally);
  }

  /** Sets what a moved step adds to the first objective, and ranks the best plan by that. */
  void priceMoves(double price) {
    crews.forEach(crew -> crew.scorer.tally.movePrice = price);
    ScoredPlan plan = best.best();
    if (plan != null) {
      best.replace(scorer.score(plan.plan()));
    }
  }

  /**
   * Returns a run of at most so many moves, and a share of the time that is left or of the
   * iterations.
   *
   * @param effort how many ordinary moves one of its moves counts for
   */
  RunLength share(double share, long effort, long most) {
    long moves = (long) (share * (double) allMoves / (double) effort);
    return clock.isTimed && clock.limit() != SearchClock.NEVER
        ? new RunLength(most, clock.after(share), true, 0)
        : new RunLength(Math.min(most, moves), clock.limit(), false, 0);
  }

  /** Tries the well-known rules. The first is not stopped, so that there is always a plan. */
  void dispatch() {
    List<DispatchRule> rules = DispatchRule.wellKnown(floor.jobs);
    ruleWalks.clear();
    crews.forEach(crew -> ruleWalks.add(new RuleWalk(crew, urgencies, rules.get(0))));
    play(
        thread -> {
          for (int index = thread; index < rules.size(); index += crews.size()) {
            boolean first = index == 0;
            if (first || !crews.get(thread).mustStop()) {
              ruleWalks
                  .get(thread)
                  .consider(rules.get(index), () -> !first && crews.get(thread).mustStop());
            }
          }
        });
  }

  /** Anneals the best dispatch rule so far. */
  void tuneRules(RunLength length) {
    RuleWalk leader =
        ruleWalks.stream().min(Comparator.comparingDouble(RuleWalk::energy)).orElseThrow();
    ruleWalks.forEach(walk -> walk.follow(leader));
    play(
        thread ->
            crews
                .get(thread)
                .annealer
                .run(ruleWalks.get(thread), ruleWalks.get(thread), length, RULE_HEAT));
  }

  /** Moves whole orders on every thread. */
  void moveOrders(ScoredPlan start, Pools pools, RunLength length) {
    play(
        thread -> {
          OrderWalk walk = new OrderWalk(crews.get(thread), pools, start);
          crews.get(thread).annealer.run(walk, walk, length, ORDER_HEAT);
        });
  }

  /** Anneals a plan on every thread, and returns the moves that the first has made. */
  long anneal(ScoredPlan start, RunAim aim, RunLength length) {
    return anneal(List.of(start), aim, length);
  }

  /** Likewise, but the threads take turns among several plans to start from. */
  long anneal(List<ScoredPlan> starts, RunAim aim, RunLength length) {
    // The more moves a run has for each step, the hotter it may start.
    double moves =
        length.timed()
            ? Math.min(
                (double) length.moves(), (double) (length.until() - clock.now()) / nanosAMove)
            : (double) length.moves();
    double heat =
        Math.min(
            MOST_HEAT, HEAT_BY_ROOT_OF_MOVES * Math.sqrt(Math.max(1, moves / floor.free.length)));
    long started = clock.now();
    while (graphWalks.size() < crews.size()) {
      graphWalks.add(new GraphWalk(crews.get(graphWalks.size())));
    }
    long before = crews.get(0).annealer.moved();
    play(
        thread ->
            graphWalks
                .get(thread)
                .run(
                    starts.get(thread % starts.size()),
                    aim,
                    length,
                    heat * cooling(thread, length)));
    long moved = crews.get(0).annealer.moved() - before;
    nanosAMove = (double) (clock.now() - started + 1) / (double) Math.max(1, moved);
    return moved;
  }

  /** Returns whether the shop is small enough, and has been cooled often enough, to breed plans. */
  boolean breeds() {
    double pairs = (double) floor.free.length * floor.free.length;
    return floor.shop.previous() == null
        && !graphWalks.isEmpty()
        && crews.get(0).annealer.moved() > MOVES_A_PAIR_BEFORE_BREEDING * pairs;
  }

  /** Like {@link #anneal}, with a population on every thread. */
  long breed(ScoredPlan start, RunLength length) {
    while (breeders.size() < crews.size()) {
      breeders.add(new Breeder(crews.get(breeders.size()), graphWalks.get(breeders.size())));
    }
    long before = crews.get(0).annealer.moved();
    play(thread -> breeders.get(thread).run(start, length, clock));
    return crews.get(0).annealer.moved() - before;
  }

  /** A small shop has time for many full runs, and heats that differ lead them to other plans. */
  private double cooling(int thread, RunLength length) {
    double pairs = (double) floor.free.length * floor.free.length;
    boolean isOneOfMany = !length.timed() && (double) length.moves() >= AMPLE_MOVES_A_PAIR * pairs;
    return isOneOfMany ? crews.get(thread).random.between(COOLEST, 1) : 1;
  }

  /** Like {@link #anneal}, by tabu search. A turn counts as one move for every hundred steps. */
  long searchByTabu(ScoredPlan start, RunLength length) {
    while (tabuSearches.size() < crews.size()) {
      tabuSearches.add(new TabuSearch(crews.get(tabuSearches.size())));
    }
    int effort = 1 + floor.steps.count / 100;
    long[] turns = new long[crews.size()];
    RunLength run = length.atMost((double) length.moves() / (double) effort);
    play(thread -> turns[thread] = tabuSearches.get(thread).run(start, run, clock));
    return turns[0] * effort;
  }

  private void play(IntConsumer task) {
    crews.forEach(crew -> crew.best.become(best));
    SearchThreads.run(
        crews.size(),
        clock,
        thread -> {
          task.accept(thread);
          crews.get(thread).best.rescoreNewerThan(best, crews.get(thread).scorer);
          return thread;
        });
    crews.forEach(crew -> best.takeFrom(crew.best));
    if (shows) {
      crews.forEach(Crew::report);
    }
  }
}
