/** Simulated annealing, which improves a plan and proves nothing. */
@NullMarked
package dev.batchline.search.anneal;

import org.jspecify.annotations.NullMarked;
