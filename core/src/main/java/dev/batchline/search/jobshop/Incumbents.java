package dev.batchline.search.jobshop;

import dev.batchline.goal.Goal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The best plan so far, feasible or not, and for a trade-off the curve. For one thread. */
final class Incumbents {
  private final boolean tradeoff;

  /** The feasible plans that no other betters in both values. */
  private final List<ScoredPlan> curve = new ArrayList<>();

  private @Nullable ScoredPlan best;

  Incumbents(Goal goal) {
    tradeoff = goal.isTradeoff();
  }

  @Nullable ScoredPlan best() {
    return best;
  }

  Score score() {
    return best == null ? Score.BROKEN : best.score();
  }

  /** Returns the feasible plans, by rising second value. */
  List<ScoredPlan> plans() {
    return all().stream()
        .filter(plan -> plan.score().isFeasible())
        .sorted(Comparator.comparingLong(plan -> plan.score().thenValue()))
        .toList();
  }

  private List<ScoredPlan> all() {
    return !curve.isEmpty() ? List.copyOf(curve) : best == null ? List.of() : List.of(best);
  }

  boolean wants(Score score) {
    return score.beats(score()) || extendsCurve(score);
  }

  private boolean extendsCurve(Score score) {
    for (int point = 0; point < curve.size(); point++) {
      if (curve.get(point).score().isAsGoodInBothAs(score)) {
        return false;
      }
    }
    return tradeoff && score.isFeasible();
  }

  /** Returns whether a feasible plan with these figures, or higher ones, would add nothing. */
  boolean covers(long value, double charge, long thenValue) {
    return !wants(new Score(0, 0, value, charge, thenValue, Integer.MAX_VALUE, 0));
  }

  void offer(ScoredPlan plan) {
    best = plan.score().beats(score()) ? plan : best;
    if (extendsCurve(plan.score())) {
      curve.removeIf(other -> plan.score().isAsGoodInBothAs(other.score()));
      curve.add(plan);
    }
  }

  void replace(ScoredPlan plan) {
    best = plan;
  }

  void takeFrom(Incumbents other) {
    if (other.best != null) {
      offer(other.best);
    }
    other.curve.forEach(this::offer);
  }

  /** Forgets its own plans, and holds those of another. */
  void become(Incumbents other) {
    best = null;
    curve.clear();
    takeFrom(other);
  }

  /** Gives its own finds their true scores: a graph's times may be later than they have to be. */
  void rescoreNewerThan(Incumbents known, Scorer scorer) {
    List<ScoredPlan> found = new ArrayList<>(all());
    found.removeAll(known.all());
    become(known);
    found.forEach(plan -> offer(scorer.score(plan.plan())));
  }
}
