package dev.batchline.search;

import dev.batchline.search.Energy.Aim;
import java.util.List;

/**
 * Annealing in rounds. In each, all threads start from the best plan, and the best of theirs goes
 * on. Rounds grow longer at first, so there is a good plan early. Then they vary: some problems
 * need many short runs and others one long one, so each length gets the same share of the time.
 */
final class Rounds {
  private static final long MOVES_AN_ITERATION = 1000;

  private static final int FIRST_MOVES_A_JOB = 64;
  private static final int GROWTH = 4;

  /** The usual round, once grown, in moves for each pair of jobs. */
  private static final double MOVES_A_PAIR = 40;

  private static final int LONGEST_MULTIPLE = GROWTH * GROWTH * GROWTH;

  private final List<Worker> workers;
  private final Floor floor;
  private final Clock clock;
  private final Bounds bounds;
  private final boolean hasThen;
  private final long allMoves;
  private long movesLeft;
  private long length;
  private int played;
  private int grownRounds;
  private Aim lastAim = Aim.FEASIBILITY;
  private double nanosAMove;

  /**
   * Where the next sweep starts. Under a maximum it may be nearer to a better plan than the best.
   */
  private Candidate current;

  private Candidate lastBest;

  Rounds(List<Worker> workers, Clock clock, Bounds bounds, long iterations, Candidate start) {
    this.workers = workers;
    this.clock = clock;
    this.bounds = bounds;
    floor = workers.get(0).judge.floor;
    hasThen = workers.get(0).judge.then != null;
    allMoves = Math.min(iterations, Long.MAX_VALUE / MOVES_AN_ITERATION) * MOVES_AN_ITERATION;
    movesLeft = allMoves;
    length = (long) floor.jobs * FIRST_MOVES_A_JOB;
    if (Sweep.suits(floor)) {
      length /= 8L * workers.size();
    }
    current = start;
    lastBest = start;
  }

  boolean areOver() {
    return movesLeft == 0;
  }

  /** Plays one round, which ends by {@code until}, and returns the best plan so far. */
  Candidate play(Candidate best, long until) {
    Aim aim = aim(best);
    long usual = (long) (MOVES_A_PAIR * floor.jobs * floor.jobs);
    long started = clock.now();
    long affordable =
        clock.isRacing && played > 0 && until != Clock.NEVER
            ? (long) ((double) (until - started) / nanosAMove)
            : movesLeft;
    // Rather than leave a shorter round for last, this one takes all there is.
    boolean takesAll = affordable < length * (length < usual ? 3 : 2);
    // But a gain in the first objective leaves work to do on the second.
    double share = takesAll && hasThen && aim == Aim.FIRST ? 0.7 : 1;
    long expected = takesAll ? (long) Math.ceil(share * (double) affordable) : length;
    Stint stint =
        takesAll && clock.isRacing
            ? new Stint(
                Long.MAX_VALUE / 2, started + (long) (share * (double) (until - started)), true, 0)
            : new Stint(expected, until, false, 1.0 / (double) allMoves);
    long movedBefore = workers.get(0).annealer.moved;
    Candidate result =
        Sweep.suits(floor) ? sweep(best, aim, stint, expected) : anneal(best, aim, stint, expected);
    long moved = Math.max(1, workers.get(0).annealer.moved - movedBefore);
    nanosAMove = (double) Math.max(1, clock.now() - started) / (double) moved;
    // A round that has reached its aim early is paid for only as far as it went.
    boolean early = bounds.leaveNothingFor(aim, result) && !Sweep.suits(floor);
    movesLeft -= clock.isRacing ? 0 : early ? Math.min(moved, expected) : expected;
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

  private Candidate anneal(Candidate start, Aim aim, Stint stint, long expected) {
    Candidate best = start;
    for (Candidate result :
        Crew.run(
            workers.size(),
            clock,
            member -> workers.get(member).anneal(start, aim, bounds, stint, expected))) {
      best = best.orBetter(result);
    }
    return best;
  }

  /** Gives each thread one part of the plan, and keeps those parts that truly lower the energy. */
  private Candidate sweep(Candidate best, Aim aim, Stint stint, long expected) {
    if (best.beats(lastBest)) {
      current = best;
    }
    Worker leader = workers.get(0);
    int[] reference = current.slots;
    int[] edges = edges(reference, leader.dice);
    long gap =
        aim == Aim.SECOND ? best.thenValue - bounds.thenValue() : best.value - bounds.value();
    long margin = 1 + (long) ((double) Math.max(0, gap - 1) * leader.dice.between(0.01, 0.5));
    List<int[]> parts =
        Crew.run(
            workers.size(),
            clock,
            member -> {
              Worker worker = workers.get(member);
              Energy energy = worker.energy(aim);
              energy.forbid();
              energy.target(best, worker.judge.run(best.slots), margin, clock);
              return new Sweep(worker, energy, clock, reference, workers.size())
                  .improve(edges[member], edges[member + 1], stint, expected);
            });
    Judge judge = leader.judge;
    Energy energy = leader.energy(aim);
    int[] merged = reference.clone();
    double lowest = energy.sum(merged, 0, merged.length, judge.run(merged));
    for (int member = 0; member < parts.size(); member++) {
      int count = edges[member + 1] - edges[member];
      System.arraycopy(parts.get(member), edges[member], merged, edges[member], count);
      double sum = energy.sum(merged, 0, merged.length, judge.run(merged));
      if (sum <= lowest) {
        lowest = sum;
      } else {
        System.arraycopy(reference, edges[member], merged, edges[member], count);
      }
    }
    current = judge.value(merged);
    lastBest = best.orBetter(current);
    clock.found(lastBest);
    return lastBest;
  }

  /** Returns batch boundaries about evenly apart, and different in each round. */
  private int[] edges(int[] slots, Dice dice) {
    int[] edges = new int[workers.size() + 1];
    edges[0] = Slots.start(slots, Math.max(0, floor.kept - Sweep.STRETCH));
    int part = (slots.length - edges[0]) / workers.size();
    for (int member = 1; member < workers.size(); member++) {
      int jitter = dice.below(Math.min(part / 4, 2 * Sweep.STRETCH) + 1);
      edges[member] = Slots.start(slots, edges[0] + member * part - jitter);
    }
    edges[workers.size()] = slots.length;
    return edges;
  }
}
