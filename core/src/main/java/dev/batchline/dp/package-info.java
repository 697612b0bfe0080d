/** Exact batching of a fixed order: the choice among the recursions. Internal. */
@NullMarked
package dev.batchline.dp;

import org.jspecify.annotations.NullMarked;
