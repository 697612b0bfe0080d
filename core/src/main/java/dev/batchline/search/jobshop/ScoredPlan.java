package dev.batchline.search.jobshop;

import dev.batchline.goal.ValuedPlan;
import dev.batchline.model.Plan;

/** A job shop's plan with its score. */
record ScoredPlan(Plan plan, Score score) {
  ValuedPlan valued() {
    return new ValuedPlan(plan, score.value(), score.thenValue());
  }
}
