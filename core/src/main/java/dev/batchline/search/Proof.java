package dev.batchline.search;

/**
 * What an exhaustive method has left.
 *
 * @param best never worse than the plan that the method was given
 * @param complete whether no plan is better or, if {@code best} breaks a rule, none keeps them all
 */
record Proof(Candidate best, boolean complete) {}
