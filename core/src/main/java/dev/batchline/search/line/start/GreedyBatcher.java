package dev.batchline.search.line.start;

import dev.batchline.model.Shop;
import dev.batchline.search.anneal.SearchClock;
import dev.batchline.search.line.plan.Candidate;
import dev.batchline.search.line.plan.JobBatch;
import dev.batchline.search.line.plan.SearchSpace;
import dev.batchline.search.line.plan.Slots;
import dev.batchline.search.line.timing.BatchTimer;
import dev.batchline.search.line.timing.Evaluator;
import java.util.Arrays;

/**
 * Cuts an order into batches of about one size by first fit, and gives each batch to the machine
 * that would end its first job soonest. Where every job goes alone, the size is that of a campaign.
 */
public final class GreedyBatcher {
  private static final int NONE = -1;

  /** How many jobs that do not fit are passed over before a batch is closed. */
  private static final int MOST_PASSED = 8;

  /** The same for a thorough first fit, for all jobs together. */
  private static final int MOST_PASSED_IN_ALL = 25_000_000;

  /** How many of a job's machines are compared. */
  private static final int MOST_MACHINES = 64;

  private static final double SIZE_STEP = 1.5;

  private final Evaluator evaluator;
  private final SearchSpace space;
  private final BatchTimer timer;
  private final SearchClock clock;
  private final int smallest;
  private final int largest;
  private final JobBatch batch = new JobBatch();
  private final JobBatch alone = new JobBatch();
  private final long[] trial;

  /** The size that did best last time. */
  private int hint;

  public GreedyBatcher(Evaluator evaluator, SearchClock clock) {
    this.evaluator = evaluator;
    this.clock = clock;
    space = evaluator.space;
    timer = evaluator.timer;
    trial = new long[timer.width];
    Shop shop = space.instance.shop;
    int campaign = space.hasChangeovers && space.familiesRepeat ? space.jobs : 1;
    smallest = shop.minBatchSize();
    largest = space.singles ? campaign : Math.min(space.jobs, shop.maxBatchSize());
    hint = Math.min(largest, Math.max(smallest, (int) Math.cbrt(space.jobs)));
  }

  /**
   * Returns the plan of the best size that it finds by {@code until}, having tried at least one.
   *
   * @param kept the number of leading jobs that stay; later ones may move up to fill a batch
   * @param thorough whether to try full batches too, filled from far down the order
   */
  public Candidate best(int[] order, int kept, boolean thorough, long until) {
    int first = hint;
    Candidate best = cut(order, kept, first, MOST_PASSED, true);
    for (double factor : new double[] {SIZE_STEP, 1 / SIZE_STEP}) {
      int misses = 0;
      for (int size = next(first, factor);
          misses < 2 && size >= smallest && size <= largest && !clock.isPast(until);
          size = next(size, factor)) {
        Candidate candidate = cut(order, kept, size, MOST_PASSED, true);
        misses++;
        if (candidate.beats(best)) {
          best = candidate;
          hint = size;
          misses = 0;
        }
      }
    }
    if (!space.singles
        && (space.isPacking || space.hasReadyTimes)
        && kept < space.jobs
        && !clock.isPast(until)) {
      int passed = Math.max(MOST_PASSED, MOST_PASSED_IN_ALL / space.jobs / (thorough ? 1 : 64));
      best =
          best.orBetter(cut(order, kept, largest, space.isPacking ? passed : MOST_PASSED, false));
    }
    return best;
  }

  private int next(int size, double factor) {
    return factor > 1
        ? Math.max(size + 1, Math.min(largest, (int) (size * factor)))
        : Math.min(size - 1, Math.max(smallest, (int) (size * factor)));
  }

