/** The recursion for sums under a long backlog, which goes offset by offset. Internal. */
@NullMarked
package dev.batchline.dp.layers;

import org.jspecify.annotations.NullMarked;
