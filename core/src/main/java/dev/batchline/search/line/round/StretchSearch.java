package dev.batchline.search.line.round;

import dev.batchline.model.Column;
import dev.batchline.search.anneal.Annealer;
import dev.batchline.search.anneal.RunLength;
import dev.batchline.search.anneal.SearchClock;
import dev.batchline.search.line.move.Moves;
import dev.batchline.search.line.plan.SearchSpace;
import dev.batchline.search.line.plan.Slots;
import dev.batchline.search.line.sequence.Energy;
import dev.batchline.search.line.sequence.PricedBatch;
import dev.batchline.search.line.sequence.Surroundings;
import dev.batchline.search.line.sequence.TailEstimate;
import dev.batchline.search.line.sequence.WorkingPlan;
import dev.batchline.search.line.timing.BatchTimer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Anneals part of a long plan, one stretch of time after another, so that a move costs the same at
 * any length. What follows a stretch is only estimated, so the caller must check the result.
 */
public final class StretchSearch {
  /** The fewest jobs in a stretch, for each sequence. */
  private static final int STRETCH = 128;

  private static final int FEWEST_BATCHES = 6;
  private static final int LONGEST_WHOLE_SEQUENCE = 1500;
  private static final int LONGEST_LOOKAHEAD = 8192;

  /** Each stretch takes up the last quarter of the one before. */
  private static final double ADVANCE = 0.75;

  private final Worker worker;
  private final SearchSpace space;
  private final BatchTimer timer;
  private final Energy energy;
  private final SearchClock clock;
  private final long[] reference;
  private final long[] slots;
  private final long shift;

  /** By a batch's first position in the reference: what it adds for each tick of delay. */
  private final double[] marginal;

  /** By position: the delay that all later deadlines can bear; no limit if one is broken. */
  private final long[] slack;

  // By sequence, from the end of the current stretch on: the sum of marginal, and the next batch.
  private final double[] marginalLeft;
  private final int[] next;

  public static boolean suits(SearchSpace space) {
    return space.jobs > LONGEST_WHOLE_SEQUENCE * space.sequences;
  }

  /** Returns the fewest jobs in a stretch. */
  public static int length(SearchSpace space) {
    return STRETCH * space.sequences;
  }

  /**
   * Prepares to improve {@code reference}, whose batches are in the order of their ends, beside
   * {@code parts - 1} others that share its slack.
   */
  StretchSearch(Worker worker, Energy energy, SearchClock clock, long[] reference, int parts) {
    this.worker = worker;
    this.energy = energy;
    this.clock = clock;
    this.reference = reference;
    space = worker.evaluator.space;
    timer = worker.evaluator.timer;
    slots = reference.clone();
    shift = (long) space.step;
    marginal = new double[slots.length];
    marginalLeft = new double[space.sequences];
    next = new int[space.sequences];
    slack = new long[slots.length + 1];
    long[] deadline = space.instance.times.deadline().values;
    long[][] states = timer.startStates();
    PricedBatch batch = new PricedBatch();
    for (int position = 0; position < slots.length; position += batch.count) {
      batch.read(slots, position);
      timer.summarise(batch);
      timer.advance(batch, batch.machine, states[sequenceAt(position)]);
      marginal[position] =
          (energy.ofLastRun(batch, shift) - energy.ofLastRun(batch, 0)) / (double) shift;
      marginalLeft[sequenceAt(position)] += marginal[position];
      for (int place = 0; place < batch.count; place++) {
        slack[position + place] = deadline[batch.jobs[place]] - timer.completion(place);
      }
    }
    long least = Column.ABSENT;
    slack[slots.length] = least;
    for (int position = slots.length - 1; position >= 0; position--) {
      least = Math.min(least, slack[position]);
      slack[position] = least < 0 ? Column.ABSENT : least / parts;
    }
  }

  /** Returns the plan with the whole batches in [from, to) annealed. */
  long[] improve(int from, int to, RunLength run, long expectedMoves) {
    long[][] start = timer.startStates();
    int[] rankBefore = new int[space.sequences];
    pass(0, from, start, rankBefore);
    long[][] referenceStates = timer.startStates();
    passReference(0, from, referenceStates);
    double movesAJob = (double) expectedMoves * ADVANCE / Math.max(1, to - from);
    long movesBefore = worker.annealer.moved();
    int swept = from;
    for (int first = from; swept < to && !clock.isPast(run.until()); ) {
      int end = stretchEnd(first, swept, to);
      double share = (double) (end - swept) / (to - swept);
      passReference(swept, end, referenceStates);
      swept = end;
      RunLength own = run.after(worker.annealer.moved() - movesBefore).first(share, clock.now());
      long[][] now = copy(start);
      timer.run(slots, first, end, now);
      List<Surroundings> around = new ArrayList<>();
      for (int sequence = 0; sequence < space.sequences; sequence++) {
        long moves = (long) (movesAJob * (end - first)) / space.sequences;
        TailEstimate tail = tail(sequence, end, now[sequence], referenceStates[sequence], moves);
        int rankAfter =
            next[sequence] < slots.length
                ? space.rank(Slots.job(slots[next[sequence]]))
                : space.kept;
        around.add(new Surroundings(start[sequence], tail, rankBefore[sequence], rankAfter));
      }
      WorkingPlan plan = new WorkingPlan(energy, Arrays.copyOfRange(slots, first, end), around);
      boolean delaysOthers = around.stream().anyMatch(each -> each.tail().slope > 0);
      // A stretch that costs nothing and delays nothing leaves its time to the others.
      if (plan.energy() > 0 || delaysOthers) {
        LowestEnergy observer = new LowestEnergy(plan, first, delaysOthers);
        worker.annealer.run(
            new Moves(plan, worker.random, worker.selector), observer, own, worker.heat(movesAJob));
        timer.sortByEnd(slots, first, end, copy(start));
      }
      int advanced = Slots.end(slots, first + (int) (ADVANCE * (end - first)));
      pass(first, advanced, start, rankBefore);
      first = advanced;
    }
    return slots;
  }

