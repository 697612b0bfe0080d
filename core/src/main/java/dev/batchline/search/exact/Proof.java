package dev.batchline.search.exact;

import dev.batchline.search.plan.Candidate;

/**
 * What an exhaustive method has left.
 *
 * @param best never worse than the plan that the method was given
 * @param complete whether no plan is better or, if {@code best} breaks a rule, none keeps them all
 */
public record Proof(Candidate best, boolean complete) {}
