package dev.batchline.goal;

import java.util.Optional;
import java.util.stream.Stream;

/**
 * The features under which a pruning rule, a fast path or a bound is proved. Immutable.
 *
 * <p>The constants only name sets that many proofs share. A feature may join one of them only once
 * every scope that is built on it is proved for that feature.
 */
public final class Scope {
  /** A batch (i..j] ends at max(t, R[j]) + s + P[j] - P[i], and may be of any size. */
  public static final Scope PAPERS_LINE = of(Feature.SETUPS, Feature.RELEASES);

  /** Batches end in the same way, once {@code SingleMachine} has restated the rules. */
  public static final Scope PLAIN_LINE =
      PAPERS_LINE
          .and(Feature.ANTICIPATORY_SETUPS, Feature.CHANGEOVERS)
          .and(Feature.BATCH_LIMITS, Feature.FORCED_CUTS, Feature.DEADLINES);

  /** Every batch machine on which a batch takes its longest setup and then its work. */
  public static final Scope ANY_BATCH_MACHINE =
      PAPERS_LINE
          .and(Feature.OVEN, Feature.ANTICIPATORY_SETUPS, Feature.JOB_SETUPS)
          .and(Feature.BATCH_LIMITS, Feature.MIN_BATCH_SIZE);

  public static final Scope ANY_CHANGEOVERS =
      of(Feature.CHANGEOVERS, Feature.ANTICIPATORY_CHANGEOVERS, Feature.REPEAT_CHANGEOVERS);
  public static final Scope ANY_CUTS = of(Feature.FORCED_CUTS, Feature.FORBIDDEN_CUTS);

  /** Every rule of an assembly line with one batch machine, which its batches leave whole. */
  public static final Scope ASSEMBLY_RULES =
      ANY_BATCH_MACHINE.and(ANY_CHANGEOVERS, ANY_CUTS).and(Feature.DEADLINES, Feature.DOWNTIME);

  /** Every rule of any line with a fixed order, and no batch machines side by side. */
  public static final Scope LINE_RULES =
      ASSEMBLY_RULES.and(Feature.OTHER_LINES, Feature.BUSY_AT_START, Feature.JOB_HANDOVER);

  /** One sum whose costs are convex, and rise by at most a job's rate with each tick. */
  public static final Scope SLOPED_SUM = of(Feature.LINEAR_SUM, Feature.HINGE_SUM);

  public static final Scope DECLARED_SUM = SLOPED_SUM.and(Feature.STEP_SUM, Feature.CALENDAR_SUM);
  public static final Scope ANY_SECOND = of(Feature.SECOND_OBJECTIVE, Feature.UNDECLARED_SECOND);

  /** One or two sums or maxima of job costs that never fall with time. */
  public static final Scope ANY_JOB_COSTS =
      DECLARED_SUM.and(ANY_SECOND).and(Feature.MAXIMUM, Feature.MIXED_SUM, Feature.UNDECLARED_SUM);

  public static final Scope ANY_BATCH_COSTS =
      of(Feature.BATCH_COSTS, Feature.UNEVEN_BATCH_COSTS, Feature.UNDECLARED_BATCH_COSTS);
  public static final Scope ANY_TRADEOFF = of(Feature.TRADEOFF, Feature.TIMED_TRADEOFF);

  /** Any criteria but those that add a maximum to other terms. */
  public static final Scope ANY_COSTS = ANY_JOB_COSTS.and(ANY_BATCH_COSTS, ANY_TRADEOFF);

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

  public Scope and(Scope... others) {
    long wider = provedUnder;
    for (Scope other : others) {
      wider |= other.provedUnder;
    }
    return new Scope(wider);
  }

  public Scope without(Feature... features) {
    return new Scope(provedUnder & ~of(features).provedUnder);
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
