package dev.batchline.search.line.round;

import dev.batchline.search.anneal.Annealer;
import dev.batchline.search.anneal.MoveSelector;
import dev.batchline.search.anneal.Population;
import dev.batchline.search.anneal.RunLength;
import dev.batchline.search.anneal.SearchClock;
import dev.batchline.search.anneal.SplitMix;
import dev.batchline.search.line.bound.Bounds;
import dev.batchline.search.line.bound.Bounds.RoundAim;
import dev.batchline.search.line.move.MoveKind;
import dev.batchline.search.line.move.Moves;
import dev.batchline.search.line.plan.Candidate;
import dev.batchline.search.line.plan.SearchSpace;
import dev.batchline.search.line.plan.Slots;
import dev.batchline.search.line.sequence.EnergyWeights;
import dev.batchline.search.line.sequence.Surroundings;
import dev.batchline.search.line.sequence.TailEstimate;
import dev.batchline.search.line.sequence.WorkingPlan;
import dev.batchline.search.line.timing.Evaluator;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;

/** One thread's share of the search, and what it has learnt from round to round. */
public final class Worker {
  private static final double HOTTEST = 0.4;
  private static final double HEAT_BY_ROOT_OF_MOVES = 0.002;

  private static final double HEAT_SPREAD = 4;

  /** A run that is long for its plan can afford to melt the costly first batches too. */
  private static final double HEAT_BY_MOVES_A_PAIR = 0.01;

  /** A cool run has so many times less heat. It refines the best plan, which a hot one leaves. */
  private static final double COOLER = 12;

  /** Which of the two pays depends on the problem, so each gain shifts the odds by this much. */
  private static final double LEARNING = 0.3;

  private static final double LEAST_CHANCE = 0.2;

  /** The share of a round that anneals the whole plan; windows get the rest. */
  private static final double WHOLE_SHARE = 0.7;

  /** A round with fewer moves for each pair of jobs needs them all for the whole plan. */
  private static final double FEWEST_FOR_WINDOWS = 8;

  /** In one oven whose batches hold no more jobs on average, regrouping takes most of a round. */
  private static final int LARGEST_TO_REGROUP = 8;

  private static final double SHARE_BEFORE_REGROUPING = 0.25;
  private static final double REGROUPING_MOVES_A_PAIR = 10;

  private static final double LEVEL_UNTIL = 0.7;
  private static final double LEVEL_STEPS = 8;
  private static final double MARGIN_UNTIL = 0.9;
  private static final double MARGIN_STEPS = 16;

  // Once a small plan has been cooled often, a population gains more than further coolings.
  private static final double MOVES_A_PAIR_BEFORE_BREEDING = 100;
  private static final int MOST_JOBS_TO_BREED = 100;
  private static final int MEMBERS = 32;
  private static final double FOUNDER_MOVES_A_PAIR = 3;
  private static final double FOUNDER_HEAT = 0.2;
  private static final double CHILD_MOVES_A_PAIR = 1.5;
  private static final double CHILD_HEAT = 0.0005;

  public final Evaluator evaluator;
  final SplitMix random;
  final Annealer annealer;
  final MoveSelector<MoveKind> selector;

  private final SearchSpace space;
  private final SearchClock clock;
  private final Map<RoundAim, EnergyWeights> weights = new EnumMap<>(RoundAim.class);
  private final Population<Candidate> population;
  private double coolChance = 0.5;
  private long longestRound;

  public Worker(Evaluator evaluator, long seed, SearchClock clock) {
    this.evaluator = evaluator;
    this.clock = clock;
    space = evaluator.space;
    random = new SplitMix(seed);
    population =
        new Population<>(
            MEMBERS,
            random,
            Candidate::beats,
            (one, other) -> Crossover.distance(one.slots(), other.slots()));
    int positions = StretchSearch.suits(space) ? StretchSearch.length(space) : space.jobs;
    selector = MoveKind.selector(space, positions / space.sequences);
    annealer =
        new Annealer(
            random, clock, evaluator.isOpaque() ? 128 : 1 + 32768 / (4 + evaluator.timer.width));
  }

  EnergyWeights weights(RoundAim aim) {
    return weights.computeIfAbsent(aim, key -> new EnergyWeights(evaluator, key, clock));
  }

