/**
 * The public API: build a {@link dev.batchline.Problem} and give it to a {@link
 * dev.batchline.Solver}.
 */
@NullMarked
package dev.batchline;

import org.jspecify.annotations.NullMarked;
