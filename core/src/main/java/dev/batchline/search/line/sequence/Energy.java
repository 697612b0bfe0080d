package dev.batchline.search.line.sequence;

import dev.batchline.model.Column;
import dev.batchline.search.line.plan.PlanCosts;
import dev.batchline.search.line.timing.BatchTimer;
import dev.batchline.shop.BatchMachine;
import java.util.List;

/**
 * What annealing minimises: a weighted sum of terms over jobs, of batch costs, and of the jobs that
 * batches lack or have too many. No term falls as a job ends later. {@link EnergyWeights} says what
 * the terms are. For one thread.
 */
public final class Energy {
  final BatchTimer timer;
  private final boolean hasBatchCosts;
  private final TermClock clock;

  private final EnergyTerm[] terms;
  private final PlanCosts[] batchCosts;
  private final boolean convex;
  private final boolean anyOpaque;
  private final long horizon;
  private final long lastMoment;
  private final PricedBatch scratch = new PricedBatch();

  /** By index of {@link #batchCosts}. */
  final double[] batchWeight;

  double misplacedWeight;
  double closingWeight;

  Energy(BatchTimer timer, List<EnergyTerm> terms, List<PlanCosts> batchCosts, TermClock clock) {
    this.clock = clock;
    this.timer = timer;
    this.terms = terms.toArray(new EnergyTerm[0]);
    this.batchCosts = batchCosts.toArray(new PlanCosts[0]);
    batchWeight = new double[batchCosts.size()];
    hasBatchCosts = batchCosts.stream().anyMatch(costs -> costs.batches != null);
    anyOpaque = terms.stream().anyMatch(term -> term.opaque != null);
    convex = !anyOpaque && !clock.pauses() && terms.stream().noneMatch(term -> term.isStep);
    horizon = timer.space.instance.horizon;
    lastMoment = clock.moment(horizon);
  }

  /** Returns whether all terms are hinges in working time. */
  boolean isConvex() {
    return convex;
  }

  long dueTime(int job) {
    long due = Column.ABSENT;
    for (EnergyTerm term : terms) {
      due = term.origin[job] > 0 ? Math.min(due, term.origin[job]) : due;
    }
    return clock.worked(due);
  }

  /** Works out all that depends only on a batch's jobs. */
  public void summarise(PricedBatch batch) {
    timer.summarise(batch);
    batch.penalty = misplacedWeight == 0 ? 0 : misplacedWeight * timer.space.misplaced(batch);
    long first = Column.ABSENT;
    long last = Long.MIN_VALUE;
    double slope = 0;
    double base = 0;
    for (EnergyTerm term : terms) {
      for (int place = 0; place < batch.count && term.opaque == null; place++) {
        int job = batch.jobs[place];
        long origin = term.origin[job];
        if (origin <= lastMoment) {
          if (origin > last) {
            base += slope == 0 ? 0 : slope * (double) (origin - last);
            last = origin;
          }
          first = Math.min(first, origin);
          double rate = term.rate(job);
          base += term.isStep ? rate : rate * (double) (last - origin);
          slope += term.isStep ? 0 : rate;
        }
      }
    }
    batch.slope = slope;
    batch.base = base;
    batch.quietUntil = anyOpaque ? -1 : first > last ? 0 : first;
    batch.linearAfter = anyOpaque ? Long.MAX_VALUE - 1 : first > last ? 0 : last;
  }

  /** Returns the energy of a batch's jobs if they all end at one time. */
  double at(PricedBatch batch, long end) {
    long moment = clock.moment(end);
    if (isBetweenOrigins(batch, moment)) {
      return byJob(batch, end, moment);
    }
    // Sign bits instead of branches: whether a batch is late is not predictable.
    long past = BatchMachine.later(moment - batch.linearAfter, 0);
    return batch.slope * (double) past + batch.base * (double) (-past >>> 63);
  }

  private static boolean isBetweenOrigins(PricedBatch batch, long end) {
    return ((batch.quietUntil - end) & (end - 1 - batch.linearAfter)) < 0;
  }

  private double byJob(PricedBatch batch, long end, long moment) {
    double sum = 0;
    for (EnergyTerm term : terms) {
      for (int place = 0; place < batch.count; place++) {
        sum += term.at(batch.jobs[place], Math.min(end, horizon), moment);
      }
    }
    return sum;
  }

  /** Returns the part of a batch's energy that does not depend on when it runs. */
  double ofBatch(PricedBatch batch, int machine, int lastFamily) {
    double sum = batch.penalty;
    for (int index = 0; hasBatchCosts && index < batchCosts.length; index++) {
      sum += batchWeight[index] * (double) batchCosts[index].batchCost(batch, machine, lastFamily);
    }
    return sum;
  }

  /** Runs a summarised batch from a state, which it advances, and returns its energy. */
  public double run(PricedBatch batch, int machine, long[] state) {
    double fixed = ofBatch(batch, machine, timer.lastFamily(state, machine));
    long end = timer.advance(batch, machine, state);
    return fixed + (timer.leaveTogether ? at(batch, end) : ofLastRun(batch, 0));
  }

  /** Returns the energy of the jobs of the batch last run, had they ended {@code delay} later. */
  public double ofLastRun(PricedBatch batch, long delay) {
    double sum = 0;
    for (EnergyTerm term : terms) {
      for (int place = 0; place < batch.count; place++) {
        long end = timer.completion(place) + delay;
        sum += term.at(batch.jobs[place], Math.min(end, horizon), clock.moment(end));
      }
    }
    return sum;
  }

  /** Runs positions [from, to) of a plan from a state for each sequence, and returns the energy. */
  private double run(long[] slots, int from, int to, long[][] states) {
    double sum = 0;
    for (int position = from; position < to; ) {
      position = scratch.read(slots, position);
      summarise(scratch);
      sum += run(scratch, scratch.machine, states[timer.space.sequenceOf(scratch.machine)]);
    }
    return sum;
  }

  /** Returns the energy of a plan that runs to the end from a state for each sequence. */
  public double of(long[] slots, long[][] states) {
    double sum = run(slots, 0, slots.length, states);
    for (int sequence = 0; sequence < states.length; sequence++) {
      sum += ofClosing(states[sequence], timer.space.machineOf(sequence));
    }
    return sum;
  }

  /** Returns the energy for running past closing times, of a sequence that ends in this state. */
  double ofClosing(long[] state, int machine) {
    return closingWeight == 0 ? 0 : closingWeight * timer.overrun(state, machine);
  }
}
