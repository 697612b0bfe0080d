package dev.batchline.search.anneal;

import dev.batchline.search.bound.Bounds;
import dev.batchline.search.bound.Bounds.Aim;
import dev.batchline.search.plan.Candidate;
import dev.batchline.search.plan.SearchClock;
import dev.batchline.search.plan.SearchSpace;
import dev.batchline.search.plan.SearchThreads;
import dev.batchline.search.plan.Slots;
import dev.batchline.search.plan.SplitMix;
import dev.batchline.search.sequence.Energy;
import dev.batchline.search.sequence.EnergyWeights;
import dev.batchline.search.timing.Evaluator;
import java.util.List;
import java.util.function.Function;

/**
 * Annealing in rounds. In each, all threads start from the best plan, and the best of theirs goes
 * on. Rounds grow longer at first, so there is a good plan early. Then they vary: some problems
 * need many short runs and others one long one, so each length gets the same share of the time.
 */
public final class Rounds {
  public static final long MOVES_AN_ITERATION = 1000;

  private static final int FIRST_MOVES_A_JOB = 64;
  private static final int GROWTH = 4;

  /** The usual round, once grown, in moves for each pair of jobs. */
  private static final double MOVES_A_PAIR = 40;

  /** Above this many jobs, one long run is worth more than many short ones, so rounds grow. */
  private static final double FEW_JOBS = 60;

  private static final int LONGEST_MULTIPLE = GROWTH * GROWTH * GROWTH;

  private final List<Worker> workers;
  private final SearchSpace space;
  private final SearchClock clock;
  private final Bounds bounds;
  private final boolean hasThen;
  private final long allMoves;
  private long movesLeft;
  private long length;
  private long lastLength;
  private int played;
  private int grownRounds;
  private Aim lastAim = Aim.FEASIBILITY;
  private double nanosAMove;

  /**
   * Where the next pass over the stretches starts. Under a maximum it may be nearer to a better
   * plan than the best.
   */
  private Candidate current;

  private Candidate lastBest;

  public Rounds(
      List<Worker> workers, SearchClock clock, Bounds bounds, long iterations, Candidate start) {
    this.workers = workers;
    this.clock = clock;
    this.bounds = bounds;
    space = workers.get(0).evaluator.space;
    hasThen = workers.get(0).evaluator.then != null;
    allMoves = Math.min(iterations, Long.MAX_VALUE / MOVES_AN_ITERATION) * MOVES_AN_ITERATION;
    movesLeft = allMoves;
    length = (long) space.jobs * FIRST_MOVES_A_JOB;
    if (StretchSearch.suits(space)) {
      length /= 8L * workers.size();
    }
    current = start;
    lastBest = start;
  }

  /** Returns the number of moves that the last round has cost each thread. */
  public long lastLength() {
    return lastLength;
  }

  /** Returns about how many jobs a search can move. */
  public static int movable(SearchSpace space) {
    return space.sequences > 1 ? space.jobs : space.jobs - space.kept;
  }

  public boolean areOver() {
    return movesLeft == 0;
  }

  /** Plays one round, which ends by {@code until}, and returns the best plan so far. */
  public Candidate play(Candidate best, long until, long mostMoves) {
    Aim aim = aim(best);
    long usual =
        (long) (MOVES_A_PAIR * space.jobs * space.jobs * Math.max(1, space.jobs / FEW_JOBS));
    long started = clock.now();
    long affordable =
        clock.isTimed && played > 0 && until != SearchClock.NEVER
            ? Math.max(1, (long) ((double) (until - started) / nanosAMove))
            : Math.min(movesLeft, mostMoves);
    // Rather than leave a shorter round for last, this one takes all there is.
    boolean takesAll = affordable < length * (length < usual ? 3 : 2);
    // But a gain in the first objective leaves work to do on the second.
    double share = takesAll && hasThen && aim == Aim.FIRST ? 0.7 : 1;
    long expected = takesAll ? (long) Math.ceil(share * (double) affordable) : length;
    RunLength run =
        takesAll && clock.isTimed
            ? new RunLength(
                Long.MAX_VALUE / 2, started + (long) (share * (double) (until - started)), true, 0)
            : new RunLength(expected, until, false, 1.0 / (double) allMoves);
    long movedBefore = workers.get(0).annealer.moved;
    Candidate result =
        StretchSearch.suits(space)
            ? annealStretches(best, aim, run, expected)
            : anneal(best, aim, run, expected);
    long moved = Math.max(1, workers.get(0).annealer.moved - movedBefore);
    nanosAMove = (double) Math.max(1, clock.now() - started) / (double) moved;
    // A round that has reached its aim early is paid for only as far as it went.
    boolean early = bounds.leaveNothingFor(aim, result) && !StretchSearch.suits(space);
    lastLength = clock.isTimed ? moved : early ? Math.min(moved, expected) : expected;
    movesLeft -= clock.isTimed ? 0 : lastLength;
    if (aim != Aim.FIRST || !hasThen || bounds.leaveNothingFor(Aim.SECOND, result)) {
      length = early ? length : nextLength(usual);
    }
    played++;
    return result;
  }

