package dev.batchline.search.line.exact;

import dev.batchline.goal.BestPlans;
import dev.batchline.goal.Goal;
import dev.batchline.goal.PlanTimes;
import dev.batchline.search.anneal.SearchClock;
import dev.batchline.search.line.plan.SearchSpace;

/** Chooses a method that covers every plan of a few jobs, if one may end in time. */
public final class ExhaustiveSearch {
  /** Twelve jobs by sets, or seven in all orders: a proof that may take all of the time. */
  private static final double SURE_EFFORT = 6e5;

  /** Fourteen jobs by sets, or eight in all orders: worth half of the time. */
  private static final double MOST_EFFORT = 1.5e7;

  /** Every set takes memory, even where few are reached. */
  private static final int MOST_JOBS_IN_SETS = 18;

  private final SearchSpace space;
  private final boolean bySets;
  private final double effort;

  public ExhaustiveSearch(SearchSpace space) {
    this.space = space;
    bySets = SubsetRecursion.applies(space) && space.jobs <= MOST_JOBS_IN_SETS;
    effort = bySets ? SubsetRecursion.effort(space) : OrderEnumeration.effort(space);
  }

  public boolean isWorthTrying() {
    return SearchSpace.SCOPE.covers(space.goal) && effort <= MOST_EFFORT;
  }

  public boolean isSure() {
    return isWorthTrying() && effort <= SURE_EFFORT;
  }

  public String name() {
    return bySets ? SubsetRecursion.NAME : OrderEnumeration.NAME;
  }

  /** Adds to the best plans, and returns whether no other plan would. */
  public boolean search(BestPlans best, SearchClock clock, long until) {
    Goal goal = space.goal;
    if (!bySets) {
      return OrderEnumeration.search(goal, best, clock, until);
    }
    return new SubsetRecursion(space, best, () -> clock.isPast(until))
        .search(plan -> best.offer(PlanTimes.valued(goal, plan)));
  }
}
