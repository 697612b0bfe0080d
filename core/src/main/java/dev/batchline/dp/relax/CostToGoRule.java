package dev.batchline.dp.relax;

import static dev.batchline.goal.Feature.ANTICIPATORY_SETUPS;
import static dev.batchline.goal.Feature.BATCH_LIMITS;
import static dev.batchline.goal.Feature.DEADLINES;
import static dev.batchline.goal.Feature.HINGE_SUM;
import static dev.batchline.goal.Feature.JOB_SETUPS;
import static dev.batchline.goal.Feature.LINEAR_SUM;
import static dev.batchline.goal.Feature.MIN_BATCH_SIZE;
import static dev.batchline.goal.Feature.MIXED_SUM;
import static dev.batchline.goal.Feature.STEP_SUM;

import dev.batchline.cost.range.RangeCosts;
import dev.batchline.dp.start.QuickPlans;
import dev.batchline.dp.state.ParetoFront;
import dev.batchline.dp.state.Pass;
import dev.batchline.goal.LowerBound;
import dev.batchline.goal.Outcome;
import dev.batchline.goal.PlanTimes;
import dev.batchline.goal.Scope;
import dev.batchline.goal.ValuedPlan;
import dev.batchline.model.Budget;
import dev.batchline.model.Plan;
import dev.batchline.transform.SingleMachine;
import java.util.Arrays;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * A label is needless if its cost, plus the cost to go by a {@link SegmentRelaxation}, is above the
 * value of a known plan. Labels that may tie with it stay, so a second objective loses nothing. A
 * batch that is carried on past j ends no sooner than a new one would from a label that is one
 * setup earlier than its end at j, and so has at least that label's cost to go.
 */
public final class CostToGoRule {
  public static final Scope SCOPE =
      Scope.PAPERS_LINE
          .and(Scope.ANY_SECOND)
          .and(Scope.ANY_CHANGEOVERS)
          .and(Scope.ANY_CUTS)
          .and(ANTICIPATORY_SETUPS, JOB_SETUPS, BATCH_LIMITS, MIN_BATCH_SIZE, DEADLINES)
          .and(LINEAR_SUM, HINGE_SUM, STEP_SUM, MIXED_SUM);

  /** For the rough relaxation and the finer one. */
  private static final int[] SEGMENTS_A_BATCH = {6, 24};

  /** The optimum is usually two thirds of the way from the relaxation to its guided plan. */
  private static final double GUESSED_SHARE = 0.75;

  private final Pass pass;
  private final SegmentRelaxation relaxation;
  private final int width;
  private ValuedPlan known;

  /** A guess at the optimum, which stands in for the known plan's value while it is lower. */
  private long guess = Long.MAX_VALUE;

  private double[] totals = {};

  private CostToGoRule(Pass pass, SegmentRelaxation relaxation, ValuedPlan known, int width) {
    this.pass = pass;
    this.relaxation = relaxation;
    this.known = known;
    this.width = width;
  }

  public static boolean applies(Pass pass) {
    return pass.uses(SCOPE) && SegmentRelaxation.applies(pass);
  }

  /** Returns null if there is no plan to start from, or the bound needs too much work or memory. */
  public static @Nullable CostToGoRule of(Pass pass, SingleMachine machine, long mostSteps) {
    ValuedPlan plan = QuickPlans.best(pass).best();
    if (plan == null) {
      return null;
    }
    GridSizes sizes = new GridSizes(machine, plan.plan());
    // The labels need room too.
    if (!pass.budget.hasRoom(2 * sizes.bytes(1))) {
      return null;
    }
    SegmentRelaxation relaxation = sizes.relax(pass, 1);
    return relaxation.solveWithin(mostSteps)
        ? new CostToGoRule(pass, relaxation, plan, Integer.MAX_VALUE)
        : null;
  }

