/** Which column means what, and why. */
@NullMarked
package dev.batchline.io.input.columns;

import org.jspecify.annotations.NullMarked;