  /**
   * Each batch opens with the first job left, and fills up from the rest of that job's group.
   *
   * @param waits whether it takes jobs that are not ready when it could start
   */
  private Candidate cut(int[] order, int kept, int size, int mostPassed, boolean waits) {
    int[] following = new int[order.length];
    int[] left = new int[order.length];
    int[] group = link(order, kept, following, left);
    boolean[] placed = new boolean[order.length];
    long[] slots = new long[order.length];
    long[][] states = timer.startStates();
    for (int first = 0, filled = 0; first < order.length; first++) {
      if (placed[first]) {
        continue;
      }
      int machine = machineFor(order[first], states, first);
      long[] state = states[space.sequenceOf(machine)];
      long start =
          waits
              ? Long.MAX_VALUE
              : Math.max(space.ready[order[first]], timer.firstFree(state, machine));
      int wanted = evenSize(left[group[first]], size);
      batch.clear(machine);
      int sure =
          waits && wanted > 2 * MOST_PASSED ? fittingRun(order, first, following, wanted) : 1;
      batch.clear(machine);
      for (int at = first, before = first, passed = 0;
          at != NONE && batch.count < wanted && passed < mostPassed;
          at = following[at]) {
        batch.add(order[at]);
        if (batch.count <= sure || (space.ready[order[at]] <= start && fits())) {
          placed[at] = true;
          following[before] = following[at];
        } else {
          batch.count--;
          passed = at < kept ? mostPassed : passed + 1;
          before = at;
        }
      }
      left[group[first]] -= batch.count;
      int end = batch.write(slots, filled);
      for (int position = filled; space.singles && position < end; position++) {
        slots[position] = Slots.of(Slots.job(slots[position]), machine, true);
      }
      if (!waits || space.machines.length > 1) {
        timer.run(slots, filled, end, states);
      }
      filled = end;
    }
    return evaluator.value(slots);
  }

  /** Returns a number of the next jobs that fit together, so that long batches need few checks. */
  private int fittingRun(int[] order, int first, int[] following, int wanted) {
    int sure = 1;
    for (int at = first; at != NONE && batch.count < wanted && !space.singles; at = following[at]) {
      batch.add(order[at]);
      if (batch.count == wanted || following[at] == NONE || batch.count > sure + sure / 4) {
        if (!fits()) {
          break;
        }
        sure = batch.count;
      }
    }
    return sure;
  }

  private boolean fits() {
    if (!space.singles) {
      return space.allows(batch, batch.machine);
    }
    alone.clear(batch.machine);
    alone.add(batch.jobs[batch.count - 1]);
    return space.allows(alone, batch.machine);
  }

  private int machineFor(int job, long[][] states, int turn) {
    int[] machines = space.instance.machinesOf(job);
    int best = machines[0];
    double soonest = Double.POSITIVE_INFINITY;
    alone.clear(best);
    alone.add(job);
    for (int index = 0, compared = 0;
        machines.length > 1 && index < machines.length && compared < MOST_MACHINES;
        index++) {
      int machine = machines[(int) (((long) turn * MOST_MACHINES + index) % machines.length)];
      if (space.allows(alone, machine)) {
        if (compared++ == 0) {
          timer.summarise(alone);
        }
        int sequence = space.sequenceOf(machine);
        System.arraycopy(states[sequence], 0, trial, 0, trial.length);
        double end = (double) timer.advance(alone, machine, trial);
        end += (double) space.instance.horizon * timer.overrun(trial, space.machineOf(sequence));
        best = end < soonest ? machine : best;
        soonest = Math.min(soonest, end);
      }
    }
    return best;
  }

  /**
   * Chains the positions that may share a batch, and returns each one's group, named by its first
   * position. A group is a run of one family among the kept jobs, or all the free jobs of one
   * family together with the last run if that is theirs.
   */
  private int[] link(int[] order, int kept, int[] following, int[] members) {
    int[] latest = new int[(int) space.instance.traits.family().max + 1];
    Arrays.fill(latest, NONE);
    int[] group = new int[order.length];
    for (int at = 0; at < order.length; at++) {
      int family = space.instance.family(order[at]);
      int before = latest[family];
      boolean joins = before != NONE && before >= Math.min(at, kept) - 1;
      if (joins) {
        following[before] = at;
      }
      group[at] = joins ? group[before] : at;
      members[group[at]]++;
      following[at] = NONE;
      latest[family] = at;
    }
    return group;
  }

  /** Returns a size near {@code size} that leaves no remainder below the minimum, if one does. */
  private int evenSize(int jobs, int size) {
    if (size == largest && smallest == 1) {
      return size;
    }
    int fewest = (jobs - 1) / largest + 1;
    int batches = Math.max(fewest, Math.min(jobs / smallest, (jobs + size / 2) / size));
    return (jobs - 1) / batches + 1;
  }
}
