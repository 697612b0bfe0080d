/** Exact batching of a fixed order: state spaces, recursions and pruning rules. Internal. */
@NullMarked
package dev.batchline.dp;

import org.jspecify.annotations.NullMarked;
