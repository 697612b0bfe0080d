package dev.batchline.search.jobshop;

import dev.batchline.search.anneal.AnnealedPlan;
import dev.batchline.search.anneal.Annealer;
import dev.batchline.search.anneal.SplitMix;
import java.util.function.BooleanSupplier;

/**
 * Annealing's view of a dispatch rule. A move changes its settings or the priority of an order, and
 * builds the whole plan again. That moves whole orders, which single steps do only slowly.
 */
final class RuleWalk implements AnnealedPlan, Annealer.Observer {
  private static final double NO_PLAN = 1e100;

  /** What a compact plan counts for, beside the objective. */
  private static final double PULL = 0.001;

  private final Crew crew;
  private final Floor floor;
  private final Tally tally;
  private final Dispatcher dispatcher;
  private final SplitMix random;
  private final double gradient;
  private final double[] priorities;
  private DispatchRule rule;
  private DispatchRule proposed;
  private double energy = NO_PLAN;
  private double proposedEnergy;
  private long runs;

  /** The share of moves that change settings. It grows when such a move gains. */
  private double settingsShare = 0.9;

  RuleWalk(Crew crew, Urgencies urgencies, DispatchRule first) {
    this.crew = crew;
    random = crew.random;
    tally = crew.scorer.tally;
    floor = tally.floor;
    rule = first;
    proposed = first;
    dispatcher = new Dispatcher(crew.scorer.graph, urgencies, first);
    gradient = new Prices(tally).gradient[0];
    priorities = new double[floor.jobs];
  }

  /** Builds a plan by a rule, and goes on from that rule if it is the best so far. */
  void consider(DispatchRule other, BooleanSupplier mustStop) {
    if (run(other, mustStop) < 0) {
      accept();
    }
  }

  /** Goes on from where another thread is. */
  void follow(RuleWalk other) {
    rule = other.rule;
    energy = other.energy;
    System.arraycopy(other.priorities, 0, priorities, 0, priorities.length);
  }

  private double run(DispatchRule other, BooleanSupplier mustStop) {
    runs++;
    proposed = other;
    if (!dispatcher.run(other, mustStop)) {
      return Double.NaN;
    }
    tally.recount(crew.scorer.graph);
    Score score = tally.score();
    if (crew.best.wants(score)) {
      crew.best.offer(new ScoredPlan(crew.scorer.graph.toPlan(), score));
    }
    proposedEnergy =
        (double) score.value() / gradient + (double) score.overrun() + PULL * score.spread();
    return proposedEnergy - energy;
  }

  @Override
  public double propose(double allowed) {
    boolean settings = random.share() < settingsShare;
    double rise = run(settings ? rule.varied(random) : rule.withShifts(shifted()), crew::mustStop);
    if (rise < 0) {
      settingsShare += 0.1 * ((settings ? 0.95 : 0.05) - settingsShare);
    }
    return rise;
  }

  /** Gives one order about the priority of another, and at times that one its own. */
  private double[] shifted() {
    double[] shifts = rule.shifts.clone();
    int job = random.below(floor.jobs);
    int other = random.below(floor.jobs);
    for (int draw = random.below(8); draw > 0; draw--) {
      int third = random.below(floor.jobs);
      other = third != job && distance(job, third) < distance(job, other) ? third : other;
    }
    double gap = priorities[other] - priorities[job];
    shifts[job] += gap + (random.share() - 0.5) * floor.usualTime;
    shifts[other] -= random.flip() ? gap : 0;
    return shifts;
  }

  private double distance(int job, int other) {
    return Math.abs(priorities[job] - priorities[other]);
  }

  @Override
  public void accept() {
    rule = proposed;
    energy = proposedEnergy;
    for (int job = 0; job < floor.jobs; job++) {
      priorities[job] = dispatcher.priorityOf(job);
    }
  }

  @Override
  public double energy() {
    return energy;
  }

  @Override
  public long work() {
    return runs * floor.steps.count;
  }

  @Override
  public int size() {
    return 1;
  }

  @Override
  public double threshold() {
    return Double.MAX_VALUE;
  }

  @Override
  public boolean offer() {
    return !crew.isDone();
  }
}
