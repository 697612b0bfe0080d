package dev.batchline.search.anneal;

import dev.batchline.model.Column;
import dev.batchline.search.plan.PlanTimer;
import dev.batchline.search.plan.SearchClock;
import dev.batchline.search.plan.SearchSpace;
import dev.batchline.search.plan.Slots;
import java.util.Arrays;

/**
 * Anneals part of a long plan, one stretch after another, so that a move costs the same at any
 * length. What follows a stretch is only estimated, so the caller must check the result.
 */
public final class StretchSearch {
  /** The fewest jobs in a stretch. */
  public static final int STRETCH = 128;

  private static final int FEWEST_BATCHES = 6;
  private static final int LONGEST_WHOLE_PLAN = 1500;
  private static final int LONGEST_LOOKAHEAD = 8192;

  /** Each stretch takes up the last quarter of the one before. */
  private static final double ADVANCE = 0.75;

  private final Worker worker;
  private final PlanTimer timer;
  private final Energy energy;
  private final SearchClock clock;
  private final int[] reference;
  private final int[] slots;
  private final long[] done;
  private final long shift;

  /** By batch boundary of the reference: what the jobs after it add for each tick of delay. */
  private final double[] marginal;

  /** By position: the delay that all later deadlines can bear; no limit if one is broken. */
  private final long[] slack;

  public static boolean suits(SearchSpace space) {
    return space.jobs > LONGEST_WHOLE_PLAN;
  }

  /**
   * Prepares to improve {@code reference}, beside {@code parts - 1} others that share its slack.
   */
  StretchSearch(Worker worker, Energy energy, SearchClock clock, int[] reference, int parts) {
    this.worker = worker;
    this.energy = energy;
    this.clock = clock;
    this.reference = reference;
    timer = worker.evaluator.timer;
    slots = reference.clone();
    done = worker.evaluator.run(reference);
    shift = (long) worker.evaluator.space.step;
    slack = new long[slots.length + 1];
    long[] deadline = worker.evaluator.space.instance.times.deadline().values;
    long least = Column.ABSENT;
    slack[slots.length] = least;
    for (int position = slots.length - 1; position >= 0; position--) {
      least = Math.min(least, deadline[Slots.job(slots[position])] - done[position]);
      slack[position] = least < 0 ? Column.ABSENT : least / parts;
    }
    marginal = new double[slots.length + 1];
    long horizon = worker.evaluator.space.instance.horizon;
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
  int[] improve(int from, int to, RunLength run, long expectedMoves) {
    long[] start = new long[timer.width];
    timer.run(slots, 0, from, start, done);
    long[] referenceState = start.clone();
    double movesAJob = (double) expectedMoves * ADVANCE / Math.max(1, to - from);
    long movesBefore = worker.annealer.moved;
    int swept = from;
    for (int first = from; swept < to && !clock.isPast(run.until()); ) {
      int end = stretchEnd(first, swept, to);
      double share = (double) (end - swept) / (to - swept);
      timer.run(reference, swept, end, referenceState, done);
      swept = end;
      RunLength own = run.after(worker.annealer.moved - movesBefore).first(share, clock.now());
      TailEstimate tail =
          tail(first, end, start, referenceState, (long) (movesAJob * (end - first)));
      int fixed = Math.max(0, worker.evaluator.space.kept - first);
      WorkingPlan plan =
          new WorkingPlan(timer, energy, Arrays.copyOfRange(slots, first, end), fixed, start, tail);
      // A stretch that costs nothing and delays nothing leaves its time to the others.
      if (plan.energy() > 0 || tail.slope > 0) {
        Moves moves = new Moves(worker.evaluator.space, plan, worker.random);
        LowestEnergy observer = new LowestEnergy(first, plan.energy(), tail.slope > 0);
        worker.annealer.run(plan, moves, observer, own, worker.heat(movesAJob));
      }
      int next = Slots.end(slots, first + (int) (ADVANCE * (end - first)));
      timer.run(slots, first, next, start, done);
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
  private TailEstimate tail(int first, int end, long[] start, long[] referenceState, long moves) {
    if (end == slots.length) {
      return TailEstimate.NONE;
    }
    long[] now = start.clone();
    timer.run(slots, first, end, now, done);
    long trials = 2L * timer.width + 1;
    int lookahead = (int) Math.max(8, Math.min(LONGEST_LOOKAHEAD, moves / trials));
    int last = Slots.end(slots, Math.min(slots.length, end + lookahead) - 1);
    long[] base = now.clone();
    timer.run(slots, end, last, base, done);
    double baseEnergy = energy.sum(slots, end, last, done);
    long[] latest = new long[timer.width];
    Arrays.setAll(latest, machine -> Math.max(now[machine], referenceState[machine] + slack[end]));
    double[][] prices = new double[2][timer.width];
    for (int machine = 0; machine < timer.width; machine++) {
      for (int side = 0; side < 2 && !clock.isPast(SearchClock.NEVER); side++) {
        long[] state = now.clone();
        long delay = side == 0 ? shift : -shift;
        state[machine] = Math.max(0, state[machine] + delay);
        timer.run(slots, end, last, state, done);
        long horizon = worker.evaluator.space.instance.horizon;
        for (int position = end; position < last; position++) {
          done[position] = Math.min(horizon, done[position]);
        }
        double lasting = (double) (makespan(state) - makespan(base)) * marginal[last];
        double rise = energy.sum(slots, end, last, done) - baseEnergy + lasting;
        prices[side][machine] = Math.max(0, rise / (double) delay);
      }
    }
    return new TailEstimate(now, latest, prices[0], prices[1]);
  }

  private static long makespan(long[] state) {
    return Arrays.stream(state).max().orElse(0);
  }

  /** Keeps the stretch of the lowest energy. */
  private final class LowestEnergy implements Annealer.Observer {
    private final int first;
    private final boolean delaysOthers;
    private double lowest;

    LowestEnergy(int first, double lowest, boolean delaysOthers) {
      this.delaysOthers = delaysOthers;
      this.first = first;
      this.lowest = lowest;
    }

    @Override
    public double threshold() {
      return lowest;
    }

    @Override
    public boolean offer(WorkingPlan plan) {
      lowest = plan.energy();
      System.arraycopy(plan.slots, 0, slots, first, plan.slots.length);
      return delaysOthers || lowest > 0;
    }

    @Override
    public void review(WorkingPlan plan, double progress) {
      // The weights stay, so that energies can be compared.
    }
  }
}
