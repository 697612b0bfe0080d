package dev.batchline.goal;

import static dev.batchline.goal.Feature.ANTICIPATORY_CHANGEOVERS;
import static dev.batchline.goal.Feature.ANTICIPATORY_SETUPS;
import static dev.batchline.goal.Feature.BATCH_COSTS;
import static dev.batchline.goal.Feature.BATCH_LIMITS;
import static dev.batchline.goal.Feature.CALENDAR_SUM;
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

import java.util.Optional;
import java.util.stream.Stream;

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
      ANY_SECOND.and(
          MAXIMUM, LINEAR_SUM, HINGE_SUM, STEP_SUM, CALENDAR_SUM, MIXED_SUM, UNDECLARED_SUM);

  public static final Scope ANY_CHANGEOVERS =
      of(CHANGEOVERS, ANTICIPATORY_CHANGEOVERS, REPEAT_CHANGEOVERS);
  public static final Scope ANY_CUTS = of(FORCED_CUTS, FORBIDDEN_CUTS);
  public static final Scope ANY_BATCH_COSTS =
      of(BATCH_COSTS, UNEVEN_BATCH_COSTS, UNDECLARED_BATCH_COSTS);
  public static final Scope ANY_TRADEOFF = of(TRADEOFF, TIMED_TRADEOFF);

  private final long provedUnder;

  private Scope(long provedUnder) {
    this.provedUnder = provedUnder;
  }

  public static Scope of(Feature... features) {
    return new Scope(0).and(features);
  }

  /** Returns a new scope, which is equal to no other: a scope also stands for its method. */
  public Scope and(Feature... features) {
    long wider = provedUnder;
    for (Feature feature : features) {
      wider |= feature.bit();
    }
    return new Scope(wider);
  }

  public Scope and(Scope other) {
    return new Scope(provedUnder | other.provedUnder);
  }

  public boolean covers(Goal goal) {
    return (goal.features & ~provedUnder) == 0;
  }

  /** Returns the first of the goal's features that lies outside. */
  public Optional<Feature> firstUnproved(Goal goal) {
    return Stream.of(Feature.values())
        .filter(feature -> goal.has(feature) && (provedUnder & feature.bit()) == 0)
        .findFirst();
  }
}
