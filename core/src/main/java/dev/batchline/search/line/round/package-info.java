/** What each thread does to the plan of a line in one round of annealing. Internal. */
@NullMarked
package dev.batchline.search.line.round;

import org.jspecify.annotations.NullMarked;
