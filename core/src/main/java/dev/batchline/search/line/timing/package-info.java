/**
 * When the batches of a plan end, by the physics in {@code shop}, and what whole plans are worth.
 */
@NullMarked
package dev.batchline.search.line.timing;

import org.jspecify.annotations.NullMarked;
