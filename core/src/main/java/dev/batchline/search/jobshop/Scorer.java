package dev.batchline.search.jobshop;

import dev.batchline.goal.Goal;
import dev.batchline.model.Plan;
import dev.batchline.shop.jobshop.Timetable;

/** Scores plans at their earliest times. For one thread. */
final class Scorer {
  /** Holds the plan that was scored last, unless that could not be timed. */
  final BatchGraph graph;

  final Tally tally;
  Timetable.Verdict verdict = Timetable.Verdict.KEPT;

  Scorer(Floor floor, Goal goal) {
    graph = new BatchGraph(floor);
    tally = new Tally(floor, goal);
  }

  ScoredPlan score(Plan plan) {
    Timetable timetable = new Timetable(graph.floor.shop, graph.floor.clocks, plan);
    verdict = timetable.verdict();
    if (verdict != Timetable.Verdict.KEPT) {
      return new ScoredPlan(plan, Score.BROKEN);
    }
    graph.load(timetable);
    tally.recount(graph);
    return new ScoredPlan(plan, tally.score());
  }
}