  /** Returns the share of uphill moves to begin with: the more time to cool, the hotter. */
  double heat(double movesAJob) {
    double hottest = Math.min(HOTTEST, HEAT_BY_ROOT_OF_MOVES * Math.sqrt(Math.max(1, movesAJob)));
    return random.between(hottest / HEAT_SPREAD, hottest);
  }

  /**
   * Returns how many leading positions annealing leaves alone. In one sequence for several machines
   * the batches of kept jobs interleave, which no move allows for.
   */
  static int frozen(SearchSpace space, long[] slots) {
    int end = space.machineOf(0) == SearchSpace.ANY_MACHINE ? slots.length : 0;
    while (end > 0 && Slots.job(slots[end - 1]) >= space.kept) {
      end--;
    }
    return end == 0 ? 0 : Slots.end(slots, end - 1);
  }

  /** Anneals the whole plan and then parts of it, and returns the best plan seen. */
  Candidate anneal(
      Candidate start, RoundAim aim, Bounds bounds, RunLength run, long expectedMoves) {
    EnergyWeights own = weights(aim);
    int frozen = frozen(space, start.slots());
    own.target(start, 1);
    own.adapt(start.slots());
    long[][] states = evaluator.timer.startStates();
    evaluator.timer.run(start.slots(), 0, frozen, states);
    List<Surroundings> around =
        Arrays.stream(states)
            .map(state -> new Surroundings(state, TailEstimate.NONE, 0, space.kept))
            .toList();
    WorkingPlan plan =
        new WorkingPlan(own.energy, Arrays.copyOfRange(start.slots(), frozen, space.jobs), around);
    BestPlan best = new BestPlan(plan, start, own, bounds);
    Moves moves = new Moves(plan, random, selector);
    long movesBefore = annealer.moved();
    if (breeds(aim)) {
      breed(plan, moves, best, run);
      return best.best;
    }
    double movesAJob = (double) expectedMoves / space.jobs;
    boolean regroups =
        MoveKind.REGROUP.suits(space) && space.jobs <= LARGEST_TO_REGROUP * plan.sequences[0].size;
    double wholeShare = regroups ? SHARE_BEFORE_REGROUPING : WHOLE_SHARE;
    double share = movesAJob < FEWEST_FOR_WINDOWS * space.jobs ? 1 : wholeShare;
    // The best plan is not worth staying near while the rounds grow, as a hot run then has more
    // time.
    boolean mayCool = share < 1 && expectedMoves < 2 * longestRound;
    longestRound = Math.max(longestRound, expectedMoves);
    boolean cool = mayCool && random.below(100) < 100 * coolChance;
    double heat = heat(share * movesAJob);
    double melting = Math.min(HOTTEST, HEAT_BY_MOVES_A_PAIR * share * movesAJob / space.jobs);
    heat = cool ? heat / COOLER : Math.max(heat, random.between(melting / HEAT_SPREAD, melting));
    annealer.run(moves, best, run.first(share, clock.now()), heat);
    best.endLevelling();
    best.offer();
    WindowSearch windows = new WindowSearch(this, plan, moves);
    long last = movesBefore + run.moves();
    while (annealer.moved() < last && !best.isDone() && !clock.isPast(run.until())) {
      RunLength left = run.after(annealer.moved() - movesBefore);
      if (regroups) {
        regroup(moves, best, left);
      } else {
        windows.rework(best, left);
      }
    }
    if (mayCool && best.best.beats(start)) {
      coolChance += LEARNING * ((cool ? 1 - LEAST_CHANCE : LEAST_CHANCE) - coolChance);
    }
    return best.best;
  }

  /**
   * Under a maximum most plans tie, so a population could not tell which to keep. With several
   * machines, parents give the same work to different ones, and their children are poor. So are
   * those of a line with components, where a change of order moves every later ready time.
   */
  boolean breeds(RoundAim aim) {
    return annealer.moved() > MOVES_A_PAIR_BEFORE_BREEDING * space.jobs * space.jobs
        && space.jobs <= MOST_JOBS_TO_BREED
        && space.machines.length == 1
        && space.readyTimesAreFixed
        && space.kept == 0
        && aim == RoundAim.FIRST
        && !evaluator.costs.isMaximum;
  }

