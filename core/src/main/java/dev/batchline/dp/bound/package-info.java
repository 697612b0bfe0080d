/** Relaxations that bound the cost of a fixed order. Internal. */
@NullMarked
package dev.batchline.dp.bound;

import org.jspecify.annotations.NullMarked;
