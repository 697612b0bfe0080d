package dev.batchline.search.line.sequence;

import dev.batchline.search.line.plan.JobBatch;

/** A batch with what {@link Energy} and its sequence have worked out about it. */
public final class PricedBatch extends JobBatch {
  // The energy of the jobs if they all end at t: 0 up to quietUntil, and after linearAfter
  // base + slope * (t - linearAfter). In between, each job must be looked at.
  long quietUntil;
  long linearAfter;
  double base;
  double slope;

  /** The energy for holding too few or too many jobs. */
  double penalty;

  // What holds on machine placedOn after family placedAfter, at any time.
  int placedOn = -1;
  int placedAfter;
  long fullSetup;
  long earliestEnd;
  double fixedEnergy;
  double leastEnergy;

  // What holds there if the machine is free at timedFrom.
  long timedFrom;
  long end;
  double energy;
  double marginal;

  /** Returns the time after which the first of the jobs passes its limit, if the terms are such. */
  long dueTime() {
    return slope == 0 ? Long.MAX_VALUE : quietUntil;
  }
}
