/**
 * The pruning rules, each with its proof and the features that it is proved under. Internal.
 *
 * <p>A label (t, g) at i says that the first i jobs can be done by time t at cost g. R[j] is when
 * the first j jobs are ready, P[j] their work, W(i..j] the cost rates of jobs i+1..j, and s a
 * setup. Each rule trades a plan for one that is no worse and has a label further on, or the same
 * label, so the rules cannot cancel one another's witnesses. Part of a batch keeps every rule but
 * the minimum size.
 */
@NullMarked
package dev.batchline.dp.prune;

import org.jspecify.annotations.NullMarked;
