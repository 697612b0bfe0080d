package dev.batchline.dp.relax;

import dev.batchline.cost.range.RangeCosts;
import dev.batchline.dp.start.QuickPlans;
import dev.batchline.dp.state.ParetoFront;
import dev.batchline.dp.state.Pass;
import dev.batchline.goal.Feature;
import dev.batchline.goal.LowerBound;
import dev.batchline.goal.Scope;
import dev.batchline.goal.ValuedPlan;
import dev.batchline.transform.SingleMachine;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * A label is needless if its cost, plus the cost to go by a {@link SegmentRelaxation}, is above the
 * value of a known plan. Labels that may tie with it stay, so a second objective loses nothing.
 */
public final class CostToGoRule {
  public static final Scope SCOPE =
      Scope.ASSEMBLY_RULES
          .without(Feature.OVEN, Feature.DOWNTIME)
          .and(Scope.DECLARED_SUM, Scope.ANY_SECOND)
          .and(Feature.MIXED_SUM);

  private final Pass pass;
  private final SegmentRelaxation relaxation;
  private final int width;
  private ValuedPlan known;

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

  /** Returns the plan that labels are compared with. */
  public ValuedPlan known() {
    return known;
  }

  public LowerBound bound() {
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

  private boolean exceeds(long cost, double toGo) {
    return pass.fires(SCOPE, (long) Math.ceil(toGo) > known.value() - cost);
  }
}
