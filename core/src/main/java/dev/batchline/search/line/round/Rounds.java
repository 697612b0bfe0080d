package dev.batchline.search.line.round;

import dev.batchline.search.anneal.RoundLengths;
import dev.batchline.search.anneal.RunLength;
import dev.batchline.search.anneal.SearchClock;
import dev.batchline.search.anneal.SearchThreads;
import dev.batchline.search.anneal.SplitMix;
import dev.batchline.search.line.bound.Bounds;
import dev.batchline.search.line.bound.Bounds.RoundAim;
import dev.batchline.search.line.plan.Candidate;
import dev.batchline.search.line.plan.SearchSpace;
import dev.batchline.search.line.plan.Slots;
import dev.batchline.search.line.sequence.Energy;
import dev.batchline.search.line.sequence.EnergyWeights;
import dev.batchline.search.line.timing.Evaluator;
import java.util.List;
import java.util.function.Function;

/**
 * Annealing in rounds. In each, all threads start from the best plan, and the best of theirs goes
 * on.
 */
public final class Rounds {

  private static final int FIRST_MOVES_A_JOB = 64;

  /** The usual round, once grown, in moves for each pair of jobs. */
  private static final double MOVES_A_PAIR = 40;

  /** Above this many jobs, one long run is worth more than many short ones, so rounds grow. */
  private static final double FEW_JOBS = 60;

  private final List<Worker> workers;
  private final SearchSpace space;
  private final SearchClock clock;
  private final Bounds bounds;
  private final boolean hasThen;
  private final RoundLengths lengths;
  private long lastLength;
  private RoundAim lastAim = RoundAim.FEASIBILITY;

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
    long first =
        (long) space.jobs
            * FIRST_MOVES_A_JOB
            / (StretchSearch.suits(space) ? 8L * workers.size() : 1);
    long usual =
        (long) (MOVES_A_PAIR * space.jobs * space.jobs * Math.max(1, space.jobs / FEW_JOBS));
    lengths = new RoundLengths(clock, iterations, first, usual);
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
    return lengths.areOver();
  }

  /** Plays one round, which ends by {@code until}, and returns the best plan so far. */
  public Candidate play(Candidate best, long until, long mostMoves) {
    RoundAim aim = aim(best);
    // A gain in the first objective leaves work to do on the second.
    RunLength run = lengths.start(until, mostMoves, hasThen && aim == RoundAim.FIRST ? 0.7 : 1);
    long movedBefore = workers.get(0).annealer.moved();
    Candidate result =
        StretchSearch.suits(space)
            ? annealStretches(best, aim, run, lengths.expected())
            : anneal(best, aim, run, lengths.expected());
    boolean early = bounds.leaveNothingFor(aim, result) && !StretchSearch.suits(space);
    lastLength = lengths.end(workers.get(0).annealer.moved() - movedBefore, early);
    if (!early
        && (aim != RoundAim.FIRST || !hasThen || bounds.leaveNothingFor(RoundAim.SECOND, result))) {
      lengths.advance();
    }
    return result;
  }

  private RoundAim aim(Candidate best) {
    if (!best.isFeasible()) {
      return RoundAim.FEASIBILITY;
    }
    boolean second =
        bounds.leaveNothingFor(RoundAim.FIRST, best)
            || (lastAim == RoundAim.FIRST && !bounds.leaveNothingFor(RoundAim.SECOND, best));
    lastAim = second ? RoundAim.SECOND : RoundAim.FIRST;
    return lastAim;
  }

  private Candidate anneal(Candidate start, RoundAim aim, RunLength run, long expected) {
    Function<Integer, Candidate> task =
        thread -> workers.get(thread).anneal(start, aim, bounds, run, expected);
    return SearchThreads.run(workers.size(), clock, task).stream()
        .reduce(start, Candidate::orBetter);
  }

  /** Gives each thread one part of the plan, and keeps those parts that truly lower the energy. */
  private Candidate annealStretches(Candidate best, RoundAim aim, RunLength run, long expected) {
    if (best.beats(lastBest)) {
      current = best;
    }
    Worker leader = workers.get(0);
    long[] reference = leader.evaluator.byEnd(current.slots());
    int[] edges = edges(reference, leader.random);
    long gap =
        aim == RoundAim.SECOND
            ? best.thenValue() - bounds.thenValue()
            : best.value() - bounds.value();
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
