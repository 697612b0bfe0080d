package dev.batchline.search.jobshop;

import dev.batchline.search.anneal.AnnealedPlan;
import dev.batchline.search.anneal.Annealer;
import dev.batchline.search.jobshop.PoolPlan.Direction;

/**
 * Annealing's view of a {@link PoolPlan}, under a maximum and with fixed times. A move takes one
 * order out, closes the plan up, and puts the order back in: iterated greedy (Ruiz and Stützle,
 * 2007). Moves of single steps are far too slow to change the sequence of orders.
 */
final class OrderWalk implements AnnealedPlan, Annealer.Observer {
  private final Crew crew;
  private final Floor floor;
  private final OrderInsertion insertion;
  PoolPlan plan;
  private PoolPlan trial;
  private long shortest = Long.MAX_VALUE;
  private long moves;

  OrderWalk(Crew crew, Pools pools, ScoredPlan start) {
    this.crew = crew;
    floor = crew.scorer.tally.floor;
    insertion = new OrderInsertion(floor, pools, crew.random);
    int count = floor.steps.count;
    long[] tails = crew.scorer.tally.tailsToBeat(start.score());
    Direction forwards = new Direction(new int[count], new long[count], floor.steps.release, tails);
    Direction backwards =
        new Direction(new int[count], new long[count], tails, floor.steps.release);
    for (int step = 0; step < count; step++) {
      forwards.before()[step] = floor.before[step].length == 0 ? -1 : step - 1;
      backwards.before()[step] = floor.isLast[step] ? -1 : step + 1;
      forwards.lag()[step] = floor.before[step].length == 0 ? 0 : floor.steps.wait[step - 1];
      backwards.lag()[step] = floor.isLast[step] ? 0 : floor.steps.wait[step];
      tails[step] += floor.steps.wait[step];
    }
    plan = new PoolPlan(floor, pools, forwards, backwards);
    trial = new PoolPlan(floor, pools, forwards, backwards);
    crew.scorer.score(start.plan());
    plan.load(crew.scorer.graph);
  }

  @Override
  public double propose(double allowed) {
    moves++;
    int job = crew.random.below(floor.jobs);
    int first = floor.steps.first[job];
    int last = floor.steps.first[job + 1] - 1;
    trial.become(plan);
    for (int step = first; step <= last; step++) {
      trial.remove(step);
    }
    trial.turn();
    if (crew.random.flip()) {
      trial.turn();
    }
    insertion.insert(trial, trial.direction.before()[first] < 0 ? first : last, plan.length);
    trial.turn();
    return (double) (trial.length - plan.length);
  }

  @Override
  public void accept() {
    PoolPlan old = plan;
    plan = trial;
    trial = old;
  }

  @Override
  public double energy() {
    return (double) plan.length;
  }

  @Override
  public long work() {
    return moves * floor.steps.count;
  }

  @Override
  public int size() {
    return 1;
  }

  @Override
  public double threshold() {
    return (double) shortest;
  }

  @Override
  public boolean offer() {
    if (plan.length < shortest) {
      shortest = plan.length;
      crew.best.offer(crew.scorer.score(plan.toPlan()));
      crew.report();
    }
    return !crew.isDone();
  }
}
