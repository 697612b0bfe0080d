/** Which column means what, and why. */
@NullMarked
package dev.batchline.cli.input.columns;

import org.jspecify.annotations.NullMarked;
