/** The cost of consecutive jobs that end together. Internal. */
@NullMarked
package dev.batchline.cost.range;

import org.jspecify.annotations.NullMarked;
