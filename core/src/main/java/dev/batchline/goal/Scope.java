package dev.batchline.goal;

import static dev.batchline.goal.Feature.ANTICIPATORY_CHANGEOVERS;
import static dev.batchline.goal.Feature.ANTICIPATORY_SETUPS;
import static dev.batchline.goal.Feature.BATCH_COSTS;
import static dev.batchline.goal.Feature.BATCH_LIMITS;
import static dev.batchline.goal.Feature.CHANGEOVERS;
import static dev.batchline.goal.Feature.FORBIDDEN_CUTS;
import static dev.batchline.goal.Feature.FORCED_CUTS;
import static dev.batchline.goal.Feature.HINGE_SUM;
import static dev.batchline.goal.Feature.JOB_SETUPS;
import static dev.batchline.goal.Feature.LINEAR_SUM;
import static dev.batchline.goal.Feature.MAXIMUM;
import static dev.batchline.goal.Feature.MIN_BATCH_SIZE;
import static dev.batchline.goal.Feature.MIXED_SUM;
import static dev.batchline.goal.Feature.OVEN;
import static dev.batchline.goal.Feature.RELEASES;
import static dev.batchline.goal.Feature.REPEAT_CHANGEOVERS;
import static dev.batchline.goal.Feature.SECOND_OBJECTIVE;
import static dev.batchline.goal.Feature.SETUPS;
import static dev.batchline.goal.Feature.STEP_SUM;
import static dev.batchline.goal.Feature.TIMED_TRADEOFF;
import static dev.batchline.goal.Feature.TRADEOFF;
import static dev.batchline.goal.Feature.UNDECLARED_BATCH_COSTS;
import static dev.batchline.goal.Feature.UNDECLARED_SECOND;
import static dev.batchline.goal.Feature.UNDECLARED_SUM;
import static dev.batchline.goal.Feature.UNEVEN_BATCH_COSTS;

import java.util.Collections;
import java.util.EnumSet;
import java.util.Optional;

/** The features under which a pruning rule, a fast path or a bound is proved. Immutable. */
public final class Scope {
  /** A batch (i..j] ends at max(t, R[j]) + s + P[j] - P[i], and may be of any size. */
  public static final Scope PAPERS_LINE = of(SETUPS, RELEASES);

  /** Every batch machine on which a batch takes its longest setup and then its work. */
  public static final Scope ANY_BATCH_MACHINE =
      PAPERS_LINE.and(OVEN, ANTICIPATORY_SETUPS, JOB_SETUPS, BATCH_LIMITS, MIN_BATCH_SIZE);

  public static final Scope ANY_SECOND = of(SECOND_OBJECTIVE, UNDECLARED_SECOND);

  /** One or two sums or maxima of job costs that never fall with time. */
  public static final Scope ANY_JOB_COSTS =
      ANY_SECOND.and(MAXIMUM, LINEAR_SUM, HINGE_SUM, STEP_SUM, MIXED_SUM, UNDECLARED_SUM);

  public static final Scope ANY_CHANGEOVERS =
      of(CHANGEOVERS, ANTICIPATORY_CHANGEOVERS, REPEAT_CHANGEOVERS);
  public static final Scope ANY_CUTS = of(FORCED_CUTS, FORBIDDEN_CUTS);
  public static final Scope ANY_BATCH_COSTS =
      of(BATCH_COSTS, UNEVEN_BATCH_COSTS, UNDECLARED_BATCH_COSTS);
  public static final Scope ANY_TRADEOFF = of(TRADEOFF, TIMED_TRADEOFF);

  private final EnumSet<Feature> provedUnder = EnumSet.noneOf(Feature.class);

  private Scope() {}

  public static Scope of(Feature... features) {
    return new Scope().and(features);
  }

  /** Returns a new scope, which is equal to no other: a scope also stands for its method. */
  public Scope and(Feature... features) {
    Scope wider = new Scope();
    wider.provedUnder.addAll(provedUnder);
    Collections.addAll(wider.provedUnder, features);
    return wider;
  }

  public Scope and(Scope other) {
    return and(other.provedUnder.toArray(new Feature[0]));
  }

  public boolean covers(Goal goal) {
    return provedUnder.containsAll(goal.features);
  }

  /** Returns the first of the goal's features that lies outside. */
  public Optional<Feature> firstUnproved(Goal goal) {
    return goal.features.stream().filter(feature -> !provedUnder.contains(feature)).findFirst();
  }
}
