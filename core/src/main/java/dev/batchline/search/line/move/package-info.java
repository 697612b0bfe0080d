/** The random changes that annealing tries, and the choice among them. */
@NullMarked
package dev.batchline.search.line.move;

import org.jspecify.annotations.NullMarked;
