package dev.batchline.search;

import dev.batchline.model.Column;
import java.util.Arrays;

/**
 * Anneals part of a long plan, one stretch after another, so that a move costs the same at any
 * length. What follows a stretch is only estimated, so the caller must check the result.
 */
final class Sweep {
  /** The fewest jobs in a stretch. */
  static final int STRETCH = 128;

  private static final int FEWEST_BATCHES = 6;
  private static final int LONGEST_WHOLE_PLAN = 1500;
  private static final int LONGEST_LOOKAHEAD = 8192;

  /** Each stretch takes up the last quarter of the one before. */
  private static final double ADVANCE = 0.75;

  private final Worker worker;
  private final Runner runner;
  private final Energy energy;
  private final Clock clock;
  private final int[] reference;
  private final int[] slots;
  private final long[] done;
  private final long shift;

  /** By batch boundary of the reference: what the jobs after it add for each tick of delay. */
  private final double[] marginal;

  /** By position: the delay that all later deadlines can bear; no limit if one is broken. */
  private final long[] slack;

  static boolean suits(Floor floor) {
    return floor.jobs > LONGEST_WHOLE_PLAN;
  }

  /**
   * Prepares to improve {@code reference}, beside {@code parts - 1} others that share its slack.
   */
  Sweep(Worker worker, Energy energy, Clock clock, int[] reference, int parts) {
    this.worker = worker;
    this.energy = energy;
    this.clock = clock;
    this.reference = reference;
    runner = worker.judge.runner;
    slots = reference.clone();
    done = worker.judge.run(reference);
    shift = (long) worker.judge.floor.step;
    slack = new long[slots.length + 1];
    long[] deadline = worker.judge.floor.instance.times.deadline().values;
    long least = Column.ABSENT;
    slack[slots.length] = least;
    for (int position = slots.length - 1; position >= 0; position--) {
      least = Math.min(least, deadline[Slots.job(slots[position])] - done[position]);
      slack[position] = least < 0 ? Column.ABSENT : least / parts;
    }
    marginal = new double[slots.length + 1];
    long horizon = worker.judge.floor.instance.horizon;
    for (int end = slots.length; end > 0; ) {
      int first = Slots.start(slots, end - 1);
      double before = energy.sum(slots, first, end, done);
      for (int position = first; position < end; position++) {
        done[position] = Math.min(horizon, done[position] + shift);
      }
      marginal[first] =
          marginal[end] + (energy.sum(slots, first, end, done) - before) / (double) shift;
      end = first;
    }
  }

  /** Returns the plan with the whole batches in [from, to) annealed. */
  int[] improve(int from, int to, Stint stint, long expectedMoves) {
    long[] start = new long[runner.width];
    runner.run(slots, 0, from, start, done);
    long[] referenceState = start.clone();
    double movesAJob = (double) expectedMoves * ADVANCE / Math.max(1, to - from);
    long movesBefore = worker.annealer.moved;
    int swept = from;
    for (int first = from; swept < to && !clock.isPast(stint.until()); ) {
      int end = stretchEnd(first, swept, to);
      double share = (double) (end - swept) / (to - swept);
      runner.run(reference, swept, end, referenceState, done);
      swept = end;
      Stint own = stint.after(worker.annealer.moved - movesBefore).first(share, clock.now());
      Tail tail = tail(first, end, start, referenceState, (long) (movesAJob * (end - first)));
      int fixed = Math.max(0, worker.judge.floor.kept - first);
      Draft draft =
          new Draft(runner, energy, Arrays.copyOfRange(slots, first, end), fixed, start, tail);
      // A stretch that costs nothing and delays nothing leaves its time to the others.
      if (draft.energy() > 0 || tail.slope > 0) {
        Moves moves = new Moves(worker.judge.floor, draft, worker.dice);
        Lowest keeper = new Lowest(first, draft.energy(), tail.slope > 0);
        worker.annealer.run(draft, moves, keeper, own, worker.heat(movesAJob));
      }
      int next = Slots.end(slots, first + (int) (ADVANCE * (end - first)));
      runner.run(slots, first, next, start, done);
      first = next;
    }
    return slots;
  }

  private int stretchEnd(int first, int swept, int to) {
    int end = first;
    for (int batches = 0;
        end < to && (batches < FEWEST_BATCHES || end < first + STRETCH || end <= swept);
        batches++) {
      end = Slots.end(slots, end);
    }
    return end;
  }

  /**
   * Prices each machine's time at {@code end} by running the next jobs with that machine a little
   * later and a little earlier. A difference that outlasts those jobs is taken to last for ever.
   */
  private Tail tail(int first, int end, long[] start, long[] referenceState, long moves) {
    if (end == slots.length) {
      return Tail.NONE;
    }
    long[] now = start.clone();
    runner.run(slots, first, end, now, done);
    long trials = 2L * (runner.width - runner.firstVarying) + 1;
    int lookahead = (int) Math.max(8, Math.min(LONGEST_LOOKAHEAD, moves / trials));
    int last = Slots.end(slots, Math.min(slots.length, end + lookahead) - 1);
    long[] base = now.clone();
    runner.run(slots, end, last, base, done);
    double baseEnergy = energy.sum(slots, end, last, done);
    long[] latest = new long[runner.width];
    Arrays.setAll(latest, machine -> Math.max(now[machine], referenceState[machine] + slack[end]));
    double[][] prices = new double[2][runner.width];
    for (int machine = runner.firstVarying; machine < runner.width; machine++) {
      for (int side = 0; side < 2 && !clock.isPast(Clock.NEVER); side++) {
        long[] state = now.clone();
        long delay = side == 0 ? shift : -shift;
        state[machine] = Math.max(0, state[machine] + delay);
        runner.run(slots, end, last, state, done);
        long horizon = worker.judge.floor.instance.horizon;
        for (int position = end; position < last; position++) {
          done[position] = Math.min(horizon, done[position]);
        }
        double lasting = (double) (makespan(state) - makespan(base)) * marginal[last];
        double rise = energy.sum(slots, end, last, done) - baseEnergy + lasting;
        prices[side][machine] = Math.max(0, rise / (double) delay);
      }
    }
    return new Tail(now, latest, prices[0], prices[1]);
  }

  private static long makespan(long[] state) {
    return Arrays.stream(state).max().orElse(0);
  }

  /** Keeps the stretch of the lowest energy. */
  private final class Lowest implements Annealer.Keeper {
    private final int first;
    private final boolean delaysOthers;
    private double lowest;

    Lowest(int first, double lowest, boolean delaysOthers) {
      this.delaysOthers = delaysOthers;
      this.first = first;
      this.lowest = lowest;
    }

    @Override
    public double bar() {
      return lowest;
    }

    @Override
    public boolean offer(Draft draft) {
      lowest = draft.energy();
      System.arraycopy(draft.slots, 0, slots, first, draft.slots.length);
      return delaysOthers || lowest > 0;
    }

    @Override
    public void review(Draft draft, double progress) {
      // The weights stay, so that energies can be compared.
    }
  }
}
