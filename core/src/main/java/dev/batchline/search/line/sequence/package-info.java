/** The plan that annealing changes: sequences of batches, and what a change to them would cost. */
@NullMarked
package dev.batchline.search.line.sequence;

import org.jspecify.annotations.NullMarked;
