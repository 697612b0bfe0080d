package dev.batchline.search.line.timing;

import dev.batchline.cost.CostFunction;
import dev.batchline.cost.Costs;
import dev.batchline.goal.ValuedPlan;
import dev.batchline.model.Plan;
import dev.batchline.search.anneal.Incumbent;
import dev.batchline.search.anneal.SearchClock;
import dev.batchline.search.line.plan.Candidate;
import dev.batchline.search.line.plan.JobBatch;
import dev.batchline.search.line.plan.PlanCosts;
import dev.batchline.search.line.plan.SearchSpace;
import dev.batchline.search.line.plan.Slots;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Times and values whole plans exactly. It has buffers and caches, so each thread needs its own.
 */
public final class Evaluator {
  public final SearchSpace space;
  public final BatchTimer timer;
  public final PlanCosts costs;
  public final @Nullable PlanCosts then;

  /** When each job ends in the plan last valued. */
  public final long[] done;

  /** Any lower first value counts as this one, which turns the first objective into a limit. */
  public final long enough;

  private final JobBatch batch = new JobBatch();

  public Evaluator(SearchSpace space) {
    this(space, Costs.NOTHING);
  }

  public Evaluator(SearchSpace space, long enough) {
    this.space = space;
    this.enough = enough;
    timer = BatchTimer.of(space);
    costs = new PlanCosts(space.goal.first(), space.instance);
    CostFunction second = space.goal.second();
    then = second == null ? null : new PlanCosts(second, space.instance);
    done = new long[space.jobs];
  }

  /** Returns whether costs come from plug-in code, which may be slow. */
  public boolean isOpaque() {
    return costs.isOpaque() || (then != null && then.isOpaque());
  }

  /** Values a plan whose batches the space admits, and keeps its array. */
  public Candidate value(long[] slots) {
    long[][] states = timer.startStates();
    long[] deadline = space.instance.times.deadline().values;
    boolean mayMisplace = space.mayMisplace();
    long value = 0;
    long thenValue = 0;
    double overrun = 0;
    double misplaced = 0;
    for (int position = 0; position < slots.length; ) {
      position = batch.read(slots, position);
      long[] state = states[space.sequenceOf(batch.machine)];
      int lastFamily = timer.lastFamily(state, batch.machine);
      timer.summarise(batch);
      timer.advance(batch, batch.machine, state);
      value += costs.batchCost(batch, batch.machine, lastFamily);
      thenValue += then == null ? 0 : then.batchCost(batch, batch.machine, lastFamily);
      misplaced += mayMisplace ? space.misplaced(batch) : 0;
      for (int place = 0; place < batch.count; place++) {
        int job = batch.jobs[place];
        done[job] = timer.completion(place);
        overrun += (double) Math.max(0, done[job] - deadline[job]);
      }
    }
    for (int sequence = 0; sequence < states.length; sequence++) {
      overrun += timer.overrun(states[sequence], space.machineOf(sequence));
    }
    return new Candidate(
        slots,
        Math.max(enough, value + costs.valueOfJobs(done)),
        then == null ? 0 : thenValue + then.valueOfJobs(done),
        new Candidate.Infeasibility(overrun, misplaced, overrun / space.step + misplaced),
        null);
  }

  /** Returns what an exact method found as a candidate. */
  public Candidate of(ValuedPlan found) {
    long value = Math.max(enough, found.value());
    long[] slots = Slots.of(found.plan());
    if (space.singles) {
      Arrays.setAll(slots, at -> Slots.of(Slots.job(slots[at]), Slots.machine(slots[at]), true));
    }
    return new Candidate(
        slots, value, found.thenValue(), Candidate.Infeasibility.NONE, found.plan());
  }

  /**
   * Returns a candidate's plan. Several machines' jobs are listed as they end, where that is free.
   */
  public Plan toPlan(Candidate candidate) {
    return candidate.exact() != null
        ? candidate.exact()
        : Slots.toPlan(byEnd(candidate.slots()), space.instance, space.kept);
  }

  /** Tells the clock of a candidate, if that keeps every rule. */
  public void report(Candidate candidate, SearchClock clock) {
    if (candidate.isFeasible()) {
      clock.found(
          new Incumbent(
              candidate.value(),
              candidate.thenValue(),
              () -> new Evaluator(space).toPlan(candidate)));
    }
  }

  /** Returns the same plan with the batches of independent machines in the order of their ends. */
  public long[] byEnd(long[] slots) {
    long[] sorted = slots.clone();
    timer.sortByEnd(sorted, 0, sorted.length, timer.startStates());
    return sorted;
  }

  /** Returns the mean cost of the batches of a few jobs alone, as a scale for penalties. */
  public double usualBatchCost(PlanCosts objective) {
    int samples = Math.min(space.jobs, 32);
    double sum = 0;
    for (int job = 0; job < samples; job++) {
      batch.clear(space.instance.machinesOf(job)[0]);
      batch.add(job);
      timer.summarise(batch);
      sum +=
          (double)
              objective.batchCost(
                  batch, batch.machine, space.instance.family(space.jobs - 1 - job));
    }
    return sum / samples;
  }
}
