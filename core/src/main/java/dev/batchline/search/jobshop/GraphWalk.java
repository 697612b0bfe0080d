package dev.batchline.search.jobshop;

import dev.batchline.search.anneal.AnnealedPlan;
import dev.batchline.search.anneal.Annealer;
import dev.batchline.search.anneal.MoveSelector;
import dev.batchline.search.anneal.RunLength;
import dev.batchline.search.jobshop.GraphMoves.EditKind;

/** Annealing's view of a graph: it draws moves, steers the prices and keeps the best plans. */
final class GraphWalk implements AnnealedPlan, Annealer.Observer {
  private static final double RAISE = 1.2;
  private static final double EASE = 1.1;
  private static final double LEAST_WEIGHT = 1e-3;
  private static final double FIRST_CAP_WEIGHT = 4;
  private static final double MOST_WEIGHT = 1e6;

  /** A moved step that has no price still counts as so many usual steps of one order's time. */
  private static final double MOVE_PULL = 0.02;

  /**
   * A plan of more steps is not copied after every gain, which would take longer than the gains.
   */
  private static final int FEW_STEPS = 200;

  /** This share of the work times moves to their end, since the flows may misjudge them. */
  private static final double UNGUESSED_SHARE = 0.1;

  /** The pull towards a compact plan fades as a run cools. */
  private static final double FIRST_PULL = 0.02;

  /** So does the softness of a maximum. */
  private static final double FIRST_SOFTNESS = 0.5;

  private static final double LAST_SOFTNESS = 0.05;

  private final Crew crew;
  private final Floor floor;
  private final Tally tally;
  private final Retiming retiming;
  private final Prices prices;
  private final GraphMoves moves;
  private final MoveSelector<EditKind> kinds;
  private RunAim aim = RunAim.FIRST;
  private double capWeight;
  private boolean pending;
  private long savedAt;
  private long unguessedWork;

  GraphWalk(Crew crew) {
    this.crew = crew;
    tally = crew.scorer.tally;
    floor = tally.floor;
    retiming = new Retiming(crew.scorer.graph, tally);
    prices = retiming.prices;
    moves = new GraphMoves(retiming, crew.random);
    kinds = new MoveSelector<>(GraphMoves.kinds(floor), 0);
  }

  /** Anneals from a plan that can be timed. */
  void run(ScoredPlan start, RunAim aim, RunLength length, double heat) {
    this.aim = aim;
    crew.scorer.score(start.plan());
    retiming.start();
    capWeight = aim.cap() == Long.MAX_VALUE ? LEAST_WEIGHT : FIRST_CAP_WEIGHT;
    prices.penalty = 1;
    review(0);
    crew.annealer.run(this, this, length, heat);
    settle();
    save();
  }

  /** Only rises are kept count of, so this is just the size against which rounding is judged. */
  @Override
  public double energy() {
    return 1000 * floor.usualTime;
  }

  @Override
  public double propose(double allowed) {
    settle();
    pending = true;
    if (!moves.propose(kinds.draw(crew.random))) {
      return Double.NaN;
    }
    long before = retiming.work;
    boolean mayGuess = (double) unguessedWork > UNGUESSED_SHARE * (double) before;
    double rise = retiming.price(allowed, mayGuess);
    unguessedWork += mayGuess ? 0 : retiming.work - before;
    return rise;
  }

  private void settle() {
    if (pending) {
      retiming.reject();
      pending = false;
    }
  }

  @Override
  public void accept() {
    pending = false;
    retiming.accept();
    if (floor.steps.count < FEW_STEPS || retiming.work - savedAt > floor.steps.count) {
      save();
    }
  }

  private void save() {
    Score score = tally.score();
    if (crew.best.wants(score)) {
      crew.best.offer(new ScoredPlan(crew.scorer.graph.toPlan(), score));
      savedAt = retiming.work;
    }
  }

  @Override
  public long work() {
    return retiming.work;
  }

  @Override
  public int size() {
    return floor.steps.count;
  }

  @Override
  public void record(long work, boolean changedEnergy) {
    kinds.record(work, changedEnergy);
  }

  @Override
  public double threshold() {
    return Double.MAX_VALUE;
  }

  @Override
  public boolean offer() {
    return aim.objective() == RunAim.COMPACTNESS || !crew.isDone();
  }

  /** A rule or a cap that the plan breaks gets dearer, and one that it keeps gets cheaper. */
  @Override
  public void review(double progress) {
    settle();
    save();
    // With max-waits, the graph's times may be later than the plan's.
    if (!floor.hasMaxWaits) {
      crew.report();
    }
    Score score = tally.score();
    boolean overruns = score.overrun() + score.frozenDelay() != 0;
    prices.penalty = Math.max(0.5 / floor.jobs, steered(prices.penalty, overruns));
    capWeight = steered(capWeight, score.value(aim.capped()) > aim.cap());
    for (int objective = 0; objective < tally.functions.size(); objective++) {
      prices.weight[objective] =
          (objective == aim.objective() ? 1 : objective == aim.capped() ? capWeight : 0)
              / prices.gradient[objective];
    }
    prices.pull = aim.objective() == RunAim.COMPACTNESS ? 1 : FIRST_PULL * (1.01 - progress);
    prices.movePull = MOVE_PULL * floor.usualTime / prices.ordersThatCount;
    retiming.reprice(FIRST_SOFTNESS * StrictMath.pow(LAST_SOFTNESS / FIRST_SOFTNESS, progress));
  }

  private static double steered(double weight, boolean raise) {
    return raise ? Math.min(MOST_WEIGHT, weight * RAISE) : Math.max(LEAST_WEIGHT, weight / EASE);
  }
}