  /** Once grown, every fourth round is four times as long, every sixteenth sixteen times. */
  private long nextLength(long usual) {
    if (length * GROWTH < usual) {
      return length * GROWTH;
    }
    grownRounds++;
    int multiple = 1;
    while (multiple < LONGEST_MULTIPLE && grownRounds % (multiple * GROWTH) == 0) {
      multiple *= GROWTH;
    }
    return usual * multiple;
  }

  private Aim aim(Candidate best) {
    if (!best.isFeasible()) {
      return Aim.FEASIBILITY;
    }
    boolean second =
        bounds.leaveNothingFor(Aim.FIRST, best)
            || (lastAim == Aim.FIRST && !bounds.leaveNothingFor(Aim.SECOND, best));
    lastAim = second ? Aim.SECOND : Aim.FIRST;
    return lastAim;
  }

  private Candidate anneal(Candidate start, Aim aim, RunLength run, long expected) {
    Function<Integer, Candidate> task =
        thread -> workers.get(thread).anneal(start, aim, bounds, run, expected);
    return SearchThreads.run(workers.size(), clock, task).stream()
        .reduce(start, Candidate::orBetter);
  }

  /** Gives each thread one part of the plan, and keeps those parts that truly lower the energy. */
  private Candidate annealStretches(Candidate best, Aim aim, RunLength run, long expected) {
    if (best.beats(lastBest)) {
      current = best;
    }
    Worker leader = workers.get(0);
    long[] reference = leader.evaluator.byEnd(current.slots());
    int[] edges = edges(reference, leader.random);
    long gap =
        aim == Aim.SECOND ? best.thenValue() - bounds.thenValue() : best.value() - bounds.value();
    long margin = 1 + (long) ((double) Math.max(0, gap - 1) * leader.random.between(0.01, 0.5));
    List<long[]> parts =
        SearchThreads.run(
            workers.size(),
            clock,
            thread -> {
              Worker worker = workers.get(thread);
              EnergyWeights weights = worker.weights(aim);
              weights.target(best, margin);
              weights.adapt(reference);
              weights.forbid();
              Energy energy = weights.energy;
              return new StretchSearch(worker, energy, clock, reference, workers.size())
                  .improve(edges[thread], edges[thread + 1], run, expected);
            });
    Evaluator evaluator = leader.evaluator;
    Energy energy = leader.weights(aim).energy;
    long[] merged = reference.clone();
    double lowest = energy.of(merged, evaluator.timer.startStates());
    for (int thread = 0; thread < parts.size(); thread++) {
      int count = edges[thread + 1] - edges[thread];
      System.arraycopy(parts.get(thread), edges[thread], merged, edges[thread], count);
      double sum = energy.of(merged, evaluator.timer.startStates());
      if (sum <= lowest && space.keepsOrder(merged)) {
        lowest = sum;
      } else {
        System.arraycopy(reference, edges[thread], merged, edges[thread], count);
      }
    }
    current = evaluator.value(merged);
    lastBest = best.orBetter(current);
    evaluator.report(lastBest, clock);
    return lastBest;
  }

  /** Returns batch boundaries about evenly apart, and different in each round. */
  private int[] edges(long[] slots, SplitMix random) {
    int[] edges = new int[workers.size() + 1];
    int stretch = StretchSearch.length(space);
    int first = Slots.start(slots, Math.max(0, space.jobs - movable(space) - stretch));
    edges[0] = Math.max(first, Worker.frozen(space, slots));
    int part = (slots.length - edges[0]) / workers.size();
    for (int thread = 1; thread < workers.size(); thread++) {
      int jitter = random.below(Math.min(part / 4, 2 * stretch) + 1);
      edges[thread] = part == 0 ? edges[0] : Slots.start(slots, edges[0] + thread * part - jitter);
    }
    edges[workers.size()] = slots.length;
    return edges;
  }
}