  /** Fills the population by short, hot runs, and then lets its crossings run downhill. */
  private void breed(WorkingPlan plan, Moves moves, BestPlan best, RunLength run) {
    double pairs = (double) space.jobs * space.jobs;
    long[] slots = new long[space.jobs];
    long first = annealer.moved();
    while (annealer.moved() - first < run.moves() && !best.isDone() && !clock.isPast(run.until())) {
      RunLength left = run.after(annealer.moved() - first);
      best.levels = !population.isFull() && random.below(4) < 3;
      if (population.isFull()) {
        plan.restore(
            population.cross((one, other) -> Crossover.cross(one.slots(), other.slots(), random)));
        annealer.run(moves, best, left.atMost(CHILD_MOVES_A_PAIR * pairs), CHILD_HEAT);
      } else {
        double heat = random.between(FOUNDER_HEAT / HEAT_SPREAD, FOUNDER_HEAT);
        annealer.run(moves, best, left.atMost(FOUNDER_MOVES_A_PAIR * pairs), heat);
      }
      best.endLevelling();
      best.offer();
      plan.write(slots, 0);
      population.offer(evaluator.value(evaluator.byEnd(slots)));
    }
  }

  /** Tight packings differ all over, so many short, hot runs find more than windows do. */
  private void regroup(Moves moves, BestPlan best, RunLength left) {
    best.firstMargin = space.step * random.between(0.03, 0.5);
    RunLength run = left.atMost(REGROUPING_MOVES_A_PAIR * space.jobs * space.jobs);
    moves.only(MoveKind.REGROUP);
    annealer.run(moves, best, run, random.between(0.05, 0.2));
  }

  /** Keeps the plan with the best exact values. */
  private final class BestPlan implements Annealer.Observer {
    private final WorkingPlan plan;
    private final EnergyWeights own;
    private final Bounds bounds;
    private final int frozen;
    private long[] slots;
    private Candidate best;
    private long margin = 1;

    /**
     * Limits that just beat the best maximum leave most jobs without a pull. So a run begins with
     * limits up to a few jobs' time tighter, and eases them as it cools.
     */
    private double firstMargin = space.step * random.between(0.25, 4);

    /**
     * In the heat, cheap jobs drift far past their due dates, and the others close ranks so that
     * they cannot return. So most runs begin with the rates levelled, and restore them as they
     * cool.
     */
    private boolean levels = random.below(4) < 3;

    BestPlan(WorkingPlan plan, Candidate best, EnergyWeights own, Bounds bounds) {
      this.plan = plan;
      this.best = best;
      this.own = own;
      this.bounds = bounds;
      slots = best.slots().clone();
      frozen = frozen(space, slots);
    }

    @Override
    public double threshold() {
      return own.threshold(best, margin);
    }

    @Override
    public boolean offer() {
      plan.write(slots, frozen);
      Candidate offered = evaluator.value(slots);
      if (!offered.beats(best)) {
        return true;
      }
      best = offered;
      slots = slots.clone();
      evaluator.report(best, clock);
      if (own.target(best, margin)) {
        plan.refresh();
      }
      if (bounds.areMetBy(best) && clock.isTimed) {
        clock.halt();
      }
      return !isDone();
    }

    boolean isDone() {
      return bounds.leaveNothingFor(own.aim, best);
    }

    @Override
    public void review(double progress) {
      double left = levels ? Math.max(0, 1 - progress / LEVEL_UNTIL) : 0;
      boolean changed = own.level(Math.ceil(left * LEVEL_STEPS) / LEVEL_STEPS);
      double steps = Math.ceil(Math.max(0, 1 - progress / MARGIN_UNTIL) * MARGIN_STEPS);
      long wanted = 1 + (long) (firstMargin * steps / MARGIN_STEPS);
      if (wanted != margin) {
        margin = wanted;
        offer();
        changed |= own.target(best, margin);
      }
      if (own.adapts()) {
        plan.write(slots, frozen);
        own.adapt(slots);
        changed = true;
      }
      if (changed) {
        plan.refresh();
      }
    }

    /** Goes back to the true rates and limits, however far the run has come. */
    void endLevelling() {
      levels = false;
      own.level(0);
      firstMargin = 0;
      margin = 1;
      own.target(best, 1);
      plan.refresh();
    }
  }
}