  /**
   * Like {@link #of}, for batches so long that single jobs would take too much work. A rough
   * relaxation guides a plan, to which a finer one is fitted.
   */
  public static @Nullable CostToGoRule bySegments(Pass pass, SingleMachine machine) {
    RangeCosts costs = RangeCosts.of(pass.costs, pass.instance.horizon, pass.steps);
    CostToGoRule rule = null;
    for (int segments : SEGMENTS_A_BATCH) {
      GridSizes sizes =
          rule == null ? GridSizes.guess(machine) : new GridSizes(machine, rule.known.plan());
      int length = Math.max(1, sizes.batchLength / segments);
      if (!pass.budget.hasRoom(4 * sizes.bytes(length))) {
        break;
      }
      SegmentRelaxation relaxation = sizes.relax(pass, length);
      Plan plan =
          relaxation.solveWithin(Long.MAX_VALUE)
              ? new GuidedPlan(relaxation, costs, pass.steps, sizes.batchLength).find()
              : null;
      ValuedPlan guided = plan == null ? null : PlanTimes.valued(pass.goal, plan);
      if (guided == null) {
        break;
      }
      rule = new CostToGoRule(pass, relaxation, guided, Integer.MAX_VALUE);
    }
    return rule;
  }

  /** Returns a rule that proves nothing: it keeps only so many of each front's best labels. */
  public CostToGoRule beam(int labels) {
    return new CostToGoRule(pass, relaxation, known, labels);
  }

  /** Compares with this plan from now on, if it is better. */
  public void know(ValuedPlan plan) {
    if (plan.beats(known)) {
      known = plan;
    }
  }

  /**
   * Runs a recursion against a guess between the bound and the known plan, and again without it if
   * that was too low. No plan up to the guess is ruled out, so one that is found there is optimal.
   */
  public @Nullable ValuedPlan guessing(Supplier<@Nullable ValuedPlan> recursion) {
    long least = bound().value();
    guess = least + (long) (GUESSED_SHARE * (double) (known.value() - least));
    ValuedPlan found = recursion.get();
    boolean isOptimal = found != null && found.value() <= guess;
    guess = Long.MAX_VALUE;
    return isOptimal ? found : recursion.get();
  }

  /**
   * Runs a recursion that uses this rule. Returns its optimum or, once the budget is spent, the
   * known plan and the rule's bound.
   */
  public Outcome outcomeOf(Supplier<@Nullable ValuedPlan> recursion, String algorithm) {
    ValuedPlan best;
    try {
      best = recursion.get();
    } catch (Budget.Spent e) {
      return Outcome.unproved(pass.goal, known, algorithm).atLeast(bound());
    }
    if (best == null) {
      throw new IllegalStateException("The cost to go ruled out a plan that it was compared with");
    }
    return Outcome.proved(pass.goal, best, algorithm);
  }

  LowerBound bound() {
    long initial = RangeCosts.of(pass.costs, pass.instance.horizon, pass.steps).initial();
    return new LowerBound(pass.goal, initial + relaxation.leastCost());
  }

  /** Takes the needless labels from the front of prefix j. */
  public void trim(ParetoFront front, int j) {
    if (totals.length < front.size) {
      totals = new double[2 * front.size];
    }
    int kept = 0;
    for (int label = 0; label < front.size; label++) {
      double toGo = relaxation.costToGo(j, front.time[label]);
      if (!exceeds(front.cost[label], toGo)) {
        totals[kept] = (double) front.cost[label] + toGo;
        front.move(label, kept++);
      }
    }
    front.size = kept;
    if (kept > width) {
      double[] sorted = Arrays.copyOf(totals, kept);
      Arrays.sort(sorted);
      front.size = 0;
      for (int label = 0; label < kept && front.size < width; label++) {
        if (totals[label] <= sorted[width - 1]) {
          front.move(label, front.size++);
        }
      }
    }
  }

  /** Returns whether a batch that would have this end and cost at j need not go past j. */
  public boolean closes(int j, long end, long cost) {
    return excludes(j, end - relaxation.segments.machine.setup, cost);
  }

  /** Returns whether a label at j is needless. Several threads may ask at once. */
  public boolean excludes(int j, long time, long cost) {
    return relaxation.covers(j, time) && exceeds(cost, relaxation.costToGo(j, time));
  }

  private boolean exceeds(long cost, double toGo) {
    return pass.fires(SCOPE, (long) Math.ceil(toGo) > Math.min(guess, known.value()) - cost);
  }
}
