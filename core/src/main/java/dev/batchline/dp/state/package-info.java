/** The state space: labels, their fronts, and the cuts that led to them. Internal. */
@NullMarked
package dev.batchline.dp.state;

import org.jspecify.annotations.NullMarked;