  private void pass(int from, int to, long[][] states, int[] rankBefore) {
    timer.run(slots, from, to, states);
    for (int position = from; position < to; position++) {
      rankBefore[sequenceAt(position)] = space.rank(Slots.job(slots[position]));
    }
  }

  private void passReference(int from, int to, long[][] states) {
    timer.run(reference, from, to, states);
    for (int position = from; position < to; position++) {
      marginalLeft[space.sequenceOf(Slots.machine(reference[position]))] -= marginal[position];
    }
    for (int sequence = 0; sequence < next.length; sequence++) {
      next[sequence] = nextOf(sequence, Math.max(to, next[sequence]));
    }
  }

  private int nextOf(int sequence, int position) {
    while (position < slots.length && sequenceAt(position) != sequence) {
      position++;
    }
    return position;
  }

  private int sequenceAt(int position) {
    return space.sequenceOf(Slots.machine(slots[position]));
  }

  private int stretchEnd(int first, int swept, int to) {
    int end = first;
    for (int batches = 0;
        end < to
            && (batches < FEWEST_BATCHES * space.sequences
                || end < first + length(space)
                || end <= swept);
        batches++) {
      end = Slots.end(slots, end);
    }
    return end;
  }

  /**
   * Prices each time of a sequence's state by running its next batches with that time a little
   * later and a little earlier. A difference that outlasts them is taken to last for ever.
   */
  private TailEstimate tail(int sequence, int end, long[] now, long[] referenceState, long moves) {
    if (next[sequence] == slots.length) {
      return TailEstimate.NONE;
    }
    long trials = 2L * (timer.times - timer.firstVarying) + 1;
    long left = Math.max(8, Math.min(LONGEST_LOOKAHEAD, moves / trials / 4));
    List<PricedBatch> ahead = new ArrayList<>();
    double lasting = marginalLeft[sequence];
    for (int position = next[sequence]; position < slots.length && left > 0; ) {
      PricedBatch batch = new PricedBatch();
      lasting -= marginal[position];
      position = nextOf(sequence, batch.read(slots, position));
      energy.summarise(batch);
      ahead.add(batch);
      left -= batch.count;
    }
    double base = runAhead(ahead, now.clone(), lasting);
    long[] latest = new long[timer.times];
    Arrays.setAll(latest, place -> Math.max(now[place], referenceState[place] + slack[end]));
    double[][] prices = new double[2][timer.times];
    for (int place = timer.firstVarying; place < timer.times; place++) {
      for (int side = 0; side < 2 && !clock.isPast(SearchClock.NEVER); side++) {
        long[] state = now.clone();
        long delay = side == 0 ? shift : -shift;
        state[place] = Math.max(0, state[place] + delay);
        prices[side][place] =
            Math.max(0, (runAhead(ahead, state, lasting) - base) / (double) delay);
      }
    }
    return new TailEstimate(now, latest, prices[0], prices[1]);
  }

  private double runAhead(List<PricedBatch> ahead, long[] state, double lasting) {
    double sum = 0;
    for (PricedBatch batch : ahead) {
      sum += energy.run(batch, batch.machine, state);
    }
    return sum + lasting * (double) Arrays.stream(state, 0, timer.times).max().orElse(0);
  }

  private static long[][] copy(long[][] states) {
    return Arrays.stream(states).map(long[]::clone).toArray(long[][]::new);
  }

  /** Keeps the stretch of the lowest energy. */
  private final class LowestEnergy implements Annealer.Observer {
    private final WorkingPlan plan;
    private final int first;
    private final boolean delaysOthers;
    private double lowest;

    LowestEnergy(WorkingPlan plan, int first, boolean delaysOthers) {
      this.plan = plan;
      this.delaysOthers = delaysOthers;
      this.first = first;
      lowest = plan.energy();
    }

    @Override
    public double threshold() {
      return lowest;
    }

    @Override
    public boolean offer() {
      lowest = plan.energy();
      plan.write(slots, first);
      return delaysOthers || lowest > 0;
    }
  }
}
